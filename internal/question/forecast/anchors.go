package forecast

import (
	"iter"
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Anchors are the open nodes of a narrow cell, with maps from wide balls. They spare
// the cells inside it the long way down from the roots. Across such a cell b moves
// along a straight line, and its blur is in proportion to the width. So one pass in
// wide balls serves for several digits.
type Anchors struct {
	middle *big.Rat
	half   *big.Float
	byNode map[*fold.Node]anchor
}

// An anchor is the map of a node, and what its b gains from the middle of the cell to
// the upper end.
type anchor struct {
	Map
	slope complex128
}

// anchorNoise is the noise from which a cell leaves new anchors to its parts.
const anchorNoise = 0x1p-20

// Nodes yields the nodes that are anchors.
func (a *Anchors) Nodes() iter.Seq[*fold.Node] {
	if a == nil {
		a = new(Anchors)
	}
	return maps.Keys(a.byNode)
}

// mapOf forecasts the map of a node for a cell nearby, if the node is an anchor.
func (a *Anchors) mapOf(n *fold.Node, offset, scale float64) (Map, bool) {
	if a == nil {
		return Map{}, false
	}
	h, known := a.byNode[n]
	far := max(math.Abs(offset)+scale, 1)
	b := Ball{h.B.Centre + h.slope*complex(offset, 0), h.B.Blur * scale, h.B.noise * far * far}
	return Map{K: h.K, B: b}, known
}

// AnchorsFor returns the anchors for the cells inside this one, where some nodes are open.
func (c *Cell) AnchorsFor(open []*fold.Node) *Anchors {
	isNoisy := func(n *fold.Node) bool { return !(c.floatMap(n).B.noise < anchorNoise) }
	if c.IsPoint() || !slices.ContainsFunc(open, isNoisy) {
		return c.Anchors
	}
	a := &Anchors{rational.Part(c.Lo, c.Hi, 1, 2), c.half, map[*fold.Node]anchor{}}
	atEnd := c.newWideMaps(c.Hi, new(big.Rat))
	half, _ := c.half.Float64()
	for _, n := range open {
		h := c.Sharp(n)
		// Each step turns b a little further, which bends the line.
		h.B.noise += 4 * float64(n.Depth) * half * degree * h.B.Blur
		a.byNode[n] = anchor{h, atEnd.of(n).B.Sub(c.wideMaps().of(n).B).Float()}
	}
	return a
}
