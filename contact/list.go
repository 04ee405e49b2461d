package contact

import (
	"context"
	"errors"
	"iter"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/listing"
)

// List yields the contacts of a level, sorted by (I, J). An error, if there is
// one, comes last.
//
// To get the first few of a list that is too long to make, set [Options.Limit]:
// it lets the search skip the rest, which leaving the loop early does not.
func List(ctx context.Context, a angle.Angle, level int, opts Options) iter.Seq2[Contact, error] {
	return Strip{}.List(ctx, a, level, opts)
}

// List is [List] for another folding.
func (s Strip) List(ctx context.Context, a angle.Angle, level int, opts Options) iter.Seq2[Contact, error] {
	return func(yield func(Contact, error) bool) {
		emptyBlock := func(places int) *block { return newBlock(level, places) }
		err := listing.Run(ctx, s.listJob(a, level, opts), emptyBlock, func(b *block) error {
			for c := range b.all {
				if !yield(c, nil) {
					return errLoopLeft
				}
			}
			return nil
		})
		if err != nil && !errors.Is(err, errLoopLeft) {
			yield(Contact{}, err)
		}
	}
}

var errLoopLeft = errors.New("the caller has left the loop")

func (s Strip) listJob(a angle.Angle, level int, opts Options) listing.Job {
	return listing.Job{
		Degrees:  a.Degrees(),
		Folds:    string(s.Folds),
		Level:    level,
		Kind:     descent.Kind(opts.Kind),
		Limit:    opts.Limit,
		Digits:   opts.Digits,
		Force:    opts.Force,
		Progress: opts.Progress,
		TooLarge: func(practical int) error { return &TooLargeError{level, practical} },
	}
}
