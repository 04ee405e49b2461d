package descent

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/fold"
)

// sweepBatch is the number of nodes, and of meetings, that a sweep handles at a time.
const sweepBatch = 256

// A finder finds the meetings of a sweep.
//
// In its nodes, v and w are the indices of the two pieces, with v ≤ w, and b is
// computed exactly as [Locator.locateFloat] computes it. The nodes of a depth are
// always sorted by (v, w).
type finder struct {
	*Sweep
	walker *Walker // for the signs that float64 cannot tell

	from, to uint64 // the stretch of first edges
	take     func([]meeting) error
	expanded int

	kids   [][]Node // room for each depth
	marks  []marks
	picks  []pick
	found  []meeting // not yet handed over
	copies copyCursor
}

// A pick names a child: its parent's place in a batch, and its lane.
type pick uint32

func (p pick) parent() int { return int(p / fold.Lanes) }
func (p pick) lane() int   { return int(p % fold.Lanes) }

func (s *Sweep) finder(ctx context.Context) *finder {
	return &finder{
		Sweep:  s,
		walker: s.tree.Walker(ctx),
		kids:   make([][]Node, s.tree.level),
		found:  make([]meeting, 0, sweepBatch),
	}
}

// find hands over the meetings within one piece of some depth whose first edges lie
// in a stretch of it.
func (f *finder) find(depth int, piece, from, to uint64, take func([]meeting) error) error {
	f.from, f.to, f.take, f.expanded, f.found = from, to, take, 0, f.found[:0]
	f.copies = f.small.seek(from)
	if err := f.expand(depth, []Node{{v: piece, w: piece}}); err != nil {
		return err
	}
	if err := f.copyBelow(to); err != nil {
		return err
	}
	return f.handOver()
}

func (f *finder) handOver() error {
	found := f.found
	f.found = found[:0]
	if err := f.walker.signs.ctx.Err(); err != nil || len(found) == 0 {
		return err
	}
	return f.take(found)
}

// expand goes depth first below some nodes, in batches that keep together the nodes
// of one first piece.
func (f *finder) expand(depth int, nodes []Node) error {
	s := f.stages[depth]
	for len(nodes) > 0 {
		if err := f.walker.signs.ctx.Err(); err != nil {
			return err
		}
		size := min(len(nodes), sweepBatch)
		for size < len(nodes) && nodes[size].v == nodes[size-1].v {
			size++
		}
		batch := nodes[:size]
		nodes = nodes[size:]
		f.expanded += size
		f.marks = slices.Grow(f.marks[:0], size)[:size]
		sift(s, batch, f.marks)

		var err error
		if picks := f.pick(depth, batch); depth+1 == f.tree.level {
			err = f.meet(s, batch, picks)
		} else {
			err = f.expand(depth+1, f.children(s, batch, picks))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// pick lists the children that are worth following, in order.
//
// A piece with the index i has the halves 2i and 2i + 1. The first of them has the
// digit i mod 2.
func (f *finder) pick(depth int, nodes []Node) []pick {
	below := f.tree.level - depth - 1 // the levels that a child has still to come
	marks := f.marks[:len(nodes)]
	if below == 0 {
		for n := range marks {
			marks[n].near = marks[n].meet
		}
	}
	f.picks = slices.Grow(f.picks[:0], fold.Lanes*len(nodes)+1)
	picks, count := f.picks[:cap(f.picks)], 0
	first, last := f.from>>below, (f.to-1)>>below
	for start, end := 0, 0; start < len(nodes); start = end {
		piece := nodes[start].v
		marks[start].near &^= f.unwanted(&nodes[start], below)
		for half := range uint64(2) {
			wanted := uint8(0)
			if first <= 2*piece+half && 2*piece+half <= last {
				wanted = 1
			}
			x := (half ^ piece) & 1
			// Each child is written, and kept by counting it: a branch would be mispredicted.
			for end = start; end < len(nodes) && nodes[end].v == piece; end++ {
				near, lane := marks[end].near, 2*x+nodes[end].w&1
				picks[count] = pick(fold.Lanes*end) + pick(lane)
				count += int(near >> lane & wanted)
				picks[count] = pick(fold.Lanes*end) + pick(lane^1)
				count += int(near >> (lane ^ 1) & wanted)
			}
		}
	}
	return picks[:count]
}

// unwanted returns the lanes of the children that a node must not have. Only a piece
// with itself, or with the next one, has any.
func (f *finder) unwanted(n *Node, below int) (lanes uint8) {
	const halvesWithThemselves = 0b1001
	secondWithFirst := uint8(1) << (2*(1-n.v&1) + n.w&1)
	switch {
	case n.w == n.v && below == f.small.level:
		return secondWithFirst | halvesWithThemselves // those are copies of the small curve
	case n.w == n.v:
		return secondWithFirst // it is out of order
	case n.w == n.v+1 && below == 0:
		return secondWithFirst // two neighbouring edges
	}
	return 0
}

// child takes one step as the Locator does. That adds less error than a stage allows for.
func (s *Sweep) child(stage *stage, n *Node, lane int) (b complex128, k int32, i, j uint64) {
	x, y := lane>>1&1, lane&1
	sum := n.b + s.turns[slot(n.k)&-y]
	b = times(complex(real(sum)-digitValues[x], imag(sum)), complex(stage.mx[2*x], stage.my[2*x]))
	return b, n.k + stage.turns[lane&3], 2*n.v + (uint64(x)^n.v)&1, 2*n.w + (uint64(y)^n.w)&1
}

var digitValues = [2]float64{0, 1}

func (f *finder) children(s *stage, nodes []Node, picks []pick) []Node {
	kids := slices.Grow(f.kids[s.depth][:0], len(picks))[:len(picks)]
	f.kids[s.depth] = kids
	for n, p := range picks {
		kid := &kids[n]
		kid.b, kid.k, kid.v, kid.w = f.child(s, &nodes[p.parent()], p.lane())
	}
	return kids
}

// meet adds the picked pairs of edges that are in contact.
func (f *finder) meet(s *stage, nodes []Node, picks []pick) error {
	for _, p := range picks {
		b, k, i, j := f.child(s, &nodes[p.parent()], p.lane())
		turn, kind := f.turns[slot(k)], Cross
		if f.marks[p.parent()].cross>>p.lane()&1 == 0 {
			kind = floatKind(b, turn, s.tol, f.zeros[bits.Len64(i^j)&maxSweepLevel])
		}
		if kind == untold {
			edges := Node{b: b, k: k, v: fold.Gray64(i), w: fold.Gray64(j), letters: f.letters}
			kind = f.walker.resolveExactly(s, &edges)
			if err := f.walker.signs.err; err != nil {
				return err
			}
		}
		if kind == None || f.kind != None && f.kind != kind {
			continue
		}
		if f.copies.next <= i || len(f.found) == sweepBatch {
			if err := f.makeRoom(i); err != nil {
				return err
			}
		}
		f.found = f.found[:len(f.found)+1]
		m := &f.found[len(f.found)-1]
		m.i, m.j, m.k, m.kind = i, j, k, kind
		if f.parallel[slot(k)] {
			// The word of an odd edge runs against the curve.
			m.along[i&1], m.along[1-i&1] = sharedPart(b, turn)
		} else {
			m.along[0] = crossingPoint(b, turn)
		}
	}
	return nil
}

// makeRoom prepares for a meeting of an edge with one beyond its copy of the small curve.
func (f *finder) makeRoom(edge uint64) error {
	if err := f.copyBelow(edge + 1); err != nil || len(f.found) < sweepBatch {
		return err
	}
	return f.handOver()
}

// A copyCursor runs through the meetings within the copies of the small curve.
type copyCursor struct {
	next  uint64    // the first edge of the next meeting, if there is one
	start uint64    // the first edge of its copy
	rest  []meeting // it and those after it in that copy
}

// seek returns the cursor at the first meeting of an edge or of a later one.
func (c *smallCurve) seek(edge uint64) copyCursor {
	if len(c.meetings[0]) == 0 {
		return copyCursor{next: math.MaxUint64}
	}
	piece := edge >> c.level
	start, meetings := piece<<c.level, c.meetings[piece&1]
	n, _ := slices.BinarySearchFunc(meetings, edge-start, func(m meeting, i uint64) int { return cmp.Compare(m.i, i) })
	if n == len(meetings) {
		return c.seek(start + 1<<c.level)
	}
	return copyCursor{next: start + meetings[n].i, start: start, rest: meetings[n:]}
}

// copyBelow adds the meetings within copies whose first edge is below a given one.
func (f *finder) copyBelow(edge uint64) error {
	for c := &f.copies; c.next < edge; {
		if len(f.found) == sweepBatch {
			if err := f.handOver(); err != nil {
				return err
			}
		}
		room, rest, start := f.found[len(f.found):sweepBatch], c.rest, c.start
		n := 0
		for ; n < len(room) && n < len(rest) && start+rest[n].i < edge; n++ {
			room[n] = rest[n]
			room[n].i += start
			room[n].j += start
		}
		f.found = f.found[:len(f.found)+n]
		if n == len(rest) {
			*c = f.small.seek(start + 1<<f.small.level)
		} else {
			c.next, c.rest = start+rest[n].i, rest[n:]
		}
	}
	return nil
}
