package contact

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/guard"
)

// Check speaks of all levels at once. The verdict is Intersects, with the first
// contact as its witness, or Simple if no level ever has a contact. It is
// Undecided only if level 10,000 is reached with neither proved.
func Check(ctx context.Context, a angle.Angle) (Result, error) {
	return checkAll(ctx, a, guard.Level)
}

func checkAll(ctx context.Context, a angle.Angle, last int) (Result, error) {
	frame := descent.NewFrame(a.Degrees())
	return checkFront(ctx, frame, frame.Endless().Front(ctx), last, Undecided)
}

// CheckLevel speaks of one level. The verdict is Simple or Intersects.
func CheckLevel(ctx context.Context, a angle.Angle, level int) (Result, error) {
	if err := guard.CheckLevel(level); err != nil {
		return Result{}, err
	}
	frame := descent.NewFrame(a.Degrees())
	return checkFront(ctx, frame, frame.Tree(level).Front(ctx), level, Simple)
}

// checkFront advances to the first contact. If it reaches the last level with
// nodes still alive, the verdict is otherwise.
func checkFront(ctx context.Context, frame *descent.Frame, front *descent.Front, last int, otherwise Verdict) (Result, error) {
	hits, err := front.First(last)
	switch {
	case err != nil:
		return Result{}, err
	case len(hits) == 0 && len(front.Nodes) == 0:
		return Result{Verdict: Simple}, nil
	case len(hits) == 0:
		return Result{Verdict: otherwise}, nil
	}
	witness, err := newPlacer(frame, front.Depth, 0).place(ctx, hits[0])
	if err != nil {
		return Result{}, err
	}
	return Result{Intersects, &witness}, nil
}

// Between tells what edges i and j of a level share, and where. They may be
// given in either order. Neighbours are never in contact.
func Between(ctx context.Context, a angle.Angle, level int, i, j *big.Int) (Contact, error) {
	for _, k := range []*big.Int{i, j} {
		if err := guard.CheckEdge(level, k); err != nil {
			return Contact{}, err
		}
	}
	if err := guard.CheckMagnitude(level, a.Degrees()); err != nil {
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
	frame := descent.NewFrame(a.Degrees())
	kind, err := frame.Classify(ctx, descent.EdgePair(level, i, j))
	if err != nil || kind == descent.None {
		return apart, err
	}
	return newPlacer(frame, level, 0).place(ctx, descent.Contact{I: apart.I, J: apart.J, Kind: kind})
}
