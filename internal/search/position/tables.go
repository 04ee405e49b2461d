package position

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/fixed"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A point is a complex number in fixed point: its real part, and then its imaginary part.
type point []uint64

func (z point) x() fixed.Number { return fixed.Number(z[:len(z)/2]) }
func (z point) y() fixed.Number { return fixed.Number(z[len(z)/2:]) }

// scale sets z to a·factor.
func (z point) scale(a point, factor fixed.Number) { fixed.MulTwo(z, a, factor) }

// tables holds the constants of the second stage, for the edges whose indices have at most so
// many digits. Each is scaled by a power of 2, which keeps every number below 1/2 and leaves a
// result in units with one word after the point.
type tables struct {
	digits  int
	length  int           // of a number, in words
	letters []fold.Letter // of the digit that has so many after it

	directions     []point        // of an edge, by digits + k
	chords         []point        // of a piece with so many digits left, divided by its direction
	cosecants      []fixed.Number // 1/Im ω^k, by digits + k; nil where ω^k is real
	vertexToResult fixed.Number   // the ratio of their scales
	margin         uint64         // about a tie, in 2^-64 units

	turnedChords map[[2]int32]point // the products of chords and directions that have been needed
	products     point              // a buffer
}

func (t *tables) newPoint() point { return make(point, 2*t.length) }

func (t *tables) direction(k int) point { return t.directions[t.digits+k] }

// cross sets z to the imaginary part of ā·b.
func (t *tables) cross(z fixed.Number, a, b point) {
	product := t.products.x()
	z.Mul(a.x(), b.y())
	product.Mul(a.y(), b.x())
	z.Sub(z, product)
}

// setEnd sets z to the end of a piece with so many digits left.
func (t *tables) setEnd(z point, p piece, left int) {
	key := [2]int32{int32(left), int32(p.k)}
	chord := t.turnedChords[key]
	if chord == nil {
		chord = t.newPoint()
		across := t.products
		chord.scale(t.direction(p.k), t.chords[left].x())
		across.scale(t.direction(p.k), t.chords[left].y())
		chord.x().Sub(chord.x(), across.y())
		chord.y().Add(chord.y(), across.x())
		t.turnedChords[key] = chord
	}
	z.x().Add(p.start.x(), chord.x())
	z.y().Add(p.start.y(), chord.y())
}

// newTables rounds the tables from balls of growing precision.
func (l *Locator) newTables(digits int) *tables {
	for prec := l.firstPrecision() + descent.FloatPrec; ; prec *= 2 {
		if t, ok := l.tablesAt(digits, prec); ok {
			return t
		}
	}
}

// exponent returns an e ≥ 0 such that the midpoint of x is below 2^e.
func exponent(x ball.Real) int {
	_, e := x.Frexp()
	return max(e, 0)
}

func modulus(z ball.Complex) ball.Real { return z.Mul(z.Conj()).Re().Sqrt() }

// tablesAt reports false if the precision is too low.
func (l *Locator) tablesAt(digits int, prec uint) (t *tables, ok bool) {
	lambda, power, one := l.frame.WideLambda(prec), l.frame.Stepper(prec).Power, ball.Int64(1, prec)
	inverse, ok := one.Quo(modulus(lambda))
	if !ok {
		return nil, false
	}
	firstDirection := l.leadingFactor(0, lambda.Mul(inverse.Complex()))

	cosecants, steepness := map[int]ball.Real{}, 0 // each is at most 2^steepness
	for k := -digits; k <= digits; k++ {
		if l.frame.Root.IsReal(k) {
			continue
		}
		if cosecants[k], ok = one.Quo(power(k).Im()); !ok {
			return nil, false
		}
		steepness = max(steepness, exponent(cosecants[k]))
	}

	lambdas := [...]ball.Complex{fold.L: lambda, fold.R: lambda.Conj()}
	chords, extent := make([]ball.Complex, digits+1), one // a vertex is a sum of at most one chord of each size
	chord := l.leadingAt(digits, prec).Mul(firstDirection.Conj())
	for left := digits; left >= 0; left-- {
		chords[left] = l.pointInUnits(chord)
		extent = extent.Add(modulus(chords[left]))
		chord = chord.Mul(lambdas[l.frame.Folds.Letter(max(left-1, 0))])
	}

	// A result is a vertex times two directions and a cosecant.
	const directionShift = 2
	cosecantShift := steepness + 2
	resultShift := 2*directionShift + cosecantShift // beyond that of a vertex
	wholeWords := (exponent(extent) + 3 + resultShift + 63) / 64
	vertexShift := 64*wholeWords - resultShift

	t = &tables{digits: digits, length: wholeWords + 1, margin: l.margin(steepness)}
	t.products, t.turnedChords = t.newPoint(), map[[2]int32]point{}
	number := func(x ball.Real, shift int) fixed.Number {
		z := make(fixed.Number, t.length)
		ok = z.SetBall(x, shift) && ok
		return z
	}
	complexNumber := func(z ball.Complex, shift int) point {
		return point(append(number(z.Re(), shift), number(z.Im(), shift)...))
	}
	t.cosecants = make([]fixed.Number, 2*digits+1)
	for k, cosecant := range cosecants {
		t.cosecants[digits+k] = number(cosecant, cosecantShift)
	}
	for k := -digits; k <= digits; k++ {
		t.directions = append(t.directions, complexNumber(firstDirection.Mul(power(k)), directionShift))
	}
	for left, chord := range chords {
		t.chords = append(t.chords, complexNumber(chord, vertexShift-directionShift))
		t.letters = append(t.letters, l.frame.Folds.Letter(left))
	}
	t.vertexToResult = number(ball.Int(big.NewInt(1), 0), resultShift)
	return t, ok
}

// margin is at least the error of the second stage, so that a position farther than this from a
// tie is rounded to the nearest unit. It adds an estimate of the error of the balls, which then
// round it alike.
func (l *Locator) margin(steepness int) uint64 {
	const ownError = 0x1p-24 // docs/lists.md derives it
	extent := math.Log2(10)*(float64(l.places)+max(l.frame.EdgeDigits(l.level), 0)) + math.Log2(float64(l.level+1))
	gain := 2 + max(float64(steepness), math.Log2(10)*l.frame.EdgeDigits(1))
	ballError := math.Exp2(min(20+extent+gain-float64(l.firstPrecision()), -ballBits))
	return uint64((ownError + ballError) * 0x1p64)
}
