//go:build !amd64 || purego

package position

func carry(p *points, count int, r *route) { carryPlain(p, count, r) }
