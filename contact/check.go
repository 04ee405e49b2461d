package contact

import (
	"context"
	"errors"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Check speaks of all levels at once. The verdict is Intersects, with the first
// contact as its witness, or Simple if no level ever has a contact. It is
// Undecided only if level 10,000 is reached with neither proved.
func Check(ctx context.Context, a angle.Angle) (Result, error) { return Strip{}.Check(ctx, a) }

// Check is [Check] for another folding. It is also Undecided if pieces of the
// curve run so close together that some seconds of search do not part them, as
// those of "LR" do just above 90°.
func (s Strip) Check(ctx context.Context, a angle.Angle) (Result, error) {
	return s.check(ctx, a, (*descent.Frame).Endless, limits.Level)
}

// CheckLevel speaks of one level. The verdict is Simple or Intersects.
func CheckLevel(ctx context.Context, a angle.Angle, level int) (Result, error) {
	return Strip{}.CheckLevel(ctx, a, level)
}

// CheckLevel is [CheckLevel] for another folding. It may be Undecided for the
// reason given at [Strip.Check].
func (s Strip) CheckLevel(ctx context.Context, a angle.Angle, level int) (Result, error) {
	if err := limits.CheckLevel(level); err != nil {
		return Result{}, err
	}
	return s.check(ctx, a, func(f *descent.Frame) *descent.Tree { return f.Tree(level) }, level)
}

// check searches the levels of a tree, up to the last, for the first contact.
func (s Strip) check(
	ctx context.Context, a angle.Angle, tree func(*descent.Frame) *descent.Tree, last int,
) (Result, error) {
	folds, err := fold.Check(string(s.Folds))
	if err != nil {
		return Result{}, err
	}
	frame := descent.NewFrame(a.Degrees()).Folded(folds)
	levels := tree(frame).Levels(ctx)
	found, err := levels.First(last)
	switch {
	case errors.Is(err, descent.ErrTooWide):
		return Result{Verdict: Undecided}, nil
	case err != nil:
		return Result{}, err
	case len(found) == 0 && levels.Done():
		return Result{Verdict: Simple}, nil
	case len(found) == 0:
		return Result{Verdict: Undecided}, nil
	}
	first := found[0]
	witness, err := place(ctx, frame.Folded(first.Folds), levels.Level, first.Contact)
	if err != nil {
		return Result{}, err
	}
	if folds == fold.Any {
		witness.Folds = curve.Folds(first.Folds)
	}
	return Result{Intersects, &witness}, nil
}

// Between tells what edges i and j of a level share, and where. They may be
// given in either order. Neighbours are never in contact.
func Between(ctx context.Context, a angle.Angle, level int, i, j *big.Int) (Contact, error) {
	return Strip{}.Between(ctx, a, level, i, j)
}

// Between is [Between] for another folding.
func (s Strip) Between(ctx context.Context, a angle.Angle, level int, i, j *big.Int) (Contact, error) {
	frame, err := s.frame(a)
	if err != nil {
		return Contact{}, err
	}
	for _, k := range []*big.Int{i, j} {
		if err := limits.CheckEdge(level, k); err != nil {
			return Contact{}, err
		}
	}
	if err := limits.CheckMagnitude(level, a.Degrees()); err != nil {
		return Contact{}, err
	}
	if i.Cmp(j) > 0 {
		i, j = j, i
	}
	apart := Contact{Level: level, I: new(big.Int).Set(i), J: new(big.Int).Set(j)}
	switch new(big.Int).Sub(j, i).BitLen() {
	case 0:
		return Contact{}, errSameEdge(i)
	case 1:
		return apart, nil
	}
	kind, err := frame.Classify(ctx, frame.EdgePair(level, i, j))
	if err != nil || kind == descent.None {
		return apart, err
	}
	return place(ctx, frame, level, descent.Contact{I: apart.I, J: apart.J, Kind: kind})
}
