package listing

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// compose makes the list in big integers, at any level and to any number of places.
// The contacts are found here, and placed by the workers.
func (l *list) compose(ctx context.Context) error {
	const longestBatch = 512
	type worker struct {
		ctx     context.Context
		locator *position.Locator
	}
	pipe := newPipeline(ctx, l, func(ctx context.Context) worker {
		return worker{ctx, position.NewLocator(l.tree.Frame, l.Level, l.places)}
	})
	defer pipe.close()
	place := func(batch []descent.Contact) error {
		return pipe.add(&task[worker]{run: func(w worker, out *output) error {
			for _, c := range batch {
				ends, err := w.locator.Locate(w.ctx, c.I, c.J)
				if err != nil {
					return err
				}
				out.blockFor(1).AddWide(WideRow{c, ends[0], ends[1]})
			}
			return nil
		}})
	}

	// Batches start small, so that the first rows come at once.
	batch := make([]descent.Contact, 0, 1)
	for c, err := range compose.List(ctx, l.tree, l.query) {
		if err != nil {
			return err
		}
		batch = append(batch, c)
		if len(batch) < cap(batch) {
			continue
		}
		if err := place(batch); err != nil {
			return err
		}
		batch = make([]descent.Contact, 0, min(2*len(batch), longestBatch))
	}
	if len(batch) > 0 {
		if err := place(batch); err != nil {
			return err
		}
	}
	return pipe.finish()
}
