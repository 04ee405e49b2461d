package listing

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/estimate"
	"github.com/dragoncross/dragoncross/internal/search/sweep"
)

// A plan says how a list is to be made. It changes no row.
type plan struct {
	sweep bool
	rows  float64 // an estimate, for a sweep
}

// leastSweptLimit is the limit below which an estimate would cost more than a sweep saves.
const leastSweptLimit = 2000

// plan chooses the cheaper way, and refuses a whole list that is hopeless. One with a
// limit is refused later, and only if its first rows turn out to be hard to find.
func (l *list) plan(ctx context.Context) (p plan, err error) {
	mayRefuse := !l.Force && l.Limit == 0
	maySweep := sweep.Suits(l.tree.Frame, l.Level, l.places) && (l.Limit == 0 || l.Limit >= leastSweptLimit)
	if !l.Force && l.Limit > 0 {
		l.query.Admit = func() error { return l.admit(ctx, l.composable) }
	}
	if !mayRefuse && !maySweep {
		return plan{}, nil
	}
	err = l.admit(ctx, func(c estimate.Cost) bool {
		if c.Level == l.Level && maySweep {
			p = l.cheaper(c)
		}
		return !mayRefuse || l.composable(c) || l.sweepable(c)
	})
	return p, err
}

func (l *list) cheaper(c estimate.Cost) plan {
	rival := c
	if l.Limit > 0 {
		rival = estimate.Cost{Level: c.Level, Contacts: c.Contacts} // a limit spares composing most of its search
	}
	isCheaper := sweepWork(l.tree.Frame, l.query, c, l.places) < composeWork(l.tree.Frame, l.query, rival, l.places)
	return plan{sweep: isCheaper && (l.Force || l.sweepable(c)), rows: expectedRows(l.query, c)}
}

func (l *list) composable(c estimate.Cost) bool {
	return expectedRows(l.query, c) <= limits.ListRows && composeWork(l.tree.Frame, l.query, c, l.placesAt(c.Level)) <= limits.Work
}

func (l *list) sweepable(c estimate.Cost) bool {
	return expectedRows(l.query, c) <= limits.ListRows && sweepWork(l.tree.Frame, l.query, c, l.placesAt(c.Level)) <= limits.Work
}

// admit refuses the list unless its estimated cost is affordable.
func (l *list) admit(ctx context.Context, affordable func(estimate.Cost) bool) error {
	practical, err := estimate.Practical(ctx, l.tree, affordable)
	if err != nil || practical >= l.Level {
		return err
	}
	return badinput.Errorf("%w", l.TooLarge(practical))
}
