//go:build !purego

package position

import "golang.org/x/sys/cpu"

// carryAll is [carryPlain], but may also change up to seven points after the first count.
func carryAll(p *points, count int, r *route) {
	if !cpu.X86.HasAVX2 {
		carryPlain(p, count, r)
	} else if count > 0 {
		carryAVX2(p, len(p.words[:count]), r)
	}
}

// carryAVX2 takes eight points at a time. Its x and y are right if they are below 2^51,
// which they are whenever the first stage can prove them.
//
//go:noescape
func carryAVX2(p *points, count int, r *route)
