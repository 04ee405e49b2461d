//go:build !purego

package descent

import "golang.org/x/sys/cpu"

// carry is [carryPlain], but may also change up to three points after the first count.
func carry(p *points, count, digit int, lambda complex128) {
	if !cpu.X86.HasAVX2 {
		carryPlain(p, count, digit, lambda)
	} else if count > 0 {
		carryAVX2(p, len(p.words[:count]), 63-digit, real(lambda), imag(lambda), 1)
	}
}

// carryAVX2 takes four points at a time. A word that is moved left by shift has the
// digit as its sign.
//
//go:noescape
func carryAVX2(p *points, count, shift int, re, im, one float64)
