package contact

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Check speaks of all levels at once. The verdict is Intersects, with the first
// contact as its witness, or Simple if no level ever has a contact. It is Undecided,
// with a [Result.Reason], if level 10,000 is reached with neither proved, or if
// pieces of the curve run so close together that some seconds of search do not part them.
func Check(ctx context.Context, a angle.Angle) (Result, error) { return Strip{}.Check(ctx, a) }

// Check is [Check] for another folding.
func (s Strip) Check(ctx context.Context, a angle.Angle) (Result, error) {
	return s.check(ctx, a, (*descent.Frame).Endless, limits.Level)
}

// CheckLevel speaks of one level. The verdict is Simple or Intersects.
func CheckLevel(ctx context.Context, a angle.Angle, level int) (Result, error) {
	return Strip{}.CheckLevel(ctx, a, level)
}

// CheckLevel is [CheckLevel] for another folding. It is Undecided if pieces
// run too close together, as [Check] says.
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
	if err == nil && len(found) == 0 {
		err = levels.Finish()
	}
	switch {
	case gaveUp(err):
		return Result{Verdict: Undecided, Reason: whyUndecided(err, levels.Level)}, nil
	case err != nil:
		return Result{}, err
	case len(found) == 0:
		return Result{Verdict: Simple}, nil
	}
	first := found[0]
	witness, err := place(ctx, frame.Folded(first.Folds), levels.Level, first.Contact)
	if err != nil {
		return Result{}, err
	}
	if folds == fold.Any {
		witness.Folds = curve.Folds(first.Folds)
	}
	return Result{Verdict: Intersects, Witness: &witness}, nil
}

func gaveUp(err error) bool {
	return errors.Is(err, descent.ErrTooWide) || errors.Is(err, descent.ErrTooDeep)
}

// whyUndecided words the error with which a search gave up at a level.
func whyUndecided(err error, level int) string {
	if errors.Is(err, descent.ErrTooDeep) {
		return fmt.Sprintf("the search ends at level %d, where some pieces of the curve have neither met nor "+
			"parted; ask for one level", level)
	}
	return fmt.Sprintf("at level %d so many pieces of the curve lie close together that the search ran out of "+
		"its budget; ask for a level below that", level)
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
