package descent

import (
	"cmp"
	"errors"
	"iter"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// ErrTooWide ends a search whose pieces run side by side for so long that it
// might never finish, as those of the folding LR do near 90°.
var ErrTooWide = errors.New("too many pairs of pieces lie close together")

// A Witness is a contact, and the folding that has it.
type Witness struct {
	Contact
	Folds fold.Word
}

// First goes on to the lowest level, up to last, that has contacts, and returns
// them in order: all of them or, if the front is wide, the first few. They join
// the two halves, and none is a recurrence.
func (l *Levels) First(last int) ([]Witness, error) {
	for !l.Done() && l.Level < last {
		hits, err := l.firstHits(l.Next())
		if err != nil || len(hits) > 0 {
			return l.witnesses(hits), err
		}
	}
	return nil, nil
}

func (l *Levels) witnesses(hits []Hit) []Witness {
	found, room := make([]Witness, len(hits)), NewPair()
	for k, c := range Contacts(hits, l.Level) {
		found[k] = Witness{c, l.tree.Folds}
		if l.tree.Folds == fold.Any {
			found[k].Folds = hits[k].Pair(l.Level, room).Folds()
		}
	}
	slices.SortFunc(found, func(a, b Witness) int {
		return cmp.Or(Compare(a.Contact, b.Contact), cmp.Compare(a.Folds, b.Folds))
	})
	return found
}

// firstHits takes a front to the current level. One that grows wide stays behind,
// and the rest of the way is searched depth first.
func (l *Levels) firstHits(front *Front) ([]Hit, error) {
	for !front.Done() && len(front.Nodes) <= l.widest {
		hits, err := front.Advance(true)
		if err != nil || front.Depth == l.Level {
			return hits.List, err
		}
	}
	if front.Done() {
		return nil, nil
	}
	return l.diveInOrder(front)
}

// diveInOrder goes depth first to the current level, along the first half of the
// curve from its start. So the first hits that it finds hold the smallest.
func (l *Levels) diveInOrder(front *Front) (found []Hit, err error) {
	w, alive := front.walkers[0], false
	stopAt := w.Work() + l.budget
	dive := Dive{Walker: w, From: l.Level, To: l.Level, Keep: true, Split: w.inOrder}
	dive.Visit = func(depth int, kids []Node, hits *Hits) bool {
		found = hits.List
		alive = alive || depth == l.Level && len(kids) > 0
		return len(found) == 0 && w.Work() <= stopAt
	}
	finished, err := dive.Below(front.Depth, front.Nodes)
	l.budget = stopAt - w.Work()
	switch {
	case err != nil || len(found) > 0:
		return found, err
	case !finished:
		return nil, ErrTooWide
	case !alive:
		front.Nodes = nil
	}
	return nil, nil
}

// inOrder sorts copies of nodes by their first piece, and cuts them into small
// batches that keep the nodes of one piece together.
func (w *Walker) inOrder(depth int, nodes []Node) iter.Seq[[]Node] {
	const size, cost = 64, 30 // of a batch, and of sorting one node
	pieces, order := MakeContacts(len(nodes)), make([]int, len(nodes))
	for k := range nodes {
		nodes[k].Edges(depth, pieces[k].I, pieces[k].J)
		order[k] = k
	}
	slices.SortFunc(order, func(a, b int) int { return pieces[a].I.Cmp(pieces[b].I) })
	w.signs.work += cost * float64(len(nodes))

	var batches [][]Node
	var last *big.Int
	for _, k := range order {
		if last == nil || len(batches[len(batches)-1]) >= size && pieces[k].I.Cmp(last) != 0 {
			batches = append(batches, make([]Node, 0, size))
		}
		batches[len(batches)-1] = append(batches[len(batches)-1], nodes[k])
		last = pieces[k].I
	}
	return slices.Values(batches)
}
