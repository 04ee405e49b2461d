package descent

import (
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A pick names a child: its parent's place in a batch, times 4, plus its lane.
type pick uint16

// pickNear lists the children that are marked as near, of a batch of some size.
func (w *Walker) pickNear(size int) []pick {
	// Four picks are written, and only those of near children counted: a branch would be mispredicted.
	picks, count := w.picks, 0
	for i, m := range w.marks[:size] {
		next, own := picks[count:][:4], pick(4*i)
		lanes := &lanesOf[m.Near%16]
		next[0], next[1], next[2], next[3] = own+lanes[0], own+lanes[1], own+lanes[2], own+lanes[3]
		count += bits.OnesCount8(m.Near)
	}
	return picks[:count]
}

// lanesOf lists the bits of each set of lanes.
var lanesOf = [16][4]pick{
	{}, {0}, {1}, {0, 1}, {2}, {0, 2}, {1, 2}, {0, 1, 2},
	{3}, {0, 3}, {1, 3}, {0, 1, 3}, {2, 3}, {0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3},
}

// appendChildren appends the picked children of some nodes.
func (s *Layer) appendChildren(kids, nodes []Node, picks []pick) []Node {
	kids = slices.Grow(kids, len(picks))
	added := kids[len(kids) : len(kids)+len(picks)]
	rows, first, letter := s.rows, s.first, uint64(s.Letter)
	for k, pick := range picks {
		n, kid, lane := &nodes[pick/4], &added[k], int(pick%4)
		kid.B = s.child(n.B, &rows[int(n.K)-first], lane)
		kid.K, kid.role = n.K+s.turns[lane], n.role
		kid.V, kid.W, kid.Letters = n.V<<1|uint64(lane>>1), n.W<<1|uint64(lane&1), n.Letters<<1|letter
		if kid.Anchor != n.Anchor { // mostly both are nil, and a pointer is slow to write
			kid.Anchor = n.Anchor
		}
	}
	if s.Depth < fold.JunctionDepth {
		for k, pick := range picks {
			if int(pick%4) != fold.SpineLane(s.Depth) {
				added[k].role = apart
			}
		}
	}
	return kids[:len(kids)+len(picks)]
}

// child returns b for one child of a node.
func (s *Layer) child(b complex128, r *row, lane int) complex128 {
	return complex(
		s.mx[lane]*real(b)-s.my[lane]*imag(b)+r.tx[lane],
		s.mx[lane]*imag(b)+s.my[lane]*real(b)+r.ty[lane])
}
