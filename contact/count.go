package contact

import (
	"context"
	"fmt"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/estimate"
)

// Options adjust [List] and [Count]. The zero value suits most uses.
type Options struct {
	Kind   Kind // List gives only this kind; None means all
	Limit  int  // List stops after so many contacts; 0 means all
	Digits int  // List gives positions to so many places; 0 suits them to the level

	// Force starts work that would otherwise be refused with a [TooLargeError].
	Force bool
	// Progress, if set, is told the fraction done, often and one call at a time.
	Progress func(done float64)
}

func (o Options) progress(done float64) {
	if o.Progress != nil {
		o.Progress(done)
	}
}

// A TooLargeError refuses a level because, by its measured growth, the work
// would take far more than a few minutes.
type TooLargeError struct {
	Level     int // the level asked for
	Practical int // the highest level that would be accepted
}

func (e *TooLargeError) Error() string {
	if e == nil {
		return "too much work"
	}
	return fmt.Sprintf("level %d is too much work at this angle: the highest practical level is %d",
		e.Level, e.Practical)
}

func refuseAbove(practical, level int) error {
	if practical >= level {
		return nil
	}
	return badinput.Errorf("%w", &TooLargeError{level, practical})
}

// Counts are the numbers of contacts of one level, by kind.
type Counts struct {
	Cross, Touch, Overlap *big.Int
}

// Count counts the contacts of a level, on all cores and without storing them. It
// counts every kind: of the options it heeds only Force and Progress.
func Count(ctx context.Context, a angle.Angle, level int, opts Options) (Counts, error) {
	return Strip{}.Count(ctx, a, level, opts)
}

// Count is [Count] for another folding.
func (s Strip) Count(ctx context.Context, a angle.Angle, level int, opts Options) (Counts, error) {
	if err := limits.CheckLevel(level); err != nil {
		return Counts{}, err
	}
	frame, err := s.frame(a)
	if err != nil {
		return Counts{}, err
	}
	tree := frame.Tree(level)
	if !opts.Force {
		practical, err := estimate.PracticalCount(ctx, tree, limits.Work)
		if err == nil {
			err = refuseAbove(practical, level)
		}
		if err != nil {
			return Counts{}, err
		}
	}
	totals, err := tree.Count(ctx, opts.progress)
	if err != nil {
		return Counts{}, err
	}
	return Counts{&totals[Cross], &totals[Touch], &totals[Overlap]}, nil
}
