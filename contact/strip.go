package contact

import (
	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Strip is folded in some way. Its methods ask of it what the functions of the
// same names ask of the dragon, which is the zero value.
type Strip struct {
	// Folds may be [curve.AnyFolds] for Check and CheckLevel only. Simple then says that
	// every folding is, and Intersects that the folding of the witness does.
	Folds curve.Folds
}

// frame returns the strip at one angle. It must be one folding.
func (s Strip) frame(a angle.Angle) (*descent.Frame, error) {
	folds, err := fold.Check(string(s.Folds))
	if err != nil {
		return nil, err
	}
	if err := folds.CheckSingle(); err != nil {
		return nil, err
	}
	return descent.NewFrame(a.Degrees()).Folded(folds), nil
}
