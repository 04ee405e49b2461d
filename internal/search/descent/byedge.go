package descent

import (
	"context"
	"math/big"
	"math/bits"
	"slices"
)

// An edgeLister finds the partners of one edge at a time, in order and in constant
// memory. It descends from the pair of empty words along the edge's own word.
type edgeLister struct {
	*Walker
	edge *big.Int
	room [][]Node // a buffer for each depth
	hits Hits
	emit func(Contact) bool
}

// listByEdge lists by one descent for each edge.
func (t *Tree) listByEdge(ctx context.Context, q Query, emit func(Contact) bool) error {
	span, err := t.startSpan(ctx)
	if err != nil {
		return err
	}
	var next big.Int
	p := edgeLister{edge: new(big.Int), room: make([][]Node, t.level), hits: Hits{Keep: true}}
	p.emit = func(c Contact) bool { return c.J.Cmp(&next) <= 0 || !q.wants(c.Kind) || emit(c) }
	for ; p.edge.BitLen() <= t.level; p.edge.Set(&next) {
		if level := min(p.edge.BitLen()+span, t.level); p.Walker == nil || p.tree.level != level {
			p.Walker = t.lower(level).Walker(ctx)
		}
		addSmall(next.Set(p.edge), 1)
		if more, err := p.probe(0, []Node{{}}); !more {
			return err
		}
	}
	return nil
}

// startSpan returns a depth at which the first piece of the curve is clear of
// the second half, or the tree's level. An edge whose index has t digits then
// gains no partner after level t + depth, which spares deep descents.
func (t *Tree) startSpan(ctx context.Context) (span int, err error) {
	words := newPair()
	for n := range min(t.phases, t.level) {
		front := t.lower(t.level - n).Front(ctx)
		for !front.Done() {
			if front.Depth >= 200 || len(front.Nodes) >= 8*Batch {
				return t.level, nil
			}
			if _, err := front.Advance(false); err != nil {
				return 0, err
			}
			front.Nodes = slices.DeleteFunc(front.Nodes, func(n Node) bool {
				return n.words(front.Depth, words).V.Sign() != 0
			})
		}
		span = max(span, front.Depth)
	}
	return span, nil
}

// probe emits the contacts below some nodes, and reports whether to go on.
func (p *edgeLister) probe(depth int, nodes []Node) (more bool, err error) {
	if depth+1 == p.tree.level {
		p.hits.List = p.hits.List[:0]
		_, err := p.Expand(depth, nodes, nil, &p.hits)
		hits := ownInOrder(p, depth+1, p.hits.List, func(h *Hit) *Node { return &h.Node })
		if err != nil {
			return false, err
		}
		return emitAll(contacts(hits, depth+1), p.emit), nil
	}
	p.room[depth], err = p.Expand(depth, nodes, p.room[depth][:0], nil)
	if err != nil {
		return false, err
	}
	// Small batches, because a deep level holds one at every depth.
	for batch := range slices.Chunk(ownInOrder(p, depth+1, p.room[depth], func(n *Node) *Node { return n }), 32) {
		if more, err := p.probe(depth+1, batch); !more {
			return false, err
		}
	}
	return true, nil
}

// ownInOrder keeps the children whose first piece holds the edge and whose
// second does not come before it. If their parents were in the order of their
// second pieces, it leaves them so too.
func ownInOrder[T any](p *edgeLister, depth int, kids []T, node func(*T) *Node) []T {
	later := p.edge.Bit(p.tree.level - depth) // whether the edge is in its parent's second half
	digit := uint64(later ^ p.edge.Bit(p.tree.level-depth+1))
	own := kids[:0]
	for k := range kids {
		n := node(&kids[k])
		selfPair := n.v^n.w == 1 && (n.from == nil || n.from.V.Cmp(n.from.W) == 0)
		if n.v&1 != digit || selfPair && later == 1 {
			continue
		}
		own = append(own, kids[k])
		// Siblings arrive as y = 0, 1; the one with an even index goes first.
		if last := len(own) - 1; last > 0 {
			n, before := node(&own[last]), node(&own[last-1])
			if before.from == n.from && before.w^n.w == 1 && n.isEven() {
				own[last-1], own[last] = own[last], own[last-1]
			}
		}
	}
	return own
}

// isEven reports whether the index of the second piece is even.
func (n *Node) isEven() bool {
	ones := bits.OnesCount64(n.w)
	if n.from != nil {
		for _, limb := range n.from.W.Bits() {
			ones += bits.OnesCount(uint(limb))
		}
	}
	return ones%2 == 0
}
