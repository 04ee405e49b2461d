//go:build !purego

package listing

import "golang.org/x/sys/cpu"

func (s *style) spell(to []Numeral, numbers []int64) {
	done := len(numbers) &^ 3
	if !cpu.X86.HasAVX2 || done == 0 || !spellAVX2(&s.templates[0][0], &to[:done][0], &numbers[0], done) {
		done = 0
	}
	s.spellPlain(to[done:], numbers[done:])
}

// spellAVX2 spells four numbers at a time. It reports whether all were below 2^52 in size,
// which they must be for the text to be right.
//
//go:noescape
func spellAVX2(templates *template, to *Numeral, numbers *int64, count int) bool
