package descent

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/cyclo"
)

// An exactMap is a relative map as a polynomial: b = ω^(-xs)·Σ coef[n]·ω^n and
// k = ys - xs, where xs and ys count the ones in the two words.
type exactMap[T any] struct {
	coef   []T
	xs, ys int
}

// centre returns the power of ω to divide the polynomial by, for a form.
func (h *exactMap[T]) centre(f form) int {
	if f.turned {
		return h.ys
	}
	return h.xs
}

// bigMap is the plain twin of smallMap, for any depth.
type bigMap struct{ exactMap[*big.Int] }

func zeros(n int) []*big.Int {
	c := make([]*big.Int, n)
	for i := range c {
		c[i] = new(big.Int)
	}
	return c
}

func addSmall(n *big.Int, d int) { n.Add(n, big.NewInt(int64(d))) }

func (h *bigMap) set(ctx context.Context, p Pair) error {
	h.exactMap = exactMap[*big.Int]{coef: zeros(p.Depth + 1)}
	for done := range p.Depth {
		if err := ctx.Err(); err != nil {
			return err
		}
		x, y := p.digits(p.Depth - 1 - done)
		addSmall(h.coef[h.ys], y)
		addSmall(h.coef[h.xs], -x)
		for n := done + 1; n > 0; n-- {
			h.coef[n].Sub(h.coef[n], h.coef[n-1])
		}
		h.xs, h.ys = h.xs+x, h.ys+y
	}
	return nil
}

// vanishes tests z + z̄ or z - z̄ for zero, where z is the complex value of f.
func (h *bigMap) vanishes(root cyclo.Root, f form) bool {
	mid, centre := len(h.coef)-1, h.centre(f)
	sum := zeros(2*mid + 1)
	add := func(n int, c *big.Int) {
		sum[mid+n-centre].Add(sum[mid+n-centre], c)
		if mirror := sum[mid-n+centre]; f.real {
			mirror.Add(mirror, c)
		} else {
			mirror.Sub(mirror, c)
		}
	}
	for n, c := range h.coef {
		add(n, c)
	}
	add(h.ys, big.NewInt(int64(f.tip)))
	add(h.xs, big.NewInt(int64(-f.shift)))
	return root.Vanishes(sum)
}

// smallDepth is the greatest depth for a smallMap. A step at most adds 2 to the
// sum of all |coef| and doubles it, so the sum stays below 2^(depth+2), and
// that of a form below 2^(depth+4), which cyclo needs below 2^58.
const smallDepth = 53

// smallMap works in machine words and allocates nothing.
type smallMap struct {
	exactMap[int64]
	store [smallDepth + 1]int64
	sum   [512]int64
}

func (h *smallMap) set(p Pair) {
	coef, xs, ys := h.store[:p.Depth+1], 0, 0
	clear(coef)
	for done := range p.Depth {
		x, y := p.digits(p.Depth - 1 - done)
		coef[ys] += int64(y)
		coef[xs] -= int64(x)
		var below int64
		for n, c := range coef[:done+2] {
			coef[n], below = c-below, c
		}
		xs, ys = xs+x, ys+y
	}
	h.exactMap = exactMap[int64]{coef, xs, ys}
}

func (h *smallMap) vanishes(root cyclo.Root, f form) bool {
	mid, centre := len(h.coef)-1, h.centre(f)
	sum, mirror := h.sum[:2*mid+1], int64(-1)
	if f.real {
		mirror = 1
	}
	clear(sum)
	add := func(n int, c int64) {
		sum[mid+n-centre] += c
		sum[mid-n+centre] += mirror * c
	}
	for n, c := range h.coef {
		add(n, c)
	}
	add(h.ys, int64(f.tip))
	add(h.xs, int64(-f.shift))
	return root.Vanishes64(sum)
}
