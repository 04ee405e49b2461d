package poly

import (
	"context"
	"math/big"
	"slices"
)

// isolate returns, in no particular order, the angles in (0°, 180°) at which p
// vanishes. p has no repeated factor.
//
// It is Descartes' rule of signs with bisection. On an interval, the Bernstein
// coefficients change sign at least as often as the polynomial has roots, and
// with the same parity. So 0 changes prove no root, and 1 proves exactly one.
func isolate(ctx context.Context, p Poly) ([]Root, error) {
	type piece struct {
		bernstein Poly
		at        *big.Int
		depth     uint
	}
	inX := p.inX()
	var roots []Root
	for stack := []piece{{bernstein(inX), new(big.Int), 0}}; len(stack) > 0; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		first, changes := signChanges(top.bernstein)
		if changes == 1 {
			roots = append(roots, Root{factor: p, inX: inX, at: top.at, depth: top.depth, before: first})
		}
		if changes <= 1 {
			continue
		}
		left, right := halve(top.bernstein)
		start := new(big.Int).Lsh(top.at, 1)
		middle := new(big.Int).SetBit(start, 0, 1)
		if right[0].Sign() == 0 {
			roots = append(roots, dyadicRoot(middle, top.depth+1))
		}
		stack = append(stack, piece{left, start, top.depth + 1}, piece{right, middle, top.depth + 1})
	}
	return roots, nil
}

// inX returns the coefficients in x = 1/(4u) of (4x)^degree·p, which has the
// sign of p.
func (p Poly) inX() Poly {
	result := zeros(len(p))
	for k, c := range result {
		c.Lsh(p[p.Degree()-k], uint(2*k))
	}
	return result
}

// bernstein returns the Bernstein coefficients of f on [0, 1], times
// bernsteinScale. Before the division by binomials, they are those of the reversed
// polynomial, shifted by 1.
func bernstein(f Poly) Poly {
	degree := f.Degree()
	b := zeros(len(f))
	for k, c := range f {
		b[k].Set(c)
	}
	for end := degree; end > 0; end-- {
		for k := 1; k <= end; k++ {
			b[k].Add(b[k], b[k-1])
		}
	}
	scale := bernsteinScale(degree)
	for k, c := range b {
		c.Mul(c, scale)
		scale.Quo(scale.Mul(scale, big.NewInt(int64(k+1))), big.NewInt(int64(max(degree-k, 1))))
	}
	return b
}

// bernsteinScale returns lcm(1, …, degree+1), a multiple of every binomial(degree, k).
func bernsteinScale(degree int) *big.Int {
	scale := big.NewInt(1)
	for k := range int64(degree + 1) {
		n := big.NewInt(k + 1)
		scale.Mul(scale, n.Quo(n, new(big.Int).GCD(nil, nil, scale, n)))
	}
	return scale
}

// halve is de Casteljau's algorithm, scaled by 2^degree to stay in integers. It
// overwrites b.
func halve(b Poly) (left, right Poly) {
	left = zeros(len(b))
	for end := len(b) - 1; end >= 0; end-- {
		left[len(b)-1-end].Lsh(b[0], uint(end))
		for k := range end {
			b[k].Add(b[k], b[k+1])
		}
		b[end].Lsh(b[end], uint(end))
	}
	return left, b
}

// signChanges returns the first sign in b and how often it changes, skipping
// zeros.
func signChanges(b Poly) (first, changes int) {
	var signs []int
	for _, c := range b {
		if c.Sign() != 0 {
			signs = append(signs, c.Sign())
		}
	}
	return signs[0], len(slices.Compact(signs)) - 1
}
