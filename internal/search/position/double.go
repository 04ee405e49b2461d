package position

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// A double is the sum of two float64, of which lo is within about an ulp of hi.
// A sum is off by less than 2^-102 of the sum of the operands' moduli, and a
// product or an inverse by less than 2^-102 of itself.
type double struct{ hi, lo float64 }

func doubleOf(x ball.Real) double {
	hi := x.Float()
	exact := ball.Rat(new(big.Rat).SetFloat64(hi), x.Prec())
	return double{hi, x.Sub(exact).Float()}
}

func balanced(hi, lo float64) double {
	sum := hi + lo
	return double{sum, lo - (sum - hi)}
}

func (a double) neg() double { return double{-a.hi, -a.lo} }

// twoSum returns a + b, and exactly what rounding has taken from it (Knuth).
func twoSum(a, b float64) (sum, lost float64) {
	sum = a + b
	fromB := sum - a
	return sum, (a - (sum - fromB)) + (b - fromB)
}

func (a double) add(b double) double {
	sum, lost := twoSum(a.hi, b.hi)
	return balanced(sum, lost+(a.lo+b.lo))
}

func (a double) mul(b double) double {
	product := float64(a.hi * b.hi)
	return balanced(product, math.FMA(a.hi, b.hi, -product)+(a.hi*b.lo+a.lo*b.hi))
}

// inverse takes one step of Newton's method.
func (a double) inverse() double {
	guess := 1 / a.hi
	return balanced(guess, guess*(math.FMA(-a.hi, guess, 1)-a.lo*guess))
}

// roundSum returns the nearest integer to a + b·c, and whether all within margin of that have
// the same. It is add and mul in fewer steps. The sum must be below 2^62 in modulus.
func roundSum(a, b, c double, margin float64) (int64, bool) {
	product := float64(b.hi * c.hi)
	sum, lost := twoSum(a.hi, product)
	lost += math.FMA(b.hi, c.hi, -product) + (a.lo + (b.hi*c.lo + b.lo*c.hi))
	whole := math.RoundToEven(sum)
	rest := (sum - whole) + lost
	more := math.RoundToEven(rest)
	return int64(whole) + int64(more), math.Abs(rest-more) < 0.5-margin
}

// A doublePoint is a complex number of doubles.
type doublePoint struct{ x, y double }

func doublePointOf(z ball.Complex) doublePoint {
	return doublePoint{doubleOf(z.Re()), doubleOf(z.Im())}
}

func (a doublePoint) add(b doublePoint) doublePoint { return doublePoint{a.x.add(b.x), a.y.add(b.y)} }

func (a doublePoint) conj() doublePoint { return doublePoint{a.x, a.y.neg()} }

func (a doublePoint) mul(b doublePoint) doublePoint { return doublePoint{a.mulRe(b), a.mulIm(b)} }

// mulRe and mulIm return one part of a product.
func (a doublePoint) mulRe(b doublePoint) double { return a.x.mul(b.x).add(a.y.mul(b.y).neg()) }
func (a doublePoint) mulIm(b doublePoint) double { return a.x.mul(b.y).add(a.y.mul(b.x)) }

func (a doublePoint) inverse() doublePoint {
	return a.conj().scaled(a.mulRe(a.conj()).inverse())
}

func (a doublePoint) scaled(by double) doublePoint { return doublePoint{a.x.mul(by), a.y.mul(by)} }
