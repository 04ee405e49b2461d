package poly

import "math/big"

// Quo returns p/d, or false if that is no integer polynomial. d is not zero.
func (p Poly) Quo(d Poly) (Poly, bool) {
	rest, quotient := p.Clone(), zeros(max(len(p)-d.Degree(), 0))
	var term big.Int
	for k := len(quotient) - 1; k >= 0; k-- {
		if quotient[k].QuoRem(rest[k+d.Degree()], d[d.Degree()], &term); term.Sign() != 0 {
			return nil, false
		}
		for j, c := range d {
			rest[k+j].Sub(rest[k+j], term.Mul(quotient[k], c))
		}
	}
	return quotient, len(Trim(rest)) == 0
}

// over returns p/d where d is known to divide p.
func (p Poly) over(d Poly) Poly {
	quotient, ok := p.Quo(d)
	if !ok {
		panic("poly: a divisor does not divide")
	}
	return quotient
}

// content returns the greatest common divisor of the coefficients.
func (p Poly) content() *big.Int {
	g := new(big.Int)
	for _, c := range p {
		g.GCD(nil, nil, g, c)
	}
	return g
}

// unit returns the sign of the lowest term of p, which is not zero.
func (p Poly) unit() Poly {
	_, rest := p.Strip()
	return New(int64(rest[0].Sign()))
}

// primitive scales p to coprime coefficients, the lowest of them positive.
func (p Poly) primitive() Poly {
	if len(p) == 0 {
		return nil
	}
	return p.over(p.unit().Scale(p.content()))
}

// GCD returns the greatest common divisor of a and b, with coprime coefficients
// and the lowest of them positive.
//
// It is the method of Char, Geddes and Gonnet. Take the integer gcd of a(ξ) and
// b(ξ), and read its digits in base ξ as a polynomial. If ξ > 2 + twice the
// largest coefficient of a or of b, and the primitive part divides both, it is
// the answer. That happens for every large ξ.
func GCD(a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return a.Add(b).primitive()
	}
	powerA, a := a.primitive().Strip()
	powerB, b := b.primitive().Strip()
	for width := uint(min(a.bits(), b.bits())) + 16; ; width *= 2 {
		g := unpack(new(big.Int).GCD(nil, nil, a.pack(width), b.pack(width)), width).primitive()
		if _, ok := a.Quo(g); ok {
			if _, ok := b.Quo(g); ok {
				return g.Shift(min(powerA, powerB))
			}
		}
	}
}

// pack returns p(2^width), for p that is not empty.
func (p Poly) pack(width uint) *big.Int {
	if len(p) == 1 {
		return new(big.Int).Set(p[0])
	}
	half := len(p) / 2
	high := p[half:].pack(width)
	return high.Add(high.Lsh(high, width*uint(half)), p[:half].pack(width))
}

// unpack returns the digits of n in base 2^width, each as small as signs allow.
// It overwrites n.
func unpack(n *big.Int, width uint) Poly {
	base := new(big.Int).Lsh(big.NewInt(1), width)
	mask := new(big.Int).Sub(base, big.NewInt(1))
	var p Poly
	for n.Sign() != 0 {
		digit := new(big.Int).And(n, mask)
		if digit.Bit(int(width)-1) == 1 {
			digit.Sub(digit, base)
		}
		n.Rsh(n.Sub(n, digit), width)
		p = append(p, digit)
	}
	return p
}

// Reduce returns num/den in lowest terms, with the lowest term of the
// denominator positive. den is not zero.
func Reduce(num, den Poly) (Poly, Poly) {
	g := GCD(num, den).Scale(new(big.Int).GCD(nil, nil, num.content(), den.content())).Mul(den.unit())
	return num.over(g), den.over(g)
}
