package figure

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// A labeller names the vertices and edges of a panel, each where that hides least.
type labeller struct {
	panel
	obstacles []obstacle
}

// An obstacle is a line that a label should keep off.
type obstacle struct {
	plane.Segment
	weight float64
	margin float64 // that the name of an edge keeps from it
}

const boldWeight = 20 // an ordinary edge has 1

// labeller takes the edges in view for obstacles, unless they are too many.
func (p panel) labeller(bold ...plane.Segment) *labeller {
	const most = 1000
	l := &labeller{panel: p}
	for _, s := range bold {
		l.obstacles = append(l.obstacles, obstacle{s, boldWeight, 7})
	}
	for _, s := range p.scene.Edges() {
		l.obstacles = append(l.obstacles, obstacle{p.placeSegment(s), 1, 0})
		if len(l.obstacles) > most {
			l.obstacles = l.obstacles[:len(bold)]
			break
		}
	}
	return l
}

func (l *labeller) numberVertices() {
	if l.hasRoom(18, 600) {
		l.labelVertices(haloed(legend), func(k *big.Int) string { return abridge(k.String(), 10) })
	} else {
		l.note("Vertices are too close to label.")
	}
}

// A corner is vertex k, with the direction that leads away from its edges.
type corner struct {
	k           *big.Int
	at, outward complex128
}

// corners returns the vertices that are in view and not hidden by text.
func (p panel) corners() (corners []corner) {
	for k, s := range p.scene.Edges() {
		s = p.placeSegment(s)
		along, last := plane.Unit(s.To-s.From), len(corners)-1
		if last >= 0 && corners[last].k.Cmp(k) == 0 {
			corners[last].outward += 1e-6i*along - along // a flat strip is labelled on its left
		} else {
			corners = append(corners, corner{k, s.From, -along})
		}
		corners = append(corners, corner{new(big.Int).Add(k, big.NewInt(1)), s.To, along})
	}
	return slices.DeleteFunc(corners, func(c corner) bool { return !p.Fits(canvas.Style{}, plane.Bounds(c.at), p.box) })
}

// isNearest reports whether a label would be taken for that of c, and of no other corner.
func (c corner) isNearest(label plane.Box, corners []corner) bool {
	const slack = 1 // corners that touch are equally near
	distance := func(to corner) float64 { return cmplx.Abs(label.Nearest(to.at) - to.at) }
	return !slices.ContainsFunc(corners, func(other corner) bool { return distance(other)+slack < distance(c) })
}

// labelVertices writes on the outside of each corner, or where that is taken, on the inside
// or farther off. It never writes on a bold edge.
func (l *labeller) labelVertices(style canvas.Style, name func(k *big.Int) string) {
	corners := l.corners()
	for _, c := range corners {
		l.Dot(black, c.at, 2)
		l.Reserve(plane.Bounds(c.at))
	}
	var written []obstacle
	for _, c := range corners {
		text, least := name(c.k), float64(boldWeight)
		size := style.Box(0, 0, text)
		var best plane.Box
		for rank, step := range []complex128{8, -11, 6 + 6i, 6 - 6i, -20, 18, 9i, -9i, -32, 30} {
			box := canvas.Beside(size, c.at, step*plane.Unit(c.outward))
			cost := float64(rank) / 10
			for _, o := range l.obstacles {
				if _, covers := box.Grow(2 + min(o.margin, 2)).Clip(o.Segment); covers {
					cost += o.weight
				}
			}
			if cost < least && l.Fits(style, box, l.box.Grow(margin/2)) && c.isNearest(box, corners) {
				least, best = cost, box
			}
		}
		if least == boldWeight {
			l.note("Some vertices have no room for a label.")
			continue
		}
		l.Text(style, best.Min, 0, text)
		written = append(written, obstacle{plane.Segment{From: best.Min, To: best.Max}, boldWeight, 0})
	}
	l.obstacles = append(l.obstacles, written...)
}

// callOut labels s, with a line that points at a part of s that is clear of other.
func (l *labeller) callOut(s, other plane.Segment, text string) {
	const directions = 16
	var best plane.Segment // from s to the label
	least, size := math.Inf(1), body.Box(0, 0, text)
	for _, t := range []float64{0.5, 0.25, 0.75} {
		for _, distance := range []float64{22, 38, 56, 80, 110} {
			for turn := range directions {
				at, offset := s.At(t), cmplx.Rect(distance, 2*math.Pi*float64(turn)/directions)
				box := canvas.Beside(size, at, offset).Grow(5)
				slant := math.Abs(real(plane.Unit(offset) / plane.Unit(s.To-s.From)))
				cost := distance/4 + 4*max(16-other.Distance(at), 0) + 30*slant
				cost += l.hidden(box, plane.Segment{From: at + offset/8, To: at + offset})
				if cost < least && l.Fits(body, box.Grow(-3), l.box) {
					least, best = cost, plane.Segment{From: at, To: at + offset}
				}
			}
		}
	}
	if math.IsInf(least, 1) {
		l.note("An edge has no room for its name.")
		return
	}
	offset := best.To - best.From
	l.Line(thinLine, best.From, best.To-3*plane.Unit(offset))
	l.Label(haloed(body), best.From, offset, text)
	l.obstacles = append(l.obstacles, obstacle{best, boldWeight, 0})
}

// hidden weighs what a label would cover, and what the line to it would cross.
func (l *labeller) hidden(label plane.Box, line plane.Segment) (cost float64) {
	for _, o := range l.obstacles {
		if covered, ok := label.Grow(o.margin).Clip(o.Segment); ok {
			cost += o.weight * (4 + cmplx.Abs(covered.To-covered.From))
		}
		if line.Gap(o.Segment) <= 1 {
			cost += o.weight * 6
		}
	}
	return cost
}
