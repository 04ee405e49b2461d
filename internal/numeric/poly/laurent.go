package poly

import "slices"

// A Laurent is an integer polynomial in ω and 1/ω: the sum of Coefficients[n]·ω^(Low+n).
// It has the arithmetic of a [Poly], in another variable. The zero value is 0.
type Laurent struct {
	Low          int
	Coefficients Poly
}

// Omega returns ω^k.
func Omega(k int) Laurent { return Laurent{k, New(1)} }

// Add returns a + b.
func (a Laurent) Add(b Laurent) Laurent { return a.combine(b, Poly.Add) }

// Sub returns a - b.
func (a Laurent) Sub(b Laurent) Laurent { return a.combine(b, Poly.Sub) }

func (a Laurent) combine(b Laurent, op func(p, r Poly) Poly) Laurent {
	low := min(a.Low, b.Low)
	return Laurent{low, op(a.Coefficients.Shift(a.Low-low), b.Coefficients.Shift(b.Low-low))}
}

// Mul returns a·b.
func (a Laurent) Mul(b Laurent) Laurent {
	return Laurent{a.Low + b.Low, a.Coefficients.Mul(b.Coefficients)}
}

// Conj returns the conjugate of a, which has 1/ω in place of ω.
func (a Laurent) Conj() Laurent {
	reversed := slices.Clone(a.Coefficients)
	slices.Reverse(reversed)
	return Laurent{-a.Low - a.Coefficients.Degree(), Trim(reversed)}
}
