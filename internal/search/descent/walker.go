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
	Tree   *Tree
	turns  Turns
	gaps   gaps
	bounds []bound       // by depth
	stages [64][2]*Stage // the latest, by depth modulo 64 and letter
	tables [2]*rowTable  // the latest, by letter
	signs  signFinder
	words  Pair // room for those whose signs are being found
	marks  [Batch]Marks
}

// Walker returns a new walker, which stops when ctx is done.
func (t *Tree) Walker(ctx context.Context) *Walker {
	return &Walker{
		Tree:   t,
		turns:  t.Turns(),
		gaps:   gaps{opening: t.opening},
		bounds: []bound{{}},
		signs:  signFinder{frame: t.Frame, ctx: ctx},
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

func (s *Stage) setChild(kid, n *Node, lane int) {
	x, y := lane>>1&1, lane&1
	kid.B = s.child(n.B, &s.rows[int(n.K)-s.first], lane&3)
	kid.K, kid.role, kid.Anchor = n.K+s.turns[lane&3], n.role, n.Anchor
	kid.V, kid.W = n.V<<1|uint64(x), n.W<<1|uint64(y)
	kid.Letters = n.Letters<<1 | uint64(s.Letter)
	if n.role == spine && lane != fold.SpineLane(s.Depth) {
		kid.role = apart
	}
}

func (w *Walker) descend(s *Stage, nodes, kids []Node) []Node {
	// List the survivors first, without a branch that could be mispredicted.
	var picks [4*Batch + 4]uint16
	count := 0
	for i := range nodes {
		near := w.marks[i].Near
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

func (w *Walker) collect(s *Stage, nodes []Node, hits *Hits) {
	for i := range nodes {
		m, tally := w.marks[i], &hits.Apart
		if nodes[i].role == looped {
			tally = &hits.Looped
		}
		if !hits.Keep {
			tally[Cross] += int64(bits.OnesCount8(m.Cross))
			m.Meet &^= m.Cross
		}
		for ; m.Meet != 0; m.Meet &= m.Meet - 1 {
			lane := bits.TrailingZeros8(m.Meet)
			hit := Hit{Kind: Cross}
			s.setChild(&hit.Node, &nodes[i], lane)
			if m.Cross>>lane&1 == 0 {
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
	w.signs.open(n.Pair(s.Depth+1, w.words))
	turn := w.turns.At(int(n.K))
	return classify(func(f form) int {
		switch value := floatValue(n.B, turn, f); {
		case value > s.Tol:
			return 1
		case value < -s.Tol:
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
