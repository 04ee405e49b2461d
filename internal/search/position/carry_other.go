//go:build !amd64 || purego

package position

func carryAll(p *points, count int, r *route) { carryPlain(p, count, r) }
