package listing

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/search/position"
	"github.com/dragoncross/dragoncross/internal/search/sweep"
)

// The effort of a task is the number of its rows, plus one for every nodesPerRow nodes.
const (
	taskEffort  = 0.7 * blockRows // at which a task aims
	nodesPerRow = 64
)

// sweep lists the rows of the first edges in stretches, each about as long as the latest
// suggests for one block of rows.
func (l *list) sweep(ctx context.Context, p plan, pipe *pipeline) error {
	tree := l.tree.Lower(p.level)
	s, err := sweep.New(ctx, tree, l.Kind, p.rows)
	if err != nil {
		return err
	}

	edges, length := uint64(1)<<p.digits, 1.0
	if l.Limit == 0 {
		// It starts short, since the estimate says nothing of the first edges.
		length = float64(edges) / 16 * taskEffort / (p.rows + 64*taskEffort)
	}
	for next := uint64(0); next < edges; {
		from := next
		to := from + uint64(max(min(length, float64(edges-from)), 1))
		to = min(to, edges) // float64 may have rounded up
		next = to

		effort := 1
		run := func(w *worker, out *output) error {
			if w.finder == nil {
				w.finder, w.batch = s.Finder(pipe.ctx), position.NewBatch(w.locator, tree)
			}
			nodes, err := w.finder.Find(from, to, func(found []position.Found) error {
				effort += len(found)
				return w.batch.LocateAll(found, out)
			})
			effort += nodes / nodesPerRow
			return err
		}
		delivered := func() {
			length = max(float64(to-from)*min(taskEffort/float64(effort), 8), 1)
			l.tellProgress(new(big.Int).SetUint64(to))
		}
		if err := pipe.add(&task{run: run, delivered: delivered}); err != nil {
			return err
		}
	}
	return pipe.finish()
}
