package proof

import (
	"cmp"
	"slices"
)

// A patience lets a search end by itself. Near a change of verdict, a few cells are
// left over from each round. Where the search cannot succeed, or only at a great
// cost, all are, and their number doubles. Such cells are barren, as are those whose
// trees outgrow their room. They have an allowance for each round. Beyond it the
// dearest stay undecided, and it shrinks.
type patience struct{ allowance int }

const (
	barrenHalvings = 6       // in a row, that have settled neither half
	firstAllowance = 1 << 19 // in symbols of trees
	cellEffort     = 100     // what a cell costs beside its trees
)

// halvesWorthTrying returns the cells of the next round.
func (p *patience) halvesWorthTrying(tried []*cell) (halves []*cell) {
	var barren []*cell
	for _, c := range tried {
		if parent := c.parent; parent != nil && parent.lower.lower != nil && parent.upper.lower != nil {
			c.barren = max(c.barren, parent.barren+1)
		}
		if c.barren >= barrenHalvings {
			barren = append(barren, c)
		}
	}
	slices.SortStableFunc(barren, func(a, b *cell) int { return cmp.Compare(a.effort, b.effort) })
	spent := 0
	for _, c := range barren {
		spent += 2 * (cellEffort + c.effort) // for its halves
		if spent > p.allowance {
			c.lower, c.upper, c.remainder = nil, nil, remainder{}
		}
	}
	if spent > p.allowance {
		p.allowance /= 2
	}
	for _, c := range tried {
		if c.lower != nil {
			halves = append(halves, c.lower, c.upper)
		}
	}
	return halves
}
