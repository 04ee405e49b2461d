package proof

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
)

// A topDown is a search that finds cells simple from 180° downwards.
type topDown struct {
	*search
	stack    []*cell // in order; every angle above the last is found simple
	found    []*cell // the simple cells that are not yet proved, from the top down
	proved   enclosure
	atLower  *point // the lower bound, if this search has found it
	progress func(places float64)

	places float64 // of the narrowest cell so far
	effort int     // since that cell
}

// mostEffort bounds the symbols that are tried without coming to a narrower cell.
const mostEffort = 1 << 18

// newTopDown starts below what is proved already.
func newTopDown(ctx context.Context, proved enclosure) *topDown {
	s := &topDown{search: newSearch(ctx, proved.lines.Scope, new(big.Rat)), proved: proved, places: -3}
	s.progress = func(float64) {}
	s.stack = []*cell{s.newRoot(right, cmp.Or(proved.upper, straight))}
	return s
}

// top returns the highest cell that is not found simple.
func (s *topDown) top() *cell { return s.stack[len(s.stack)-1] }

// narrowTo goes on until the top cell is narrower than goal. If it has to stop before
// that, it returns the reason.
func (s *topDown) narrowTo(goal *big.Rat) (stop string) {
	simple := *s.search
	simple.onlySimple = true
	for {
		below, top := s.stack[:len(s.stack)-1], s.top()
		switch {
		case top.verdict() == contact.Simple:
			s.stack, s.found = below, append(s.found, top)
		case s.ctx.Err() != nil:
			return reasonStopped
		case s.effort > s.perRoots(mostEffort):
			return reasonBudget
		case s.proved.lines.Len() > s.mostBytes:
			return reasonTooLarge
		case top.lower == nil:
			simple.settle(top)
			s.effort += top.effort
		case rational.IsNarrower(top.lo, top.hi, goal):
			return ""
		default:
			s.stack = append(below, top.lower, top.upper)
			if places := rational.Places(top.width()); places > s.places+0.2 {
				s.places, s.effort = places, 0
				s.progress(places)
			}
		}
	}
}

// proveFrom writes and checks a stage, from an angle above the top cell up to what
// is proved. If the context ends, a stage of many digits is left unproved.
func (s *topDown) proveFrom(degrees *big.Rat) error {
	checking := s.search
	if s.places < firstStageDigits+3 || s.proved.upper == nil {
		checking = s.unstoppable()
	}
	if s.proved.reaches(degrees) || checking.ctx.Err() != nil {
		return nil
	}
	if err := s.proved.add(checking, s.rowFrom(degrees)); err != nil {
		if checking.ctx.Err() != nil {
			return nil
		}
		return err
	}
	s.proved.upper = degrees
	s.found = slices.DeleteFunc(s.found, func(c *cell) bool { return c.lo.Cmp(degrees) >= 0 })
	return nil
}

// rowFrom covers the cells that are found simple, from an angle in one of them up.
func (s *topDown) rowFrom(degrees *big.Rat) []*cell {
	if len(s.found) == 0 { // there was no time even for the first cell
		flat := s.newRoot(straight, straight)
		s.settle(flat)
		return []*cell{flat}
	}
	last := slices.IndexFunc(s.found, func(c *cell) bool { return c.lo.Cmp(degrees) <= 0 })
	leaves := slices.Clone(s.found[:last+1])
	slices.Reverse(leaves)
	return s.widenSimple(degrees, leaves)
}
