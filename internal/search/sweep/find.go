package sweep

import (
	"context"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// batchSize is the number of nodes, and of contacts, that a sweep handles at a time.
const batchSize = position.MostRows

// A Finder finds the contacts of stretches of a [Sweep]. It is for one goroutine.
//
// In its nodes, V and W are the indices of the two pieces, with V ≤ W, and the nodes of a
// depth are always sorted by them.
type Finder struct {
	*Sweep
	ctx    context.Context
	walker *descent.Walker // for the signs that float64 cannot tell

	from, to uint64 // the stretch of first edges
	take     func([]position.Found) error
	expanded int

	kids   [][]descent.Node // a buffer for each depth
	marks  []descent.Marks
	picks  []pick
	found  [batchSize]position.Found
	count  int // of those found, and not yet handed over
	copies copyCursor
}

// Finder returns a new finder, which stops when ctx is done.
func (s *Sweep) Finder(ctx context.Context) *Finder {
	return &Finder{
		Sweep:  s,
		ctx:    ctx,
		walker: s.tree.Walker(ctx),
		kids:   make([][]descent.Node, s.tree.Level),
	}
}

// Find hands over, in order and a few at a time, the contacts whose first edge is at least
// from and below to. The next ones overwrite them. It returns the number of nodes that it
// has expanded.
func (f *Finder) Find(from, to uint64, take func([]position.Found) error) (nodes int, err error) {
	err = f.find(0, 0, from, to, take)
	return f.expanded, err
}

// find hands over the contacts within one piece of some depth whose first edges lie
// in a stretch of it.
func (f *Finder) find(depth int, piece, from, to uint64, take func([]position.Found) error) error {
	f.from, f.to, f.take, f.expanded, f.count = from, to, take, 0, 0
	f.copies = f.small.seek(from)
	if err := f.expand(depth, []descent.Node{{V: piece, W: piece}}); err != nil {
		return err
	}
	if err := f.copyBelow(to); err != nil {
		return err
	}
	return f.handOver()
}

func (f *Finder) handOver() error {
	found := f.found[:f.count]
	f.count = 0
	if err := f.ctx.Err(); err != nil || len(found) == 0 {
		return err
	}
	return f.take(found)
}

// expand goes depth first below some nodes, in batches that keep together the nodes
// of one first piece.
func (f *Finder) expand(depth int, nodes []descent.Node) error {
	s := f.layers[depth]
	for len(nodes) > 0 {
		if err := f.ctx.Err(); err != nil {
			return err
		}
		size := min(len(nodes), batchSize)
		for size < len(nodes) && nodes[size].V == nodes[size-1].V {
			size++
		}
		batch := nodes[:size]
		nodes = nodes[size:]
		f.expanded += size
		f.marks = slices.Grow(f.marks[:0], size)[:size]
		s.Sift(batch, f.marks)

		var err error
		if picks := f.pick(depth, batch); depth+1 == f.tree.Level {
			err = f.classifyAll(s, batch, picks)
		} else {
			err = f.expand(depth+1, f.children(s, batch, picks))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// classifyAll goes through the picked pairs of edges, as many at a time as stay in the nearest cache.
func (f *Finder) classifyAll(s *descent.Layer, parents []descent.Node, picks []pick) error {
	for some := range slices.Chunk(picks, batchSize/2) {
		if err := f.classify(s, f.children(s, parents, some), some); err != nil {
			return err
		}
	}
	return nil
}

// classify adds those pairs of edges that are in contact. The kernel has found that all may be.
func (f *Finder) classify(s *descent.Layer, pairs []descent.Node, picks []pick) error {
	for n, p := range picks[:len(pairs)] {
		pair, kind := &pairs[n], descent.Cross
		turn, parallel := f.turns[slot(pair.K)], f.parallel[slot(pair.K)]
		switch {
		case f.marks[p.parent()].Cross>>p.lane()&1 == 1:
		case pair.V^pair.W < f.gapReach:
			kind = descent.KindWithGap(pair.B, turn, parallel, s.Tol)
		default:
			edges := descent.Node{B: pair.B, K: pair.K, Letters: f.letters}
			edges.V, edges.W = fold.Gray64(pair.V), fold.Gray64(pair.W)
			kind = f.walker.ResolveExactly(s, &edges)
			if err := f.walker.Err(); err != nil {
				return err
			}
		}
		if f.wanted>>kind&1 == 0 {
			continue
		}
		if f.copies.next <= pair.V || f.count == batchSize {
			if err := f.makeRoom(pair.V); err != nil {
				return err
			}
		}
		c := &f.found[f.count]
		f.count++
		c.I, c.J, c.K, c.Kind = pair.V, pair.W, int8(pair.K), kind
		if parallel {
			c.Share.SetParallel(pair.B, turn, pair.V&1)
		} else {
			c.Share.SetCrossing(pair.B, turn)
		}
	}
	return nil
}

// makeRoom adds the contacts within copies up to those of an edge, and leaves room for one more.
func (f *Finder) makeRoom(edge uint64) error {
	if err := f.copyBelow(edge + 1); err != nil || f.count < batchSize {
		return err
	}
	return f.handOver()
}
