package figure

import (
	"context"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/output/audit"
)

// A Plate is a figure of the paper that is still to be drawn.
type Plate struct {
	Name    string // for a file, without the extension
	Caption string
	Draw    func(Layout) (*Figure, error)
}

// Paper lists our own versions of the eight figures of "Intersections of Dragon
// Curves of the 18th Iteration" by Albers, Guo and Guo, in their order, then the
// crossing of its Theorem 1, and the plot of its Table 1.
func Paper(ctx context.Context, results *audit.Report) []Plate {
	diagram := func(s proportions, draw func(*Figure)) func(Layout) (*Figure, error) {
		return func(l Layout) (*Figure, error) { return compose(l, s, draw) }
	}
	pair := results.Table.Edges
	return []Plate{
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
			diagram(chartProportions(0.49, 210, 190), func(f *Figure) { construction(ctx, f) })},
		{"figure-6-turns", "A fold keeps the turn at every old vertex, in all four cases.",
			diagram(chartProportions(0.56, 280, 200), preservedTurns)},
		{"figure-7-polar-angle", "A left turn adds 2β to the direction, and a right turn takes 2β away.",
			diagram(chartProportions(0.4, 220, 190), polarAngle)},
		{"figure-8-vector-sum", "Eight edges of level 7 add up to one edge of level 4.",
			diagram(chartProportions(0.49, 230, 150), func(f *Figure) { vectorSum(ctx, f) })},
		{"figure-9-crossing-q18", "The crossing of Theorem 1, at 95.8°.",
			func(l Layout) (*Figure, error) {
				return Pair(ctx, angle.MustParse("95.8"), pair.Level, pair.I, pair.J, Options{Layout: l})
			}},
		{"table", "s and t over the angles of Table 1.",
			func(l Layout) (*Figure, error) { return Table(ctx, results.Table, l) }},
	}
}
