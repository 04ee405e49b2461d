package listing

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/estimate"
	"github.com/dragoncross/dragoncross/internal/search/position"
	"github.com/dragoncross/dragoncross/internal/search/sweep"
)

// These estimates choose how a list is made, and refuse a hopeless one. Work is in
// units of one float node.

func total(q compose.Query, byKind [descent.Overlap + 1]float64) (sum float64) {
	for kind, count := range byKind {
		if q.Wants(descent.Kind(kind)) {
			sum += count
		}
	}
	return sum
}

// Rows estimates the length of a list.
func expectedRows(q compose.Query, c estimate.Cost) float64 {
	if q.Limit > 0 {
		return min(total(q, c.Contacts), float64(q.Limit))
	}
	return total(q, c.Contacts)
}

// ListWork estimates the work of [Tree.List], and of a [Locator] for each of its rows.
// The search is taken to be that for the whole list.
func composeWork(f *descent.Frame, q compose.Query, c estimate.Cost, places int) float64 {
	search := c.Work
	if max(c.Nodes, total(q, c.Joining)) > 0.8*float64(compose.Room(f)) {
		// Edge by edge, no work is shared.
		search = 20*search + math.Ldexp(100*float64(c.Level), c.Level)
	}
	each := wideLocateWork(f, c.Level, places)
	if places <= 12 && f.Growth >= position.LeastFloatGrowth {
		each = 100
	}
	return search + expectedRows(q, c)*each
}

func wideLocateWork(f *descent.Frame, level, places int) float64 {
	return 2 * float64(level) * descent.StepCost(max(f.Precision(level), uint(4*max(places, 0))))
}

// SweepWork estimates the work of a [Sweep]. It is infinite if there can be none.
func sweepWork(f *descent.Frame, q compose.Query, c estimate.Cost, places int) float64 {
	if !sweep.Suits(f, c.Level, places) {
		return math.Inf(1)
	}
	const setUp = 3e3 // for each level
	rows := expectedRows(q, c)
	prepare, search := sweepSearch(q, c, c.Level, sweep.SmallCurveRows(f, rows))
	if all := total(q, c.Contacts); rows < all {
		search *= rows / all
	}
	each := 8.0
	if f.Growth < 0x1p-36 { // edges are too near to parallel for doubles, and for the first balls
		each = 4 * wideLocateWork(f, c.Level, places)
	}
	return setUp*float64(c.Level) + prepare + search + rows*each
}

// sweepSearch adds up, over the levels to that of c, the work on the small curve and
// that between its copies.
func sweepSearch(q compose.Query, c estimate.Cost, level int, smallRows float64) (prepare, search float64) {
	if c.Lower == nil {
		return 0, 0
	}
	prepare, search = sweepSearch(q, *c.Lower, level, smallRows)
	if c.Level+2 <= level && total(q, c.Lower.Contacts) <= smallRows {
		return prepare + 2*c.Work, search
	}
	return prepare, 2*search + c.Work
}
