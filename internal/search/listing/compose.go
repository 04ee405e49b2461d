package listing

import (
	"cmp"
	"context"
	"sync"

	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
)

// compose makes the rest of the list in big integers, at any level. The contacts are found
// here, and located by the workers.
func (l *list) compose(ctx context.Context, pipe *pipeline) error {
	const longestBatch = 512
	query, swept := l.query, l.taken
	if l.Limit > 0 && !l.Force && swept == 0 {
		// A list with a limit is refused only now, if its first rows turn out to be hard to find.
		query.Admit = sync.OnceValue(func() error { return l.refuseHopeless(ctx, l.canCompose) })
	}

	// Batches start small, so that the first rows come at once.
	batch := make([]descent.Contact, 0, 1)
	var failed error
	err := compose.List(ctx, l.tree, query, func(c descent.Contact) bool {
		if swept > 0 {
			swept--
			return true
		}
		if batch = append(batch, c); len(batch) == cap(batch) {
			failed = pipe.add(l.locate(batch))
			batch = make([]descent.Contact, 0, min(2*len(batch), longestBatch))
		}
		return failed == nil
	})
	if err := cmp.Or(err, failed); err != nil || len(batch) == 0 {
		return err
	}
	return pipe.add(l.locate(batch))
}

func (l *list) locate(contacts []descent.Contact) *task {
	run := func(w *worker, out *output) error {
		for _, c := range contacts {
			row, err := w.locator.Locate(c)
			if err != nil {
				return err
			}
			out.Add(row)
		}
		return nil
	}
	return &task{run: run, delivered: func() { l.tellProgress(contacts[len(contacts)-1].I) }}
}
