package sweep

import (
	"context"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// sweepBatch is the number of nodes, and of meetings, that a sweep handles at a time.
const sweepBatch = position.MostRows

// A finder finds the meetings of a sweep.
//
// In its nodes, v and w are the indices of the two pieces, with v ≤ w, and b is
// computed exactly as [Locator.locateFloat] computes it. The nodes of a depth are
// always sorted by (v, w).
type finder struct {
	*Sweep
	ctx    context.Context
	walker *descent.Walker // for the signs that float64 cannot tell

	from, to uint64 // the stretch of first edges
	take     func([]position.Found) error
	expanded int

	kids   [][]descent.Node // room for each depth
	marks  []descent.Marks
	picks  []pick
	found  [sweepBatch]position.Found
	count  int // of those found, and not yet handed over
	copies copyCursor
}

func (s *Sweep) finder(ctx context.Context) *finder {
	return &finder{
		Sweep:  s,
		ctx:    ctx,
		walker: s.tree.Walker(ctx),
		kids:   make([][]descent.Node, s.tree.Level),
	}
}

// find hands over the meetings within one piece of some depth whose first edges lie
// in a stretch of it.
func (f *finder) find(depth int, piece, from, to uint64, take func([]position.Found) error) error {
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

func (f *finder) handOver() error {
	found := f.found[:f.count]
	f.count = 0
	if err := f.ctx.Err(); err != nil || len(found) == 0 {
		return err
	}
	return f.take(found)
}

// expand goes depth first below some nodes, in batches that keep together the nodes
// of one first piece.
func (f *finder) expand(depth int, nodes []descent.Node) error {
	s := f.stages[depth]
	for len(nodes) > 0 {
		if err := f.ctx.Err(); err != nil {
			return err
		}
		size := min(len(nodes), sweepBatch)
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
			err = f.meetAll(s, batch, picks)
		} else {
			err = f.expand(depth+1, f.children(s, batch, picks))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// meetAll goes through the picked pairs of edges, as many at a time as stay in the nearest cache.
func (f *finder) meetAll(s *descent.Stage, nodes []descent.Node, picks []pick) error {
	for some := range slices.Chunk(picks, sweepBatch/2) {
		if err := f.meet(s, f.children(s, nodes, some), some); err != nil {
			return err
		}
	}
	return nil
}

// meet adds those pairs of edges that are in contact. The kernel has found that all may be.
func (f *finder) meet(s *descent.Stage, pairs []descent.Node, picks []pick) error {
	for n, p := range picks[:len(pairs)] {
		pair, kind := &pairs[n], descent.Cross
		turn, parallel := f.turns[slot(pair.K)], f.parallel[slot(pair.K)]
		switch {
		case f.marks[p.parent()].Cross>>p.lane()&1 == 1:
		case pair.V^pair.W < f.gapReach:
			kind = descent.KindWithGap(pair.B, turn, parallel, s.Tol)
		default:
			edges := descent.Node{B: pair.B, K: pair.K, V: fold.Gray64(pair.V), W: fold.Gray64(pair.W), Letters: f.letters}
			kind = f.walker.ResolveExactly(s, &edges)
			if err := f.walker.Err(); err != nil {
				return err
			}
		}
		if f.wanted>>kind&1 == 0 {
			continue
		}
		if f.copies.next <= pair.V || f.count == sweepBatch {
			if err := f.makeRoom(pair.V); err != nil {
				return err
			}
		}
		m := &f.found[f.count]
		f.count++
		m.I, m.J, m.K, m.Kind = pair.V, pair.W, pair.K, kind
		if parallel {
			// The word of an odd edge runs against the curve.
			m.Along[m.I&1], m.Along[1-m.I&1] = descent.SharedPart(pair.B, turn)
		} else {
			m.Along[0] = position.CrossingPoint(pair.B, turn)
		}
	}
	return nil
}

// makeRoom prepares for a meeting of an edge with one beyond its copy of the small curve.
func (f *finder) makeRoom(edge uint64) error {
	if err := f.copyBelow(edge + 1); err != nil || f.count < sweepBatch {
		return err
	}
	return f.handOver()
}
