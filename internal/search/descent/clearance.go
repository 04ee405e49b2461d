package descent

import (
	"cmp"
	"math"
	"slices"
)

// A closePair is a pair of edges, with bounds on their distance in edge lengths.
type closePair struct {
	Node
	level  int
	lo, hi float64
}

// mostClosePairs bounds the number of pairs whose distances float64 cannot tell apart.
const mostClosePairs = 1 << 16

// Closest searches the levels up to last, of which none may be begun, for the two edges
// that come closest and are not neighbours. Of several it returns the smallest pair of
// the lowest level. The curve must have at least two folds, and no contact.
func (l *Levels) Closest(last int) (*Approach, error) {
	reach := 1.0 // edge 1 joins edges 0 and 2
	tree := *l.tree
	tree.reach, l.tree = &reach, &tree
	var closest []closePair
	take := func(hits *Hits) bool {
		for _, p := range hits.close {
			if p.hi < reach {
				reach = p.hi
				closest = slices.DeleteFunc(closest, func(p closePair) bool { return p.lo > reach })
			}
			if p.lo <= reach {
				closest = append(closest, p)
			}
		}
		return len(closest) <= mostClosePairs
	}
	for !l.Done() && l.Level < last {
		if err := l.search(l.Next(), take); err != nil {
			return nil, err
		}
		if len(closest) > mostClosePairs {
			return nil, ErrManyTies
		}
	}
	if err := l.Finish(); err != nil {
		return nil, err
	}
	return shortest(l.ctx, l.tree.approaches(closest))
}

// collectClose is collect for a tree with a reach. It lists the children whose edges
// may lie within it.
func (w *Walker) collectClose(s *Layer, nodes []Node, hits *Hits) {
	w.edges = s.appendChildren(w.edges[:0], nodes, w.pickNear(len(nodes)))
	for _, n := range w.edges {
		// Each part of an end is off by at most Tol, and the rest adds less than Tol/2.
		distance := floatDistance(n.B, w.turns.At(int(n.K)))
		p := closePair{Node: n, level: s.Depth + 1, lo: distance - 2*s.Tol, hi: distance + 2*s.Tol}
		if n.role != spine && p.lo <= *w.Tree.reach {
			hits.close = append(hits.close, p)
		}
	}
}

// floatDistance returns the distance of [0, 1] from its image under z ↦ turn·z + b,
// if they do not meet.
func floatDistance(b, turn complex128) float64 {
	square := math.Inf(1)
	for _, e := range ends {
		along, height := e.sign()*floatValue(b, turn, e.along(0)), floatValue(b, turn, e.height())
		beyond := max(-along, 0, along-1)
		square = min(square, beyond*beyond+height*height)
	}
	return math.Sqrt(square)
}

// approaches returns those from all four ends of each pair, by level and then in order.
func (f *Frame) approaches(pairs []closePair) []*Approach {
	var all []*Approach
	for _, p := range pairs {
		words, edges := p.Words(p.level), MakeContacts(1)[0]
		p.Edges(p.level, edges.I, edges.J)
		for _, e := range ends {
			all = append(all, &Approach{Level: p.level, I: edges.I, J: edges.J, frame: f, words: words, end: e})
		}
	}
	slices.SortStableFunc(all, func(a, b *Approach) int {
		return cmp.Or(cmp.Compare(a.Level, b.Level), a.I.Cmp(b.I), a.J.Cmp(b.J))
	})
	return all
}
