package proof

import (
	"cmp"
	"slices"
)

// A budget limits the work on cells that halving has not helped, so that a search which
// cannot succeed ends by itself. Near a change of verdict only a few cells are left over
// from each round. Elsewhere all may be, and then their number doubles. If such cells
// cost more than the budget of a round, the dearest stay undecided and the budget shrinks.
type budget struct{ perRound int }

const (
	mostFruitless = 6       // halvings, after which a cell is paid for from the budget
	firstBudget   = 1 << 19 // in symbols of trees
	cellEffort    = 100     // what a cell costs beside its trees
)

// halvesWorthTrying returns the cells of the next round.
func (b *budget) halvesWorthTrying(tried []*cell) (halves []*cell) {
	var paidFor []*cell
	for _, c := range tried {
		if parent := c.parent; parent != nil && parent.lower.lower != nil && parent.upper.lower != nil {
			c.fruitless = max(c.fruitless, parent.fruitless+1)
		}
		if c.lower != nil && c.fruitless >= mostFruitless {
			paidFor = append(paidFor, c)
		}
	}
	slices.SortStableFunc(paidFor, func(a, b *cell) int { return cmp.Compare(a.effort, b.effort) })
	spent := 0
	for _, c := range paidFor {
		spent += 2 * (cellEffort + c.effort) // for its halves
		if spent > b.perRound {
			c.lower, c.upper, c.inherited, c.reason = nil, nil, inherited{}, reasonBudget
		}
	}
	if spent > b.perRound {
		b.perRound /= 2
	}
	for _, c := range tried {
		if c.lower != nil {
			halves = append(halves, c.lower, c.upper)
		}
	}
	return halves
}
