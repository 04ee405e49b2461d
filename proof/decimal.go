package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/poly"
)

// decimalUnit returns 10^-places.
func decimalUnit(places int) *big.Rat {
	return new(big.Rat).SetFrac(big.NewInt(1), poly.Pow10(places))
}

// roundUp returns the least multiple of unit that is at least r.
func roundUp(r, unit *big.Rat) *big.Rat {
	n := new(big.Int).Mul(r.Num(), unit.Denom())
	n.Div(n.Neg(n), new(big.Int).Mul(r.Denom(), unit.Num()))
	up := new(big.Rat).SetInt(n.Neg(n))
	return up.Mul(up, unit)
}

// shortest returns a decimal from lo to hi with few places, or lo if they are equal.
func shortest(lo, hi *big.Rat) *big.Rat {
	width := new(big.Rat).Sub(hi, lo)
	if width.Sign() == 0 {
		return lo
	}
	// A unit some ten times the width finds any decimal that is shorter still.
	places := max((width.Denom().BitLen()-width.Num().BitLen())*30103/100000-1, 0)
	for ; ; places++ {
		if r := roundUp(lo, decimalUnit(places)); r.Cmp(hi) <= 0 {
			return r
		}
	}
}

// part returns the point n/d of the way from lo to hi.
func part(lo, hi *big.Rat, n, d int64) *big.Rat {
	r := new(big.Rat).Sub(hi, lo)
	return r.Add(lo, r.Mul(r, big.NewRat(n, d)))
}

// splitPoint returns a short decimal near the middle. It prefers 90° and 60°,
// where contacts change their kind and the checker computes exactly.
func splitPoint(lo, hi *big.Rat) *big.Rat {
	for _, degrees := range []int64{90, 60} {
		if special := big.NewRat(degrees, 1); lo.Cmp(special) < 0 && special.Cmp(hi) < 0 {
			return special
		}
	}
	return shortest(part(lo, hi, 2, 5), part(lo, hi, 3, 5))
}
