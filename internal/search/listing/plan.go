package listing

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/estimate"
	"github.com/dragoncross/dragoncross/internal/search/sweep"
)

// A plan says which rows are swept: those whose first edge has an index of at most so many digits.
// The rest are composed. The plan changes no row.
type plan struct {
	digits int
	level  int     // at which those edges have all their partners; 0 for no sweep
	rows   float64 // an estimate
}

// plan chooses the cheaper way, and refuses a list without a limit that is hopeless.
func (l *list) plan(ctx context.Context) (plan, error) {
	const leastLimit = 2000 // below which a sample would cost more than it saves
	if 0 < l.Limit && l.Limit < leastLimit {
		return plan{}, nil
	}
	p, err := l.widestSweep(ctx)
	if err != nil {
		return p, err
	}
	var cost estimate.Cost // of the level p.digits, or of a lower one that has rows enough
	switch {
	case l.Limit == 0 && !l.Force:
		err = l.refuseHopeless(ctx, func(c estimate.Cost) bool {
			if c.Level == p.digits {
				cost = c
			}
			return l.canCompose(c) || l.canSweep(c)
		})
	case p.level > 0:
		_, err = estimate.Practical(ctx, l.tree.Lower(p.digits), func(c estimate.Cost) bool {
			isEnough := p.level < l.Level && l.total(c.Contacts) > 2*float64(l.Limit)
			if isEnough || c.Level == p.digits {
				cost = c
			}
			return !isEnough
		})
	}
	if p.level == 0 || cost.Level == 0 || !l.prefersSweep(cost) {
		return plan{}, err
	}
	p.rows = l.rows(cost)
	return p, err
}

// widestSweep returns the most that a sweep can do for the list.
func (l *list) widestSweep(ctx context.Context) (plan, error) {
	highest := sweep.HighestLevel(l.tree.Frame)
	if 2 <= l.Level && l.Level <= highest {
		return plan{digits: l.Level, level: l.Level}, nil
	}
	if l.Limit == 0 || l.Level < 2 {
		return plan{}, nil
	}
	// A list with a limit may end among edges that gain no partner after the highest level.
	span, err := compose.StartSpan(ctx, l.tree)
	if err != nil || span >= highest {
		return plan{}, err
	}
	return plan{digits: highest - span, level: highest}, nil
}

// prefersSweep takes the cost of the level whose edges would be swept.
func (l *list) prefersSweep(c estimate.Cost) bool {
	rival := c
	if l.Limit > 0 && l.total(c.Contacts) > float64(l.Limit) {
		// The limit spares composing most of its search.
		rival = estimate.Cost{Level: c.Level, Contacts: c.Contacts}
	} else if c.Level < l.Level {
		return false // the sweep might not reach the limit
	}
	return l.sweepWork(c) < l.composeWork(rival) && (l.Force || l.canSweep(c))
}

// lacksKind reports whether the level is proved to have no contact of the wanted kind. It counts
// them if a sample has none, since a count is far less work than a list.
func (l *list) lacksKind(ctx context.Context) (bool, error) {
	if l.Kind == descent.None {
		return false, nil
	}
	if l.tree.OnLattice() && l.Kind == descent.Cross {
		return true, nil // the edges are sides of a grid of squares or triangles
	}
	const budget = limits.Work / 100
	sampled := false
	_, err := estimate.Practical(ctx, l.tree, func(c estimate.Cost) bool {
		sampled = sampled || l.total(c.Contacts) > 0
		return !sampled && c.Work <= budget
	})
	if sampled || err != nil {
		return false, err
	}
	if level, err := estimate.PracticalCount(ctx, l.tree, budget); err != nil || level < l.Level {
		return false, err
	}
	totals, err := l.tree.Count(ctx, l.Progress)
	return err == nil && totals[l.Kind].Sign() == 0, err
}

// refuseHopeless refuses the list unless its estimated cost is affordable.
func (l *list) refuseHopeless(ctx context.Context, affordable func(estimate.Cost) bool) error {
	practical, err := estimate.Practical(ctx, l.tree, affordable)
	if err != nil || practical >= l.Level {
		return err
	}
	return badinput.Errorf("%w", l.TooLarge(practical))
}
