package descent

import (
	"context"
	"errors"
	"iter"
	"math/big"
	"slices"
)

// The reasons for which a search of the levels stops without an answer.
var (
	ErrTooWide  = errors.New("too many pieces lie close together")
	ErrManyTies = errors.New("too many pairs of edges are about equally close")
	ErrTooDeep  = errors.New("some pieces are still close at the last level")
)

// Levels goes through the levels of a tree, from the lowest. Each phase of the
// fold word has a front of its own, which waits until its next level is due.
type Levels struct {
	Level int // the last that was begun

	// A front of more than Widest nodes stays behind, and the way below it is
	// searched depth first. Budget is the work that is left for such searches.
	Widest int
	Budget float64
	// If Only is not nil, it lists the values of (level - 1) mod period that are searched.
	Only []int
	// If Thin is not nil, it may remove nodes from a front before each step. Contacts
	// may then be missed.
	Thin func(*Front)

	ctx    context.Context
	tree   *Tree
	fronts []*Front // by (level - 1) mod period; nil once one is done
}

// Levels returns the levels of t, of which none is begun.
func (t *Tree) Levels(ctx context.Context) *Levels {
	return &Levels{Widest: 1 << 14, Budget: 4e8, ctx: ctx, tree: t}
}

// Next begins the next level, and returns the front that leads to it. The caller
// advances that front to the depth Level, or until it is done.
func (l *Levels) Next() *Front {
	if l.Level > 0 && isOver(l.fronts[l.phase()]) {
		l.fronts[l.phase()] = nil // frees its memory
	}
	l.Level++
	if l.Level <= l.tree.Phases {
		l.fronts = append(l.fronts, nil)
		if l.Only == nil || slices.Contains(l.Only, l.phase()) {
			l.fronts[l.phase()] = l.tree.InPhase(l.Level).Front(l.ctx)
		}
	}
	if front := l.fronts[l.phase()]; front != nil {
		return front
	}
	return &Front{Depth: l.Level, tree: l.tree}
}

func (l *Levels) phase() int { return (l.Level - 1) % l.tree.Phases }

func isOver(f *Front) bool { return f == nil || f.Done() }

// Done reports whether no further level of the tree can add a hit.
func (l *Levels) Done() bool {
	if l.Level >= l.tree.Level {
		return true
	}
	return l.Level >= l.tree.Phases && !slices.ContainsFunc(l.fronts, func(f *Front) bool { return !isOver(f) })
}

// Finish shows that no later level adds a hit, or says why it cannot. The fronts of
// the other phases may still be far behind, and get to go as deep as the current level.
func (l *Levels) Finish() error {
	for _, front := range l.fronts {
		if l.tree.Level == l.Level || isOver(front) {
			continue
		}
		if err := l.search(front, func(*Hits) bool { return true }); err != nil {
			return err
		}
		if !front.Done() {
			break
		}
	}
	if !l.Done() {
		return ErrTooDeep
	}
	return nil
}

// search takes a front to the depth of the current level, and hands over the hits
// there until take returns false. They come all at once or, below a wide front, in
// batches that follow the first half of the curve from its start.
func (l *Levels) search(front *Front, take func(*Hits) bool) error {
	for !front.Done() && front.Depth < l.Level {
		if l.Thin != nil {
			l.Thin(front)
		}
		if len(front.Nodes) > l.Widest {
			return l.dive(front, take)
		}
		hits, err := front.Advance(true)
		if err != nil {
			return err
		}
		if front.Depth == l.Level {
			take(&hits)
		}
	}
	return nil
}

func (l *Levels) dive(front *Front, take func(*Hits) bool) error {
	w := front.walkers[0]
	stopAt, alive, wanted := w.work+l.Budget, false, true
	dive := Dive{Walker: w, From: l.Level, To: l.Level, Keep: true, Split: w.alongTheCurve}
	dive.Visit = func(depth int, kids []Node, hits *Hits) bool {
		if depth == l.Level {
			alive, wanted = alive || len(kids) > 0, take(hits)
		}
		return wanted && w.work <= stopAt
	}
	finished, err := dive.Below(front.Depth, front.Nodes)
	l.Budget = stopAt - w.work
	if err == nil && !finished && wanted {
		return ErrTooWide
	}
	if finished && !alive {
		front.Nodes = nil
	}
	return err
}

// alongTheCurve sorts copies of nodes by their first piece, and cuts them into small
// batches that keep the nodes of one piece together.
func (w *Walker) alongTheCurve(depth int, nodes []Node) iter.Seq[[]Node] {
	const size, cost = 64, 30 // of a batch, and of sorting one node
	pieces, order := MakeContacts(len(nodes)), make([]int, len(nodes))
	for k := range nodes {
		nodes[k].Edges(depth, pieces[k].I, pieces[k].J)
		order[k] = k
	}
	slices.SortFunc(order, func(a, b int) int { return pieces[a].I.Cmp(pieces[b].I) })
	w.work += cost * float64(len(nodes))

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
