package descent

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/cyclo"
	"github.com/dragoncross/dragoncross/internal/fold"
)

// A bigMap is a map whose b is a polynomial, for any depth. It is the plain twin
// of smallMap.
type bigMap struct{ fold.Map[cyclo.Laurent] }

var exactStepper = fold.NewStepper(cyclo.Power)

func newBigMap(ctx context.Context, p Pair) (*bigMap, error) {
	h, err := follow(ctx, exactStepper, exactStepper.Identity(), p, p.Depth)
	return &bigMap{h}, err
}

// vanishes tests z + z̄ or z - z̄ for zero, where z is the complex value of f.
func (h *bigMap) vanishes(root cyclo.Root, f form) bool {
	z := complexValue(exactStepper, h.Map, f)
	if f.real {
		return root.Vanishes(z.Add(z.Conj()).Coefficients)
	}
	return root.Vanishes(z.Sub(z.Conj()).Coefficients)
}

func addSmall(n *big.Int, d int) { n.Add(n, big.NewInt(int64(d))) }

// smallDepth is the greatest depth for a smallMap. A step at most adds 2 to the
// sum of all |coef| and doubles it, so the sum stays below 2^(depth+2), and
// that of a form below 2^(depth+4), which cyclo needs below 2^58.
const smallDepth = 53

// A smallMap has b = ω^(-xs)·Σ coef[n]·ω^n and k = ys - xs. It works in machine
// words and allocates nothing.
type smallMap struct {
	coef   []int64
	xs, ys int

	store [smallDepth + 1]int64
	sum   [512]int64
}

// set follows the steps of a pair. The factor of a step is σ·ω^(-e)·(1 - ω), where
// e is x for the letter L and 1 - x for R.
func (h *smallMap) set(p Pair) {
	coef, xs, ys := h.store[:p.Depth+1], 0, 0
	clear(coef)
	for done := range p.Depth {
		step := p.step(p.Depth - 1 - done)
		coef[ys] += int64(step.Y)
		coef[xs] -= int64(step.X)
		sign := int64(step.Letter.Sign())
		var below int64
		for n, c := range coef[:done+2] {
			coef[n], below = sign*(c-below), c
		}
		xs += step.X ^ int(step.Letter)
		ys += step.Y ^ int(step.Letter)
	}
	h.coef, h.xs, h.ys = coef, xs, ys
}

// doubled returns z + z̄ or z - z̄, where z is the complex value of f. The middle
// coefficient is that of ω^0. The next call overwrites the result.
func (h *smallMap) doubled(f form) []int64 {
	mid, centre := len(h.coef)-1, h.xs
	if f.turned {
		centre = h.ys
	}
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
	return sum
}

func (h *smallMap) vanishes(root cyclo.Root, f form) bool { return root.Vanishes64(h.doubled(f)) }
