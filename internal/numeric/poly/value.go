package poly

import (
	"context"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
)

// A U is the number u at one rational angle. It keeps its best enclosure, so it
// is not safe for concurrent use.
type U struct {
	degrees *big.Rat
	quick   float64 // from quickU
	known   *ball.Real
}

// At returns u for an angle in (0, 180], which the caller leaves unchanged.
func At(degrees *big.Rat) *U {
	return &U{degrees: degrees, quick: quickU(degrees)}
}

// growth is about log₂ u, and at least 0. It only sizes precisions.
func (u *U) growth() float64 { return 2 * math.Log2(10) * limits.Growth(u.degrees) }

// enclose returns u = 1/(2 sin(α/2))² to prec binary places.
func (u *U) enclose(prec uint) ball.Real {
	for wide := prec + 16 + uint(1.5*u.growth()); u.known == nil || u.known.Prec() < prec; wide *= 2 {
		sin := ball.Cis(new(big.Rat).Mul(u.degrees, big.NewRat(1, 2)), wide).Im()
		if q, ok := ball.Int64(1, wide).Quo(sin.Add(sin)); ok {
			known := q.Mul(q).WithPrec(prec)
			u.known = &known
		}
	}
	return u.known.WithPrec(prec)
}

// slack estimates the bits that evaluating p loses.
func (u *U) slack(p Poly) uint {
	return uint(p.bits()+2*len(p)) + uint(float64(len(p))*u.growth())
}

// eval encloses p(x). It runs Horner's rule over blocks of √degree terms, so
// that only 2√degree products are between two long numbers. If ctx ends, the
// result is meaningless.
func (p Poly) eval(ctx context.Context, x ball.Real) ball.Real {
	block := int(math.Sqrt(float64(len(p)))) + 1
	powers := []ball.Real{ball.Int64(1, x.Prec()), x}
	for len(powers) <= block {
		powers = append(powers, powers[len(powers)-1].Mul(x))
	}
	sum := ball.Int64(0, x.Prec())
	for k := p.Degree(); k >= 0 && ctx.Err() == nil; k-- {
		if p[k].Sign() != 0 {
			sum = sum.Add(powers[k%block].MulInt(p[k]))
		}
		if k%block == 0 && k > 0 {
			sum = sum.Mul(powers[block])
		}
	}
	return sum
}

// Sign returns the sign of p(u).
func (u *U) Sign(ctx context.Context, p Poly) (int, error) {
	_, p = p.Strip()
	first := 64 + u.slack(p)
	for prec := first; ; prec *= 2 {
		sign := p.eval(ctx, u.enclose(prec)).Sign()
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		if sign != 0 || prec == first && u.vanishes(p) {
			return sign, nil
		}
	}
}

// vanishes reports whether p(u) is exactly zero.
func (u *U) vanishes(p Poly) bool {
	_, p = u.thin(p).Strip()
	return cyclo.New(u.degrees).VanishesAtU(p)
}

// thin returns a polynomial with the same value at u. If the minimal polynomial
// of u is short, multiples of it clear all but a few leading terms, which makes
// products and the zero test cheap at any degree.
func (u *U) thin(p Poly) Poly {
	const longestPeriod = 720
	m := period(u.degrees)
	if m.Cmp(big.NewInt(longestPeriod)) > 0 {
		return p
	}
	modulus, p := minimal(int(m.Int64())), p.Clone()
	var term big.Int
	for k := 0; k+len(modulus) <= len(p); k++ {
		for j := modulus.Degree(); j >= 0; j-- {
			p[k+j].Sub(p[k+j], term.Mul(p[k], modulus[j]))
		}
	}
	return Trim(p)
}
