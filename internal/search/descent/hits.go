package descent

import (
	"math"
	"math/bits"
)

// A Hit is a node whose edges are in contact.
type Hit struct {
	Node
	Kind Kind
}

// A Tally counts contacts by kind.
type Tally [Overlap + 1]int64

// Hits gathers the contacts that one level adds.
type Hits struct {
	Apart, Looped Tally
	Keep          bool // whether to fill List
	List          []Hit

	close []closePair // in place of all that, if the tree has a reach
}

func (h *Hits) add(more *Hits) {
	for kind := range h.Apart {
		h.Apart[kind] += more.Apart[kind]
		h.Looped[kind] += more.Looped[kind]
	}
	h.List = append(h.List, more.List...)
	h.close = append(h.close, more.close...)
}

// collect adds the children whose edges are in contact to hits.
func (w *Walker) collect(s *Layer, nodes []Node, hits *Hits) {
	var crossings [4]int64 // by role: those that are certain, and need no listing
	picks := w.picks[:0]
	for i, m := range w.marks[:len(nodes)] {
		if !hits.Keep {
			crossings[nodes[i].role%4] += int64(bits.OnesCount8(m.Cross))
			m.Meet &^= m.Cross
		}
		for ; m.Meet != 0; m.Meet &= m.Meet - 1 {
			picks = append(picks, pick(4*i+bits.TrailingZeros8(m.Meet)))
		}
	}
	hits.Apart[Cross] += crossings[apart] + crossings[spine]
	hits.Looped[Cross] += crossings[looped]

	w.edges = s.appendChildren(w.edges[:0], nodes, picks)
	hasGap := len(picks) > 0 && w.HasGap(s.Depth+1, s.Tol)
	for k, pick := range picks {
		n, kind := &w.edges[k], Cross
		switch {
		case w.marks[pick/4].Cross>>(pick%4)&1 == 1:
		case hasGap:
			w.work++
			kind = KindWithGap(n.B, w.turns.At(int(n.K)), w.Tree.Root.IsReal(int(n.K)), s.Tol)
		default:
			kind = w.ResolveExactly(s, n)
		}
		hits.record(n, kind)
	}
}

func (h *Hits) record(n *Node, kind Kind) {
	if kind == None {
		return
	}
	if n.Looped() {
		h.Looped[kind]++
	} else {
		h.Apart[kind]++
	}
	if h.Keep {
		h.List = append(h.List, Hit{*n, kind})
	}
}

// ResolveExactly classifies a child that is a pair of edges. It takes each sign from float64
// where that is beyond the tolerance, and otherwise from exact arithmetic.
func (w *Walker) ResolveExactly(s *Layer, n *Node) Kind {
	if w.terms == nil {
		w.terms = w.Tree.termSigns()
	}
	turn := w.turns.At(int(n.K))
	var wide *signFinder
	if !w.terms.setEdges(n, s.Depth+1) {
		wide = w.Tree.signFinder(w.ctx, n.Words(s.Depth+1))
	}
	kind := classify(func(f form) int {
		switch value := floatValue(n.B, turn, f); {
		case math.Abs(value) > s.Tol:
			return int(math.Copysign(1, value))
		case wide != nil:
			return wide.sign(f)
		}
		return w.terms.sign(f)
	})
	if wide != nil {
		w.work += wide.work
	}
	w.work, w.terms.work = w.work+w.terms.work, 0
	return kind
}
