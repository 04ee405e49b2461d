package scene

import (
	"context"
	"iter"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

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

// A pile is one edge, or several that lie on top of each other, as on the grid of 60°.
type pile = []edge

// closePairs proposes one pair of edges for each two of so many piles that may meet on the
// screen. It returns false if the curve's own edges are not drawn, or too many are close.
func (s *Scene) closePairs(piles iter.Seq[pile], count, most int) ([]indexPair, bool) {
	if s.Drawn < s.Curve.Level || count > mostCloseEdges {
		return nil, false
	}
	var pairs []indexPair
	length, tests := s.EdgeLength(), 0
	buckets := map[complex128][]pile{} // the middles of close edges are in neighbouring buckets
	for p := range piles {
		shown, ok := s.Screen.Box().Grow(closeGap).Clip(p[0].segment(length))
		if !ok {
			continue
		}
		middle := plane.Scale(shown.At(0.5), 1/(length+2*closeGap))
		bucket := complex(math.Floor(real(middle)), math.Floor(imag(middle)))
		for _, step := range [...]complex128{0, 1, 1 + 1i, 1i, -1 + 1i, -1, -1 - 1i, -1i, 1 - 1i} {
			for _, earlier := range buckets[bucket+step] {
				tests++
				if shown.Gap(earlier[0].segment(length)) <= closeGap {
					pairs = s.appendPair(pairs, earlier, p)
				}
			}
			if tests > mostCloseTests || len(pairs) > most {
				return nil, false
			}
		}
		buckets[bucket] = append(buckets[bucket], p)
	}
	return pairs, true
}

// appendPair adds an edge of each pile, if there are two that are not neighbours.
func (s *Scene) appendPair(pairs []indexPair, first, second pile) []indexPair {
	for _, a := range first {
		for _, b := range second {
			if !s.follows(a.index, b.index) && !s.follows(b.index, a.index) {
				return append(pairs, indexPair{a.index, b.index})
			}
		}
	}
	return pairs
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
	piles := s.piles()
	if piled := len(s.edges) - len(piles); piled == 0 || !onLattice && piled > most {
		return nil, false, nil
	}
	pairs, found := s.closePairs(slices.Values(piles), len(piles), most)
	if !found {
		return nil, false, nil
	}
	for _, p := range piles {
		if len(p) > 1 {
			pairs = append(pairs, indexPair{p[0].index, p[1].index})
		}
		// An angle close to 60° has piles to the eye only, so off the lattice each edge is confirmed.
		for n := 1; n < len(p) && !onLattice; n++ {
			c, err := s.decide(ctx, indexPair{p[0].index, p[n].index})
			if err != nil || c[0].Kind != contact.Overlap {
				return nil, false, err
			}
		}
	}
	contacts, err := s.decide(ctx, pairs...)
	return s.MarksOf(contacts...), err == nil, err
}

// piles proposes which edges have the same two ends.
func (s *Scene) piles() (piles []pile) {
	length := s.EdgeLength()
	byMiddle := map[complex128][]int{} // a pile that rounding parts becomes two, which does no harm
	for _, e := range s.edges {
		middle := rounded(e.segment(length).At(0.5))
		near := byMiddle[middle]
		isUnder := func(n int) bool { return sameEnds(piles[n][0].segment(length), e.segment(length)) }
		if k := slices.IndexFunc(near, isUnder); k >= 0 {
			piles[near[k]] = append(piles[near[k]], e)
		} else {
			byMiddle[middle] = append(near, len(piles))
			piles = append(piles, pile{e})
		}
	}
	return piles
}

func sameEnds(a, b plane.Segment) bool {
	forwards := cmplx.Abs(a.From-b.From) + cmplx.Abs(a.To-b.To)
	backwards := cmplx.Abs(a.From-b.To) + cmplx.Abs(a.To-b.From)
	return min(forwards, backwards) < closeGap
}
