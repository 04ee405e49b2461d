package descent

import (
	"context"
	"math/big"
	"slices"
)

// listByEdge lists in constant memory, by one descent for each edge.
func (t *Tree) listByEdge(ctx context.Context, q Query, emit func(Contact) bool) error {
	w := t.Walker(ctx)
	one := big.NewInt(1)
	for i := new(big.Int); i.BitLen() <= t.level; i.Add(i, one) {
		more, err := w.partners(i, 0, []Node{{}}, func(c Contact) bool {
			neighbours := new(big.Int).Sub(c.J, c.I).Cmp(one) <= 0
			return neighbours || !q.wants(c.Kind) || emit(c)
		})
		if !more {
			return err
		}
	}
	return nil
}

// partners emits, in order, the contacts of an edge that lie below some nodes,
// which are in order too. It reports whether to go on.
func (w *Walker) partners(edge *big.Int, depth int, nodes []Node, emit func(Contact) bool) (bool, error) {
	var hits *Hits
	if depth+1 == w.tree.level {
		hits = &Hits{Keep: true}
	}
	kids, err := w.Expand(depth, nodes, nil, hits)
	if err != nil {
		return false, err
	}
	type partner struct {
		Contact
		node Node
	}
	var found []partner
	piece := new(big.Int).Rsh(edge, uint(w.tree.level-depth-1))
	consider := func(h Hit) {
		if c := h.contact(depth + 1); c.I.Cmp(piece) == 0 && c.J.Cmp(piece) >= 0 {
			found = append(found, partner{c, h.Node})
		}
	}
	for _, kid := range kids {
		consider(Hit{Node: kid})
	}
	if hits != nil {
		for _, hit := range hits.List {
			consider(hit)
		}
	}
	slices.SortFunc(found, func(a, b partner) int { return compare(a.Contact, b.Contact) })

	for batch := range slices.Chunk(found, Batch/4) {
		kids = kids[:0]
		for _, p := range batch {
			if hits == nil {
				kids = append(kids, p.node)
			} else if !emit(p.Contact) {
				return false, nil
			}
		}
		if len(kids) > 0 {
			if more, err := w.partners(edge, depth+1, kids, emit); !more {
				return false, err
			}
		}
	}
	return true, nil
}
