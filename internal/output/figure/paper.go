package figure

import (
	"context"
	"errors"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

// A Plate is a figure with what a report needs to show it.
type Plate struct {
	*Figure
	Name    string // for a file, without the extension
	Caption string
}

// Paper draws our own versions of the eight figures of "Intersections of Dragon
// Curves of the 18th Iteration" by Albers, Guo and Guo, in their order, and then
// the crossing of its Theorem 1. theorem is the range of angles at which that
// pair has been shown to cross.
func Paper(ctx context.Context, theorem angle.Range) ([]Plate, error) {
	var failure error
	keep := func(f *Figure, err error) *Figure {
		if failure == nil {
			failure = err
		}
		return f
	}
	plates := []Plate{
		{keep(firstCrossing(ctx, angle.MustParse("94"), 10)),
			"figure-1-crossing-q10", "At 94°, level 10 crosses itself."},
		{bounds(nil), "figure-2-earlier-bounds", "What was known of each angle before the paper."},
		{bounds(&theorem), "figure-3-new-bound", "The same, with the angles that Theorem 1 adds."},
		{triangle(), "figure-4-triangle", "One fold puts a triangle with apex angle α on every edge."},
		{keep(construction(ctx)), "figure-5-q4-from-q3", "Level 4, folded from level 3 (dashed)."},
		{preservedTurns(), "figure-6-turns", "A fold keeps the turn at every old vertex, in all four cases."},
		{polarAngle(), "figure-7-polar-angle",
			"A left turn adds 2β to the direction, and a right turn takes 2β away."},
		{keep(vectorSum(ctx)), "figure-8-vector-sum", "Eight edges of level 7 add up to one edge of level 4."},
		{keep(Pair(ctx, angle.MustParse("95.8"), 18, big.NewInt(114167), big.NewInt(179694), Options{})),
			"figure-9-crossing-q18", "The crossing of Theorem 1, at 95.8°."},
	}
	return plates, failure
}

func firstCrossing(ctx context.Context, a angle.Angle, level int) (*Figure, error) {
	result, err := contact.CheckLevel(ctx, a, level)
	if err != nil {
		return nil, err
	}
	if result.Witness == nil {
		return nil, errors.New("figure: the level has no contact to draw")
	}
	return Pair(ctx, a, level, result.Witness.I, result.Witness.J, Options{})
}
