package compose

import (
	"context"
	"iter"
	"math/big"
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/descent"
)

// An edgeLister finds the partners of one edge at a time, in order and in constant
// memory. Its dive keeps only the nodes whose first piece holds that edge.
type edgeLister struct {
	descent.Dive
	edge *big.Int
}

// listByEdge lists by one descent for each edge.
func listByEdge(ctx context.Context, t *descent.Tree, q Query, emit func(descent.Contact) bool) error {
	span, err := StartSpan(ctx, t)
	if err != nil {
		return err
	}
	var next big.Int
	p := &edgeLister{Dive: descent.Dive{Keep: true}, edge: new(big.Int)}
	p.Split = p.ownBatches
	p.Visit = func(depth int, _ []descent.Node, hits *descent.Hits) bool {
		own := ownInOrder(p, depth, hits.List, func(h *descent.Hit) *descent.Node { return &h.Node })
		return len(own) == 0 || emitAll(descent.Contacts(own, depth), func(c descent.Contact) bool {
			return c.J.Cmp(&next) <= 0 || !q.Wants(c.Kind) || emit(c)
		})
	}
	for ; p.edge.BitLen() <= t.Level; p.edge.Set(&next) {
		if level := min(p.edge.BitLen()+span, t.Level); p.Walker == nil || p.Tree.Level != level {
			p.Walker, p.From, p.To = t.Lower(level).Walker(ctx), level, level
		}
		next.Add(p.edge, big.NewInt(1))
		if more, err := p.Below(0, []descent.Node{{}}); !more {
			return err
		}
	}
	return nil
}

// StartSpan returns a depth at which the first piece of the curve is clear of
// the second half, or the tree's level. An edge whose index has t digits then
// gains no partner after level t + depth, which spares deep descents.
func StartSpan(ctx context.Context, t *descent.Tree) (span int, err error) {
	for n := range min(t.Phases, t.Level) {
		front := t.Lower(t.Level - n).Front(ctx)
		for !front.Done() {
			if front.Depth >= 200 || len(front.Nodes) >= 8*descent.Batch {
				return t.Level, nil
			}
			if _, err := front.Advance(false); err != nil {
				return 0, err
			}
			front.Nodes = slices.DeleteFunc(front.Nodes, func(n descent.Node) bool {
				return n.V != 0 || n.Anchor != nil && n.Anchor.V.Sign() != 0
			})
		}
		span = max(span, front.Depth)
	}
	return span, nil
}

// ownBatches is the Split of the dive. Its batches are small, because the dive holds one
// for each depth, and there may be thousands.
func (p *edgeLister) ownBatches(depth int, nodes []descent.Node) iter.Seq[[]descent.Node] {
	return slices.Chunk(ownInOrder(p, depth, nodes, func(n *descent.Node) *descent.Node { return n }), 32)
}

// ownInOrder keeps the children whose first piece holds the edge and whose
// second does not come before it. If their parents were in the order of their
// second pieces, it leaves them so too.
func ownInOrder[T any](p *edgeLister, depth int, kids []T, node func(*T) *descent.Node) []T {
	later := p.edge.Bit(p.Tree.Level - depth) // whether the edge is in its parent's second half
	digit := uint64(later ^ p.edge.Bit(p.Tree.Level-depth+1))
	own := kids[:0]
	for k := range kids {
		n := node(&kids[k])
		samePiece := n.V^n.W == 1 && (n.Anchor == nil || n.Anchor.V.Cmp(n.Anchor.W) == 0)
		if n.V&1 != digit || samePiece && later == 1 {
			continue
		}
		own = append(own, kids[k])
		// Siblings arrive as y = 0, 1; the one with an even index goes first.
		if last := len(own) - 1; last > 0 {
			n, before := node(&own[last]), node(&own[last-1])
			if before.Anchor == n.Anchor && before.W^n.W == 1 && isEven(n) {
				own[last-1], own[last] = own[last], own[last-1]
			}
		}
	}
	return own
}

// isEven reports whether the index of the second piece is even.
func isEven(n *descent.Node) bool {
	ones := bits.OnesCount64(n.W)
	if n.Anchor != nil {
		for _, limb := range n.Anchor.W.Bits() {
			ones += bits.OnesCount(uint(limb))
		}
	}
	return ones%2 == 0
}
