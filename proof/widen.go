package proof

import (
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
)

// widen covers adjoining leaves with fewer cells. Halving leaves more than a proof needs,
// and the checker pays for each. So every stretch with one verdict is covered anew, by
// cells that are as wide as they can be. Once the context has ended, simple leaves stay
// as they are.
func (s *search) widen(leaves []*cell) []*cell {
	var stretches [][]*cell
	for len(leaves) > 0 {
		n := 1
		for n < len(leaves) && leaves[n].verdict() == leaves[0].verdict() {
			n++
		}
		stretches, leaves = append(stretches, leaves[:n]), leaves[n:]
	}
	onAllCores(len(stretches), func(n int) {
		switch stretch := stretches[n]; stretch[0].verdict() {
		case contact.Simple:
			stretches[n] = s.widenSimple(stretch[0].lo, stretch)
		case contact.Intersects:
			stretches[n] = widenMeets(stretch)
		default:
			stretches[n] = []*cell{joinUndecided(stretch)}
		}
	})
	return slices.Concat(stretches...)
}

// joinUndecided makes one cell of adjoining leaves, with the reason of the widest.
func joinUndecided(leaves []*cell) *cell {
	widest := slices.MaxFunc(leaves, func(a, b *cell) int { return a.width().Cmp(b.width()) })
	return &cell{lo: leaves[0].lo, hi: leaves[len(leaves)-1].hi, reason: widest.reason, obstacle: widest.obstacle}
}

// widenSimple covers simple leaves, from their top down to an angle in the first.
func (s *search) widenSimple(bottom *big.Rat, leaves []*cell) (row []*cell) {
	last := len(leaves) - 1
	if s.Word.Alternates() && bottom.Cmp(right) > 0 {
		return []*cell{{lo: bottom, hi: leaves[last].hi, outcome: certificate.Alternate}}
	}
	for top := leaves[last].hi; len(row) == 0 || top.Cmp(bottom) > 0; top = row[len(row)-1].lo {
		for last > 0 && leaves[last].lo.Cmp(top) >= 0 {
			last--
		}
		leaf := leaves[last]
		c := &cell{lo: leaf.lo, hi: top, outcome: leaf.outcome, inherited: inherited{discs: leaf.discs}}
		if last == 0 {
			c.lo = bottom
		} else if s.ctx.Err() == nil && c.outcome == certificate.Simple {
			s.lowerEnd(c, leaf, bottom)
		}
		row = append(row, c)
	}
	slices.Reverse(row)
	return row
}

// lowerEnd moves the lower end of a simple cell down as far as its trees still close. The
// cell is the part of a leaf below some angle.
func (s *search) lowerEnd(c, leaf *cell, bottom *big.Rat) {
	// Widths are in units of the leaf's. It would hardly be a leaf if 4 of them closed.
	unit := leaf.width()
	closes, fails := rational.Ratio(c.width(), unit), 4.0
	for fails > 1.1*closes && c.lo != bottom {
		width := math.Sqrt(max(closes, fails/8) * fails)
		lo := rational.StepDown(c.hi, new(big.Float).Mul(unit, big.NewFloat(width)))
		if lo.Cmp(bottom) <= 0 {
			lo = bottom
		}
		if discs, closed := s.closesIn(leaf, lo, c.hi); closed && lo.Cmp(c.lo) < 0 {
			closes, c.lo, c.discs = width, lo, discs
		} else {
			fails = width
		}
	}
}

// closesIn tries to close the trees of an interval whose upper end lies in a leaf, from
// what the narrowest cell around it has left open. It returns the discs that it used.
func (s *search) closesIn(leaf *cell, lo, hi *big.Rat) (*certificate.Discs, bool) {
	around := leaf
	for around.lo.Cmp(lo) > 0 {
		around = around.parent
	}
	f, discs := forecast.NewCell(lo, hi, around.anchors), around.discs
	if isWide(around.lo, around.hi) {
		discs = tree.ProposeDiscs(s.Scope, f)
	}
	if !s.canClose(discs) {
		return nil, false
	}
	_, _, closed := s.grower(f, discs).Close(around.open)
	return discs, closed
}

// widenMeets covers intersecting leaves. The search takes the lowest contact that
// serves a leaf, but that of a neighbour may serve several.
func widenMeets(leaves []*cell) (row []*cell) {
	for len(leaves) > 0 {
		c, used := leaves[0], 1
		if meet, n := farthestMeet(leaves); n > 1 {
			c, used = &cell{lo: c.lo, hi: leaves[n-1].hi, outcome: meet, level: meet.Level}, n
		}
		row, leaves = append(row, c), leaves[used:]
	}
	return row
}

// farthestMeet returns the one among the lines "meet" of the first few leaves that
// serves the first n, for the greatest n.
func farthestMeet(leaves []*cell) (farthest certificate.Meet, n int) {
	const few = 3
	first := leaves[0]
	var index tree.Index
	ends := []*forecast.Cell{forecast.NewCell(first.lo, first.lo, first.anchors)}
	for _, candidate := range leaves[:min(few, len(leaves))] {
		meet, isMeet := candidate.outcome.(certificate.Meet)
		if !isMeet || meet.Run != 1 {
			continue
		}
		if index == nil {
			index = tree.NewIndex(first.anchors)
		}
		node := index.Node(meet.Edges, 0)
		atStart := ends[0].Position(node)
		for k, leaf := range leaves {
			if k+1 == len(ends) {
				ends = append(ends, forecast.NewCell(leaf.hi, leaf.hi, first.anchors))
			}
			if !ends[k+1].StaysCrossed(node, atStart, rational.Width(first.lo, leaf.hi)) {
				break
			}
			if k >= n {
				farthest, n = meet, k+1
			}
		}
	}
	return farthest, n
}
