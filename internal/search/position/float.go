package position

import (
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// The first stage follows the words of two edges to their map, finds what they share on
// [0, 1], and carries that through the maps of the first word.
//
// Its results are the same on every processor, because the conversions to float64 forbid the
// compiler to fuse a product with a sum. Its errors are counted in units of 2ε = 2^-51. A
// product with a factor that is off by c·ε is off by (c + 1.12)·ε in all.
const (
	// mostError is 0.49 of the last place. That leaves room for the rounding of the bound itself.
	mostError = 0.49 * 0x1p51
	// leastGrowth keeps float64 from the sharpest angles, below about 29°.
	leastGrowth = 0.5
	// On an edge of 10^mostEdgeDigits units, the least error of a share is above mostError.
	mostEdgeDigits = 15
	// mostDigits is the length of the longest first word, without its leading zeros.
	mostDigits = 64
)

// norm is at least |z|, and at most √2·|z|.
func norm(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

// Times returns a·b, rounded alike on every processor.
func Times(a, b complex128) complex128 {
	return complex(
		float64(real(a)*real(b))-float64(imag(a)*imag(b)),
		float64(real(a)*imag(b))+float64(imag(a)*real(b)))
}

// stepError returns the error of b after the step b' = Times(sum, factor), where sum is
// b + y·ω^k - x and has a given norm. The sum adds ε·(1.5 + |sum|), and the factor is off
// by ε·(1 + growth/2).
func stepError(growth, err, sum float64) float64 {
	return float64(growth*err) + float64((float64(1.5*growth)+float64(sum*(1+float64(2.7*growth))))/2)
}

// A Share is what two edges have in common, on the [0, 1] of which the first is the image.
// It holds one point or, for parallel edges, two ends in their order along the curve.
type Share [2]float64

// SetCrossing finds the share of two edges that are not parallel, from their map z ↦ turn·z + b.
func (s *Share) SetCrossing(b, turn complex128) {
	s[0] = -imag(Times(b, complex(real(turn), -imag(turn)))) / imag(turn)
}

// SetParallel does so for parallel edges. odd is 1 if the index of the first is odd, since its
// map then runs against the curve.
func (s *Share) SetParallel(b, turn complex128, odd uint64) {
	s[odd&1], s[1-odd&1] = descent.SharedPart(b, turn)
}

// shareError returns the error of the share of two edges whose map turns by ω^k, from the error
// of b and the norms of b and of the share.
func (l *Locator) shareError(k int, err, b, share float64) float64 {
	err += float64(1.5 * (b + 1))
	if l.frame.Root.IsReal(k) {
		return err
	}
	// The true quotient is at most 1, which bounds the effect of the divisor's error.
	return (err+0.5)/math.Abs(imag(l.turns.At(k))) + float64(share/2)
}

// A route takes points of [0, 1] through the maps of the last digits of a word, and then
// scales them by the factor of the zeros in front, to units.
type route struct {
	digits  int
	scale   complex128
	size    float64             // the norm of scale
	q       float64             // at least |λ|
	width   float64             // Re λ
	heights [mostDigits]float64 // Im λ for the letter of each digit, from the last
}

// step applies the map of a digit x. That of the digit 1 is z ↦ 1 - λ̄z, and to negate a
// factor changes no rounding.
func (r *route) step(z complex128, digit int, x uint64) complex128 {
	z = Times(z, complex(r.width*(1-2*float64(x)), r.heights[digit]))
	return complex(real(z)+float64(x), imag(z))
}

func (r *route) arrive(z complex128) (x, y int64) {
	z = Times(z, r.scale)
	return int64(math.Round(real(z))), int64(math.Round(imag(z)))
}

// carry returns where a point arrives, given its error, and reports whether that is proved.
func (r *route) carry(word uint64, along, err float64) (x, y int64, ok bool) {
	z := complex(along, 0)
	for digit := range r.digits {
		one := word >> digit & 1
		err = float64(r.q * (err + norm(z)))
		z = r.step(z, digit, one)
		err += float64(float64(one) / 4 * math.Abs(real(z))) // the rounding of the sum
	}
	x, y = r.arrive(z)
	return x, y, r.size*(err+float64(1.5*norm(z))) < mostError // NaN fails too
}

// floats holds what the first stage keeps between contacts.
type floats struct {
	floatsServe bool // if not, the stage is skipped
	turns       descent.Turns
	factors     [2][2]complex128 // of a step, by letter and x
	route       route
	scales      [mostDigits + 1]complex128 // by the digits of a route; 0 until it is needed
}

func newFloats(f *descent.Frame, level, places int) floats {
	lambda := f.Lambda().Float()
	s := floats{turns: f.Turns(), route: route{q: 1 / (f.Growth - 0x1p-47), width: real(lambda)}}
	s.floatsServe = f.Growth >= leastGrowth && float64(places)+f.EdgeDigits(level) < mostEdgeDigits
	for digit := range s.route.heights {
		s.route.heights[digit] = imag(descent.Mirrored(lambda, f.Folds.Letter(digit)))
	}
	for letter := range s.factors {
		for x := range s.factors[letter] {
			s.factors[letter][x] = f.Factor(fold.Step{X: x, Letter: fold.Letter(letter)})
		}
	}
	return s
}

// routeOf returns the route for words of so many digits, or nil if float64 cannot serve
// them. The next call overwrites it.
func (l *Locator) routeOf(digits int) *route {
	if !l.floatsServe || digits > mostDigits {
		return nil
	}
	r := &l.route
	r.digits, r.scale = digits, l.scale(digits)
	r.size = norm(r.scale)
	return r
}

// scale returns the leading factor in units, with a relative error below ε, or infinity.
func (l *Locator) scale(digits int) complex128 {
	if l.scales[digits] != 0 {
		return l.scales[digits]
	}
	factor := l.leadingFactor(digits, l.frame.Lambda())
	if !(factor.Radius() < 0x1p-100*norm(factor.Float())) {
		// This leaves even the highest power of λ over 200 good bits.
		factor = l.leadingAt(digits, l.frame.Precision(l.level)+descent.FloatPrec)
	}
	factor = l.pointInUnits(factor)
	l.scales[digits] = factor.Float()
	if !(factor.Radius() < 0x1p-60*norm(factor.Float())) {
		l.scales[digits] = cmplx.Inf()
	}
	return l.scales[digits]
}

// share follows two words to their map, from the first digit in which they differ.
func (l *Locator) share(p descent.Words, odd uint64) (s Share, err float64) {
	var b complex128
	k := 0
	for n := p.Trimmed().Depth - 1; n >= 0; n-- {
		step := p.Step(n)
		if step.Y == 1 {
			b += l.turns.At(k)
		}
		b -= complex(float64(step.X), 0)
		err = stepError(l.frame.Growth, err, norm(b))
		b, k = Times(b, l.factors[step.Letter][step.X]), k+step.Turn()
	}
	if l.frame.Root.IsReal(k) {
		s.SetParallel(b, l.turns.At(k), odd)
	} else {
		s.SetCrossing(b, l.turns.At(k))
	}
	return s, l.shareError(k, err, norm(b), math.Abs(s[0]))
}

// inFloats sets the ends of a row, and reports whether float64 was enough for that.
func (l *Locator) inFloats(row Row) bool {
	route := l.routeOf(row.I.BitLen())
	if route == nil {
		return false
	}
	p := l.wordsOf(row.Contact)
	share, shareErr := l.share(p, uint64(row.I.Bit(0)))
	for n, end := range row.Ends {
		x, y, ok := route.carry(p.V.Uint64(), share[n], shareErr)
		if !ok {
			return false
		}
		end.X.SetInt64(x)
		end.Y.SetInt64(y)
	}
	return true
}
