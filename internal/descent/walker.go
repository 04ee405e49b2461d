package descent

import (
	"context"
	"math/big"
	"math/bits"
	"slices"
)

// Batch is the number of nodes that are best expanded at a time.
const Batch = 512

// A Walker takes batches of nodes one level down. It is for one goroutine.
type Walker struct {
	tree   *Tree
	turns  turns
	bounds []bound    // by depth
	stages [64]*stage // the latest, by depth modulo 64
	judge  judge
	v, w   big.Int // the judge's words
	marks  [Batch]marks
}

// Walker returns a new walker, which stops when ctx is done.
func (t *Tree) Walker(ctx context.Context) *Walker {
	return &Walker{tree: t, turns: t.turns(), bounds: []bound{{}}, judge: judge{frame: t.Frame, ctx: ctx}}
}

// Work measures all that the walker has done, in units of one float node.
func (w *Walker) Work() float64 { return w.judge.work }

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
		if err := w.judge.ctx.Err(); err != nil {
			return nil, err
		}
		if w.tree.anchors(depth) {
			if err := w.anchor(depth, batch); err != nil {
				return nil, err
			}
		}
		s := w.stage(depth)
		w.cover(s, batch)
		sift(s, batch, w.marks[:])
		if depth <= loopDepth {
			w.cutLoop(depth, batch)
		}
		if hits != nil {
			w.collect(s, batch, hits)
		}
		if depth+1 < w.tree.level {
			kids = w.descend(s, batch, kids)
		}
		w.judge.work += float64(len(batch))
	}
	return kids, w.judge.err
}

// spineLane gives the child of a spine node that is again two neighbours:
// (0,1), then (01,11), then (010,110).
var spineLane = [loopDepth + 1]int{1, 3, 0}

// cutLoop keeps neighbours from being a contact, and drops the child of the
// junction that equals it.
func (w *Walker) cutLoop(depth int, nodes []Node) {
	for i := range nodes {
		if nodes[i].role != spine {
			continue
		}
		m, neighbours := &w.marks[i], uint8(1)<<spineLane[depth]
		switch depth {
		case 0:
			m.near &= neighbours // the rest are the halves themselves, and (1,0)
		case loopDepth:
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
	kid.k, kid.role, kid.from = n.k+int32(y-x), n.role, n.from
	kid.v, kid.w = n.v<<1|uint64(x), n.w<<1|uint64(y)
	if n.role == spine && lane != spineLane[s.depth] {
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

// resolve classifies a child that the kernel left open. Each sign is taken from
// float64 where that is certain, and otherwise from the judge.
func (w *Walker) resolve(s *stage, n *Node) Kind {
	w.judge.open(n.words(s.depth+1, &w.v, &w.w))
	turn := w.turns.at(int(n.k))
	return classify(func(f form) int {
		switch value := floatValue(n.b, turn, f); {
		case value > s.tol:
			return 1
		case value < -s.tol:
			return -1
		}
		return w.judge.sign(f)
	})
}

// anchor replaces each node's b by a value rounded from a ball of radius below
// 2^-60, so that its error starts afresh.
func (w *Walker) anchor(depth int, nodes []Node) error {
	for i := range nodes {
		n := &nodes[i]
		a := &anchor{Pair: n.words(depth, new(big.Int), new(big.Int))}
		for prec := w.tree.precision(depth); ; prec *= 2 {
			wheel := w.tree.wheel(prec)
			start, steps := wheel.Identity(), a.trimmed().Depth
			if n.from != nil && n.from.B.Prec() == prec && depth-n.from.Depth < steps {
				start, steps = n.from.Map, depth-n.from.Depth
			}
			var err error
			if a.Map, err = wheel.follow(w.judge.ctx, start, a.Pair, steps); err != nil {
				return err
			}
			w.judge.work += float64(steps) * stepCost(prec)
			if a.B.Re().Within(60) {
				break
			}
		}
		n.b, n.v, n.w, n.from = a.B.Float(), 0, 0, a
	}
	return nil
}
