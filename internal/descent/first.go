package descent

import (
	"math/big"
	"slices"
)

// A Contact is two edges, I < J, and what they share.
type Contact struct {
	I, J *big.Int
	Kind Kind
}

func compare(a, b Contact) int {
	if order := a.I.Cmp(b.I); order != 0 {
		return order
	}
	return a.J.Cmp(b.J)
}

func (h *Hit) contact(level int) Contact {
	c := Contact{new(big.Int), new(big.Int), h.Kind}
	h.Edges(level, c.I, c.J)
	return c
}

// First advances to the lowest level, up to last, that has contacts, and
// returns them in order. They all join the two halves, and none is a recurrence.
func (f *Front) First(last int) ([]Contact, error) {
	var found []Contact
	for len(found) == 0 && !f.Done() && f.Depth < last {
		hits, err := f.Advance(true)
		if err != nil {
			return nil, err
		}
		for _, hit := range hits.List {
			found = append(found, hit.contact(f.Depth))
		}
	}
	slices.SortFunc(found, compare)
	return found, nil
}
