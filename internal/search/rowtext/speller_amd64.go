//go:build !purego

package rowtext

import "golang.org/x/sys/cpu"

// The kernel uses TZCNT, which is not part of AVX2.
var hasKernel = cpu.X86.HasAVX2 && cpu.X86.HasBMI1

func (s *style) spell(to []Numeral, numbers []int64) {
	done := len(numbers) &^ 3
	if !hasKernel || done == 0 || !spellAVX2(&s.templates[0][0], &to[:done][0], &numbers[0], done) {
		done = 0
	}
	s.spellPlain(to[done:], numbers[done:])
}

// spellAVX2 spells four numbers at a time. It reports whether all were below 2^52 in size,
// which they must be for the text to be right.
//
//go:noescape
func spellAVX2(templates *template, to *Numeral, numbers *int64, count int) bool
