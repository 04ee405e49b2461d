package verify

import (
	"math/big"
	"slices"
)

// meet checks that at every angle of a cell, edge i meets one of a run of edges
// that starts at j (Lemma 7).
func (c *checker) meet(lo, hi *big.Rat) {
	level, first, second, run := c.whole(1, 2, maxDepth), c.number(2), c.number(3), c.whole(4, 1, 4)
	i, j, point := first.Num(), second.Num(), lo.Cmp(hi) == 0
	c.must(c.level == AllLevels || level <= c.level, "the level is too high for the claim")
	c.must(point || level <= 2000, "the level is too high: over more than one angle, it may be up to 2000")
	c.must(isDigits(c.words[2]) && isDigits(c.words[3]) &&
		max(i.BitLen(), add(j, small(run-1)).BitLen()) <= level, "these are not edges of the level")
	c.must(sub(j, i).Cmp(small(1)) > 0 || sub(i, j).Cmp(small(run)) > 0, "the edges are neighbours")
	c.must(hi.Cmp(big.NewRat(180, 1)) < 0, "nothing meets at 180°")

	s := span{checker: c, point: point, prec: 2*precision(lo, hi) - 160 + prec(level)}
	if point {
		s.prec += prec(3 * level)
	}
	s.lo, _ = s.chord(lo)
	_, s.hi = s.chord(hi)
	var start, end []*big.Int
	for m := range run {
		k := add(j, small(m))
		h, odd := exactMap(level, i, k), int(k.Bit(0)) // an odd edge runs backwards
		if end = h.height(1-odd, 0, h.xs); m == 0 {
			start = h.height(odd, 0, h.xs)
		}
		c.must(s.opposite(h.height(0, 0, h.ys), h.height(0, 1, h.ys)) > 0, "the edges are not shown to meet")
	}
	c.must(s.opposite(start, end) >= 0, "the edges are not shown to meet")
}

// An exact is a relative map with b = ω^(-xs)·Σ c[n]·ω^n and k = ys - xs.
type exact struct {
	c      []*big.Int
	xs, ys int
}

func zeros(n int) []*big.Int { return slices.Repeat([]*big.Int{small(0)}, n) }

// exactMap follows Lemma 3 along the Gray codes of two edges.
func exactMap(level int, i, j *big.Int) exact {
	h := exact{c: zeros(level + 1)}
	for n := level - 1; n >= 0; n-- {
		x, y := int(i.Bit(n)^i.Bit(n+1)), int(j.Bit(n)^j.Bit(n+1))
		h.c[h.ys] = add(h.c[h.ys], small(y))
		h.c[h.xs] = sub(h.c[h.xs], small(x))
		for m := level - n; m > 0; m-- {
			h.c[m] = sub(h.c[m], h.c[m-1])
		}
		h.xs, h.ys = h.xs+x, h.ys+y
	}
	return h
}

// height returns -Im(ω^(xs-centre)·(b + tip·ω^k - shift))/sin α as a polynomial
// in v = 2 - 2·cos α, by Clenshaw's rule for a sum of sines.
func (h exact) height(tip, shift, centre int) []*big.Int {
	degree := max(centre, len(h.c)-1-centre)
	c := slices.Concat(zeros(degree-centre), h.c, zeros(degree+centre+1-len(h.c))) // ω^m at degree + m
	c[degree-centre+h.ys] = add(c[degree-centre+h.ys], small(tip))
	c[degree-centre+h.xs] = sub(c[degree-centre+h.xs], small(shift))
	p, before := zeros(degree), zeros(degree)
	for m := degree; m > 0; m-- {
		for n, below := 0, sub(c[degree-m], c[degree+m]); n <= degree-m; n++ {
			next := add(p[n], p[n])
			before[n], below = next.Sub(next.Sub(next, below), before[n]), p[n]
		}
		p, before = before, p
	}
	return p
}

// A span is an interval of v ≥ 0, in units of 2^-prec.
type span struct {
	prec
	*checker
	point  bool
	lo, hi *big.Int
}

// chord bounds v at one angle, exactly where it is rational.
func (s span) chord(degrees *big.Rat) (lo, hi *big.Int) {
	if v, ok := map[string]int{"60": 1, "90": 2, "120": 3}[degrees.RatString()]; ok {
		return s.up(small(v)), s.up(small(v))
	}
	z := s.one().minus(s.omega(degrees, degrees))
	z = z.plus(z)
	return slices.MaxFunc([]*big.Int{small(0), sub(z.x, z.r)}, (*big.Int).Cmp), add(z.x, z.r)
}

// opposite returns a number that is not negative if p ≥ 0 ≥ q throughout, or
// p ≤ 0 ≤ q, and that is positive if moreover one of them is never zero.
func (s span) opposite(p, q []*big.Int) int {
	for _, side := range []int{1, -1} {
		if a := s.least(p, side); a >= 0 {
			if b := s.least(q, -side); b >= 0 {
				return a + b
			}
		}
	}
	return -1
}

// least returns the sign of a lower bound of side·p on the span (Lemma 8). It is
// Horner's rule on Bernstein coefficients, or at one angle on a single number,
// and every step rounds down.
func (s span) least(p []*big.Int, side int) int {
	r := []*big.Int{s.up(mul(p[len(p)-1], small(side)))}
	for m := 1; m < len(p) && s.ctx.Err() == nil; m++ {
		c := s.up(mul(p[len(p)-1-m], small(side)))
		if s.point {
			r[0] = add(c, s.down(slices.MinFunc([]*big.Int{mul(r[0], s.lo), mul(r[0], s.hi)}, (*big.Int).Cmp)))
			continue
		}
		r = append(r, small(0))
		var weight, product, sum, rest big.Int
		for n := m; n >= 0; n-- { // r[n] = c + ((m-n)·lo·r[n] + n·hi·r[n-1])/m
			sum.Mul(r[n], weight.Mul(s.lo, small(m-n)))
			sum.Add(&sum, product.Mul(r[max(n-1, 0)], weight.Mul(s.hi, small(n))))
			product.DivMod(s.down(&sum), small(m), &rest)
			r[n].Add(&product, c)
		}
	}
	return slices.MinFunc(r, (*big.Int).Cmp).Sign()
}
