package poly

import (
	"context"
	"math/big"
	"sync"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// enclose refines r, and returns bounds on its angle in degrees that tighten as
// prec grows.
func (r *Root) enclose(ctx context.Context, prec uint) (lo, hi *big.Rat, err error) {
	for r.before != 0 && r.depth < prec {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		*r = r.refine(prec - r.depth)
	}
	depth := max(prec, r.depth)
	from, to := r.span(depth)
	half := ball.Arcsin(ball.Dyadic(from, to, depth).WithPrec(prec).Sqrt())
	lo, hi = half.Add(half).Bounds()
	return lo, hi, ctx.Err()
}

// Floor returns ⌊α·10^places⌋ for a root that is no rational number of degrees.
func (r Root) Floor(ctx context.Context, places int) (*big.Int, error) {
	scale := Pow10(places)
	floor := func(x *big.Rat) *big.Int {
		n := new(big.Int).Mul(x.Num(), scale)
		return n.Div(n, x.Denom())
	}
	for prec := uint(scale.BitLen()) + 64; ; prec *= 2 {
		lo, hi, err := r.enclose(ctx, prec)
		if err != nil {
			return nil, err
		}
		if n := floor(lo); n.Cmp(floor(hi)) == 0 {
			return n, nil
		}
	}
}

// Identify returns the angle in degrees if that is rational, and otherwise nil.
// It also returns a polynomial that has the root once: the minimal one, if the
// angle is rational.
func (r Root) Identify(ctx context.Context) (degrees *big.Rat, defining Poly, err error) {
	// If α/360° has the denominator N, then u has degree φ(N)/2. That is above
	// N/16 for N < 2^64, and for larger N above any degree that fits in memory.
	most := big.NewInt(16 * int64(r.factor.Degree()))
	fullTurn := big.NewRat(360, 1)
	for narrow, prec := r, uint(64); ; prec *= 2 {
		lo, hi, err := narrow.enclose(ctx, prec)
		if err != nil {
			return nil, nil, err
		}
		turns := simplest(lo.Quo(lo, fullTurn), hi.Quo(hi, fullTurn))
		if turns.Denom().Cmp(most) > 0 {
			return nil, withoutSmallPeriods(narrow.factor), nil
		}
		if degrees = turns.Mul(turns, fullTurn); r.is(degrees, prec) {
			return degrees, minimal(Period(degrees)), nil
		}
	}
}

// is reports whether prec bits prove that r is the given angle.
func (r Root) is(degrees *big.Rat, prec uint) bool {
	if degrees.Sign() <= 0 || degrees.Cmp(big.NewRat(180, 1)) >= 0 || !At(degrees).vanishes(r.factor) {
		return false
	}
	if r.before == 0 {
		return true // the factor is linear
	}
	prec = max(prec, r.depth)
	sin := ball.Cis(new(big.Rat).Mul(degrees, big.NewRat(1, 2)), prec).Im()
	x := sin.Mul(sin)
	lo, hi := r.span(prec)
	return x.Sub(ball.Dyadic(lo, lo, prec)).Sign() > 0 && x.Sub(ball.Dyadic(hi, hi, prec)).Sign() < 0
}

// simplest returns a fraction in [lo, hi] with the least denominator, by
// continued fractions.
func simplest(lo, hi *big.Rat) *big.Rat {
	whole := new(big.Rat).SetInt(new(big.Int).Div(hi.Num(), hi.Denom()))
	if whole.Cmp(lo) >= 0 {
		if lo.IsInt() {
			return whole.Set(lo)
		}
		// The least integer: one level up, it becomes a denominator.
		least := new(big.Int).Div(lo.Num(), lo.Denom())
		return whole.SetInt(least.Add(least, big.NewInt(1)))
	}
	from, to := new(big.Rat).Sub(hi, whole), new(big.Rat).Sub(lo, whole)
	rest := simplest(from.Inv(from), to.Inv(to))
	return rest.Add(whole, rest.Inv(rest))
}

// withoutSmallPeriods shortens p by the factors of the simplest rational angles,
// which are common and say nothing about an irrational one.
func withoutSmallPeriods(p Poly) Poly {
	for _, factor := range smallMinimals() {
		if rest, ok := p.Quo(factor); ok {
			p = rest
		}
	}
	return p
}

var smallMinimals = sync.OnceValue(func() (factors []Poly) {
	for m := 1; m <= 30; m++ {
		factors = append(factors, minimal(m))
	}
	return factors
})
