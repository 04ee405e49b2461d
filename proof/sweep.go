package proof

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
)

// A simpleAbove is "range" lines that have passed the checker, and prove all angles
// simple from one of them up to 180°. The zero value proves nothing.
type simpleAbove struct {
	from   *big.Rat
	ranges []byte
}

func (p simpleAbove) reaches(degrees *big.Rat) bool { return p.from != nil && p.from.Cmp(degrees) <= 0 }

// A sweep finds cells simple from the top down.
type sweep struct {
	*search
	stack    []*cell // in order; every angle above the last is found simple
	found    []*cell // the simple cells that are not yet proved, from the top down
	proved   simpleAbove
	progress func(places float64)

	places float64 // of the narrowest cell so far
	effort int     // since that cell
}

// mostEffort bounds the symbols that a sweep tries without coming to a narrower cell.
const mostEffort = 1 << 18

// newSweep starts below what is proved already.
func newSweep(ctx context.Context, in scope, proved simpleAbove) *sweep {
	s := &sweep{search: newSearch(ctx, in, new(big.Rat)), proved: proved, progress: func(float64) {}, places: -3}
	s.onlySimple = true
	top := straight
	if proved.from != nil {
		top = proved.from
	}
	s.stack = []*cell{s.newRoot(right, top)}
	return s
}

// top returns the highest cell that is not found simple.
func (s *sweep) top() *cell { return s.stack[len(s.stack)-1] }

// narrowTo goes on until the top cell is narrower than goal, and reports whether it
// came that far.
func (s *sweep) narrowTo(goal *big.Rat) bool {
	for {
		below, top := s.stack[:len(s.stack)-1], s.top()
		switch {
		case top.verdict == contact.Simple:
			s.stack, s.found = below, append(s.found, top)
		case s.ctx.Err() != nil || s.effort > s.perRoots(mostEffort) || len(s.proved.ranges) > s.mostBytes:
			return false
		case top.lower == nil:
			s.settle(top)
			s.effort += top.effort
		case top.narrowerThan(goal):
			return true
		default:
			s.stack = append(below, top.lower, top.upper)
			if places := placesOf(difference(top.hi, top.lo)); places > s.places+0.2 {
				s.places, s.effort = places, 0
				s.progress(places)
			}
		}
	}
}

// proveFrom writes and checks a stage, from an angle above the top cell up to what
// is proved. If the context ends, a stage of many digits is left unproved.
func (s *sweep) proveFrom(degrees *big.Rat) error {
	if s.proved.reaches(degrees) {
		return nil
	}
	ctx := s.ctx
	if s.places < firstStageDigits+3 || s.proved.from == nil {
		ctx = context.WithoutCancel(ctx)
	}
	if ctx.Err() != nil {
		return nil
	}
	tiles := s.tilesFrom(degrees)
	lines := s.writeRange(tiles)
	if err := check(ctx, s.assemble(spansOf(tiles, false), lines)); err != nil {
		if ctx.Err() != nil {
			return nil
		}
		return err
	}
	s.proved = simpleAbove{degrees, append(s.proved.ranges, lines...)}
	s.found = slices.DeleteFunc(s.found, func(c *cell) bool { return c.lo.Cmp(degrees) >= 0 })
	return nil
}

// tilesFrom covers the cells that are found simple, from an angle in one of them up.
func (s *sweep) tilesFrom(degrees *big.Rat) []tile {
	if len(s.found) == 0 { // there was no time even for the first cell
		flat := s.proposeBound(newForecaster(straight, straight, nil))
		return []tile{{lo: straight, hi: straight, verdict: contact.Simple, bound: flat}}
	}
	last := slices.IndexFunc(s.found, func(c *cell) bool { return c.lo.Cmp(degrees) <= 0 })
	leaves := slices.Clone(s.found[:last+1])
	slices.Reverse(leaves)
	return s.simpleTiles(degrees, leaves)
}
