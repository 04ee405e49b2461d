//go:build !purego

package position

import "golang.org/x/sys/cpu"

// carry is [carryPlain] for points that arrive below 2^51. It may also change up to
// seven points after the first count.
func carry(p *points, count int, r *route) {
	if !cpu.X86.HasAVX2 {
		carryPlain(p, count, r)
	} else if count > 0 {
		carryAVX2(p, len(p.words[:count]), r)
	}
}

// carryAVX2 takes eight points at a time.
//
//go:noescape
func carryAVX2(p *points, count int, r *route)
