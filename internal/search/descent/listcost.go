package descent

import "math"

// These estimates choose how a list is made, and refuse a hopeless one. Work is in
// units of one float node.

func (q Query) total(byKind [Overlap + 1]float64) (sum float64) {
	for kind, count := range byKind {
		if q.wants(Kind(kind)) {
			sum += count
		}
	}
	return sum
}

// Rows estimates the length of a list.
func (q Query) Rows(c Cost) float64 {
	if q.Limit > 0 {
		return min(q.total(c.Contacts), float64(q.Limit))
	}
	return q.total(c.Contacts)
}

// ListWork estimates the work of [Tree.List], and of a [Locator] for each of its rows.
// The search is taken to be that for the whole list.
func (f *Frame) ListWork(q Query, c Cost, places int) float64 {
	search := c.Work
	if max(c.Nodes, q.total(c.Joining)) > 0.8*float64(f.room()) {
		// Edge by edge, no work is shared.
		search = 20*search + math.Ldexp(100*float64(c.Level), c.Level)
	}
	each := f.wideLocateWork(c.Level, places)
	if places <= 12 && f.Growth >= leastFloatGrowth {
		each = 100
	}
	return search + q.Rows(c)*each
}

func (f *Frame) wideLocateWork(level, places int) float64 {
	return 2 * float64(level) * StepCost(max(f.Precision(level), uint(4*max(places, 0))))
}

// SweepWork estimates the work of a [Sweep]. It is infinite if there can be none.
func (f *Frame) SweepWork(q Query, c Cost, places int) float64 {
	if !f.CanSweep(c.Level, places) {
		return math.Inf(1)
	}
	const setUp = 3e3 // for each level
	rows := q.Rows(c)
	prepare, search := q.sweepSearch(c, c.Level, f.smallCurveRows(rows))
	if all := q.total(c.Contacts); rows < all {
		search *= rows / all
	}
	each := 8.0
	if f.Growth < 0x1p-36 { // edges are too near to parallel for doubles, and for the first balls
		each = 4 * f.wideLocateWork(c.Level, places)
	}
	return setUp*float64(c.Level) + prepare + search + rows*each
}

// sweepSearch adds up, over the levels to that of c, the work on the small curve and
// that between its copies.
func (q Query) sweepSearch(c Cost, level int, smallRows float64) (prepare, search float64) {
	if c.Lower == nil {
		return 0, 0
	}
	prepare, search = q.sweepSearch(*c.Lower, level, smallRows)
	if c.Level+2 <= level && q.total(c.Lower.Contacts) <= smallRows {
		return prepare + 2*c.Work, search
	}
	return prepare, 2*search + c.Work
}
