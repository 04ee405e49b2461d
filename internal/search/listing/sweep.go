package listing

import (
	"context"
	"math"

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
func (l *list) sweep(ctx context.Context, p plan) error {
	tree := l.tree.Lower(p.level)
	s, err := sweep.New(ctx, tree, l.Kind, p.rows)
	if err != nil {
		return err
	}
	pipe := newPipeline(ctx, l, func(ctx context.Context) *sweepWorker {
		return &sweepWorker{s.Finder(ctx), position.NewBatch(l.newLocator(ctx), tree)}
	})
	defer pipe.close()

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

		var effort int
		run := func(w *sweepWorker, out *output) (err error) {
			effort, err = w.list(from, to, out)
			return err
		}
		delivered := func() {
			length = max(float64(to-from)*min(taskEffort/float64(effort), 8), 1)
			l.tellProgress(math.Ldexp(float64(to), -l.Level))
		}
		if err := pipe.add(&task[*sweepWorker]{run: run, delivered: delivered}); err != nil {
			return err
		}
	}
	return pipe.finish()
}

// A sweepWorker lists stretches of edges on one goroutine.
type sweepWorker struct {
	finder *sweep.Finder
	batch  *position.Batch
}

// list returns the effort that it took, which is at least 1.
func (w *sweepWorker) list(from, to uint64, out *output) (effort int, err error) {
	nodes, err := w.finder.Find(from, to, func(found []position.Found) error {
		effort += len(found)
		return w.batch.LocateAll(found, out)
	})
	return effort + nodes/nodesPerRow + 1, err
}

func (l *list) tellProgress(swept float64) {
	if l.Limit > 0 {
		swept = max(swept, float64(l.taken)/float64(l.Limit))
	}
	l.Progress(swept)
}
