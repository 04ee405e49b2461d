package proof

import (
	"context"
	"math/big"
	"runtime"
	"slices"
	"sync"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/verify"
)

// A search halves cells until it can forecast their verdicts. What it does to one
// depends on that cell alone, so its results do not depend on the number of cores.
type search struct {
	scope
	ctx        context.Context
	resolution *big.Rat // narrower cells are not split
	onlySimple bool     // whether to spare the search for contacts
	wholeRange bool     // whether a verdict is of use only if it holds for the whole root
	mostBytes  int      // of the certificate
}

func newSearch(ctx context.Context, in scope, resolution *big.Rat) *search {
	return &search{scope: in, ctx: ctx, resolution: resolution, mostBytes: limits.ProofBytes}
}

// lastRoom bounds the trees of a cell that has to close without being split.
const lastRoom = 1 << 22

// room bounds the trees that are tried for a cell, where the pieces overlap widely.
// It grows with the number of roots, and with the depth that narrow cells reach.
func (s scope) room(f *forecaster) int {
	if f.half.Sign() == 0 {
		return lastRoom
	}
	return s.perRoots(1<<15) + 16*int(f.precision())
}

// settle gives a cell its verdict, or else splits it if it is wide enough.
func (s *search) settle(c *cell) {
	defer func() { c.atLo, c.atHi = nil, nil }()
	f := newForecaster(c.lo, c.hi, c.anchor)
	if b := s.betterBound(f, c.bound); b != nil {
		c.bound = b
	}
	if s.canEnd(c.remainder) {
		trees, closed := s.closeAll(f, c.remainder, s.room(f))
		c.effort += len(trees)
		if closed {
			c.verdict = contact.Simple
			return
		}
	}
	if !s.onlySimple {
		if m, found := s.findMeeting(c); found {
			c.verdict, c.meeting = contact.Intersects, m
			return
		}
	}
	if c.isPoint() || c.narrowerThan(s.resolution) || s.limit && s.isHopeless(c) {
		return
	}
	if s.canEnd(c.remainder) && !s.isCrowded(c, f) {
		trees, left := s.advance(f, c.remainder, s.room(f))
		c.effort += len(trees)
		c.open, c.anchor = left, f.anchorFor(left)
	}
	if c.effort > s.room(f) || len(c.open) > s.room(f)/4 || s.limit && isDense(c) {
		c.barren, c.effort = barrenHalvings, max(c.effort, s.room(f))
	}
	s.split(c, splitPoint(c.lo, c.hi))
}

// isCrowded reports whether a cell has too many open nodes to open more. Where the
// curve meets itself at both ends, they are hardly of use, and few are too many.
func (s *search) isCrowded(c *cell, f *forecaster) bool {
	if len(c.open) >= s.room(f) {
		return true
	}
	return !s.onlySimple && len(c.open) > 256*s.period && len(c.atHi.first()) > 0 && len(c.atLo.first()) > 0
}

// betterBound returns discs for a cell if they are worth their line, or else nil.
func (s scope) betterBound(f *forecaster, inherited *bound) *bound {
	if inherited != nil && !isWide(f.lo, f.hi) {
		return nil
	}
	if b := s.proposeBound(f); b.improvesOn(inherited) {
		return b
	}
	return nil
}

// canEnd reports whether trees are worth growing. With no disc only the last level
// ends one, so that must be near.
func (s scope) canEnd(rest remainder) bool {
	return rest.bound != nil || s.level != verify.AllLevels && s.level <= 6
}

// onAllCores calls do for each number below n.
func onAllCores(n int, do func(int)) {
	next := make(chan int, n)
	for k := range n {
		next <- k
	}
	close(next)
	var group sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), n) {
		group.Go(func() {
			for k := range next {
				do(k)
			}
		})
	}
	group.Wait()
}

// refine settles a root cell, one halving at a time, until nothing is left to
// split or enough says so. It reports whether it came that far.
func (s *search) refine(root *cell, progress func(float64), enough func() bool) (finished bool) {
	rounds := max(log2(difference(root.hi, root.lo))-log2(fractionOf(s.resolution).float()), 0) + 3
	size := 0 // of the certificate, at most
	patience := patience{allowance: s.perRoots(firstAllowance)}
	for round, cells := 0, []*cell{root}; len(cells) > 0 && !enough(); round++ {
		if progress != nil {
			progress(min(float64(round)/rounds, 1))
		}
		for batch := range slices.Chunk(cells, 256) {
			onAllCores(len(batch), func(n int) {
				if s.ctx.Err() == nil {
					s.settle(batch[n])
				}
			})
			for _, c := range batch {
				size += c.size()
			}
			if s.ctx.Err() != nil || size > s.mostBytes {
				return false
			}
		}
		cells = patience.halvesWorthTrying(cells)
	}
	return true
}

// size is more than the bytes that a cell adds to a certificate.
func (c *cell) size() int {
	return 30 + c.lo.Denom().BitLen()/2 + c.effort + len(c.meeting.line)
}
