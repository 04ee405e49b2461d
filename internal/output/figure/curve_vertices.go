package figure

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// A corner is vertex k, with the direction that leads away from its edges.
type corner struct {
	k           *big.Int
	at, outward complex128
}

// labelVertices numbers the vertices: on the outside of each corner, or where
// that is taken, on the inside or farther off.
func (p panel) labelVertices(style canvas.Style, name func(k *big.Int) string) {
	corners, edges := p.corners()
	corners = slices.DeleteFunc(corners, func(c corner) bool {
		return !p.Fits(canvas.Style{}, plane.Bounds(c.at), p.box) // it is out of view, or hidden by text
	})
	for _, c := range corners {
		p.Dot(black, c.at, 2)
		p.Reserve(plane.Bounds(c.at))
	}
	for _, c := range corners {
		text, least := name(c.k), math.Inf(1)
		size := style.Box(0, 0, text)
		var best plane.Box
		for rank, step := range []complex128{8, -11, 6 + 6i, 6 - 6i, -20, 18, 9i, -9i, -32, 30} {
			box := canvas.Beside(size, c.at, step*plane.Unit(c.outward))
			cost := float64(rank)/10 + covered(box.Grow(2), edges)
			if cost < least && p.Fits(style, box, p.box.Grow(margin/2)) && c.isNearest(box, corners) {
				least, best = cost, box
			}
		}
		if math.IsInf(least, 1) {
			p.note("Some vertices have no room for a label.")
		} else {
			p.Text(style, best.Min, 0, text)
		}
	}
}

// isNearest reports whether a label would be taken for that of c, and of no other corner.
func (c corner) isNearest(label plane.Box, corners []corner) bool {
	const slack = 1 // corners that touch are equally near
	distance := func(to corner) float64 { return cmplx.Abs(label.Nearest(to.at) - to.at) }
	return !slices.ContainsFunc(corners, func(other corner) bool { return distance(other)+slack < distance(c) })
}

// corners returns the ends of the edges in view, and those edges.
func (p panel) corners() (corners []corner, edges []plane.Segment) {
	for k, s := range p.scene.Edges() {
		s = p.placeSegment(s)
		along, last := plane.Unit(s.To-s.From), len(corners)-1
		if last >= 0 && corners[last].k.Cmp(k) == 0 {
			corners[last].outward += 1e-6i*along - along // a flat strip is labelled on its left
		} else {
			corners = append(corners, corner{k, s.From, -along})
		}
		corners = append(corners, corner{new(big.Int).Add(k, big.NewInt(1)), s.To, along})
		edges = append(edges, s)
	}
	return corners, edges
}

// covered counts the edges that a label would cover.
func covered(box plane.Box, edges []plane.Segment) (count float64) {
	for _, s := range edges {
		if _, ok := box.Clip(s); ok {
			count++
		}
	}
	return count
}
