package descent

import (
	"context"
	"iter"
	"math/big"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"
)

// Totals are the numbers of contacts of one level, by kind.
type Totals [Overlap + 1]big.Int

// Count counts the contacts of the tree's level. It calls progress, one call at
// a time, with the fraction done.
func (t *Tree) Count(ctx context.Context, progress func(float64)) (*Totals, error) {
	if t.OnLattice() {
		totals, _, err := t.countLattice(ctx, progress)
		return totals, err
	}
	return t.countNodes(ctx, progress)
}

func (t *Tree) countNodes(ctx context.Context, progress func(float64)) (*Totals, error) {
	hits := make([]Hits, t.Level+1)
	trees := min(t.Phases, t.Level)
	for n := range trees {
		share := func(done float64) { progress((float64(n) + done) / float64(trees)) }
		if err := t.Lower(t.Level-n).tally(ctx, hits, share); err != nil {
			return nil, err
		}
	}

	totals := new(Totals)
	var loops Tally // the looped hits so far, each of which recurs at every level
	for _, level := range hits {
		for kind := range totals {
			totals[kind].Lsh(&totals[kind], 1) // each half is a copy of the level before
			loops[kind] += level.Looped[kind]
			totals[kind].Add(&totals[kind], big.NewInt(loops[kind]+level.Apart[kind]))
		}
	}
	return totals, nil
}

// tally adds the hits of the tree's own phase to hits, which is indexed by level.
func (t *Tree) tally(ctx context.Context, hits []Hits, progress func(float64)) error {
	front := t.Front(ctx)
	for !front.Done() && len(front.Nodes) < 32*Batch {
		level, err := front.Advance(false)
		if err != nil {
			return err
		}
		hits[front.Depth].add(&level)
	}
	if front.Done() {
		return nil
	}
	return t.diveAll(ctx, front, hits, progress)
}

// diveAll shares out the rest of the tree among all cores.
func (t *Tree) diveAll(ctx context.Context, front *Front, hits []Hits, progress func(float64)) error {
	const share = Batch / 4
	var mu sync.Mutex
	taken := 0
	take := func() []Node {
		mu.Lock()
		defer mu.Unlock()
		progress(float64(taken) / float64(len(front.Nodes)))
		start := taken
		taken = min(taken+share, len(front.Nodes))
		return front.Nodes[start:taken]
	}
	inBatches := func(_ int, nodes []Node) iter.Seq[[]Node] { return slices.Chunk(nodes, Batch) }
	var group errgroup.Group // a dive fails only when ctx ends
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() error {
			own := make([]Hits, t.Level+1)
			dive := Dive{Walker: t.Walker(ctx), To: t.Level, Split: inBatches}
			dive.Visit = func(depth int, _ []Node, hits *Hits) bool {
				own[depth].add(hits)
				return true
			}
			for nodes := take(); len(nodes) > 0; nodes = take() {
				if _, err := dive.Below(front.Depth, nodes); err != nil {
					return err
				}
			}
			mu.Lock()
			defer mu.Unlock()
			for level := range own {
				hits[level].add(&own[level])
			}
			return nil
		})
	}
	return group.Wait()
}
