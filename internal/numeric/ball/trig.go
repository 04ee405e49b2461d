package ball

import (
	"math/big"
	"sync/atomic"
)

// guard is the number of extra bits that the series carry. It affects only how
// tight a result is.
const guard = 32

var widestPi atomic.Pointer[Real]

// Pi encloses π. The result does not depend on earlier calls.
func Pi(prec uint) Real {
	for wide := prec + guard; ; wide *= 2 {
		pi := widestPi.Load()
		if pi == nil || pi.prec < wide {
			// Machin's formula.
			sum := arccot(5, wide).MulInt(big.NewInt(16)).Sub(arccot(239, wide).MulInt(big.NewInt(4)))
			pi = &sum
			widestPi.Store(pi)
		}
		lo, hi := sub(pi.mid, pi.rad), add(pi.mid, pi.rad)
		if lo.Rsh(lo, pi.prec-prec).Cmp(hi.Rsh(hi, pi.prec-prec)) == 0 {
			return Real{lo, one, prec}
		}
	}
}

// arccot sums the alternating series of arctan(1/n).
func arccot(n int64, prec uint) Real {
	sum, term, square := new(big.Int), new(big.Int), big.NewInt(n*n)
	power := new(big.Int).Lsh(one, prec)
	power.Quo(power, big.NewInt(n))
	k := int64(0)
	for ; power.Sign() > 0; k++ {
		if term.Quo(power, big.NewInt(2*k+1)); k%2 == 0 {
			sum.Add(sum, term)
		} else {
			sum.Sub(sum, term)
		}
		power.Quo(power, square)
	}
	// Each term is the floor of the true one, and the tail is below one unit.
	return Real{sum, big.NewInt(k + 1), prec}
}

// Radians converts degrees.
func Radians(degrees *big.Rat, prec uint) Real {
	return Pi(prec).MulInt(degrees.Num()).QuoInt(mul(degrees.Denom(), big.NewInt(180)))
}

// Cis encloses cos x + i·sin x for x in degrees. The radius is a few units of
// the last place when |x| ≤ 360.
func Cis(degrees *big.Rat, prec uint) Complex {
	// Halving the argument shortens the series; squaring undoes it.
	halvings := uint(max(degrees.Num().BitLen()-degrees.Denom().BitLen(), 0))
	for halvings*halvings < prec/2 {
		halvings++
	}
	wide := prec + guard + halvings
	x := Radians(degrees, wide).QuoInt(new(big.Int).Lsh(one, halvings)) // |x| < 1/2

	// parts[k%4] sums x^k/k! at the midpoint of x. A term is off by less than
	// four units: half the error of the one before, and two roundings.
	var parts [4]big.Int
	term, size := new(big.Int).Lsh(one, wide), abs(x.mid)
	k := int64(0)
	var product, divisor, rest big.Int
	for term.Sign() > 0 {
		parts[k%4].Add(&parts[k%4], term)
		k++
		product.Rsh(product.Mul(term, size), wide)
		term.QuoRem(&product, divisor.SetInt64(k), &rest)
	}
	// The tail is at most twice its first term, and |d cis x/dx| = 1.
	z := Complex{sub(&parts[0], &parts[2]), sub(&parts[1], &parts[3]), add(x.rad, big.NewInt(4*k+8)), wide}
	if x.mid.Sign() < 0 {
		z = z.Conj()
	}
	for range halvings {
		z = z.Mul(z)
	}
	return z.WithPrec(prec)
}

// Lambda encloses λ = (1 - i·tan β)/2 for the unfolding angle α = 180° - 2β,
// given in degrees in (0, 180]. So u = q² = λλ̄, and √(4q² - 1) = -2·Im λ.
func Lambda(degrees *big.Rat, prec uint) Complex {
	half := new(big.Rat).Mul(degrees, big.NewRat(1, 2))
	for wide := prec + guard; ; wide *= 2 {
		z := Cis(half, wide)
		if tan, ok := z.Re().Quo(z.Im()); ok && tan.Within(int(prec)) {
			return Rect(Rat(big.NewRat(1, 2), wide), tan.Neg().QuoInt(two)).WithPrec(prec)
		}
	}
}
