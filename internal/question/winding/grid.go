package winding

import (
	"math/cmplx"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
)

// A grid is the rectangle of the parameters of two pieces, ruled at their marks.
// Along each of its lines one piece runs, while the other stays at a mark.
type grid struct {
	*curve
	blur          float64
	finest        float64 // the size below which a part is not halved
	mostHalvings  int     // as in an effort
	first, second piece
}

// A piece is a curve in some place, with marks on it.
type piece struct {
	curve     *curve
	whole     part
	marks     []mark
	stretches []part // for each mark, the smallest part that reaches from it to the next
	lines     []line // for each mark, the way of the other piece as seen from there
}

// A line has an entry for each mark of the piece that runs, with sums over the stretches
// before that mark.
type line []struct {
	crossings int16 // of one ray from 0, by the first piece's point minus the second's
	blocked   int16 // the number of stretches that do not keep clear
}

// A run leads from one mark to a later one.
type run struct{ from, to int }

// along returns the crossings of a run, if all that way is clear.
func (l line) along(r run) (crossings int16, isClear bool) {
	return l[r.to].crossings - l[r.from].crossings, l[r.to].blocked == l[r.from].blocked
}

// newGrid is for a piece that is a curve itself, and its image under z ↦ origin + edge·z.
func newGrid(first piece, origin, edge complex128, blur float64, mostHalvings int) *grid {
	// Discs much smaller than the blur would gain little.
	g := &grid{curve: first.curve, blur: blur, finest: max(1e-3, blur/8), mostHalvings: mostHalvings}
	g.first, g.second = first, first.moved(origin, edge)
	marks := len(first.marks)
	g.first.lines, g.second.lines = make([]line, marks), make([]line, marks)
	for n := range marks {
		g.first.lines[n] = g.line(g.second, g.first.marks[n].point, -askew)
		g.second.lines[n] = g.line(g.first, g.second.marks[n].point, askew)
	}
	return g
}

// newPiece marks a whole curve at some parameters.
func newPiece(c *curve, marks []float64) piece {
	p := piece{curve: c, whole: wholeCurve}
	for n, at := range marks {
		p.marks = append(p.marks, c.markAt(p.whole, at))
		if n > 0 {
			p.stretches = append(p.stretches, c.around(p.whole, marks[n-1], at))
		}
	}
	return p
}

// moved returns the image of a piece under z ↦ origin + edge·z.
func (p piece) moved(origin, edge complex128) piece {
	move := func(q part) part { return part{origin + edge*q.origin, edge * q.edge, q.u, q.v, q.halvings} }
	p.whole, p.marks, p.stretches = move(p.whole), slices.Clone(p.marks), slices.Clone(p.stretches)
	for n, m := range p.marks {
		p.marks[n].point = origin + edge*m.point
	}
	for n, stretch := range p.stretches {
		p.stretches[n] = move(stretch)
	}
	return p
}

// askew turns the plane before crossings are counted. Many points lie exactly on the real
// axis, where rounding would count a crossing twice or never.
var askew = cmplx.Rect(1, 1)

// line follows a piece as seen from a point. The turn is askew for the first piece, and
// its opposite for the second.
func (g *grid) line(p piece, seenFrom, turn complex128) line {
	l := make(line, len(p.marks))
	for n, stretch := range p.stretches {
		v := view{grid: g, point: seenFrom, turn: turn, start: p.marks[n], end: p.marks[n+1]}
		l[n+1] = l[n]
		if v.follow(stretch) {
			l[n+1].crossings += v.crossings
		} else {
			l[n+1].blocked++
		}
	}
	return l
}

// A view looks at a stretch of one piece from a point of the other.
type view struct {
	*grid
	point, turn complex128
	start, end  mark // of the stretch

	halvings  int   // so far
	crossings int16 // likewise
}

// follow counts the crossings of the stretch, as far as it lies in a part. It fails unless
// discs cover that and keep clear of the point.
func (v *view) follow(p part) (isClear bool) {
	start, end := p.ends()
	if start.at < v.start.at {
		start = v.start
	}
	if end.at > v.end.at {
		end = v.end
	}
	if start.at >= end.at {
		return true
	}
	if v.misses(p, v.point, v.blur) {
		v.crossings += crossing(v.turn*(start.point-v.point), v.turn*(end.point-v.point))
		return true
	}
	v.halvings++
	isTooFine := v.curve[p.halvings].size < v.finest || p.halvings == deepest
	if isTooFine || v.halvings > v.mostHalvings || !isLonger(start.point-v.point, v.blur) {
		return false
	}
	lower, upper := v.halves(p)
	return v.follow(lower) && v.follow(upper)
}

// crossing returns 1 if the segment from a to b crosses the positive real axis upwards,
// -1 if downwards, and otherwise 0.
func crossing(a, b complex128) int16 {
	switch cross := real(a)*imag(b) - imag(a)*real(b); {
	case imag(a) <= 0 && imag(b) > 0 && cross > 0:
		return 1
	case imag(b) <= 0 && imag(a) > 0 && cross < 0:
		return -1
	}
	return 0
}

// findArcs returns two arcs that wind about each other. The shorter they are, the fewer
// discs cover them.
func (g *grid) findArcs() (arcs [2]certificate.Arc, found bool) {
	for length := 1; length < len(g.first.marks); length++ {
		for from := 0; from+length < len(g.first.marks); from++ {
			a := run{from, from + length}
			if b, found := g.partner(a); found {
				first, isFirstClear := g.arc(g.first, a, g.second, b)
				second, isSecondClear := g.arc(g.second, b, g.first, a)
				return [2]certificate.Arc{first, second}, isFirstClear && isSecondClear
			}
		}
	}
	return arcs, false
}

// partner looks for a run of the second piece that makes, with a run of the first, a
// rectangle whose border is clear and winds about 0. Winding numbers add up, so it is
// enough to try the rectangles between one clear line and the next.
func (g *grid) partner(a run) (run, bool) {
	lastClear, bottom := -1, int16(0)
	for n, line := range g.second.lines {
		top, isClear := line.along(a)
		if !isClear {
			continue
		}
		if lastClear >= 0 {
			b := run{lastClear, n}
			left, isLeftClear := g.first.lines[a.from].along(b)
			right, isRightClear := g.first.lines[a.to].along(b)
			if isLeftClear && isRightClear && bottom+right-top-left != 0 {
				return b, true
			}
		}
		lastClear, bottom = n, top
	}
	return run{}, false
}

// arc covers a run of one piece with discs that miss both ends of a run of the other.
func (g *grid) arc(own piece, along run, other piece, ends run) (a certificate.Arc, isClear bool) {
	a.From, a.To = own.marks[along.from].at, own.marks[along.to].at
	a.Halvings = max(g.around(own.whole, a.From, a.From).halvings, g.around(own.whole, a.To, a.To).halvings)
	var symbols strings.Builder
	var cover func(p part) bool
	cover = func(p part) bool {
		if start, end := p.ends(); end.at <= a.From || start.at >= a.To {
			return true
		}
		if g.misses(p, other.marks[ends.from].point, g.blur) && g.misses(p, other.marks[ends.to].point, g.blur) {
			a.Halvings = max(a.Halvings, p.halvings)
			symbols.WriteByte('.')
			return true
		}
		if g.curve[p.halvings].size < g.finest/16 || p.halvings == deepest {
			return false
		}
		symbols.WriteByte('2')
		lower, upper := g.halves(p)
		return cover(lower) && cover(upper)
	}
	isClear = cover(own.whole)
	a.Cover = symbols.String()
	return a, isClear
}
