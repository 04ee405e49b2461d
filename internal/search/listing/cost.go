package listing

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/estimate"
	"github.com/dragoncross/dragoncross/internal/search/sweep"
)

// These estimates choose how a list is made, and refuse a hopeless one. Each is for the list
// at the level of a cost. Work is in units of one node of the descent in float64.

func (l *list) canCompose(c estimate.Cost) bool { return l.affords(c, l.composeWork(c)) }
func (l *list) canSweep(c estimate.Cost) bool   { return l.affords(c, l.sweepWork(c)) }

func (l *list) affords(c estimate.Cost, work float64) bool {
	// A product of two positions takes the square of their length in words.
	digits := float64(l.placesAt(c.Level)) + max(l.tree.EdgeDigits(c.Level), 0)
	words := 1 + digits/19
	return l.rows(c) <= limits.ListRows && work+l.rows(c)*2*words*words <= limits.Work
}

// total adds up the numbers of the wanted kinds.
func (l *list) total(byKind [descent.Overlap + 1]float64) (sum float64) {
	for kind, count := range byKind {
		if l.query.Wants(descent.Kind(kind)) {
			sum += count
		}
	}
	return sum
}

func (l *list) rows(c estimate.Cost) float64 {
	if l.Limit > 0 {
		return min(l.total(c.Contacts), float64(l.Limit))
	}
	return l.total(c.Contacts)
}

// composeWork takes the search to be that for the whole list.
func (l *list) composeWork(c estimate.Cost) float64 {
	const perRow = 100
	search := c.Work
	if max(c.Nodes, l.total(c.Joining)) > 0.8*float64(compose.Room(l.tree.Frame)) {
		// Edge by edge, no work is shared.
		search = 20*search + math.Ldexp(100*float64(c.Level), c.Level)
	}
	return search + l.rows(c)*perRow
}

// sweepWork is infinite if there can be no sweep.
func (l *list) sweepWork(c estimate.Cost) float64 {
	const perLevel, perRow = 3e3, 8
	if c.Level > sweep.HighestLevel(l.tree.Frame) {
		return math.Inf(1)
	}
	rows := l.rows(c)
	prepare, search := l.sweepSearch(c, c.Level, sweep.SmallCurveRows(l.tree.Frame, rows))
	if all := l.total(c.Contacts); rows < all {
		search *= rows / all
	}
	return perLevel*float64(c.Level) + prepare + search + rows*perRow
}

// sweepSearch adds up, over the levels to that of c, the work on the small curve and
// that between its copies.
func (l *list) sweepSearch(c estimate.Cost, level int, smallRows float64) (prepare, search float64) {
	if c.Lower == nil {
		return 0, 0
	}
	prepare, search = l.sweepSearch(*c.Lower, level, smallRows)
	if c.Level+2 <= level && l.total(c.Lower.Contacts) <= smallRows {
		return prepare + 2*c.Work, search
	}
	return prepare, 2*search + c.Work
}
