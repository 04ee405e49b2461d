package scene

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

const (
	closeGap       = 1e-2 // pixels; far more than rounding can have moved an edge
	mostCloseEdges = 40_000
	mostCloseTests = 4_000_000
)

// An indexPair is two drawn edges.
type indexPair [2]index

// closePairs proposes, for each two edges that may meet on the screen, the pair
// that choose names, if it names one. It returns false if the curve's own edges
// are not drawn, or too many are close.
func (s *Scene) closePairs(edges []edge, most int, choose func(a, b index) (indexPair, bool)) ([]indexPair, bool) {
	if s.Drawn < s.Curve.Level || len(edges) > mostCloseEdges {
		return nil, false
	}
	var pairs []indexPair
	length, tests := s.EdgeLength(), 0
	buckets := map[complex128][]edge{} // the middles of close edges are in neighbouring buckets
	for _, e := range edges {
		shown, ok := s.Screen.Box().Grow(closeGap).Clip(e.segment(length))
		if !ok {
			continue
		}
		middle := plane.Scale(shown.At(0.5), 1/(length+2*closeGap))
		bucket := complex(math.Floor(real(middle)), math.Floor(imag(middle)))
		for _, step := range [...]complex128{0, 1, 1 + 1i, 1i, -1 + 1i, -1, -1 - 1i, -1i, 1 - 1i} {
			for _, earlier := range buckets[bucket+step] {
				tests++
				if shown.Gap(earlier.segment(length)) > closeGap {
					continue
				}
				if pair, ok := choose(earlier.index, e.index); ok {
					pairs = append(pairs, pair)
				}
			}
			if tests > mostCloseTests || len(pairs) > most {
				return nil, false
			}
		}
		buckets[bucket] = append(buckets[bucket], e)
	}
	return pairs, true
}

// unlessNeighbours names two edges as a pair, unless one follows the other.
func (s *Scene) unlessNeighbours(a, b index) (indexPair, bool) {
	return indexPair{a, b}, !s.follows(a, b) && !s.follows(b, a)
}

// piles are edges that lie on top of each other, as on the grid of 60°.
type piles struct {
	bottoms []edge            // the first edge of each pile
	members map[index][]index // all the edges of a pile, by its bottom
}

// markPiles marks a curve that runs over the same edges many times. Its contacts
// are far more than the places where they lie, and one pair of edges tells how two
// whole piles meet. It makes at most so many decisions of each sort.
func (s *Scene) markPiles(ctx context.Context, most int) ([]Mark, bool, error) {
	// At 60° all vertices lie on a lattice, so two that are far closer than an edge are one.
	onLattice := s.Curve.Angle.Degrees().Cmp(big.NewRat(60, 1)) == 0 && s.EdgeLength() >= 1
	if s.Drawn < s.Curve.Level || !onLattice && len(s.edges) > mostCloseEdges {
		return nil, false, nil
	}
	p := s.piles()
	if piled := len(s.edges) - len(p.bottoms); piled == 0 || !onLattice && piled > most {
		return nil, false, nil
	}
	pairs, found := s.closePairs(p.bottoms, most, func(a, b index) (indexPair, bool) {
		for _, first := range p.members[a] {
			for _, second := range p.members[b] {
				if pair, ok := s.unlessNeighbours(first, second); ok {
					return pair, true
				}
			}
		}
		return indexPair{}, false
	})
	if !found {
		return nil, false, nil
	}
	if !onLattice {
		if exact, err := s.confirm(ctx, p); !exact {
			return nil, false, err
		}
	}
	for _, bottom := range p.bottoms {
		if members := p.members[bottom.index]; len(members) > 1 {
			pairs = append(pairs, indexPair{members[0], members[1]})
		}
	}
	marks, err := s.decideMarks(ctx, pairs)
	return marks, err == nil, err
}

// confirm reports whether each edge truly overlaps the bottom of its pile. An angle
// close to 60° has piles to the eye only.
func (s *Scene) confirm(ctx context.Context, p piles) (bool, error) {
	for _, bottom := range p.bottoms {
		for _, member := range p.members[bottom.index][1:] {
			c, err := s.decide(ctx, indexPair{bottom.index, member})
			if err != nil || c.Kind != contact.Overlap {
				return false, err
			}
		}
	}
	return true, nil
}

// piles proposes which edges have the same two ends.
func (s *Scene) piles() piles {
	p := piles{members: map[index][]index{}}
	length := s.EdgeLength()
	byMiddle := map[complex128][]edge{} // a pile that rounding parts becomes two, which does no harm
	for _, e := range s.edges {
		middle := rounded(e.segment(length).At(0.5))
		bottom := e
		for _, earlier := range byMiddle[middle] {
			if sameEnds(earlier.segment(length), e.segment(length)) {
				bottom = earlier
			}
		}
		if bottom == e {
			byMiddle[middle] = append(byMiddle[middle], e)
			p.bottoms = append(p.bottoms, e)
		}
		p.members[bottom.index] = append(p.members[bottom.index], e.index)
	}
	return p
}

func sameEnds(a, b plane.Segment) bool {
	forwards := cmplx.Abs(a.From-b.From) + cmplx.Abs(a.To-b.To)
	backwards := cmplx.Abs(a.From-b.To) + cmplx.Abs(a.To-b.From)
	return min(forwards, backwards) < closeGap
}
