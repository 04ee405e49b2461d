package winding

import (
	"cmp"
	"iter"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

const (
	kept     = 32  // the closest nodes of each phase that the descent goes on with
	followed = 3   // of the closest nodes of a depth, whose ancestors are candidates
	highest  = 6   // how many levels above such a node a candidate may lie
	onTop    = 0.3 // the distance of two pieces' centres, below which they count as on top of each other
)

// MostBlur is the blur of two pieces beyond which no mark keeps clear of anything.
const MostBlur = 0.2

// A candidate is two pieces that share no parameter, and may cross.
type candidate struct {
	edges certificate.Edges
	phase int // in the word of the edges
	h     forecast.Map
	blur  float64
}

// candidates yields the ancestors of overlapping pieces, the larger first.
func (s *search) candidates(open []tree.Node) iter.Seq[candidate] {
	type key struct {
		node  *fold.Node
		phase int
	}
	return func(yield func(candidate) bool) {
		index, seen := tree.NewIndex(s.cell.Anchors), map[key]bool{}
		for below, phase := range s.overlaps(tree.PhasesOf(s.Scope, open)) {
			ancestors := []*fold.Node{index.Node(below, phase)}
			for len(ancestors) <= min(highest, below.Level-2) {
				ancestors = append(ancestors, ancestors[len(ancestors)-1].Parent)
			}
			for up, n := range slices.Backward(ancestors) {
				c := candidate{edges: below, phase: (phase + up) % len(below.Folds)}
				if seen[key{n, c.phase}] || n.Spine || n.Depth+c.phase > s.LastLevel() && s.IsOneLevel() {
					continue
				}
				seen[key{n, c.phase}] = true
				c.edges.Level = n.Depth
				c.edges.I, c.edges.J = new(big.Int).Rsh(below.I, uint(up)), new(big.Int).Rsh(below.J, uint(up))
				c.h = s.cell.Map(n)
				if c.blur = s.blur(c.h); c.blur <= MostBlur && !yield(c) {
					return
				}
			}
		}
	}
}

// overlaps yields pieces that lie nearly on top of each other at the middle of the cell,
// with their phase. It goes down from the roots of some phases, a depth at a time, and
// keeps to the closest nodes.
func (s *search) overlaps(rootPhases []int) iter.Seq2[certificate.Edges, int] {
	return func(yield func(certificate.Edges, int) bool) {
		frame := descent.NewFrame(rational.Part(s.cell.Lo, s.cell.Hi, 1, 2)).Folded(s.Word)
		endless := frame.Endless()
		var fronts []*descent.Front
		for _, phase := range rootPhases {
			fronts = append(fronts, endless.InPhase(phase+1).Front(s.ctx))
		}
		last := min(s.cell.DepthOfBlur(MostBlur), float64(s.LastLevel()-highest)) + float64(highest)
		for depth := 1; len(fronts) > 0 && float64(depth) <= last; depth++ {
			var closest []nearNode
			for _, front := range fronts {
				if _, err := front.Advance(false); err != nil {
					return
				}
				centre := s.discs.At(front.Phase()).Centre
				tree.KeepClosest(front, s.cell, centre, kept)
				for _, n := range front.Nodes[:min(len(front.Nodes), followed)] {
					closest = append(closest, nearNode{n, front.Phase(), tree.Distance(n, s.cell, centre)})
				}
			}
			slices.SortStableFunc(closest, byDistance)
			for _, n := range closest[:min(len(closest), followed)] {
				if n.distance < onTop && !yield(s.edgesOf(n, depth), n.phase) {
					return
				}
			}
			fronts = slices.DeleteFunc(fronts, (*descent.Front).Done)
		}
	}
}

// A nearNode is a node of the descent, and how far the centres of its pieces are apart.
type nearNode struct {
	descent.Node
	phase    int
	distance float64
}

func byDistance(a, b nearNode) int { return cmp.Compare(a.distance, b.distance) }

func (s *search) edgesOf(n nearNode, depth int) certificate.Edges {
	e := certificate.Edges{Level: depth, I: new(big.Int), J: new(big.Int), Folds: s.Word}
	n.Edges(depth, e.I, e.J)
	if s.Word == fold.Any {
		e.Folds = n.Words(depth).Folds()
	}
	return e
}
