package listing

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// compose makes the rest of the list in big integers, at any level. The contacts are found
// here, and located by the workers. admit is asked before a search that may be long.
func (l *list) compose(ctx context.Context, admit func() error) error {
	const longestBatch = 512
	pipe := newPipeline(ctx, l, l.newLocator)
	defer pipe.close()
	place := func(batch []descent.Contact) error {
		return pipe.add(&task[*position.Locator]{run: func(locator *position.Locator, out *output) error {
			for _, c := range batch {
				row, err := locator.Locate(c)
				if err != nil {
					return err
				}
				out.Add(row)
			}
			return nil
		}})
	}
	query, swept := l.query, l.taken
	query.Admit = admit

	// Batches start small, so that the first rows come at once.
	batch := make([]descent.Contact, 0, 1)
	for c, err := range compose.List(ctx, l.tree, query) {
		if err != nil {
			return err
		}
		if swept > 0 {
			swept--
			continue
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

func (l *list) newLocator(ctx context.Context) *position.Locator {
	return position.NewLocator(ctx, l.tree.Frame, l.Level, l.places)
}
