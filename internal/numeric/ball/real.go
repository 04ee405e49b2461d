// Package ball computes with enclosures: a midpoint and a radius, both whole
// multiples of 2^-prec.
//
// One rule holds for all arithmetic here: the result contains the true result
// for every choice of points in the operands. Balls are immutable, and the
// operands of one call must have the same precision.
package ball

import (
	"math"
	"math/big"
)

// A Real is the interval (mid ± rad)·2^-prec. The zero value is not usable.
type Real struct {
	mid, rad *big.Int
	prec     uint
}

var zero, one, two, three = big.NewInt(0), big.NewInt(1), big.NewInt(2), big.NewInt(3)

func add(a, b *big.Int) *big.Int { return new(big.Int).Add(a, b) }
func sub(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }
func mul(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
func abs(a *big.Int) *big.Int    { return new(big.Int).Abs(a) }

func samePrec(a, b uint) uint {
	if a != b {
		panic("ball: operands differ in precision")
	}
	return a
}

// Int returns the exact ball around n.
func Int(n *big.Int, prec uint) Real {
	return Real{new(big.Int).Lsh(n, prec), zero, prec}
}

// Int64 returns the exact ball around n.
func Int64(n int64, prec uint) Real { return Int(big.NewInt(n), prec) }

// Rat encloses r, exactly if the precision allows.
func Rat(r *big.Rat, prec uint) Real {
	mid := new(big.Int).Lsh(r.Num(), prec)
	if _, rest := mid.QuoRem(mid, r.Denom(), new(big.Int)); rest.Sign() == 0 {
		return Real{mid, zero, prec}
	}
	return Real{mid, one, prec}
}

// Prec returns the number of binary places.
func (a Real) Prec() uint { return a.prec }

// WithPrec returns a with another number of binary places.
func (a Real) WithPrec(prec uint) Real {
	if prec >= a.prec {
		by := prec - a.prec
		return Real{new(big.Int).Lsh(a.mid, by), new(big.Int).Lsh(a.rad, by), prec}
	}
	by := a.prec - prec
	rad := new(big.Int).Rsh(a.rad, by)
	return Real{new(big.Int).Rsh(a.mid, by), rad.Add(rad, two), prec}
}

// Neg returns -a.
func (a Real) Neg() Real { return Real{new(big.Int).Neg(a.mid), a.rad, a.prec} }

// Add returns a + b.
func (a Real) Add(b Real) Real {
	return Real{add(a.mid, b.mid), add(a.rad, b.rad), samePrec(a.prec, b.prec)}
}

// Sub returns a - b.
func (a Real) Sub(b Real) Real {
	return Real{sub(a.mid, b.mid), add(a.rad, b.rad), samePrec(a.prec, b.prec)}
}

// Mul returns a·b.
func (a Real) Mul(b Real) Real {
	prec := samePrec(a.prec, b.prec)
	rad := mul(add(abs(a.mid), a.rad), b.rad)
	rad.Add(rad, mul(abs(b.mid), a.rad))
	return Real{mul(a.mid, b.mid), rad, 2 * prec}.WithPrec(prec)
}

// MulInt returns a·n.
func (a Real) MulInt(n *big.Int) Real {
	return Real{mul(a.mid, n), mul(a.rad, abs(n)), a.prec}
}

// QuoInt returns a/n for n > 0.
func (a Real) QuoInt(n *big.Int) Real {
	rad := new(big.Int).Quo(a.rad, n)
	return Real{new(big.Int).Quo(a.mid, n), rad.Add(rad, two), a.prec}
}

// Quo returns a/b, or false if b may be zero.
func (a Real) Quo(b Real) (Real, bool) {
	prec := samePrec(a.prec, b.prec)
	size := abs(b.mid)
	least := sub(size, b.rad)
	if least.Sign() <= 0 {
		return Real{}, false
	}
	// |x/y - m/n| = |(x-m)n - m(y-n)| / |yn|
	rad := add(mul(a.rad, size), mul(abs(a.mid), b.rad))
	rad.Quo(rad.Lsh(rad, prec), mul(size, least))
	mid := new(big.Int).Lsh(a.mid, prec)
	return Real{mid.Quo(mid, b.mid), rad.Add(rad, two), prec}, true
}

// Sqrt encloses the square roots of the points of a that are not negative.
func (a Real) Sqrt() Real {
	root := func(n *big.Int) *big.Int {
		if n.Sign() < 0 {
			return zero
		}
		return n.Sqrt(n.Lsh(n, a.prec))
	}
	return Dyadic(root(sub(a.mid, a.rad)), add(root(add(a.mid, a.rad)), one), a.prec)
}

// Max returns the greater of a and b.
func (a Real) Max(b Real) Real {
	greater := func(m, n *big.Int) *big.Int {
		if m.Cmp(n) > 0 {
			return m
		}
		return n
	}
	return Real{greater(a.mid, b.mid), greater(a.rad, b.rad), samePrec(a.prec, b.prec)}
}

// Min returns the lesser of a and b.
func (a Real) Min(b Real) Real { return a.Neg().Max(b.Neg()).Neg() }

// Dyadic encloses the interval [lo, hi]·2^-prec.
func Dyadic(lo, hi *big.Int, prec uint) Real {
	mid := add(lo, hi)
	mid.Rsh(mid, 1)
	return Real{mid, sub(hi, mid), prec}
}

// Sign returns +1 or -1 if all of a has that sign, and 0 if a holds zero.
func (a Real) Sign() int {
	if a.mid.CmpAbs(a.rad) > 0 {
		return a.mid.Sign()
	}
	return 0
}

// Bounds returns the ends of a.
func (a Real) Bounds() (lo, hi *big.Rat) {
	unit := new(big.Int).Lsh(one, a.prec)
	return new(big.Rat).SetFrac(sub(a.mid, a.rad), unit), new(big.Rat).SetFrac(add(a.mid, a.rad), unit)
}

// Within reports whether the radius is below 2^-bits.
func (a Real) Within(bits int) bool {
	return a.rad.Sign() == 0 || a.rad.BitLen() <= int(a.prec)-bits
}

// Round returns the integer nearest to the midpoint.
func (a Real) Round() *big.Int {
	n := new(big.Int).Lsh(a.mid, 1)
	n.Rsh(n, a.prec)
	return n.Rsh(n.Add(n, one), 1)
}

// Nearest returns the integer that is nearest to every point of a, or false if there is none.
func (a Real) Nearest() (*big.Int, bool) {
	lo, hi := Real{sub(a.mid, a.rad), zero, a.prec}.Round(), Real{add(a.mid, a.rad), zero, a.prec}.Round()
	return lo, lo.Cmp(hi) == 0
}

// Float returns the midpoint, with a relative error below 2^-53·(1 + 2^-8)
// unless it is too large or too small for a float64.
func (a Real) Float() float64 { return toFloat(a.mid, a.prec) }

// Frexp returns the midpoint as fraction·2^exponent, like [math.Frexp], however
// large or small it is.
func (a Real) Frexp() (fraction float64, exponent int) {
	length := a.mid.BitLen()
	return toFloat(a.mid, uint(length)), length - int(a.prec)
}

func toFloat(n *big.Int, prec uint) float64 {
	cut := max(n.BitLen()-63, 0)
	return math.Ldexp(float64(new(big.Int).Rsh(n, uint(cut)).Int64()), cut-int(prec))
}
