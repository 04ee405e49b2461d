package descent

import (
	"context"
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Batch is the number of nodes that are best expanded at a time.
const Batch = 512

// A Walker takes batches of nodes one level down. It is for one goroutine.
type Walker struct {
	tree   *Tree
	turns  turns
	gaps   gaps
	bounds []bound       // by depth
	stages [64][2]*stage // the latest, by depth modulo 64 and letter
	tables [2]*rowTable  // the latest, by letter
	signs  signFinder
	words  Pair // room for those whose signs are being found
	marks  [Batch]marks
}

// Walker returns a new walker, which stops when ctx is done.
func (t *Tree) Walker(ctx context.Context) *Walker {
	return &Walker{
		tree:   t,
		turns:  t.turns(),
		gaps:   gaps{opening: t.opening},
		bounds: []bound{{}},
		signs:  signFinder{frame: t.Frame, ctx: ctx},
		words:  newPair(),
	}
}

// Work measures all that the walker has done, in units of one float node.
func (w *Walker) Work() float64 { return w.signs.work }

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
}

// Expand is the descent. Of the children of the nodes at a depth, it appends to
// kids those whose pieces may meet, and adds to hits those whose edges do. With
// nil hits it tests no edges. It may refresh the nodes in place.
func (w *Walker) Expand(depth int, nodes, kids []Node, hits *Hits) ([]Node, error) {
	for batch := range slices.Chunk(nodes, Batch) {
		if err := w.signs.ctx.Err(); err != nil {
			return nil, err
		}
		if w.tree.anchors(depth) {
			if err := w.anchor(depth, batch); err != nil {
				return nil, err
			}
		}
		for _, letter := range w.tree.lettersAt(depth) {
			s := w.stage(depth, letter)
			w.cover(s, batch)
			sift(s, batch, w.marks[:])
			if depth <= fold.JunctionDepth {
				w.cutLoop(depth, batch)
			}
			if hits != nil && w.tree.holdsEdges(depth+1) {
				w.collect(s, batch, hits)
			}
			if depth+1 < w.tree.level {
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
			m.near &= neighbours // the rest are the halves themselves, and (1,0)
		case fold.JunctionDepth:
			m.near &^= neighbours
			nodes[i].role = looped
		}
		m.meet &= m.near &^ neighbours
		m.cross &= m.meet
	}
}

func (s *stage) setChild(kid, n *Node, lane int) {
	x, y := lane>>1&1, lane&1
	kid.b = s.child(n.b, &s.rows[int(n.k)-s.first], lane&3)
	kid.k, kid.role, kid.from = n.k+s.turns[lane&3], n.role, n.from
	kid.v, kid.w = n.v<<1|uint64(x), n.w<<1|uint64(y)
	kid.letters = n.letters<<1 | uint64(s.letter)
	if n.role == spine && lane != fold.SpineLane(s.depth) {
		kid.role = apart
	}
}

func (w *Walker) descend(s *stage, nodes, kids []Node) []Node {
	// List the survivors first, without a branch that could be mispredicted.
	var picks [4*Batch + 4]uint16
	count := 0
	for i := range nodes {
		near := w.marks[i].near
		for lane := range 4 {
			picks[count] = uint16(4*i + lane)
			count += int(near >> lane & 1)
		}
	}
	start := len(kids)
	kids = slices.Grow(kids, count)[:start+count]
	for n, pick := range picks[:count] {
		s.setChild(&kids[start+n], &nodes[pick/4], int(pick%4))
	}
	return kids
}

func (w *Walker) collect(s *stage, nodes []Node, hits *Hits) {
	for i := range nodes {
		m, tally := w.marks[i], &hits.Apart
		if nodes[i].role == looped {
			tally = &hits.Looped
		}
		if !hits.Keep {
			tally[Cross] += int64(bits.OnesCount8(m.cross))
			m.meet &^= m.cross
		}
		for ; m.meet != 0; m.meet &= m.meet - 1 {
			lane := bits.TrailingZeros8(m.meet)
			hit := Hit{Kind: Cross}
			s.setChild(&hit.Node, &nodes[i], lane)
			if m.cross>>lane&1 == 0 {
				hit.Kind = w.resolve(s, &hit.Node)
			}
			if hit.Kind == None {
				continue
			}
			tally[hit.Kind]++
			if hits.Keep {
				hits.List = append(hits.List, hit)
			}
		}
	}
}

// resolve classifies a child that the kernel left open.
func (w *Walker) resolve(s *stage, n *Node) Kind {
	if w.gaps.clear(s.depth+1, s.tol) {
		w.signs.work++
		return kindWithGap(n.b, w.turns.at(int(n.k)), w.tree.root.IsReal(int(n.k)), s.tol)
	}
	return w.resolveExactly(s, n)
}

// resolveExactly takes each sign from float64 where that is beyond the tolerance, and
// otherwise from the signFinder.
func (w *Walker) resolveExactly(s *stage, n *Node) Kind {
	w.signs.open(n.words(s.depth+1, w.words))
	turn := w.turns.at(int(n.k))
	return classify(func(f form) int {
		switch value := floatValue(n.b, turn, f); {
		case value > s.tol:
			return 1
		case value < -s.tol:
			return -1
		}
		return w.signs.sign(f)
	})
}

// anchor replaces each node's b by a value rounded from a ball of radius below
// 2^-60, so that its error starts afresh.
func (w *Walker) anchor(depth int, nodes []Node) error {
	for i := range nodes {
		n := &nodes[i]
		a := &anchor{Pair: n.words(depth, newPair())}
		for prec := w.tree.precision(depth); ; prec *= 2 {
			stepper := w.tree.stepper(prec)
			start, steps := stepper.Identity(), a.trimmed().Depth
			if n.from != nil && n.from.B.Prec() == prec && depth-n.from.Depth < steps {
				start, steps = n.from.ballMap, depth-n.from.Depth
			}
			var err error
			if a.ballMap, err = follow(w.signs.ctx, stepper, start, a.Pair, steps); err != nil {
				return err
			}
			w.signs.work += float64(steps) * stepCost(prec)
			if a.B.Re().Within(60) {
				break
			}
		}
		*n = Node{b: a.B.Float(), k: n.k, role: n.role, from: a}
	}
	return nil
}
