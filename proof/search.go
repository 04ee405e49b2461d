package proof

import (
	"context"
	"math/big"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/verify"
)

// A search works on cells. What it does to one depends on that cell alone, so
// its results do not depend on the number of cores.
type search struct {
	ctx        context.Context
	level      int
	resolution *big.Rat // narrower cells are not split
	onlySimple bool     // whether to spare the search for contacts
}

// settle gives a cell its verdict, or else splits it if it is wide enough.
func (s *search) settle(c *cell) {
	g := newGrower(c.lo.degrees, c.hi.degrees, s.level)
	// A narrow cell gains little from a disc of its own.
	if c.bound == nil || c.width().Cmp(big.NewRat(1, 200)) > 0 {
		if d := proposeDisc(g.factor[0]); d != nil && (c.bound == nil || d.radius < 0.995*c.bound.radius) {
			c.bound, c.steps = d, append(c.steps, d.line())
		}
	}
	g.bound = c.bound
	// With no disc only the last level ends a tree, so that must be near.
	hopeful := c.bound != nil || s.level != verify.AllLevels && s.level <= 6
	if hopeful && c.close(g) {
		return
	}
	if !s.onlySimple {
		if m, ok := s.findMeeting(c); ok {
			c.meet(m)
			return
		}
	}
	if c.isPoint() {
		// Only rounding blurs a point, and each step starts afresh from wide values.
		for hopeful && s.ctx.Err() == nil && len(c.open) < mostText && c.advance(g) && !c.close(g) {
		}
		return
	}
	if c.width().Cmp(s.resolution) >= 0 {
		if hopeful && len(c.open) < mostText {
			c.advance(g)
		}
		c.split(splitPoint(c.lo.degrees, c.hi.degrees))
	}
}

// close tries to prove the cell simple.
func (c *cell) close(g *grower) bool {
	trees, left := g.grow(c.open, true)
	if len(left) > 0 {
		return false
	}
	if trees != "" {
		c.steps = append(c.steps, "grow "+trees)
	}
	c.verdict, c.open = contact.Simple, nil
	return true
}

// advance does the part of the descent that the whole cell has in common, and
// reports whether there was any.
func (c *cell) advance(g *grower) bool {
	trees, left := g.grow(c.open, false)
	if strings.Trim(trees, "?") == "" {
		return false
	}
	c.steps, c.open = append(c.steps, "grow "+trees), left
	return true
}

// settleAll settles cells on all cores, until the context ends.
func (s *search) settleAll(cells []*cell) {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, c := range cells {
		if s.ctx.Err() == nil {
			group.Go(func() error {
				s.settle(c)
				return nil
			})
		}
	}
	_ = group.Wait() // no call fails
}

// refine settles a root cell, one halving at a time, until nothing is left to
// split or enough says so. It reports whether it came that far.
func (s *search) refine(root *cell, progress func(float64), enough func() bool) (finished bool) {
	ratio := new(big.Rat).Quo(root.width(), s.resolution)
	rounds := float64(max(ratio.Num().BitLen()-ratio.Denom().BitLen(), 0) + 3)
	size := 0 // of the certificate, roughly
	for round, cells := 0, []*cell{root}; len(cells) > 0 && !enough(); round++ {
		if progress != nil {
			progress(min(float64(round)/rounds, 1))
		}
		var next []*cell
		for batch := range slices.Chunk(cells, 256) {
			s.settleAll(batch)
			for _, c := range batch {
				size += 100 + c.lo.degrees.Denom().BitLen()
				for _, step := range c.steps {
					size += len(step)
				}
				if c.lower != nil {
					next = append(next, c.lower, c.upper)
				}
			}
			if s.ctx.Err() != nil || size > guard.ProofBytes {
				return false
			}
		}
		cells = next
	}
	return true
}
