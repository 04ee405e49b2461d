package descent

import (
	"context"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Batch is the number of nodes that are best expanded at a time.
const Batch = 512

// A Walker takes batches of nodes one level down. It is for one goroutine.
type Walker struct {
	Tree *Tree

	ctx    context.Context
	work   float64
	turns  Turns
	gaps   []float64     // by depth; nil until they are needed
	terms  *termSigns    // likewise
	bounds []bound       // by depth
	layers [64][2]*Layer // the latest, by depth modulo 64 and letter
	tables [2]*rowTable  // the latest, by letter

	// Buffers for the present batch.
	marks []Marks
	picks []pick
	edges []Node // the children whose edges are tested
}

// Walker returns a new walker, which stops when ctx is done.
func (t *Tree) Walker(ctx context.Context) *Walker {
	return &Walker{Tree: t, ctx: ctx, turns: t.Turns(), bounds: []bound{{}}}
}

// Err returns the error of the walker's context. If there is one, the latest kinds
// are meaningless.
func (w *Walker) Err() error { return w.ctx.Err() }

// Expand is the descent. Of the children of the nodes at a depth, it appends to
// kids those whose pieces may meet, and adds to hits those whose edges do. With
// nil hits it tests no edges. It may make the nodes anchors, in place.
func (w *Walker) Expand(depth int, nodes, kids []Node, hits *Hits) ([]Node, error) {
	for batch := range slices.Chunk(nodes, Batch) {
		if err := w.Err(); err != nil {
			return nil, err
		}
		if w.Tree.anchors(depth) {
			if err := w.anchor(depth, batch); err != nil {
				return nil, err
			}
		}
		if len(w.marks) < len(batch) {
			size := min(4*len(batch)+16, Batch)
			w.marks, w.picks = make([]Marks, size), make([]pick, fold.Lanes*size)
		}
		for _, letter := range w.Tree.lettersAt(depth) {
			s := w.layer(depth, letter)
			w.cover(s, batch)
			s.Sift(batch, w.marks)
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
				kids = s.appendChildren(kids, batch, w.pickNear(len(batch)))
			}
			w.work += float64(len(batch))
		}
	}
	return kids, w.Err()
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

// anchor replaces each node's b by a value rounded from a ball of radius below
// 2^-60, so that its error starts afresh.
func (w *Walker) anchor(depth int, nodes []Node) error {
	for i := range nodes {
		n := &nodes[i]
		a := &Anchor{Words: n.Words(depth)}
		for prec := w.Tree.Precision(depth); ; prec *= 2 {
			stepper := w.Tree.Stepper(prec)
			start, steps := stepper.Identity(), a.Trimmed().Depth
			if n.Anchor != nil && n.Anchor.B.Prec() == prec && depth-n.Anchor.Depth < steps {
				start, steps = n.Anchor.ballMap, depth-n.Anchor.Depth
			}
			var err error
			if a.ballMap, err = follow(w.ctx, stepper, start, a.Words, steps); err != nil {
				return err
			}
			w.work += float64(steps) * stepCost(prec)
			if a.B.Re().Within(60) {
				break
			}
		}
		*n = Node{B: a.B.Float(), K: n.K, role: n.role, Anchor: a}
	}
	return nil
}
