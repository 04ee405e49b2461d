package tree

import (
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Grower proposes the trees of a line "grow" for one cell.
type Grower struct {
	certificate.Scope
	Cell  *forecast.Cell
	Discs *certificate.Discs // or nil
	Room  int                // the symbols after which no more nodes are opened
	// Leave, if set, chooses nodes that get the symbol "?". It is not asked about the children
	// whose discs are apart.
	Leave func(Node) bool
}

// Close grows trees that leave no node open but those that Leave chooses, and returns
// these too. If it fails, the trees only tell how far it came, and the last node in left
// is the one that stopped it.
func (g Grower) Close(open []Node) (trees certificate.Trees, left []Node, closed bool) {
	w := growth{Grower: g, closing: true}
	w.grow(open)
	return w.trees, w.left, !w.failed
}

// Advance grows only what every narrower cell would have to grow too, and returns the
// nodes that stay open.
func (g Grower) Advance(open []Node) (trees certificate.Trees, left []Node) {
	w := growth{Grower: g}
	w.grow(open)
	return w.trees, w.left
}

// A growth is one call of Close or Advance.
type growth struct {
	Grower
	closing bool
	failed  bool // to close
	trees   certificate.Trees
	left    []Node
}

// sharedBlur is the most blur of a node that is opened for all narrower cells.
const sharedBlur = 0.1

// closingBlur is the most blur of a node that is opened to close a cell. Above 1, large
// trees buy slightly wider cells. That pays only where the way down to them is long.
func closingBlur(depth int) float64 { return min(max(float64(depth)/80, 1), 4) }

func (g *growth) grow(open []Node) {
	for _, n := range open {
		if !g.failed {
			g.visit(n, g.Cell.Map(n.Node))
		}
	}
}

// visit writes the tree of a node whose map is h.
func (g *growth) visit(n Node, h forecast.Map) {
	gap, blur := Gap(g.Cell, h, g.Discs, n.Phase)
	switch {
	case g.Leave != nil && g.Leave(n):
		g.leaveOpen(n)
	case gap > blur:
		g.trees = append(g.trees, '.')
	case n.Repeats():
		g.trees = append(g.trees, 'J')
	case !g.isLast(n) && !g.isWorthOpening(n, gap, blur), g.mayBeContact(n) && !g.Cell.EdgesApart(n.Node, h):
		g.leaveOpen(n)
		g.failed = g.closing
	case g.isLast(n):
		g.trees = append(g.trees, '0')
	default:
		phase := (n.Phase + g.Period - 1) % g.Period
		for _, letter := range g.Word.Letters(phase) {
			g.visitChildren(n, h, letter, phase)
		}
	}
}

func (g *growth) leaveOpen(n Node) {
	g.trees = append(g.trees, '?')
	g.left = append(g.left, n)
}

// isLast reports whether no level in scope has edges below the node.
func (g *growth) isLast(n Node) bool {
	return g.IsOneLevel() && n.Phase == 0 && n.Depth+g.Period > g.Level
}

// mayBeContact reports whether the node must pass Lemma 5.
func (g *growth) mayBeContact(n Node) bool { return n.Phase == 0 && !n.Spine && !g.IsLimit() }

func (g *growth) isWorthOpening(n Node, gap, blur float64) bool {
	switch {
	case len(g.trees) > g.Room || n.Depth == limits.Level:
		return false
	case g.closing:
		return blur <= closingBlur(n.Depth)
	}
	return blur <= sharedBlur && gap <= blur/4 // with a wider gap, a narrower cell just writes "."
}

// visitChildren writes the hex digit for the children with one letter, and their trees.
func (g *growth) visitChildren(n Node, h forecast.Map, letter fold.Letter, phase int) {
	digit, mask := len(g.trees), 0
	g.trees = append(g.trees, 0)
	for lane := 0; lane < fold.Lanes && !g.failed; lane++ {
		step := letter.Step(lane)
		childMap := g.Cell.Child(h, step)
		if gap, blur := Gap(g.Cell, childMap, g.Discs, phase); !(gap > blur) {
			mask |= 1 << lane
			child := Node{n.Child(step), phase}
			g.visit(child, g.Cell.Denoise(child.Node, childMap))
		}
	}
	g.trees[digit] = "0123456789abcdef"[mask]
}
