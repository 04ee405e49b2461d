//go:build !amd64 || purego

package descent

func carry(p *points, count int, r *route) { carryPlain(p, count, r) }
