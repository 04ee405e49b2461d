package verify

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sort"
)

// An interval holds the angles from lo to hi, ends included.
type interval struct{ lo, hi *big.Rat }

// checkClaims tests that each claim lies in the union of the cells that have its
// verdict. Those cells must have passed their own tests.
func (c *certificate) checkClaims(ctx context.Context) error {
	var found verdicts
	for _, root := range c.ranges {
		found.collect(root)
	}
	simple, err := union(ctx, found.simple)
	if err != nil {
		return err
	}
	intersecting, err := union(ctx, found.intersecting)
	if err != nil {
		return err
	}
	for _, claim := range c.claims {
		if err := ctx.Err(); err != nil {
			return err
		}
		proved := intersecting
		if claim.Simple {
			proved = simple
		}
		if !covers(proved, claim.From, claim.To) {
			return atLine(claim.number, fmt.Errorf("the proof leaves a hole in the claim at %s", claim.angles()))
		}
	}
	for n := range c.cycles {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := c.cycles[n].takePolynomial(found.cycles); err != nil {
			return atLine(c.cycles[n].number, err)
		}
	}
	return nil
}

// takePolynomial completes a claim from the first cell that proves it.
func (c *Cycle) takePolynomial(cells []*cell) error {
	for _, cell := range cells {
		l := cell.outcome().(cycleLine)
		if cell.lo.Cmp(c.From) != 0 || cell.hi.Cmp(c.To) != 0 || !l.shows(c) {
			continue
		}
		for n := range l.factor {
			c.Polynomial = append(c.Polynomial, new(big.Int).Set(&l.factor[n]))
		}
		return nil
	}
	return errors.New("no cell with these ends has a cycle that shows all of the claim")
}

// shows reports whether a cycle has what a claim adds.
func (l cycleLine) shows(claim *Cycle) bool {
	switch {
	case claim.Windows:
		return l.windows != nil
	case claim.Sides != nil:
		return l.below != nil && *claim.Sides == Sides{l.below[0].keyword == "clear", l.above[0].keyword == "clear"}
	}
	return true
}

// verdicts holds the cells by what they prove.
type verdicts struct {
	simple, intersecting []interval
	cycles               []*cell
}

func (v *verdicts) collect(c *cell) {
	switch c.outcome().(type) {
	case splitLine:
		v.collect(c.lower)
		v.collect(c.upper)
	case simpleLine, alternateLine:
		v.simple = append(v.simple, interval{c.lo, c.hi})
	case meetLine, windLine, coincideLine, acuteLine:
		v.intersecting = append(v.intersecting, interval{c.lo, c.hi})
	case cycleLine:
		v.cycles = append(v.cycles, c)
	}
}

// union returns the same angles as intervals that rise and share no point.
func union(ctx context.Context, intervals []interval) ([]interval, error) {
	slices.SortFunc(intervals, func(a, b interval) int {
		if ctx.Err() != nil {
			return 0 // which hurries the sort to its end
		}
		return a.lo.Cmp(b.lo)
	})
	var joined []interval
	for _, next := range intervals {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		last := len(joined) - 1
		if last < 0 || next.lo.Cmp(joined[last].hi) > 0 {
			joined = append(joined, next)
		} else if next.hi.Cmp(joined[last].hi) > 0 {
			joined[last].hi = next.hi
		}
	}
	return joined, nil
}

// covers reports whether a union holds all angles from lo to hi.
func covers(union []interval, lo, hi *big.Rat) bool {
	n := sort.Search(len(union), func(n int) bool { return union[n].hi.Cmp(hi) >= 0 })
	return n < len(union) && union[n].lo.Cmp(lo) <= 0
}
