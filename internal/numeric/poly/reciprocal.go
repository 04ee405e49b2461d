package poly

import (
	"context"
	"fmt"
	"math/big"
	"slices"
)

// This file has what a written proof shows of a polynomial. Its variable is
// 1/u = 2 - 2 cos α, which rises from 0 to 4 with α, and is called x in print.

// A Reciprocal is the sum of f[k]/u^k.
type Reciprocal Poly

// Reciprocal returns p/u^degree, for p with a constant term.
func (p Poly) Reciprocal() Reciprocal {
	f := slices.Clone(p)
	slices.Reverse(f)
	return Reciprocal(f)
}

// LaTeX writes f with rising powers of x.
func (f Reciprocal) LaTeX() string {
	return Poly(f).format(func(k int) string {
		if k == 1 {
			return "x"
		}
		return fmt.Sprintf("x^{%d}", k)
	})
}

// At returns the value where 1/u = x, in [0, 4]. Its sign is exact, and its size is rounded.
func (f Reciprocal) At(x *big.Rat) *big.Float {
	return quotient(f.homogeneous(x.Num(), x.Denom()), power(x.Denom(), len(f)-1))
}

// homogeneous returns f(top/bottom)·bottom^degree.
func (f Reciprocal) homogeneous(top, bottom *big.Int) *big.Int {
	sum, scale, term := new(big.Int), big.NewInt(1), new(big.Int)
	for _, c := range slices.Backward(f) {
		sum.Add(sum.Mul(sum, top), term.Mul(c, scale))
		scale.Mul(scale, bottom)
	}
	return sum
}

// Bernstein returns the Bernstein coefficients of f for 1/u from lo to hi. Their signs
// are exact, and their sizes are rounded.
func (f Reciprocal) Bernstein(lo, hi *big.Rat) []*big.Float {
	unit := new(big.Int).GCD(nil, nil, lo.Denom(), hi.Denom())
	unit.Quo(lo.Denom(), unit).Mul(unit, hi.Denom())
	inUnits := func(x *big.Rat) *big.Int { return new(big.Rat).Mul(x, new(big.Rat).SetInt(unit)).Num() }
	start, width := inUnits(lo), inUnits(new(big.Rat).Sub(hi, lo))

	// g(y) = unit^degree · f((start + width·y)/unit), by Horner's scheme.
	degree := len(f) - 1
	g := zeros(len(f))
	for k, c := range f {
		g[k].Mul(c, power(unit, degree-k))
	}
	var term big.Int
	for done := range degree {
		for k := degree - 1; k >= done; k-- {
			g[k].Add(g[k], term.Mul(g[k+1], start))
		}
	}
	for k, c := range g {
		c.Mul(c, power(width, k))
	}

	scale := bernsteinScale(degree)
	scale.Mul(scale, power(unit, degree))
	coefficients := make([]*big.Float, len(f))
	for k, b := range bernstein(g) {
		coefficients[k] = quotient(b, scale)
	}
	return coefficients
}

func power(base *big.Int, n int) *big.Int {
	return new(big.Int).Exp(base, big.NewInt(int64(n)), nil)
}

func quotient(top, bottom *big.Int) *big.Float {
	rounded := func(n *big.Int) *big.Float { return new(big.Float).SetPrec(64).SetInt(n) }
	return new(big.Float).Quo(rounded(top), rounded(bottom))
}

// Bracket returns the nearest decimals of so many places that lie strictly below and
// above 1/u at the root. It narrows r, which stays the same angle.
func (r *Root) Bracket(ctx context.Context, places int) (lo, hi *big.Rat, err error) {
	scale := Pow10(places)
	grid := new(big.Int).Lsh(scale, 2) // decimals lie at the multiples of 1/grid in sin²(α/2)
	for depth := uint(grid.BitLen()); r.before != 0 && r.depth < depth; {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		*r = r.refine(depth - r.depth)
	}
	// The interval of r is now too short for two decimals. Take the last that is not above it.
	from, to := r.span(r.depth)
	from.Mul(from, grid)
	to.Mul(to, grid)
	n := new(big.Int).Rsh(to, r.depth)
	at := new(big.Int).Lsh(n, r.depth)

	var side int // of the root, from that decimal
	switch {
	case r.before == 0:
		side = to.Cmp(at)
	case at.Cmp(from) <= 0:
		side = 1
	case at.Cmp(to) == 0:
		side = -1
	default:
		side = Reciprocal(r.inX).homogeneous(n, grid).Sign() * r.before
	}
	decimal := func(offset int) *big.Rat {
		return new(big.Rat).SetFrac(new(big.Int).Add(n, big.NewInt(int64(offset))), scale)
	}
	switch side {
	case 1:
		return decimal(0), decimal(1), nil
	case -1:
		return decimal(-1), decimal(0), nil
	}
	return decimal(-1), decimal(1), nil
}
