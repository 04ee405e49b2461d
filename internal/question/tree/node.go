// Package tree proposes the discs and the trees of a certificate: what proves a cell of
// angles simple. It rests on forecasts, and the checker decides.
package tree

import (
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Node is a pair of words with its phase: the number of digits that are still
// to come, modulo the period. Only at phase 0 does it name two edges of a curve.
type Node struct {
	*fold.Node
	Phase int
}

// Roots returns the nodes that are open at the start of a range.
func Roots(s certificate.Scope) (roots []Node) {
	for phase := range min(s.Period, s.LastLevel()) {
		roots = append(roots, Node{fold.Root(s.Word.Letters(phase)[0]), phase})
	}
	return roots
}

// FromBall returns a node off the spine that stands, in one cell, for every map
// z ↦ ω^k·z + b with b in a ball, as [forecast.Cell.Assume] takes it. Its depth is 0.
func FromBall(c *forecast.Cell, phase, k int, centre complex128, radius float64) Node {
	n := Node{new(fold.Node), phase}
	c.Assume(n.Node, k, centre, radius)
	return n
}

// EdgesOf names the two pieces of a node, and a word that has its letters at phase 0.
func EdgesOf(n *fold.Node) certificate.Edges {
	v, w, letters := new(big.Int), new(big.Int), make([]fold.Letter, n.Depth)
	for last := n.Depth; n != nil; n = n.Parent {
		v.SetBit(v, last-n.Depth, uint(n.X))
		w.SetBit(w, last-n.Depth, uint(n.Y))
		letters[n.Depth-1] = n.Letter
	}
	return certificate.Edges{Level: len(letters), I: fold.Ungray(v), J: fold.Ungray(w), Folds: fold.FromDigits(letters)}
}

// PhasesOf returns the phases of the roots above some nodes, each once.
func PhasesOf(s certificate.Scope, nodes []Node) (phases []int) {
	for _, n := range nodes {
		phases = append(phases, (n.Phase+n.Depth-1)%s.Period)
	}
	slices.Sort(phases)
	return slices.Compact(phases)
}

// An Index finds the node of two pieces by their numbers. It gives the same node each
// time, so that forecasts share the maps and anchors above it.
type Index map[*fold.Node]*children // by parent

// children are by letter and lane.
type children [2][fold.Lanes]*fold.Node

func (index Index) place(parent *fold.Node, step fold.Step) **fold.Node {
	below := index[parent]
	if below == nil {
		below = new(children)
		index[parent] = below
	}
	return &below[step.Letter][step.Lane()]
}

// NewIndex starts with the nodes of some anchors, which may be nil, and all above them.
func NewIndex(anchors *forecast.Anchors) Index {
	index := Index{}
	for anchored := range anchors.Nodes() {
		for n := anchored; n != nil && *index.place(n.Parent, n.Step) == nil; n = n.Parent {
			*index.place(n.Parent, n.Step) = n
		}
	}
	return index
}

// Node returns the node of two pieces with a phase, of which I lies in the first half
// of the curve and J in the second.
func (index Index) Node(e certificate.Edges, phase int) (n *fold.Node) {
	v, w := fold.Gray(new(big.Int), e.I), fold.Gray(new(big.Int), e.J)
	for left := e.Level - 1; left >= 0; left-- {
		step := fold.Step{X: int(v.Bit(left)), Y: int(w.Bit(left)), Letter: e.Folds.Letter(phase + left)}
		child := index.place(n, step)
		if *child == nil && n == nil {
			*child = fold.Root(step.Letter)
		} else if *child == nil {
			*child = n.Child(step)
		}
		n = *child
	}
	return n
}
