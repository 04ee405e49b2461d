package ball

import (
	"math"
	"math/big"
)

// A Complex is the disc of radius rad·2^-prec about (re + i·im)·2^-prec. Unlike
// a box, a disc does not grow when it is turned. The zero value is not usable.
type Complex struct {
	re, im, rad *big.Int
	prec        uint
}

// Rect encloses re + i·im.
func Rect(re, im Real) Complex {
	return Complex{re.mid, im.mid, add(re.rad, im.rad), samePrec(re.prec, im.prec)}
}

// Complex returns a as a disc.
func (a Real) Complex() Complex { return Complex{a.mid, zero, a.rad, a.prec} }

// Re returns the real part.
func (z Complex) Re() Real { return Real{z.re, z.rad, z.prec} }

// Im returns the imaginary part.
func (z Complex) Im() Real { return Real{z.im, z.rad, z.prec} }

// Prec returns the number of binary places.
func (z Complex) Prec() uint { return z.prec }

// WithPrec returns z with another number of binary places.
func (z Complex) WithPrec(prec uint) Complex {
	re, im := z.Re().WithPrec(prec), z.Im().WithPrec(prec)
	return Complex{re.mid, im.mid, add(re.rad, one), prec}
}

// Widen returns z with its radius grown by the largest |x| in by.
func (z Complex) Widen(by Real) Complex {
	return Complex{z.re, z.im, add(z.rad, add(abs(by.mid), by.rad)), samePrec(z.prec, by.prec)}
}

// Conj returns the conjugate of z.
func (z Complex) Conj() Complex { return Complex{z.re, new(big.Int).Neg(z.im), z.rad, z.prec} }

// Add returns z + w.
func (z Complex) Add(w Complex) Complex {
	return Complex{add(z.re, w.re), add(z.im, w.im), add(z.rad, w.rad), samePrec(z.prec, w.prec)}
}

// Sub returns z - w.
func (z Complex) Sub(w Complex) Complex {
	return Complex{sub(z.re, w.re), sub(z.im, w.im), add(z.rad, w.rad), samePrec(z.prec, w.prec)}
}

// Mul returns z·w.
func (z Complex) Mul(w Complex) Complex {
	prec := samePrec(z.prec, w.prec)
	var t big.Int
	re, im := mul(z.re, w.re), mul(z.re, w.im)
	re.Rsh(re.Sub(re, t.Mul(z.im, w.im)), prec)
	im.Rsh(im.Add(im, t.Mul(z.im, w.re)), prec)
	size := z.size()
	rad := mul(size.Add(size, z.rad), w.rad)
	rad.Rsh(rad.Add(rad, t.Mul(w.size(), z.rad)), prec)
	// Three values were rounded down, by √2 + 1 units in all.
	return Complex{re, im, rad.Add(rad, t.SetInt64(3)), prec}
}

// Pow returns z^n for n ≥ 0.
func (z Complex) Pow(n int) Complex {
	power := Int64(1, z.prec).Complex()
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = power.Mul(z)
		}
		if n > 1 {
			z = z.Mul(z)
		}
	}
	return power
}

// size bounds the midpoint's modulus from above, from its leading 26 bits.
func (z Complex) size() *big.Int {
	cut := uint(max(z.re.BitLen(), z.im.BitLen(), 25) - 25)
	n := new(big.Int)
	leading := func(part *big.Int) int64 {
		v := n.Rsh(part, cut).Int64()
		return max(v, -v) + 1
	}
	x, y := leading(z.re), leading(z.im)
	// x² + y² < 2^53 converts exactly, and math.Sqrt is correctly rounded.
	return n.Lsh(n.SetInt64(int64(math.Sqrt(float64(x*x+y*y)))+1), cut)
}

// Float returns the midpoint, each part rounded as by [Real.Float].
func (z Complex) Float() complex128 {
	return complex(toFloat(z.re, z.prec), toFloat(z.im, z.prec))
}

// Radius returns the radius, rounded as by [Real.Float].
func (z Complex) Radius() float64 { return toFloat(z.rad, z.prec) }
