package contact

import (
	"context"
	"iter"
	"math"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/limit"
)

// List yields the contacts of a level, sorted by (I, J). An error, if there is
// one, comes last.
//
// To get the first few of a list that is too long to make, set [Options.Limit]:
// it lets the search skip the rest, which leaving the loop early does not.
func List(ctx context.Context, a angle.Angle, level int, opts Options) iter.Seq2[Contact, error] {
	return func(yield func(Contact, error) bool) {
		if err := listTo(ctx, a, level, opts, func(c Contact) bool { return yield(c, nil) }); err != nil {
			yield(Contact{}, err)
		}
	}
}

func listTo(ctx context.Context, a angle.Angle, level int, opts Options, yield func(Contact) bool) error {
	for _, err := range []error{
		limit.CheckLevel(level),
		limit.Check("kind", int(opts.Kind), 0, int(Overlap)),
		limit.Check("limit", opts.Limit, 0, math.MaxInt),
		limit.CheckDigits(opts.Digits),
		limit.CheckMagnitude(level, a.Degrees()),
	} {
		if err != nil {
			return err
		}
	}
	frame := descent.NewFrame(a.Degrees())
	tree := frame.Tree(level)
	query := descent.Query{Kind: descent.Kind(opts.Kind), Limit: opts.Limit, Progress: opts.progress}
	if !opts.Force {
		query.Admit = func() error {
			practical, err := tree.Practical(ctx, func(c descent.Cost) bool {
				return c.Work <= limit.ListWork && query.Rows(c) <= limit.ListRows
			})
			if err != nil {
				return err
			}
			return refuseAbove(practical, level)
		}
	}

	placer := newPlacer(frame, level, opts.Digits)
	for c, err := range tree.List(ctx, query) {
		if err != nil {
			return err
		}
		placed, err := placer.place(ctx, c)
		if err != nil || !yield(placed) {
			return err
		}
	}
	return nil
}
