package listing

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/descent"
)

// A task of a sweep aims at this effort: its rows, and a share of its nodes.
const (
	taskEffort  = 0.7 * blockRows
	nodesPerRow = 64
)

// sweep makes the list from stretches of edges, each about as long as the latest
// suggests for one block of rows.
func (l *list) sweep(ctx context.Context, rows float64) error {
	sweep, err := l.tree.Sweep(ctx, l.Kind, l.places, rows)
	if err != nil {
		return err
	}
	pipe := newPipeline(ctx, l, sweep.Sweeper)
	defer pipe.close()

	edges, length := uint64(1)<<l.Level, 1.0
	if l.Limit == 0 {
		length = float64(edges) / 16 * taskEffort / (rows + taskEffort)
	}
	for next := uint64(0); next < edges; {
		from := next
		to := from + uint64(max(min(length, float64(edges-from)), 1))
		to = min(to, edges) // float64 may have rounded up
		next = to

		effort := 1
		run := func(sweeper *descent.Sweeper, out *output) error {
			nodes, err := sweeper.Rows(from, to, func(rows []descent.Row) error {
				effort += len(rows)
				out.blockFor(len(rows)).Add(rows)
				return nil
			})
			effort += nodes / nodesPerRow
			return err
		}
		delivered := func() {
			length = max(float64(to-from)*min(taskEffort/float64(effort), 8), 1)
			l.tellProgress(float64(to) / float64(edges))
		}
		if err := pipe.add(&task[*descent.Sweeper]{run: run, delivered: delivered}); err != nil {
			return err
		}
	}
	return pipe.finish()
}

func (l *list) tellProgress(swept float64) {
	if l.Limit > 0 {
		swept = max(swept, float64(l.taken)/float64(l.Limit))
	}
	l.Progress(swept)
}
