package descent

import (
	"cmp"
	"errors"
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
	found, room := make([]Witness, len(hits)), newPair()
	for k, c := range contacts(hits, l.Level) {
		found[k] = Witness{c, l.tree.folds}
		if l.tree.folds == fold.Any {
			found[k].Folds = hits[k].words(l.Level, room).folds()
		}
	}
	slices.SortFunc(found, func(a, b Witness) int {
		return cmp.Or(compare(a.Contact, b.Contact), cmp.Compare(a.Folds, b.Folds))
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
	w := front.walkers[0]
	before := w.Work()
	search := orderedSearch{Walker: w, level: l.Level, stopAt: before + l.budget}
	hits, err := search.below(front.Depth, front.Nodes)
	l.budget -= w.Work() - before
	if err == nil && !search.alive {
		front.Nodes = nil
	}
	return hits, err
}

// An orderedSearch goes depth first to one level, along the first half of the
// curve from its start. So the first hits that it finds hold the smallest.
type orderedSearch struct {
	*Walker
	level  int
	stopAt float64 // of the walker's work
	alive  bool    // whether any node has reached the level
}

func (s *orderedSearch) below(depth int, nodes []Node) ([]Hit, error) {
	for _, batch := range s.inOrder(depth, nodes) {
		if s.Work() > s.stopAt {
			return nil, ErrTooWide
		}
		if depth+1 == s.level {
			hits := Hits{Keep: true}
			kids, err := s.Expand(depth, batch, nil, &hits)
			s.alive = s.alive || len(kids) > 0
			if err != nil || len(hits.List) > 0 {
				return hits.List, err
			}
			continue
		}
		kids, err := s.Expand(depth, batch, nil, nil)
		if err != nil {
			return nil, err
		}
		if hits, err := s.below(depth+1, kids); err != nil || len(hits) > 0 {
			return hits, err
		}
	}
	return nil, nil
}

// inOrder sorts copies of nodes by their first piece, and cuts them into small
// batches that keep the nodes of one piece together.
func (s *orderedSearch) inOrder(depth int, nodes []Node) (batches [][]Node) {
	const size, cost = 64, 30 // of a batch, and of sorting one node
	pieces, order := makeContacts(len(nodes)), make([]int, len(nodes))
	for k := range nodes {
		nodes[k].Edges(depth, pieces[k].I, pieces[k].J)
		order[k] = k
	}
	slices.SortFunc(order, func(a, b int) int { return pieces[a].I.Cmp(pieces[b].I) })
	s.signs.work += cost * float64(len(nodes))

	var last *big.Int
	for _, k := range order {
		if last == nil || len(batches[len(batches)-1]) >= size && pieces[k].I.Cmp(last) != 0 {
			batches = append(batches, make([]Node, 0, size))
		}
		batches[len(batches)-1] = append(batches[len(batches)-1], nodes[k])
		last = pieces[k].I
	}
	return batches
}
