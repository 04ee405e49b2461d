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
	return s.check(ctx, a, allLevels)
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
	return s.check(ctx, a, oneLevel(level))
}

// A levelRange is the levels that a question is about.
type levelRange struct {
	last int  // the highest that is searched
	all  bool // whether the answer is to hold for the later ones too
}

var allLevels = levelRange{last: limits.Level, all: true}

func oneLevel(level int) levelRange { return levelRange{last: level} }

func (r levelRange) tree(frame *descent.Frame) *descent.Tree {
	if r.all {
		return frame.Endless()
	}
	return frame.Tree(r.last)
}

// or returns the one level that was asked about, or else the given one.
func (r levelRange) or(level int) int {
	if r.all {
		return level
	}
	return r.last
}

func (s Strip) check(ctx context.Context, a angle.Angle, asked levelRange) (Result, error) {
	folds, err := fold.Check(string(s.Folds))
	if err != nil {
		return Result{}, err
	}
	return check(ctx, descent.NewFrame(a.Degrees()).Folded(folds), asked)
}

// check searches some levels for the first contact.
func check(ctx context.Context, frame *descent.Frame, asked levelRange) (Result, error) {
	levels := asked.tree(frame).Levels(ctx)
	found, err := levels.First(asked.last)
	if err == nil && len(found) == 0 {
		err = levels.Finish()
	}
	if err != nil {
		return undecided(err, levels.Level)
	}
	if len(found) == 0 {
		return Result{Verdict: Simple}, nil
	}
	first := found[0]
	witness, err := place(ctx, frame.Folded(first.Folds), levels.Level, first.Contact)
	if err != nil {
		return Result{}, err
	}
	if frame.Folds == fold.Any {
		witness.Folds = curve.Folds(first.Folds)
	}
	return Result{Verdict: Intersects, Witness: &witness}, nil
}

// undecided turns the error of a search that gave up at a level into a result with
// its reason. Any other error stays one.
func undecided(err error, level int) (Result, error) {
	switch {
	case errors.Is(err, descent.ErrTooDeep):
		return Result{Reason: fmt.Sprintf("the search ends at level %d, where some pieces of the curve have "+
			"neither met nor parted; ask for one level", level)}, nil
	case errors.Is(err, descent.ErrTooWide):
		return Result{Reason: fmt.Sprintf("at level %d so many pieces of the curve lie close together that the "+
			"search ran out of its budget; ask for a level below that", level)}, nil
	case errors.Is(err, descent.ErrManyTies):
		return Result{Reason: fmt.Sprintf("at level %d too many pairs of edges are so nearly as close as the "+
			"closest that the search cannot keep them all; ask for a level below that", level)}, nil
	}
	return Result{}, err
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
	kind, err := frame.Classify(ctx, frame.EdgeWords(level, i, j))
	if err != nil || kind == descent.None {
		return apart, err
	}
	return place(ctx, frame, level, descent.Contact{I: apart.I, J: apart.J, Kind: kind})
}
