// Package compose finds the contacts of any level in order, in big integers. It is the plain twin
// of package sweep. docs/lists.md has the method.
package compose

import (
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A composer holds the contacts that join the two halves of each level. Those inside
// a half are the contacts of the level before, so it can compose them all.
type composer struct {
	folds    fold.Word
	forward  [][]descent.Contact // by level, in order
	backward [][]descent.Contact // the same with the curve walked backward; made when needed
	loops    []descent.Contact   // those of the last level that recur in the next
	first    int                 // the lowest level with a contact, or 0
	held     int                 // contacts in forward
	contacts float64             // of the last level; exact below 2^53
}

func newComposer(folds fold.Word) *composer {
	return &composer{folds: folds, forward: [][]descent.Contact{nil}, backward: [][]descent.Contact{nil}}
}

func (s *composer) level() int { return len(s.forward) - 1 }

func pow2(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

// add goes on to a level, given the hits that the descent found there. Any levels that it
// skips have none.
func (s *composer) add(level int, hits []descent.Hit) {
	if level-1 > s.level() {
		s.add(level-1, nil)
	}
	s.loops = moved(s.loops, new(big.Int)) // copies
	for _, c := range s.loops {
		s.folds.Recur(level-1, c.I, c.J)
	}
	joining := append(descent.Contacts(hits, level), s.loops...)
	for k := range hits {
		if hits[k].Looped() {
			s.loops = append(s.loops, joining[k])
		}
	}
	slices.SortFunc(joining, descent.Compare)
	if s.first == 0 && len(joining) > 0 {
		s.first = level
	}
	s.forward, s.backward = append(s.forward, joining), append(s.backward, nil)
	s.held += len(joining)
	s.contacts = 2*s.contacts + float64(len(joining))
}

// moved returns new contacts, so many edges further on.
func moved(old []descent.Contact, by *big.Int) []descent.Contact {
	out := descent.MakeContacts(len(old))
	for k, c := range old {
		out[k] = descent.Contact{I: addTo(out[k].I, c.I, by), J: addTo(out[k].J, c.J, by), Kind: c.Kind}
	}
	return out
}

// addTo sets sum to a + b. For small numbers it needs no second word, which
// big.Int.Add would allocate.
func addTo(sum, a, b *big.Int) *big.Int {
	if a.IsInt64() && b.IsInt64() {
		return sum.SetUint64(a.Uint64() + b.Uint64())
	}
	return sum.Add(a, b)
}

// joining returns the contacts that join the halves of a level, in order.
func (s *composer) joining(level int, backward bool) []descent.Contact {
	if !backward {
		return s.forward[level]
	}
	if s.backward[level] == nil {
		last := pow2(level)
		last.Sub(last, big.NewInt(1))
		out := descent.MakeContacts(len(s.forward[level]))
		for k, c := range s.forward[level] {
			out[k] = descent.Contact{I: out[k].I.Sub(last, c.J), J: out[k].J.Sub(last, c.I), Kind: c.Kind}
		}
		s.backward[level] = out
		slices.SortFunc(s.backward[level], descent.Compare)
	}
	return s.backward[level]
}

// compose emits the contacts of the last level in order, until emit returns false.
func (s *composer) compose(emit func(descent.Contact) bool) {
	if s.first > 0 {
		s.emitCopy(s.level(), new(big.Int), false, nil, emit)
	}
}

// emitCopy emits the contacts whose first edge lies in the copy of Q_level that
// starts at an edge. outer holds those whose second edge lies beyond it.
// Whichever way a copy is walked, its first half runs forward and its second
// half backward.
func (s *composer) emitCopy(level int, start *big.Int, backward bool, outer []descent.Contact, emit func(descent.Contact) bool) bool {
	if level < s.first {
		return emitAll(outer, emit)
	}
	middle := pow2(level - 1)
	middle.Add(middle, start)
	cut, _ := slices.BinarySearchFunc(outer, middle, func(c descent.Contact, i *big.Int) int { return c.I.Cmp(i) })
	return s.emitCopy(level-1, start, false, merge(moved(s.joining(level, backward), start), outer[:cut]), emit) &&
		s.emitCopy(level-1, middle, true, outer[cut:], emit)
}

// emitAll reports whether emit has taken all.
func emitAll(contacts []descent.Contact, emit func(descent.Contact) bool) bool {
	for _, c := range contacts {
		if !emit(c) {
			return false
		}
	}
	return true
}

func merge(a, b []descent.Contact) []descent.Contact {
	if len(a) == 0 {
		return b
	}
	out := make([]descent.Contact, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if descent.Compare(a[0], b[0]) < 0 {
			out, a = append(out, a[0]), a[1:]
		} else {
			out, b = append(out, b[0]), b[1:]
		}
	}
	return append(append(out, a...), b...)
}

// nth returns the last level's n-th contact, counted from 1.
func (s *composer) nth(n int) (found descent.Contact) {
	s.compose(func(c descent.Contact) bool {
		found = c
		n--
		return n > 0
	})
	return found
}
