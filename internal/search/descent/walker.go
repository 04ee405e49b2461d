package descent

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Batch is the number of nodes that are best expanded at a time.
const Batch = 512

// A Walker takes batches of nodes one level down. It is for one goroutine.
type Walker struct {
	Tree   *Tree
	turns  Turns
	gaps   gaps
	bounds []bound       // by depth
	stages [64][2]*Stage // the latest, by depth modulo 64 and letter
	tables [2]*rowTable  // the latest, by letter
	signs  signFinder
	words  Pair // room for those whose signs are being found
	marks  [Batch]Marks
	picks  [4 * Batch]pick
}

// Walker returns a new walker, which stops when ctx is done.
func (t *Tree) Walker(ctx context.Context) *Walker {
	return &Walker{
		Tree:   t,
		turns:  t.Turns(),
		gaps:   gaps{opening: t.opening},
		bounds: []bound{{}},
		signs:  t.signFinder(ctx),
		words:  NewPair(),
	}
}

// Work measures all that the walker has done, in units of one float node.
func (w *Walker) Work() float64 { return w.signs.work }

// Err returns the error of the context, if that has ended a search for a sign.
func (w *Walker) Err() error { return w.signs.err }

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

// Expand is the descent. Of the children of the nodes at a depth, it appends to
// kids those whose pieces may meet, and adds to hits those whose edges do. With
// nil hits it tests no edges. It may refresh the nodes in place.
func (w *Walker) Expand(depth int, nodes, kids []Node, hits *Hits) ([]Node, error) {
	for batch := range slices.Chunk(nodes, Batch) {
		if err := w.signs.ctx.Err(); err != nil {
			return nil, err
		}
		if w.Tree.anchors(depth) {
			if err := w.anchor(depth, batch); err != nil {
				return nil, err
			}
		}
		for _, letter := range w.Tree.lettersAt(depth) {
			s := w.stage(depth, letter)
			w.cover(s, batch)
			s.Sift(batch, w.marks[:])
			if depth <= fold.JunctionDepth {
				w.cutLoop(depth, batch)
			}
			switch {
			case hits == nil || !w.Tree.holdsEdges(depth+1):
			case w.Tree.reach != nil:
				w.collectClose(s, batch, hits)
			default:
				w.collect(s, batch, hits)
			}
			if depth+1 < w.Tree.Level {
				kids = w.descend(s, batch, kids)
			}
			w.signs.work += float64(len(batch))
		}
	}
	return kids, w.signs.err
}

// cutLoop keeps neighbours from being a contact, and drops the child of the
// junction that equals it.
func (w *Walker) cutLoop(depth int, nodes []Node) {
	for i := range nodes {
		if nodes[i].role == apart {
			continue
		}
		m, neighbours := &w.marks[i], uint8(1)<<fold.SpineLane(depth)
		switch depth {
		case 0:
			m.Near &= neighbours // the rest are the halves themselves, and (1,0)
		case fold.JunctionDepth:
			m.Near &^= neighbours
			nodes[i].role = looped
		}
		m.Meet &= m.Near &^ neighbours
		m.Cross &= m.Meet
	}
}

// A pick names a child: its parent's place in a batch, times 4, plus its lane.
type pick uint16

// setChildren makes the picked children of some nodes.
func (s *Stage) setChildren(kids, nodes []Node, picks []pick) {
	rows, first, letter := s.rows, s.first, uint64(s.Letter)
	kids = kids[:len(picks)]
	for k, pick := range picks {
		n, kid, lane := &nodes[pick/4], &kids[k], int(pick%4)
		kid.B = s.child(n.B, &rows[int(n.K)-first], lane)
		kid.K, kid.role = n.K+s.turns[lane], n.role
		kid.V, kid.W, kid.Letters = n.V<<1|uint64(lane>>1), n.W<<1|uint64(lane&1), n.Letters<<1|letter
		if kid.Anchor != n.Anchor { // mostly both are nil, and a pointer is dear to write
			kid.Anchor = n.Anchor
		}
	}
	if s.Depth < fold.JunctionDepth {
		for k, pick := range picks {
			if int(pick%4) != fold.SpineLane(s.Depth) {
				kids[k].role = apart
			}
		}
	}
}

// oneChild returns the child of nodes[i] in a lane.
func (s *Stage) oneChild(nodes []Node, i, lane int) Node {
	var kid [1]Node
	s.setChildren(kid[:], nodes, []pick{pick(4*i + lane)})
	return kid[0]
}

// descend appends the children that are marked as near.
func (w *Walker) descend(s *Stage, nodes, kids []Node) []Node {
	// Each child is written, and only counted if it is near: a branch would be mispredicted.
	picks, count := &w.picks, 0
	for i, m := range w.marks[:len(nodes)] {
		next, own := picks[count:][:4], pick(4*i)
		lanes := &lanesOf[m.Near%16]
		next[0], next[1], next[2], next[3] = own+lanes[0], own+lanes[1], own+lanes[2], own+lanes[3]
		count += bits.OnesCount8(m.Near)
	}
	start := len(kids)
	kids = slices.Grow(kids, count)[:start+count]
	s.setChildren(kids[start:], nodes, picks[:count])
	return kids
}

// lanesOf lists the bits of each set of lanes.
var lanesOf = [16][4]pick{
	{}, {0}, {1}, {0, 1}, {2}, {0, 2}, {1, 2}, {0, 1, 2},
	{3}, {0, 3}, {1, 3}, {0, 1, 3}, {2, 3}, {0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3},
}

// collect adds the children whose edges are in contact to hits.
func (w *Walker) collect(s *Stage, nodes []Node, hits *Hits) {
	var crossings [4]int64 // by role: those that are certain, and need no listing
	for i, m := range w.marks[:len(nodes)] {
		if !hits.Keep {
			crossings[nodes[i].role%4] += int64(bits.OnesCount8(m.Cross))
			m.Meet &^= m.Cross
		}
		for ; m.Meet != 0; m.Meet &= m.Meet - 1 {
			lane, kind := bits.TrailingZeros8(m.Meet), Cross
			kid := s.oneChild(nodes, i, lane)
			if m.Cross>>lane&1 == 0 {
				kind = w.resolve(s, &kid)
			}
			hits.addHit(&kid, kind)
		}
	}
	hits.Apart[Cross] += crossings[apart] + crossings[spine]
	hits.Looped[Cross] += crossings[looped]
}

func (h *Hits) addHit(n *Node, kind Kind) {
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

// resolve classifies a child that the kernel left open.
func (w *Walker) resolve(s *Stage, n *Node) Kind {
	if w.HasGap(s.Depth+1, s.Tol) {
		w.signs.work++
		return KindWithGap(n.B, w.turns.At(int(n.K)), w.Tree.Root.IsReal(int(n.K)), s.Tol)
	}
	return w.ResolveExactly(s, n)
}

// resolveExactly takes each sign from float64 where that is beyond the tolerance, and
// otherwise from the signFinder.
func (w *Walker) ResolveExactly(s *Stage, n *Node) Kind {
	if n.Anchor != nil || !w.signs.openSmall(n.V, n.W, n.Letters) {
		w.signs.open(n.Pair(s.Depth+1, w.words))
	}
	turn := w.turns.At(int(n.K))
	return classify(func(f form) int {
		if value := floatValue(n.B, turn, f); math.Abs(value) > s.Tol {
			return int(math.Copysign(1, value))
		}
		return w.signs.sign(f)
	})
}

// anchor replaces each node's b by a value rounded from a ball of radius below
// 2^-60, so that its error starts afresh.
func (w *Walker) anchor(depth int, nodes []Node) error {
	for i := range nodes {
		n := &nodes[i]
		a := &Anchor{Pair: n.Pair(depth, NewPair())}
		for prec := w.Tree.Precision(depth); ; prec *= 2 {
			stepper := w.Tree.Stepper(prec)
			start, steps := stepper.Identity(), a.Trimmed().Depth
			if n.Anchor != nil && n.Anchor.B.Prec() == prec && depth-n.Anchor.Depth < steps {
				start, steps = n.Anchor.ballMap, depth-n.Anchor.Depth
			}
			var err error
			if a.ballMap, err = follow(w.signs.ctx, stepper, start, a.Pair, steps); err != nil {
				return err
			}
			w.signs.work += float64(steps) * StepCost(prec)
			if a.B.Re().Within(60) {
				break
			}
		}
		*n = Node{B: a.B.Float(), K: n.K, role: n.role, Anchor: a}
	}
	return nil
}
