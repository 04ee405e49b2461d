package listing

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/search/position"
	"github.com/dragoncross/dragoncross/internal/search/sweep"
)

// A task of a sweep aims at this effort: its rows, and a share of its nodes.
const (
	taskEffort  = 0.7 * blockRows
	nodesPerRow = 64
)

// sweep makes the list from stretches of edges, each about as long as the latest
// suggests for one block of rows.
func (l *list) sweep(ctx context.Context, rows float64) error {
	s, err := sweep.New(ctx, l.tree, l.Kind, l.places, rows)
	if err != nil {
		return err
	}
	pipe := newPipeline(ctx, l, func(ctx context.Context) *sweepWorker {
		return &sweepWorker{sweeper: s.Sweeper(ctx), speller: NewSpeller(l.IndexWidth, l.places)}
	})
	defer pipe.close()

	edges, length := uint64(1)<<l.Level, 1.0
	if l.Limit == 0 {
		// It starts short, since the estimate says nothing of the first edges.
		length = float64(edges) / 16 * taskEffort / (rows + 64*taskEffort)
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
			l.tellProgress(float64(to) / float64(edges))
		}
		if err := pipe.add(&task[*sweepWorker]{run: run, delivered: delivered}); err != nil {
			return err
		}
	}
	return pipe.finish()
}

// A sweepWorker lists stretches of edges on one goroutine.
type sweepWorker struct {
	sweeper *sweep.Sweeper
	speller *Speller
	rows    Rows
}

// list returns the effort that it took, which is at least 1.
func (w *sweepWorker) list(from, to uint64, out *output) (effort int, err error) {
	nodes, err := w.sweeper.Rows(from, to, func(rows *position.Rows) error {
		effort += len(rows.I)
		w.speller.Spell(&w.rows, rows)
		out.blockFor(len(rows.I)).Add(&w.rows)
		return nil
	})
	return effort + nodes/nodesPerRow + 1, err
}

func (l *list) tellProgress(swept float64) {
	if l.Limit > 0 {
		swept = max(swept, float64(l.taken)/float64(l.Limit))
	}
	l.Progress(swept)
}
