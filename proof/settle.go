package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/question/winding"
)

// settle gives a cell an outcome, or else halves, or else the reason why it has neither.
func (s *search) settle(c *cell) {
	above, upTo := c.lo.Cmp(right) > 0, c.hi.Cmp(right) <= 0
	switch {
	case above && s.Word.Alternates():
		c.outcome = certificate.Alternate
	case upTo && s.IsLimit():
		c.outcome = certificate.Acute
	case !above && !upTo && (s.IsLimit() || s.Word.Alternates() && s.LastLevel() >= 4):
		s.splitAtRightAngle(c)
	default:
		s.try(c)
	}
	c.atLo, c.atHi = firstContacts{}, firstContacts{}
}

// splitAtRightAngle is for a cell that no outcome can settle, because it reaches from 90°
// upwards. At 90° every curve only touches itself, from level 4 on.
func (s *search) splitAtRightAngle(c *cell) {
	isNarrow := rational.IsNarrower(c.lo, c.hi, s.resolution) ||
		s.wholeRange && rational.IsNarrower(c.lo, c.hi, big.NewRat(1, 5))
	switch {
	case !isNarrow || c.lo.Cmp(right) < 0:
		c.split()
	case s.Word.Alternates():
		c.reason = reasonAlternateAt90
	default:
		c.reason = reasonLimitAt90
	}
}

// try looks for trees that close, and then for a proof that the curve meets itself. If
// there is neither, it does what both halves of the cell have in common, and splits it.
func (s *search) try(c *cell) {
	f := forecast.NewCell(c.lo, c.hi, c.anchors)
	c.discs = s.bestDiscs(f, c.discs)
	grower := s.grower(f, c.discs)
	if s.canClose(c.discs) {
		trees, left, closed := grower.Close(c.open)
		c.effort += len(trees)
		if closed {
			c.outcome = certificate.Simple
			return
		}
		c.obstacle = left[0]
	}
	if !s.onlySimple && s.findContact(c, f) {
		return
	}
	if c.isPoint() || rational.IsNarrower(c.lo, c.hi, s.resolution) {
		c.reason = reasonResolution
		return
	}
	s.share(c, grower)
	c.split()
}

// crowd is the number of open nodes, beside the roots, from which a cell shares no more
// trees. Pieces that run so close together mostly cross further down, and then larger trees
// would only take memory.
const crowd = 2048

// share grows what both halves of a cell have in common, unless too many nodes are open.
func (s *search) share(c *cell, grower tree.Grower) {
	ranOutOfRoom, most := c.effort > grower.Room, crowd+4*s.Period
	grower.Room = most
	if len(c.atLo.list) > 0 && len(c.atHi.list) > 0 {
		grower.Room = min(most, 256*s.Period) // the curve meets itself at both ends, so trees are hardly of use
	}
	if s.canClose(c.discs) && len(c.open) < grower.Room {
		trees, left := grower.Advance(c.open)
		c.effort += len(trees)
		c.leaveOpen(grower.Cell, left)
	}
	if ranOutOfRoom || len(c.open) >= most {
		c.fruitless, c.effort = mostFruitless, max(c.effort, most)
	}
}

// longPeriod is the length from which a word's edges are so many levels apart that a
// winding number serves wider cells than a "meet" does.
const longPeriod = 5

// findContact gives a cell an outcome that proves it to intersect, if it finds one.
func (s *search) findContact(c *cell, f *forecast.Cell) (found bool) {
	lower, upper := s.endsOf(c, f)
	if !s.IsLimit() {
		if meet := s.findMeet(c, lower, upper); meet != nil {
			c.outcome, c.level = *meet, meet.Level
			return true
		}
	}
	if c.discs == nil || !s.mayWind(f, lower, upper) {
		return false
	}
	wind, found := winding.Propose(s.ctx, s.Scope, f, c.discs, c.open)
	if found {
		c.outcome = wind
		if !s.IsLimit() {
			c.level = wind.PolygonLevel()
		}
	}
	return found
}

// mayWind reports whether the search for a winding number is worth its time.
func (s *search) mayWind(f *forecast.Cell, lower, upper *end) bool {
	if s.Period >= longPeriod {
		return true
	}
	// With a short word, pieces that cross soon have edges that meet, which serve the
	// polygons better. For the limit, the pieces a little below those must still be sharp.
	isSharp := func(e *end) bool {
		return len(e.first()) > 0 && float64(e.first()[0].Level-s.Period)+3.5 <= f.DepthOfBlur(winding.MostBlur)
	}
	return s.IsLimit() && isSharp(upper) && isSharp(lower)
}

// pointRoom bounds the trees of a cell that has to close without being split.
const pointRoom = 1 << 22

// grower bounds the trees that are tried for a cell, where the pieces overlap widely.
// Their room grows with the number of roots, and with the depth that narrow cells reach.
func (s *search) grower(f *forecast.Cell, discs *certificate.Discs) tree.Grower {
	g := tree.Grower{Scope: s.Scope, Cell: f, Discs: discs, Room: pointRoom}
	if !f.IsPoint() {
		g.Room = s.perRoots(1<<15) + 16*int(f.Precision())
	}
	return g
}

// perRoots enlarges a number of symbols for a long word, which has many trees.
func (s *search) perRoots(symbols int) int { return symbols * (1 + min(s.Period, s.LastLevel())/32) }

// canClose reports whether trees are worth growing. With no disc only the last level
// ends one, so that must be near.
func (s *search) canClose(discs *certificate.Discs) bool { return discs != nil || s.LastLevel() <= 6 }

// isWide reports whether a cell, being over 0.005° wide, may gain from discs of its own.
func isWide(lo, hi *big.Rat) bool { return rational.Width(lo, hi).Cmp(big.NewFloat(0.00500001)) > 0 }

// bestDiscs returns new discs for a cell if they are worth their line, or else the old ones.
func (s *search) bestDiscs(f *forecast.Cell, old *certificate.Discs) *certificate.Discs {
	if old != nil && !isWide(f.Lo, f.Hi) {
		return old
	}
	size := func(discs *certificate.Discs) (sum float64) {
		for _, d := range discs.List {
			sum += d.Radius
		}
		return sum
	}
	if fresh := tree.ProposeDiscs(s.Scope, f); fresh != nil && (old == nil || size(fresh) < 0.995*size(old)) {
		return fresh
	}
	return old
}
