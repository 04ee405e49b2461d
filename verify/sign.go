package verify

import (
	"context"
	"math/big"
	"slices"
)

// A span holds v = 2 - 2·cos α for all angles of a cell: 0 ≤ a ≤ v ≤ e, in units.
// It finds the signs of polynomials in v (Lemma 8).
type span struct {
	*arithmetic
	ctx     context.Context
	a, e    *big.Int
	isPoint bool
}

// newSpan has the precision that Lemma 1 names for the edges of a level.
func newSpan(ctx context.Context, c *cell, level int) (*span, error) {
	precision := 96 + 2*c.denominatorBits() + level
	if c.isPoint() {
		precision += 3 * level
	}
	s := &span{arithmetic: newArithmetic(precision, tightSizes), ctx: ctx, isPoint: c.isPoint()}
	pi, err := s.pi(ctx)
	if err != nil {
		return nil, err
	}
	s.a, s.e, err = s.boundV(pi, c.lo)
	if err != nil || s.isPoint {
		return s, err
	}
	_, s.e, err = s.boundV(pi, c.hi)
	return s, err
}

// boundV bounds v at one angle, exactly where it is 1, 2 or 3.
func (s *span) boundV(pi *ball, angle *big.Rat) (lower, upper *big.Int, err error) {
	for n, exact := range []int64{60, 90, 120} {
		if angle.Cmp(degrees(exact)) == 0 {
			v := new(big.Int).Lsh(whole(n+1), s.precision)
			return v, v, nil
		}
	}
	omega, err := s.omega(s.ctx, pi, angle, angle)
	if err != nil {
		return nil, nil, err
	}
	v := new(ball).sub(s.one, omega)
	v.add(v, v)
	lower = new(big.Int).Sub(&v.x, &v.r)
	if lower.Sign() < 0 {
		lower.SetInt64(0)
	}
	return lower, new(big.Int).Add(&v.x, &v.r), nil
}

// An opposition is what is shown of two functions throughout a cell.
type opposition int

const (
	notOpposite               opposition = iota
	opposite                             // one is ≥ 0, and the other ≤ 0
	oppositeAndOneNowhereZero            // and one of them is never 0
)

func (s *span) opposite(p, q polynomial) (opposition, error) {
	found, err := s.bothNotNegative(p, q.negated())
	if err != nil || found != notOpposite {
		return found, err
	}
	return s.bothNotNegative(p.negated(), q)
}

func (s *span) bothNotNegative(p, q polynomial) (opposition, error) {
	found := opposite
	for _, each := range []polynomial{p, q} {
		sign, err := s.signOfLowerBound(each)
		if err != nil || sign < 0 {
			return notOpposite, err
		}
		if sign > 0 {
			found = oppositeAndOneNowhereZero
		}
	}
	return found, nil
}

// signOfLowerBound returns the sign of the lower bound of p in Lemma 8.
func (s *span) signOfLowerBound(p polynomial) (int, error) {
	if s.isPoint {
		return s.hornerOnNumber(p, s.a, s.e)
	}
	// These are the first and the last number of the last list. They cost little,
	// and mostly spare the list where it would fail.
	for _, end := range []*big.Int{s.a, s.e} {
		sign, err := s.hornerOnNumber(p, end, end)
		if err != nil || sign < 0 {
			return -1, err
		}
	}
	return s.hornerOnLists(p)
}

// hornerOnNumber runs r' = c + min(a·r, e·r), and returns the sign of the last r.
func (s *span) hornerOnNumber(p polynomial, a, e *big.Int) (int, error) {
	var r, c, product big.Int
	for n := range slices.Backward(p) {
		if err := s.ctx.Err(); err != nil {
			return -1, err
		}
		if r.Sign() >= 0 {
			product.Mul(a, &r)
		} else {
			product.Mul(e, &r)
		}
		r.Rsh(&product, s.precision)
		r.Add(&r, c.Lsh(&p[n], s.precision))
	}
	return r.Sign(), nil
}

// hornerOnLists runs r'_n = c + ((m - n)·a·r_n + n·e·r_(n-1))/m, and returns the
// sign of the least number of the last list.
func (s *span) hornerOnLists(p polynomial) (int, error) {
	degree := len(p) - 1
	timesA, timesE := multiples(s.a, degree), multiples(s.e, degree)
	r := make([]big.Int, degree+1)
	r[0].Lsh(&p[degree], s.precision)

	var c, sum, product, rest big.Int
	for m := 1; m <= degree; m++ {
		if err := s.ctx.Err(); err != nil {
			return -1, err
		}
		c.Lsh(&p[degree-m], s.precision)
		divisor := whole(m)
		for n := m; n >= 0; n-- {
			sum.Mul(&timesA[m-n], &r[n])
			if n > 0 {
				sum.Add(&sum, product.Mul(&timesE[n], &r[n-1]))
			}
			sum.Rsh(&sum, s.precision)
			r[n].DivMod(&sum, divisor, &rest)
			r[n].Add(&r[n], &c)
		}
	}
	least := 1
	for n := range r {
		least = min(least, r[n].Sign())
	}
	return least, nil
}

// multiples returns 0, x, 2x and so on up to last·x.
func multiples(x *big.Int, last int) []big.Int {
	all := make([]big.Int, last+1)
	for n := 1; n <= last; n++ {
		all[n].Add(&all[n-1], x)
	}
	return all
}
