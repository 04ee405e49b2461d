package proof

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// The right angle and the flat strip, in degrees. They are never changed.
var right, straight = big.NewRat(90, 1), big.NewRat(180, 1)

// decimalUnit returns 10^-places.
func decimalUnit(places int) *big.Rat {
	return new(big.Rat).SetFrac(big.NewInt(1), poly.Pow10(places))
}

// A fraction is a rational that is not brought to lowest terms. With a thousand
// digits, that step would take most of a search's time.
type fraction struct{ num, den *big.Int }

func product(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

func fractionOf(r *big.Rat) fraction { return fraction{r.Num(), r.Denom()} }

func (f fraction) rat() *big.Rat { return new(big.Rat).SetFrac(f.num, f.den) }

// mix returns (m·a + n·b)/d.
func mix(m int64, a fraction, n int64, b fraction, d int64) fraction {
	left := product(product(a.num, big.NewInt(m)), b.den)
	right := product(product(b.num, big.NewInt(n)), a.den)
	return fraction{left.Add(left, right), product(product(a.den, big.NewInt(d)), b.den)}
}

// float has the precision of a float64, and no limit on its exponent.
func (f fraction) float() *big.Float {
	num := new(big.Float).SetPrec(64).SetInt(f.num)
	return num.Quo(num, new(big.Float).SetPrec(64).SetInt(f.den))
}

// roundUp returns the least decimal with so many places that is at least f.
func (f fraction) roundUp(places int) fraction {
	scale := poly.Pow10(places)
	n := product(f.num, scale)
	n.Div(n.Neg(n), f.den)
	return fraction{n.Neg(n), scale}
}

func (f fraction) atMost(g fraction) bool {
	return product(f.num, g.den).Cmp(product(g.num, f.den)) <= 0
}

// difference estimates a - b, with the right sign.
func difference(a, b *big.Rat) *big.Float {
	return mix(1, fractionOf(a), -1, fractionOf(b), 1).float()
}

func quotient(a, b *big.Float) float64 {
	q, _ := new(big.Float).Quo(a, b).Float64()
	return q
}

func log2(x *big.Float) float64 {
	var mantissa big.Float
	exponent := x.MantExp(&mantissa)
	m, _ := mantissa.Float64()
	return float64(exponent) + math.Log2(m)
}

// placesOf estimates -log₁₀ x.
func placesOf(x *big.Float) float64 { return -log2(x) * math.Log10(2) }

// part returns the point n/d of the way from lo to hi.
func part(lo, hi *big.Rat, n, d int64) *big.Rat {
	return mix(d-n, fractionOf(lo), n, fractionOf(hi), d).rat()
}

// shortest returns the first of the decimals with fewest places that lie from m/d
// to n/d of the way from lo to hi. If lo and hi are equal, it returns them.
func shortest(lo, hi *big.Rat, m, n, d int64) *big.Rat {
	from := mix(d-m, fractionOf(lo), m, fractionOf(hi), d)
	to := mix(d-n, fractionOf(lo), n, fractionOf(hi), d)
	width := fraction{new(big.Int).Sub(to.num, from.num), to.den}
	if width.num.Sign() == 0 {
		return lo
	}
	// A unit above the width finds any decimal that is shorter still.
	for places := max(int(placesOf(width.float()))-1, 0); ; places++ {
		if decimal := from.roundUp(places); decimal.atMost(to) {
			return decimal.rat()
		}
	}
}

// stepDown returns a decimal that lies below x by about the distance, to 3%.
func stepDown(x *big.Rat, distance *big.Float) *big.Rat {
	decimal := fractionOf(x).roundUp(max(int(placesOf(distance)+2.5), 0))
	units := new(big.Float).SetPrec(64).SetInt(decimal.den)
	whole, _ := units.Mul(units, distance).Int(nil)
	decimal.num.Sub(decimal.num, whole)
	return decimal.rat()
}

// splitPoint returns a short decimal near the middle. It prefers 90° and 60°,
// where contacts change their kind and the checker computes exactly.
func splitPoint(lo, hi *big.Rat) *big.Rat {
	for _, degrees := range []int64{90, 60} {
		if special := big.NewRat(degrees, 1); lo.Cmp(special) < 0 && special.Cmp(hi) < 0 {
			return special
		}
	}
	return shortest(lo, hi, 2, 3, 5)
}
