package sweep

import (
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A piece with the index i has the halves 2i and 2i + 1. The first of them has the
// digit i mod 2. So the order of a node's lanes depends on its indices.

// A pick names a child. It is its parent's place in a batch times pickCodes, plus a code:
// the child's lane, plus 4 if it has the second half of w, plus 8 if it has that of v.
type pick uint32

const pickCodes = 16

func (p pick) parent() int { return int(p / pickCodes) }
func (p pick) lane() uint  { return uint(p % fold.Lanes) }

// A halfChoice lists the children of a node that have one half of v, in order.
type halfChoice struct {
	codes [2]pick
	count int
}

// choices is indexed by the lanes that are wanted, plus 16 if w is odd, plus 32 if v is.
type choices [64][2]halfChoice

func (c *choices) fill() {
	for index := range c {
		for halves := range fold.Lanes {
			lane := halves ^ index>>4
			if half := &c[index][halves>>1]; index>>lane&1 == 1 {
				half.codes[half.count] = pick(lane + halves<<2)
				half.count++
			}
		}
	}
}

// pick lists the children that are worth following, in order.
func (f *Finder) pick(depth int, nodes []descent.Node) []pick {
	below := f.tree.Level - depth - 1 // the levels that a child has still to come
	marks := f.marks[:len(nodes)]
	if below == 0 {
		for n := range marks {
			marks[n].Near = marks[n].Meet
		}
	}
	f.picks = slices.Grow(f.picks[:0], 6*len(nodes))[:6*len(nodes)]
	picks, seconds := f.picks[:4*len(nodes)], f.picks[4*len(nodes):]
	first, last := f.from>>below, (f.to-1)>>below
	count := 0
	for start := 0; start < len(nodes); {
		piece := nodes[start].V
		marks[start].Near &^= f.unwanted(&nodes[start], below)
		end, inFirst, inSecond := f.choices.split(nodes, marks, start, picks[count:], seconds)
		if 2*piece >= first {
			count += inFirst
		}
		if 2*piece+1 <= last {
			count += copy(picks[count:], seconds[:inSecond])
		}
		start = end
	}
	return picks[:count]
}

// split takes the nodes from start on that have the same v, and sorts their children by
// the half of v. It returns where those nodes end, and the number of picks in each half.
func (c *choices) split(
	nodes []descent.Node, marks []descent.Marks, start int, firsts, seconds []pick,
) (end, inFirst, inSecond int) {
	piece := nodes[start].V
	for end = start; end < len(nodes) && nodes[end].V == piece; end++ {
		// Both codes are written, and only counted if wanted: a branch would be mispredicted.
		halves := &c[(uint64(marks[end].Near)|nodes[end].W&1<<4|piece<<5)%64]
		parent := pick(end * pickCodes)
		firsts[inFirst], firsts[inFirst+1] = parent+halves[0].codes[0], parent+halves[0].codes[1]
		seconds[inSecond], seconds[inSecond+1] = parent+halves[1].codes[0], parent+halves[1].codes[1]
		inFirst += halves[0].count
		inSecond += halves[1].count
	}
	return end, inFirst, inSecond
}

// unwanted returns the lanes of the children that a node must not have. Only a piece
// with itself, or with the next one, has any.
func (f *Finder) unwanted(n *descent.Node, below int) (lanes uint8) {
	const halvesWithThemselves = 0b1001
	secondWithFirst := uint8(1) << (2*(1-n.V&1) + n.W&1)
	switch {
	case n.W == n.V && below == f.small.level:
		return secondWithFirst | halvesWithThemselves // those are copies of the small curve
	case n.W == n.V:
		return secondWithFirst // it is out of order
	case n.W == n.V+1 && below == 0:
		return secondWithFirst // two neighbouring edges
	}
	return 0
}
