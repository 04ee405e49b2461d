// Package firstlevel finds, along a range of angles, the first level at which
// the curve meets itself.
//
// An atlas proves a span to intersect by some level n, which need not be the
// first. A contact stays at all later levels, so n is the first exactly where
// level n-1 is simple. That is asked of package proof in turn; where level n-1
// intersects too, the question is asked again, lower down.
package firstlevel

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/proof"
)

// A Step is a range of angles at all of which the curve of one level meets itself.
type Step struct {
	angle.Range
	Level int
	// Proved means that the level before is simple at all these angles, so that
	// Level is the first. Otherwise a lower level may meet itself too.
	Proved bool
}

func (s Step) width() *big.Rat { return new(big.Rat).Sub(s.To.Degrees(), s.From.Degrees()) }

// Find divides the intersecting ones among an atlas's steps by their first
// level, in rising order of angle. The options are those of that atlas. Their
// resolution, by default 1/2000 of the whole, is the width below which a step is
// left unproved. The limit curve has no levels, and so no steps.
//
// Wide steps come first. When the context ends, the rest are left unproved, and
// there is no error.
func Find(ctx context.Context, atlas []proof.Span, opts proof.Options) ([]Step, error) {
	if len(atlas) == 0 || opts.Limit {
		return nil, nil
	}
	if opts.Resolution == nil {
		whole := Step{Range: angle.Range{From: atlas[0].From, To: atlas[len(atlas)-1].To}}
		opts.Resolution = new(big.Rat).Quo(whole.width(), big.NewRat(2000, 1))
	}
	opts.Progress = nil

	var open, settled []Step
	for _, span := range atlas {
		if span.Verdict == contact.Intersects {
			open = append(open, Step{Range: span.Range, Level: span.Level})
		}
	}
	for len(open) > 0 && ctx.Err() == nil {
		n := widest(open)
		step := open[n]
		if step.width().Cmp(opts.Resolution) <= 0 {
			break
		}
		same, lower, err := lookBelow(ctx, step, opts)
		if err != nil {
			return nil, err
		}
		settled = append(settled, same...)
		open = Join(slices.Replace(open, n, n+1, lower...))
	}
	return Join(slices.Concat(settled, open)), nil
}

// lookBelow divides a step by the verdict on the level before its own. It
// returns the parts that keep their level, and those that get a lower one.
func lookBelow(ctx context.Context, step Step, opts proof.Options) (same, lower []Step, err error) {
	opts.Level = new(step.Level - 1)
	below, err := proof.Atlas(ctx, step.Range, opts)
	if err != nil {
		return nil, nil, err
	}
	for _, span := range below.Steps {
		if span.Verdict == contact.Intersects {
			lower = append(lower, Step{Range: span.Range, Level: min(span.Level, *opts.Level)})
		} else {
			same = append(same, Step{Range: span.Range, Level: step.Level, Proved: span.Verdict == contact.Simple})
		}
	}
	return same, lower, nil
}

// widest returns the index of the widest step.
func widest(steps []Step) int {
	best, most := 0, steps[0].width()
	for n, step := range steps {
		if width := step.width(); width.Cmp(most) > 0 {
			best, most = n, width
		}
	}
	return best
}

// Join sorts steps that do not overlap, and makes one of neighbours that say the same.
func Join(steps []Step) []Step {
	slices.SortStableFunc(steps, func(a, b Step) int { return a.From.Cmp(b.From) })
	var all []Step
	for _, step := range steps {
		if len(all) > 0 {
			last := &all[len(all)-1]
			if last.To.Cmp(step.From) == 0 && last.Level == step.Level && last.Proved == step.Proved {
				last.To = step.To
				continue
			}
		}
		all = append(all, step)
	}
	return all
}
