package proof

import (
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A remainder is what a cell takes over from the cells around it.
type remainder struct {
	open   []node // what they have left to do
	bound  *bound // what they have proved to hold the curve, or nil
	anchor *anchor
}

// A grower writes the trees of one "grow" line.
type grower struct {
	scope
	*forecaster
	bound *bound
	final bool // whether to give up at the first node that stays open
	room  int  // the symbols after which no more nodes are opened

	trees []byte
	left  []node // the nodes that stay open
}

// sharedBlur is the most blur of a node that is opened for all narrower cells.
const sharedBlur = 0.1

// finalBlur is the most blur of a node that is opened to close a cell. Above 1, large
// trees buy slightly wider cells. That pays only where the way down to them is long.
func finalBlur(depth int) float64 { return min(max(float64(depth)/80, 1), 4) }

// closeAll tries to grow trees that leave no node open. If it fails, the trees
// only tell how far it came.
func (s scope) closeAll(f *forecaster, rest remainder, room int) (trees []byte, closed bool) {
	g := grower{scope: s, forecaster: f, bound: rest.bound, final: true, room: room}
	g.grow(rest.open)
	return g.trees, len(g.left) == 0
}

// advance grows only what every narrower cell would have to grow too.
func (s scope) advance(f *forecaster, rest remainder, room int) (trees []byte, left []node) {
	g := grower{scope: s, forecaster: f, bound: rest.bound, room: room}
	g.grow(rest.open)
	return g.trees, g.left
}

func (g *grower) failed() bool { return g.final && len(g.left) > 0 }

func (g *grower) grow(open []node) {
	for _, n := range open {
		if !g.failed() {
			g.visit(n, g.motion(n.Node))
		}
	}
}

// visit writes the tree of a node whose map is h.
func (g *grower) visit(n node, h motion) {
	gap, blur := g.gap(h, g.bound, n.phase)
	switch {
	case gap > blur:
		g.trees = append(g.trees, '.')
	case n.Repeats():
		g.trees = append(g.trees, 'J')
	case !g.isLast(n) && !g.worthOpening(n, gap, blur), g.needsEdgesApart(n) && !g.edgesApart(n.Node, h):
		g.trees = append(g.trees, '?')
		g.left = append(g.left, n)
	case g.isLast(n):
		g.trees = append(g.trees, '0')
	default:
		phase, letters := g.below(n)
		for _, letter := range letters {
			g.visitChildren(n, h, letter, phase)
		}
	}
}

func (g *grower) worthOpening(n node, gap, blur float64) bool {
	switch {
	case len(g.trees) > g.room || n.Depth == limits.Level:
		return false
	case g.final:
		return blur <= finalBlur(n.Depth)
	}
	return blur <= sharedBlur && gap <= blur/4 // with a wider gap, a narrower cell just writes "."
}

// visitChildren writes the hex digit for the children with one letter, and their trees.
func (g *grower) visitChildren(n node, h motion, letter fold.Letter, phase int) {
	digit, mask := len(g.trees), 0
	g.trees = append(g.trees, 0)
	for lane := 0; lane < fold.Lanes && !g.failed(); lane++ {
		step := letter.Step(lane)
		childMap := g.Child(h, step)
		if !g.piecesApart(childMap, g.bound, phase) {
			mask |= 1 << lane
			child := node{n.Child(step), phase}
			g.visit(child, g.denoised(child.Node, childMap))
		}
	}
	g.trees[digit] = "0123456789abcdef"[mask]
}
