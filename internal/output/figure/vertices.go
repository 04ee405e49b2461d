package figure

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

type corner struct {
	k           *big.Int
	at, outward complex128
}

// labelVertices numbers the vertices: on the outside of each corner, or where
// that is taken, on the inside or farther off.
func (p panel) labelVertices(style canvas.Style, name func(k *big.Int) string) {
	corners, edges := p.corners()
	var taken []plane.Box
	for _, c := range corners {
		if !p.box.Holds(c.at) {
			continue
		}
		text, least := name(c.k), math.Inf(1)
		size := style.Box(0, 0, text)
		var best plane.Box
		for rank, step := range []complex128{8, -11, 6 + 6i, 6 - 6i, -20, 18, 9i, -9i, -32, 30} {
			box := canvas.Beside(size, c.at, step*plane.Unit(c.outward))
			cost := float64(rank)/10 + clashes(box.Grow(2), taken, edges)
			if cost < least && p.box.Grow(margin/2).Encloses(box) {
				least, best = cost, box
			}
		}
		p.Dot(black, c.at, 2)
		if !math.IsInf(least, 1) {
			taken = append(taken, best.Grow(2))
			p.Text(style, best.Min, 0, text)
		}
	}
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

// clashes counts what a label would cover. Another label is far worse than an edge.
func clashes(box plane.Box, labels []plane.Box, edges []plane.Segment) (cost float64) {
	for _, label := range labels {
		if box.Meets(label) {
			cost += 10
		}
	}
	for _, s := range edges {
		if _, ok := box.Clip(s); ok {
			cost++
		}
	}
	return cost
}
