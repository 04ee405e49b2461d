package proof

import (
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

// A tile is an undivided cell of a certificate. Halving leaves more cells than a
// proof needs, and the checker pays for each. So every stretch with one verdict is
// laid anew, in tiles that are as wide as they can be.
type tile struct {
	lo, hi  *big.Rat
	verdict contact.Verdict
	meeting meeting // if the verdict is Intersects
	bound   *bound  // discs that are known to serve it
}

func (c *cell) tile() tile { return tile{c.lo, c.hi, c.verdict, c.meeting, c.bound} }

// level returns that of a polygon which meets itself throughout the tile, or 0.
func (t tile) level() int {
	if t.meeting.run == 0 {
		return 0
	}
	return t.meeting.level
}

// tiles covers adjoining leaves. Once the context has ended, it leaves them as they are.
func (s *search) tiles(leaves []*cell) []tile {
	var stretches [][]*cell
	for len(leaves) > 0 {
		n := 1
		for n < len(leaves) && leaves[n].verdict == leaves[0].verdict {
			n++
		}
		stretches, leaves = append(stretches, leaves[:n]), leaves[n:]
	}
	laid := make([][]tile, len(stretches))
	onAllCores(len(stretches), func(n int) {
		stretch := stretches[n]
		switch stretch[0].verdict {
		case contact.Simple:
			laid[n] = s.simpleTiles(stretch[0].lo, stretch)
		case contact.Intersects:
			laid[n] = meetingTiles(stretch)
		default:
			laid[n] = []tile{{lo: stretch[0].lo, hi: stretch[len(stretch)-1].hi}}
		}
	})
	return slices.Concat(laid...)
}

// simpleTiles covers simple leaves, from their top down to an angle in the first.
func (s *search) simpleTiles(bottom *big.Rat, leaves []*cell) (tiles []tile) {
	last := len(leaves) - 1
	for top := leaves[last].hi; len(tiles) == 0 || top.Cmp(bottom) > 0; top = tiles[len(tiles)-1].lo {
		for last > 0 && leaves[last].lo.Cmp(top) >= 0 {
			last--
		}
		t := leaves[last].tile()
		t.hi = top
		if last == 0 {
			t.lo = bottom
		} else if s.ctx.Err() == nil {
			t = s.widen(t, leaves[last], bottom)
		}
		tiles = append(tiles, t)
	}
	slices.Reverse(tiles)
	return tiles
}

// widen moves the lower end of a simple tile down as far as it still closes. The
// tile is the part of a leaf below some angle.
func (s *search) widen(t tile, leaf *cell, bottom *big.Rat) tile {
	// Widths are in units of the leaf's. It would hardly be a leaf if 4 of them closed.
	unit := difference(leaf.hi, leaf.lo)
	closes, fails := quotient(difference(t.hi, t.lo), unit), 4.0
	for fails > 1.1*closes && t.lo != bottom {
		width := math.Sqrt(max(closes, fails/8) * fails)
		lo := stepDown(t.hi, new(big.Float).Mul(unit, big.NewFloat(width)))
		if lo.Cmp(bottom) <= 0 {
			lo = bottom
		}
		if b, closed := s.closesIn(leaf, lo, t.hi); closed && lo.Cmp(t.lo) < 0 {
			closes, t.lo, t.bound = width, lo, b
		} else {
			fails = width
		}
	}
	return t
}

// closesIn tries to close a range whose upper end lies in a leaf, with what the
// narrowest cell around it has left open. It returns the discs that it used.
func (s *search) closesIn(leaf *cell, lo, hi *big.Rat) (*bound, bool) {
	host := leaf
	for host.lo.Cmp(lo) > 0 {
		host = host.parent
	}
	rest := host.remainder
	f := newForecaster(lo, hi, rest.anchor)
	if isWide(host.lo, host.hi) {
		rest.bound = s.proposeBound(f)
	}
	if !s.canEnd(rest) {
		return nil, false
	}
	_, closed := s.closeAll(f, rest, s.room(f))
	return rest.bound, closed
}

// meetingTiles covers intersecting leaves. The search takes the lowest contact that
// serves a leaf, but that of a neighbour may serve several.
func meetingTiles(leaves []*cell) (tiles []tile) {
	for len(leaves) > 0 {
		t, used := leaves[0].tile(), 1
		if m, n := farthestMeeting(leaves); n > 1 {
			t.hi, t.meeting, used = leaves[n-1].hi, m, n
		}
		tiles, leaves = append(tiles, t), leaves[used:]
	}
	return tiles
}

// farthestMeeting returns the one among the meetings of the first few leaves that
// serves the first n, for the greatest n.
func farthestMeeting(leaves []*cell) (farthest meeting, n int) {
	const few = 3
	first := leaves[0]
	atLo := newForecaster(first.lo, first.lo, first.anchor)
	var atHi []*forecaster
	for _, candidate := range leaves[:min(few, len(leaves))] {
		m := candidate.meeting
		if m.run != 1 {
			continue
		}
		seen := atLo.postureOf(m.node)
		for k, leaf := range leaves {
			if k == len(atHi) {
				atHi = append(atHi, newForecaster(leaf.hi, leaf.hi, first.anchor))
			}
			if !seen.sides.cross() || !atHi[k].staysCrossed(m.node, seen, difference(leaf.hi, first.lo)) {
				break
			}
			if k >= n {
				farthest, n = m, k+1
			}
		}
	}
	return farthest, n
}

// spansOf merges adjoining tiles that have one verdict and, if byLevel, one level.
func spansOf(tiles []tile, byLevel bool) (spans []Span) {
	for _, t := range tiles {
		last := len(spans) - 1
		if last >= 0 && spans[last].Verdict == t.verdict && (!byLevel || spans[last].Level == t.level()) {
			spans[last].To = toAngle(t.hi)
			spans[last].Level = max(spans[last].Level, t.level())
			continue
		}
		r := angle.Range{From: toAngle(t.lo), To: toAngle(t.hi)}
		spans = append(spans, Span{r, t.verdict, t.level()})
	}
	return spans
}
