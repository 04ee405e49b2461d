package contact

import (
	"context"
	"iter"
	"math"
	"runtime"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/guard"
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
		if err := s.listTo(ctx, a, level, opts, func(c Contact) bool { return yield(c, nil) }); err != nil {
			yield(Contact{}, err)
		}
	}
}

func (s Strip) listTo(ctx context.Context, a angle.Angle, level int, opts Options, yield func(Contact) bool) error {
	for _, err := range []error{
		guard.CheckLevel(level),
		guard.Check("kind", int(opts.Kind), 0, int(Overlap)),
		guard.Check("limit", opts.Limit, 0, math.MaxInt),
		guard.CheckDigits(opts.Digits),
		guard.CheckMagnitude(level, a.Degrees()),
	} {
		if err != nil {
			return err
		}
	}
	frame, err := s.frame(a)
	if err != nil {
		return err
	}
	tree := frame.Tree(level)
	query := descent.Query{Kind: descent.Kind(opts.Kind), Limit: opts.Limit, Progress: opts.progress}
	if !opts.Force {
		query.Admit = func() error {
			practical, err := tree.Practical(ctx, func(c descent.Cost) bool {
				rows, work := frame.Size(query, c)
				return rows <= guard.ListRows && work+rows*frame.LocateWork(c.Level, placesFor(frame, c.Level, opts.Digits)) <= guard.Work
			})
			if err != nil {
				return err
			}
			return refuseAbove(practical, level)
		}
	}

	// Positions are found in batches, which start small so that the first comes at once.
	placers := []*placer{newPlacer(frame, level, opts.Digits)}
	var batch []descent.Contact
	var placed []Contact
	flush := func() (more bool, err error) {
		for len(placers) < min(runtime.GOMAXPROCS(0), len(batch)/64) {
			placers = append(placers, newPlacer(frame, level, opts.Digits))
		}
		placed = slices.Grow(placed[:0], len(batch))[:len(batch)]
		err = placeAll(ctx, placers, batch, placed)
		batch = batch[:0]
		return err == nil && !slices.ContainsFunc(placed, func(c Contact) bool { return !yield(c) }), err
	}
	for c, err := range tree.List(ctx, query) {
		if err != nil {
			return err
		}
		if batch = append(batch, c); len(batch) > min(2*len(placed), 2048) {
			if more, err := flush(); !more {
				return err
			}
		}
	}
	_, err = flush()
	return err
}
