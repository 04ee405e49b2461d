package figure

import (
	"context"
	"fmt"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/output/audit"
)

// A Plate is a figure with what a report needs to show it.
type Plate struct {
	*Figure
	Name    string // for a file, without the extension
	Caption string
}

// Paper draws our own versions of the eight figures of "Intersections of Dragon
// Curves of the 18th Iteration" by Albers, Guo and Guo, in their order, then the
// crossing of its Theorem 1, and the plot of its Table 1.
func Paper(ctx context.Context, results *audit.Report, l Layout) ([]Plate, error) {
	var plates []Plate
	for _, p := range paperPlates(ctx, results) {
		f, err := p.draw(l)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", p.name, err)
		}
		plates = append(plates, Plate{f, p.name, p.caption})
	}
	return plates, nil
}

// A plannedPlate is one that is still to be drawn.
type plannedPlate struct {
	name, caption string
	draw          func(Layout) (*Figure, error)
}

func paperPlates(ctx context.Context, results *audit.Report) []plannedPlate {
	diagram := func(s proportions, draw func(*Figure) error) func(Layout) (*Figure, error) {
		return func(l Layout) (*Figure, error) { return compose(l, s, draw) }
	}
	pair := results.Table.Edges
	return []plannedPlate{
		{"figure-1-crossing-q10", "At 94°, level 10 crosses itself.",
			func(l Layout) (*Figure, error) {
				return FirstPair(ctx, angle.MustParse("94"), new(10), Options{Layout: l})
			}},
		{"figure-2-earlier-bounds", "What was known of each angle before the paper.",
			func(l Layout) (*Figure, error) { return bounds(l, nil) }},
		{"figure-3-new-bound", "The same, with the angles that Theorem 1 adds.",
			func(l Layout) (*Figure, error) { return bounds(l, &results.Theorem) }},
		{"figure-4-triangle", "One fold puts a triangle with apex angle α on every edge.",
			diagram(chartProportions(0.35, 170, 140), triangle)},
		{"figure-5-q4-from-q3", "Level 4, folded from level 3 (dashed).",
			diagram(chartProportions(0.49, 210, 190), func(f *Figure) error { return construction(ctx, f) })},
		{"figure-6-turns", "A fold keeps the turn at every old vertex, in all four cases.",
			diagram(chartProportions(0.56, 280, 200), preservedTurns)},
		{"figure-7-polar-angle", "A left turn adds 2β to the direction, and a right turn takes 2β away.",
			diagram(chartProportions(0.4, 220, 190), polarAngle)},
		{"figure-8-vector-sum", "Eight edges of level 7 add up to one edge of level 4.",
			diagram(chartProportions(0.49, 230, 150), func(f *Figure) error { return vectorSum(ctx, f) })},
		{"figure-9-crossing-q18", "The crossing of Theorem 1, at 95.8°.",
			func(l Layout) (*Figure, error) {
				return Pair(ctx, angle.MustParse("95.8"), pair.Level, pair.I, pair.J, Options{Layout: l})
			}},
		{"table", "s and t over the angles of Table 1.",
			func(l Layout) (*Figure, error) { return Table(ctx, results.Table, l) }},
	}
}
