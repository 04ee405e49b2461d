package tree

import (
	"cmp"
	"slices"

	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/search/descent"
)

// Distance returns how far apart one point of the curve lies in the two pieces of a node
// of the descent, at the middle of a cell.
func Distance(n descent.Node, c *forecast.Cell, point complex128) float64 {
	return forecast.Length(n.B + c.Power(int(n.K)).Centre*point - point)
}

// KeepClosest orders the nodes of a front by their [Distance], and keeps so many.
func KeepClosest(front *descent.Front, c *forecast.Cell, point complex128, most int) {
	type place struct {
		index    int
		distance float64
	}
	order := make([]place, len(front.Nodes))
	for k, n := range front.Nodes {
		order[k] = place{k, Distance(n, c, point)}
	}
	slices.SortFunc(order, func(a, b place) int { return cmp.Compare(a.distance, b.distance) })
	closest := make([]descent.Node, min(len(order), most))
	for k := range closest {
		closest[k] = front.Nodes[order[k].index]
	}
	front.Nodes = closest
}
