package poly

import "math/big"

// Sine returns S with 2q^m·sin mβ = S·√(4u - 1), for m ≥ 0. It obeys
// S(m+1) = S(m) - u·S(m-1), so its coefficients are (-1)^k·binomial(m-1-k, k).
func Sine(m int) Poly {
	p := zeros((m + 1) / 2)
	for k, c := range p {
		if k == 0 {
			c.SetInt64(1)
			continue
		}
		c.Mul(p[k-1], big.NewInt(-int64(m-2*k)*int64(m-2*k+1)))
		c.Quo(c, big.NewInt(int64(k)*int64(m-k)))
	}
	return p
}

// Cosine returns C with 2q^m·cos mβ = C, for m ≥ 0.
func Cosine(m int) Poly {
	next := Sine(m + 1)
	return next.Add(next).Sub(Sine(m))
}

// period returns the least m > 0 with sin mβ = 0.
func period(degrees *big.Rat) *big.Int {
	turns := new(big.Rat).Quo(degrees, big.NewRat(360, 1))
	return turns.Sub(big.NewRat(1, 2), turns).Denom()
}

// Period returns the least m > 0 with sin mβ = 0, for an angle at which some
// polynomial other than zero vanishes. That keeps m small.
func Period(degrees *big.Rat) int { return int(period(degrees).Int64()) }

// AnglesOfPeriod returns the angles in (0°, 180°) that have the period m, rising.
func AnglesOfPeriod(m int) []*big.Rat {
	var angles []*big.Rat
	for j := (m - 1) / 2; j > 0; j-- {
		if degrees := big.NewRat(int64(180*m-360*j), int64(m)); Period(degrees) == m {
			angles = append(angles, degrees)
		}
	}
	return angles
}

// minimal returns the minimal polynomial of u at the angles of period m. Its
// constant term is 1.
func minimal(m int) Poly {
	if m == 1 {
		return New(1, -4)
	}
	// Sine(d) is the product over the periods that divide d, other than 1.
	found := map[int]Poly{}
	for d := 2; d <= m; d++ {
		if m%d != 0 {
			continue
		}
		p := Sine(d)
		for divisor, factor := range found {
			if d%divisor == 0 {
				p = p.over(factor)
			}
		}
		found[d] = p
	}
	return found[m]
}
