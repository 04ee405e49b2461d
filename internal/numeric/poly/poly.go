// Package poly computes with integer polynomials in u = q² = 1/(2 - 2 cos α):
// their arithmetic, their value at a rational angle, and the angles at which
// they vanish. Every sign and every printed digit is proved.
package poly

import (
	"math/big"
	"slices"
)

// A Poly is the sum of p[k]·u^k. Its last coefficient is not zero, so the zero
// polynomial is empty. Results may share coefficients with operands: never
// change one in place.
type Poly []*big.Int

// New returns the polynomial with these coefficients, the constant first.
func New(coefficients ...int64) Poly {
	p := make(Poly, len(coefficients))
	for k, c := range coefficients {
		p[k] = big.NewInt(c)
	}
	return Trim(p)
}

// Trim makes a Poly of coefficients that may end in zeros.
func Trim(c []*big.Int) Poly {
	for len(c) > 0 && c[len(c)-1].Sign() == 0 {
		c = c[:len(c)-1]
	}
	return c
}

// From is [Trim] for coefficients that a program gave, of which nil counts as 0.
func From(c []*big.Int) Poly {
	filled := slices.Clone(c)
	for k := range filled {
		if filled[k] == nil {
			filled[k] = new(big.Int)
		}
	}
	return Trim(filled)
}

// zeros returns n coefficients that the caller may change.
func zeros(n int) Poly {
	p, store := make(Poly, n), make([]big.Int, n)
	for k := range p {
		p[k] = &store[k]
	}
	return p
}

// Clone returns a copy that shares nothing with p.
func (p Poly) Clone() Poly { return p.Add(nil) }

// Degree returns the highest power of u, or -1 for zero.
func (p Poly) Degree() int { return len(p) - 1 }

// Equal reports whether p and r are the same polynomial.
func (p Poly) Equal(r Poly) bool {
	return slices.EqualFunc(p, r, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

// Add returns p + r.
func (p Poly) Add(r Poly) Poly { return p.combine(r, (*big.Int).Add) }

// Sub returns p - r.
func (p Poly) Sub(r Poly) Poly { return p.combine(r, (*big.Int).Sub) }

// Neg returns -p.
func (p Poly) Neg() Poly { return Poly(nil).Sub(p) }

func (p Poly) combine(r Poly, op func(z, a, b *big.Int) *big.Int) Poly {
	result := zeros(max(len(p), len(r)))
	for k, c := range p {
		result[k].Set(c)
	}
	for k, c := range r {
		op(result[k], result[k], c)
	}
	return Trim(result)
}

// Mul returns p·r.
func (p Poly) Mul(r Poly) Poly {
	product := zeros(len(p) + len(r))
	var term big.Int
	for i, a := range p {
		if a.Sign() == 0 {
			continue
		}
		for j, b := range r {
			product[i+j].Add(product[i+j], term.Mul(a, b))
		}
	}
	return Trim(product)
}

// Scale returns n·p.
func (p Poly) Scale(n *big.Int) Poly { return Poly{n}.Mul(p) }

// Shift returns u^n·p.
func (p Poly) Shift(n int) Poly { return Trim(append(zeros(n), p...)) }

// Strip writes p as u^power·rest, with the highest power that divides it.
func (p Poly) Strip() (power int, rest Poly) {
	for power < len(p) && p[power].Sign() == 0 {
		power++
	}
	return power, p[power:]
}

// Derivative returns dp/du.
func (p Poly) Derivative() Poly {
	result := zeros(max(p.Degree(), 0))
	for k, c := range result {
		c.Mul(p[k+1], big.NewInt(int64(k+1)))
	}
	return result
}

// bits returns the length of the longest coefficient.
func (p Poly) bits() int {
	most := 0
	for _, c := range p {
		most = max(most, c.BitLen())
	}
	return most
}
