package winding

import (
	"fmt"
	"math"
	"math/big"
	"strings"
)

// A grid is the rectangle of the parameters of two pieces, ruled at their marks.
// Its lines are tracks: one piece runs, while the other stays at a mark.
type grid struct {
	curve
	blur          float64
	finest        float64 // the size below which a part is not halved
	discs         int     // as in an effort
	first, second piece
}

type piece struct {
	whole  part
	marks  []mark
	tracks []track // of the other piece, from each mark
}

// A span leads from one mark to a later one.
type span struct{ from, to int }

func newGrid(c curve, second part, blur float64, e effort) *grid {
	// Discs much smaller than the blur would gain little.
	g := &grid{curve: c, blur: blur, finest: max(1e-3, blur/8), discs: e.discs}
	marks := e.marks()
	g.first, g.second = g.piece(wholePiece(0, 1), marks), g.piece(second, marks)
	for n := range marks {
		g.first.tracks = append(g.first.tracks, g.track(g.second, g.first.marks[n].point))
		g.second.tracks = append(g.second.tracks, g.track(g.first, g.second.marks[n].point))
	}
	return g
}

func (g *grid) piece(whole part, marks []float64) piece {
	p := piece{whole: whole}
	for _, at := range marks {
		p.marks = append(p.marks, g.markAt(whole, at))
	}
	return p
}

func (g *grid) track(p piece, seenFrom complex128) track {
	t := make(track, len(p.marks))
	for n := 1; n < len(t); n++ {
		v := view{grid: g, point: seenFrom, start: p.marks[n-1], end: p.marks[n]}
		angle, isClear := v.sweep(p.whole)
		t[n] = t[n-1]
		t[n].angle += angle
		if !isClear {
			t[n].blocked++
		}
	}
	return t
}

// findArcs returns two arcs that wind about each other, as a "wind" line has them.
// The shorter they are, the fewer discs cover them.
func (g *grid) findArcs() (first, second string, found bool) {
	for length := 1; length < len(g.first.marks); length++ {
		for from := 0; from+length < len(g.first.marks); from++ {
			a := span{from, from + length}
			if b, found := g.partner(a); found {
				return g.arc(g.first, a, g.second, b), g.arc(g.second, b, g.first, a), true
			}
		}
	}
	return "", "", false
}

// partner looks for a span of the second piece that makes, with a span of the first,
// a rectangle whose border is clear and winds about 0. Winding numbers add up, so
// it is enough to try the rectangles between one clear line and the next.
func (g *grid) partner(a span) (span, bool) {
	lastClear, bottom := -1, 0.0
	for n, line := range g.second.tracks {
		top, isClear := line.between(a)
		if !isClear {
			continue
		}
		if lastClear >= 0 {
			b := span{lastClear, n}
			left, isLeftClear := g.first.tracks[a.from].between(b)
			right, isRightClear := g.first.tracks[a.to].between(b)
			if isLeftClear && isRightClear && math.Abs(bottom+right-top-left) > math.Pi {
				return b, true
			}
		}
		lastClear, bottom = n, top
	}
	return span{}, false
}

// arc writes S, T and the cover of an arc that misses both ends of the other.
func (g *grid) arc(own piece, along span, other piece, ends span) string {
	from, to := own.marks[along.from].at, own.marks[along.to].at
	var cover strings.Builder
	var write func(p part)
	write = func(p part) {
		start, end := p.ends()
		if end.at <= from || start.at >= to {
			return
		}
		missesStart := g.misses(p, other.marks[ends.from].point, g.blur)
		missesEnd := g.misses(p, other.marks[ends.to].point, g.blur)
		isHopeless := p.size < g.finest/16 || p.isDeepest() // then the checker will say no
		if missesStart && missesEnd || isHopeless {
			cover.WriteByte('.')
			return
		}
		cover.WriteByte('2')
		lower, upper := g.halves(p)
		write(lower)
		write(upper)
	}
	write(own.whole)
	return fmt.Sprint(fraction(from), " ", fraction(to), " ", cover.String())
}

func fraction(at float64) string { return new(big.Rat).SetFloat64(at).RatString() }
