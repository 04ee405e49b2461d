//go:build !amd64 || purego

package descent

func carry(p *points, count, digit int, lambda complex128) { carryPlain(p, count, digit, lambda) }
