package descent

import (
	"math/big"
	"slices"
)

// seams holds the contacts between the two halves of each level. Those inside a
// half are the contacts of the level before, so the seams determine them all.
type seams struct {
	forward  [][]Contact // by level, in order
	backward [][]Contact // the same with the curve walked backwards; made on demand
	loops    []Contact   // those of the last level that recur in the next
	first    int         // the lowest level with a contact, or 0
	held     int         // contacts in forward
	contacts float64     // of the last level; exact below 2^53
}

func newSeams() *seams { return &seams{forward: [][]Contact{nil}, backward: [][]Contact{nil}} }

func (s *seams) level() int { return len(s.forward) - 1 }

func pow2(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

// add extends the seams to a level, whose own hits are given. Any levels
// between have none.
func (s *seams) add(level int, hits []Hit) {
	if level-1 > s.level() {
		s.add(level-1, nil)
	}
	if len(s.loops) > 0 {
		s.loops = moved(s.loops, pow2(level-2))
	}
	seam := slices.Clone(s.loops)
	for _, hit := range hits {
		c := hit.contact(level)
		if seam = append(seam, c); hit.Looped() {
			s.loops = append(s.loops, c)
		}
	}
	slices.SortFunc(seam, compare)
	if s.first == 0 && len(seam) > 0 {
		s.first = level
	}
	s.forward, s.backward = append(s.forward, seam), append(s.backward, nil)
	s.held += len(seam)
	s.contacts = 2*s.contacts + float64(len(seam))
}

// mapped returns new contacts, each set from an old one. Their indices are
// allocated together.
func mapped(old []Contact, set func(to, from Contact)) []Contact {
	type indices struct {
		i, j  big.Int
		words [2][2]big.Word
	}
	store, out := make([]indices, len(old)), make([]Contact, len(old))
	for n, c := range old {
		s := &store[n]
		out[n] = Contact{s.i.SetBits(s.words[0][:0]), s.j.SetBits(s.words[1][:0]), c.Kind}
		set(out[n], c)
	}
	return out
}

func moved(old []Contact, by *big.Int) []Contact {
	return mapped(old, func(to, from Contact) {
		to.I.Add(from.I, by)
		to.J.Add(from.J, by)
	})
}

func (s *seams) seam(level int, backward bool) []Contact {
	if !backward {
		return s.forward[level]
	}
	if s.backward[level] == nil {
		last := pow2(level)
		addSmall(last, -1)
		s.backward[level] = mapped(s.forward[level], func(to, from Contact) {
			to.I.Sub(last, from.J)
			to.J.Sub(last, from.I)
		})
		slices.SortFunc(s.backward[level], compare)
	}
	return s.backward[level]
}

// compose emits the contacts of the last level in order, until emit says stop.
func (s *seams) compose(emit func(Contact) bool) {
	if s.first > 0 {
		s.block(s.level(), new(big.Int), false, nil, emit)
	}
}

// block emits the contacts whose first edge lies in the copy of Q_level that
// starts at an edge. outer holds those whose second edge lies beyond it.
// Whichever way a copy is walked, its first half runs forward and its second
// half backward.
func (s *seams) block(level int, start *big.Int, backward bool, outer []Contact, emit func(Contact) bool) bool {
	if level < s.first {
		return !slices.ContainsFunc(outer, func(c Contact) bool { return !emit(c) })
	}
	middle := pow2(level - 1)
	middle.Add(middle, start)
	cut, _ := slices.BinarySearchFunc(outer, middle, func(c Contact, i *big.Int) int { return c.I.Cmp(i) })
	return s.block(level-1, start, false, merge(moved(s.seam(level, backward), start), outer[:cut]), emit) &&
		s.block(level-1, middle, true, outer[cut:], emit)
}

func merge(a, b []Contact) []Contact {
	if len(a) == 0 {
		return b
	}
	out := make([]Contact, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if compare(a[0], b[0]) < 0 {
			out, a = append(out, a[0]), a[1:]
		} else {
			out, b = append(out, b[0]), b[1:]
		}
	}
	return append(append(out, a...), b...)
}

// nth returns the last level's n-th contact, counted from 1.
func (s *seams) nth(n int) (found Contact) {
	s.compose(func(c Contact) bool {
		found = c
		n--
		return n > 0
	})
	return found
}
