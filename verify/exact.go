package verify

import (
	"context"
	"errors"
	"math/big"
	"slices"
)

// A polynomial has its integer coefficients from the lowest power up.
type polynomial []big.Int

func (p polynomial) negated() polynomial {
	negated := make(polynomial, len(p))
	for n := range p {
		negated[n].Neg(&p[n])
	}
	return negated
}

func (p polynomial) derivative() polynomial {
	derivative := make(polynomial, len(p)-1)
	for n := range derivative {
		derivative[n].Mul(&p[n+1], whole(n+1))
	}
	return derivative
}

// inOmega returns ω^e·p(v) for p of degree e, by Horner's rule with ω·v = -1 + 2ω - ω².
func (p polynomial) inOmega() polynomial {
	degree := len(p) - 1
	value := make(polynomial, 1)
	value[0].Set(&p[degree])
	for n := 1; n <= degree; n++ {
		next := make(polynomial, len(value)+2)
		for j := range value {
			next[j].Sub(&next[j], &value[j])
			next[j+1].Add(&next[j+1], new(big.Int).Lsh(&value[j], 1))
			next[j+2].Sub(&next[j+2], &value[j])
		}
		next[n].Add(&next[n], &p[degree-n])
		value = next
	}
	return value
}

// divide returns p/divisor, if that has integer coefficients. It overwrites p. The
// divisor's last coefficient is not 0.
func (p polynomial) divide(ctx context.Context, divisor polynomial) (polynomial, error) {
	degree := len(divisor) - 1
	quotient := make(polynomial, max(len(p)-degree, 0))
	var term big.Int
	for n := range slices.Backward(quotient) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		quotient[n].Quo(&p[n+degree], &divisor[degree])
		for j := range divisor {
			p[n+j].Sub(&p[n+j], term.Mul(&quotient[n], &divisor[j]))
		}
	}
	for n := range p {
		if p[n].Sign() != 0 {
			return nil, errors.New("the polynomial is no factor of what a round adds to b")
		}
	}
	return quotient, nil
}

// An exactMap is the map of a node with k = ys - xs and b = ω^(-xs)·C(ω).
type exactMap struct {
	c      polynomial
	xs, ys int
}

// newExactMap takes the step for each pair of digits (Lemmas 7 and 12).
func newExactMap(ctx context.Context, digits []stepDigits) (exactMap, error) {
	h := exactMap{c: make(polynomial, len(digits)+1)}
	for degree, next := range digits {
		if err := ctx.Err(); err != nil {
			return exactMap{}, err
		}
		c := h.c[:degree+2]
		c[h.ys].Add(&c[h.ys], whole(next.y))
		c[h.xs].Sub(&c[h.xs], whole(next.x))
		for m := degree + 1; m > 0; m-- { // times 1 - ω
			c[m].Sub(&c[m], &c[m-1])
		}
		if next.letter == 'L' {
			h.xs += next.x
			h.ys += next.y
			continue
		}
		for m := range c { // times ω - 1 instead
			c[m].Neg(&c[m])
		}
		h.xs += 1 - next.x
		h.ys += 1 - next.y
	}
	return h, nil
}

// between returns ω^xs·(h(to) - from), which is C + to·ω^ys - from·ω^xs. It leads
// from an end of the first edge to an end of the second; each is 0 or 1.
func (h exactMap) between(from, to uint) polynomial {
	c := make(polynomial, len(h.c))
	for m := range c {
		c[m].Set(&h.c[m])
	}
	c[h.ys].Add(&c[h.ys], whole(int(to)))
	c[h.xs].Sub(&c[h.xs], whole(int(from)))
	return c
}

// height returns -Im(ω^(-z)·c(ω))/sin α as a polynomial in v = 2 - 2·cos α. That
// is the sum over m > 0 of (c_(z+m) - c_(z-m))·S_m(v), which Clenshaw's rule gives
// as B_1, where B_m = c_(z+m) - c_(z-m) + (2 - v)·B_(m+1) - B_(m+2).
func height(ctx context.Context, c polynomial, z int) (polynomial, error) {
	terms := max(z, len(c)-1-z)
	next, afterNext := make(polynomial, terms), make(polynomial, terms)
	var twice big.Int
	for m := terms; m > 0; m-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		b := afterNext // B_m takes the place of B_(m+2)
		for n := 0; n <= terms-m; n++ {
			b[n].Sub(twice.Lsh(&next[n], 1), &b[n])
			if n > 0 {
				b[n].Sub(&b[n], &next[n-1])
			}
		}
		if z+m < len(c) {
			b[0].Add(&b[0], &c[z+m])
		}
		if z-m >= 0 {
			b[0].Sub(&b[0], &c[z-m])
		}
		next, afterNext = b, next
	}
	return next, nil
}

// vanishesAtMinusI reports whether c(-i) = 0.
func (p polynomial) vanishesAtMinusI() bool {
	var sums [4]big.Int // of the coefficients of 1, -i, -1 and i
	for m := range p {
		sums[m%4].Add(&sums[m%4], &p[m])
	}
	return sums[0].Cmp(&sums[2]) == 0 && sums[1].Cmp(&sums[3]) == 0
}
