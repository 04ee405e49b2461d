package compose

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/descent"
)

// A Query says which contacts to list.
type Query struct {
	Kind  descent.Kind // None for all
	Limit int          // 0 for all
	// If Admit is set, it is called whenever the search turns out to be long, and may refuse it.
	Admit func() error
}

// Wants reports whether contacts of a kind are to be listed.
func (q Query) Wants(kind descent.Kind) bool { return q.Kind == descent.None || q.Kind == kind }

// dense reports whether α < 90°, where every edge has more partners at each
// level. There it costs little to go edge by edge.
func dense(f *descent.Frame) bool { return f.Growth < math.Sqrt2 }

// Room is the number of nodes, and of contacts, that a list may hold.
func Room(f *descent.Frame) int {
	if dense(f) {
		return 1 << 18
	}
	return 1 << 21
}

var errCrowded = errors.New("too many nodes or contacts to hold")

func (q Query) admit() error {
	if q.Admit == nil {
		return nil
	}
	return q.Admit()
}

// List hands over the contacts of the tree's level in order, until take returns false. It gathers
// those between the halves of each level and composes the rest from them. If they are too many to
// hold, it goes edge by edge instead.
func List(ctx context.Context, t *descent.Tree, q Query, take func(descent.Contact) bool) error {
	listed := 0
	emit := func(c descent.Contact) bool {
		listed++
		return take(c) && listed != q.Limit
	}
	s, err := gather(ctx, t, q)
	if err == nil {
		s.compose(emit)
	}
	if !errors.Is(err, errCrowded) {
		return err
	}
	// Edge by edge, a limit is soon reached only if most edges have a wanted contact.
	if !dense(t.Frame) || q.Kind != descent.None {
		if err := q.admit(); err != nil {
			return err
		}
	}
	return listByEdge(ctx, t, q, emit)
}

// gather finds the contacts between the halves, as far as the query needs them.
func gather(ctx context.Context, t *descent.Tree, q Query) (*composer, error) {
	s, levels := newComposer(t.Folds), t.Levels(ctx)
	var stop *big.Int // the first edge of the last contact within the limit
	for !levels.Done() || levels.Level < t.Level && stop == nil && s.held > 0 {
		front := levels.Next()
		fresh, err := gatherLevel(t, front, levels.Level, q, stop)
		if err != nil {
			return nil, err
		}
		if s.held+len(fresh) > Room(t.Frame) {
			return nil, errCrowded
		}
		if stop == nil || len(fresh) > 0 {
			s.add(levels.Level, fresh)
			if q.Limit > 0 && s.contacts >= float64(q.Limit) {
				stop = s.nth(q.Limit).I
			}
		}
	}
	if stop != nil && s.level() < t.Level {
		// The next level may repeat a contact at the junction. Later repeats lie beyond the limit.
		s.add(s.level()+1, nil)
	}
	return s, nil
}

// gatherLevel takes a front to a level, and returns the hits there that the query
// wants. If stop is set, it may leave out those whose first edge is not below it.
func gatherLevel(t *descent.Tree, front *descent.Front, level int, q Query, stop *big.Int) ([]descent.Hit, error) {
	var hits descent.Hits
	var i, j big.Int
	for front.Depth < level {
		if stop != nil {
			// The first edge of a piece has the index of the piece, doubled for each level to come.
			// A contact of the edge stop itself comes after those that are known.
			front.Nodes = slices.DeleteFunc(front.Nodes, func(n descent.Node) bool {
				n.Edges(front.Depth, &i, &j)
				return i.Lsh(&i, uint(level-front.Depth)).Cmp(stop) >= 0
			})
		}
		if front.Done() {
			break
		}
		// Is this far more work than so few rows should take?
		if rows := float64(q.Limit); float64(len(front.Nodes)) > 1e5+10*rows || front.NextWork() > 3e7+1000*rows {
			if err := q.admit(); err != nil {
				return nil, err
			}
		}
		if len(front.Nodes) > Room(t.Frame) {
			return nil, errCrowded
		}
		var err error
		if hits, err = front.Advance(true); err != nil {
			return nil, err
		}
	}
	return slices.DeleteFunc(hits.List, func(h descent.Hit) bool { return !q.Wants(h.Kind) }), nil
}
