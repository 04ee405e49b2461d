package poly

import (
	"math"
	"math/big"
)

// quickU returns u with a relative error below 2^-47, or NaN for a tiny angle.
//
// With ε = 2^-53, x is off by 4ε, which the sine does not magnify. Each step of
// the series adds under 3ε and scales what came before by under 0.42, the tail
// is below 2^-70, and the sum is above 0.63. So the sine is off by under 16ε,
// and u by under 40ε. Fused operations only lower these bounds.
func quickU(degrees *big.Rat) float64 {
	alpha, _ := degrees.Float64()
	if alpha < 1e-6 {
		return math.NaN()
	}
	x, sum := alpha*(math.Pi/360), 1.0
	for k := 24.0; k > 0; k -= 2 {
		sum = 1 - sum*x*x/(k*(k+1))
	}
	sin := x * sum
	return 1 / (4 * sin * sin)
}

// quick returns p at the u of quickU, and a bound on its error. Term k is off
// by k·2^-47 through u and by (2k+2)ε through rounding; the bound is over twice that.
func (p Poly) quick(u float64) (value, bound float64) {
	if len(p) > 256 {
		return math.NaN(), math.NaN() // powers of u ≥ 1/4 could underflow
	}
	for k := p.Degree(); k >= 0; k-- {
		c, _ := p[k].Float64()
		value, bound = value*u+c, bound*u+math.Abs(c)
	}
	return value, bound * float64(len(p)) * 0x1p-45
}

// quickRound returns the integer nearest to v(u)·10^places, or false if float64
// cannot prove which that is. Overflow and NaN fail the comparisons.
func (v Surd) quickRound(u float64, places int) (int64, bool) {
	num, numError := v.Num.quick(u)
	den, denError := v.Den.quick(u)
	root, radicand, radicandError := 1.0, 1.0, 0.0
	if len(v.Radicand) > 0 {
		radicand, radicandError = v.Radicand.quick(u)
		root = math.Sqrt(radicand)
	}
	if places > 15 || !(4*denError < math.Abs(den) && 4*radicandError < radicand) {
		return 0, false
	}
	scale := math.Pow10(places) * root / den
	value := num * scale
	// The first-order error. The factor 4 covers the higher orders, since the
	// two relative errors are below 1/4, and the rounding of this sum.
	bound := math.Abs(numError*scale) + math.Abs(value)*(denError/math.Abs(den)+radicandError/radicand+0x1p-50)
	nearest := math.Round(value)
	if 4*bound < 0.5-math.Abs(value-nearest) {
		return int64(nearest), true
	}
	return 0, false
}
