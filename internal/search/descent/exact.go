package descent

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
	"github.com/dragoncross/dragoncross/internal/search/fold"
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
	v, w, letters := lowBits(p.V), lowBits(p.W), lowBits(p.Letters)
	// Each R would negate all that came before it, so each term is added with its final sign.
	sign := int64(1 - 2*(bits.OnesCount64(letters&(1<<p.Depth-1))%2))
	for done := range p.Depth {
		after := uint(p.Depth-1-done) % 64
		x, y, letter := int(v>>after&1), int(w>>after&1), fold.Letter(letters>>after&1)
		coef[ys] += sign * int64(y)
		coef[xs] -= sign * int64(x)
		var below int64
		for n, c := range coef[:done+2] {
			coef[n], below = c-below, c
		}
		sign *= int64(letter.Sign())
		xs += x ^ int(letter)
		ys += y ^ int(letter)
	}
	h.coef, h.xs, h.ys = coef, xs, ys
}

// lowBits returns the last 64 digits of a word.
func lowBits(word *big.Int) (low uint64) {
	limbs := word.Bits()
	for n, limb := range limbs[:min(len(limbs), 64/bits.UintSize)] {
		low |= uint64(limb) << (n * bits.UintSize)
	}
	return low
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
