// Package rational measures intervals of rationals and picks short decimals in them.
// It stays quick where the numbers have a thousand digits.
package rational

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// A fraction is a rational that is not brought to lowest terms, which would take
// most of the time.
type fraction struct{ num, den *big.Int }

func product(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

func fractionOf(r *big.Rat) fraction { return fraction{r.Num(), r.Denom()} }

func (f fraction) rat() *big.Rat { return new(big.Rat).SetFrac(f.num, f.den) }

// mix returns (m·a + n·b)/d.
func mix(m int64, a *big.Rat, n int64, b *big.Rat, d int64) fraction {
	left := product(product(a.Num(), big.NewInt(m)), b.Denom())
	right := product(product(b.Num(), big.NewInt(n)), a.Denom())
	return fraction{left.Add(left, right), product(product(a.Denom(), big.NewInt(d)), b.Denom())}
}

// float has the precision of a float64, and no limit on its exponent.
func (f fraction) float() *big.Float {
	num := new(big.Float).SetPrec(64).SetInt(f.num)
	return num.Quo(num, new(big.Float).SetPrec(64).SetInt(f.den))
}

func (f fraction) roundUp(places int) fraction {
	scale := poly.Pow10(places)
	n := product(f.num, scale)
	n.Div(n.Neg(n), f.den)
	return fraction{n.Neg(n), scale}
}

func (f fraction) atMost(g fraction) bool {
	return product(f.num, g.den).Cmp(product(g.num, f.den)) <= 0
}

// Unit returns 10^-places.
func Unit(places int) *big.Rat { return new(big.Rat).SetFrac(big.NewInt(1), poly.Pow10(places)) }

// RoundUp returns the least decimal with so many places that is at least x.
func RoundUp(x *big.Rat, places int) *big.Rat { return fractionOf(x).roundUp(places).rat() }

// Width estimates hi - lo, with the right sign.
func Width(lo, hi *big.Rat) *big.Float { return mix(1, hi, -1, lo, 1).float() }

// IsNarrower reports whether hi - lo < width, exactly.
func IsNarrower(lo, hi, width *big.Rat) bool { return !fractionOf(width).atMost(mix(1, hi, -1, lo, 1)) }

// Ratio estimates a/b.
func Ratio(a, b *big.Float) float64 {
	q, _ := new(big.Float).Quo(a, b).Float64()
	return q
}

// Places estimates -log₁₀ x, which is infinite for 0.
func Places(x *big.Float) float64 {
	var mantissa big.Float
	exponent := x.MantExp(&mantissa)
	m, _ := mantissa.Float64()
	return -(float64(exponent) + math.Log2(m)) * math.Log10(2)
}

// Part returns the point n/d of the way from lo to hi.
func Part(lo, hi *big.Rat, n, d int64) *big.Rat { return mix(d-n, lo, n, hi, d).rat() }

// Shortest returns the first of the decimals with fewest places that lie from m/d
// to n/d of the way from lo to hi. If lo and hi are equal, it returns them.
func Shortest(lo, hi *big.Rat, m, n, d int64) *big.Rat {
	from, to := mix(d-m, lo, m, hi, d), mix(d-n, lo, n, hi, d)
	width := fraction{new(big.Int).Sub(to.num, from.num), to.den}
	if width.num.Sign() == 0 {
		return lo
	}
	// A unit above the width finds any decimal that is shorter still.
	for places := max(int(Places(width.float()))-1, 0); ; places++ {
		if decimal := from.roundUp(places); decimal.atMost(to) {
			return decimal.rat()
		}
	}
}

// StepDown returns a decimal that lies below x by about the distance, to 3%.
func StepDown(x *big.Rat, distance *big.Float) *big.Rat {
	decimal := fractionOf(x).roundUp(max(int(Places(distance)+2.5), 0))
	units := new(big.Float).SetPrec(64).SetInt(decimal.den)
	whole, _ := units.Mul(units, distance).Int(nil)
	decimal.num.Sub(decimal.num, whole)
	return decimal.rat()
}
