package descent

import (
	"cmp"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Witness is a contact, and the folding that has it.
type Witness struct {
	Contact
	Folds fold.Word
}

// First goes on to the lowest level, up to last, that has contacts, and returns
// them in order: all of them or, if the front is wide, the first few. They join
// the two halves, and none is a recurrence. It may be called again for later levels.
func (l *Levels) First(last int) (found []Witness, err error) {
	for err == nil && len(found) == 0 && !l.Done() && l.Level < last {
		err = l.search(l.Next(), func(hits *Hits) bool {
			found = l.witnesses(hits.List)
			return len(found) == 0
		})
	}
	return found, err
}

func (l *Levels) witnesses(hits []Hit) []Witness {
	var found []Witness
	for k, c := range Contacts(hits, l.Level) {
		folds := l.tree.Folds
		if folds == fold.Any {
			folds = hits[k].Words(l.Level).Folds()
		}
		found = append(found, Witness{c, folds})
	}
	slices.SortFunc(found, func(a, b Witness) int {
		return cmp.Or(Compare(a.Contact, b.Contact), cmp.Compare(a.Folds, b.Folds))
	})
	return found
}
