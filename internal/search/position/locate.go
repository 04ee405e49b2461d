package position

import (
	"context"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Spot is a point in units of 10^-places, each part off by less than one.
type Spot struct{ X, Y *big.Int }

// A Locator finds where the contacts of one level lie. It is for one goroutine.
//
// Its results are the same on every processor: the float64 conversions in this
// file forbid the compiler to fuse a multiplication with an addition.
type Locator struct {
	frame         *descent.Frame
	level, places int
	turns         descent.Turns
	lambda        complex128
	scales        map[int]complex128 // 10^places·leading(z), by z
	words         descent.Pair       // room for the words
	units         [2][2]big.Int      // and for the result
}

// Places returns the decimal places that suit a level: 12, or more where that would
// not resolve a millionth of an edge, or fewer where edges are long.
func Places(f *descent.Frame, level int) int {
	// The offset keeps clear of the whole number that 60° would give.
	size := int(math.Floor(f.EdgeDigits(level) + 0x1p-20))
	return max(12-max(size, 0), 6-size)
}

// Locator returns a locator that works to so many decimal places, which may be
// fewer than none.
func NewLocator(f *descent.Frame, level, places int) *Locator {
	l := &Locator{frame: f, level: level, places: places, turns: f.Turns(), scales: map[int]complex128{}}
	l.words = f.EdgePair(level, new(big.Int), new(big.Int))
	l.lambda = f.Lambda().Float()
	return l
}

// Locate returns the ends of what two edges share, in their order along the first.
// The edges must be in contact. Unless they are parallel, both ends are the same.
// The next call overwrites the result.
func (l *Locator) Locate(ctx context.Context, i, j *big.Int) (ends [2]Spot, err error) {
	ends, err = l.locate(ctx, l.pair(i, j))
	if i.Bit(0) == 1 { // the word of an odd edge runs against the curve
		ends[0], ends[1] = ends[1], ends[0]
	}
	return ends, err
}

func (l *Locator) pair(i, j *big.Int) descent.Pair {
	fold.Gray(l.words.V, i)
	fold.Gray(l.words.W, j)
	return l.words
}

// floatDoes reports whether float64 is enough to locate a contact.
func (l *Locator) floatDoes(i, j *big.Int) bool {
	if l.frame.Growth < LeastFloatGrowth {
		return false
	}
	_, ok := l.locateFloat(l.pair(i, j))
	return ok
}

// locate gives the ends in the order of the first word.
func (l *Locator) locate(ctx context.Context, p descent.Pair) (ends [2]Spot, err error) {
	if ends, ok := l.locateFloat(p); ok {
		return ends, nil
	}
	prec := l.frame.Precision(p.Depth)
	for ; ; prec *= 2 {
		if float64(prec) < 3.33*float64(l.places)+32 {
			continue
		}
		if ends, ok, err := l.locateWide(ctx, p, prec); ok || err != nil {
			return ends, err
		}
	}
}

// scaled returns x·10^places.
func (l *Locator) scaled(x ball.Real) ball.Real {
	power := poly.Pow10(max(l.places, -l.places))
	if l.places < 0 {
		return x.QuoInt(power)
	}
	return x.MulInt(power)
}

func (l *Locator) locateWide(ctx context.Context, p descent.Pair, prec uint) (ends [2]Spot, ok bool, err error) {
	stepper := l.frame.Stepper(prec)
	h, err := l.frame.WideMap(ctx, p, prec)
	if err != nil {
		return ends, false, err
	}
	var along []ball.Real // the shared part of [0, 1]
	if l.frame.Root.IsReal(h.K) {
		start, end := h.B.Re(), h.B.Add(stepper.Power(h.K)).Re()
		along = []ball.Real{start.Min(end).Max(ball.Int64(0, prec)), start.Max(end).Min(ball.Int64(1, prec))}
	} else {
		s, ok := h.B.Mul(stepper.Power(-h.K)).Im().Neg().Quo(stepper.Power(h.K).Im())
		if !ok {
			return ends, false, nil
		}
		along = []ball.Real{s}
	}
	lambda := l.frame.WideLambda(prec)
	lambdas := [...]ball.Complex{fold.L: lambda, fold.R: lambda.Conj()}
	for n, s := range along {
		z := s.Complex()
		for digit := range p.V.BitLen() {
			if err := ctx.Err(); err != nil {
				return ends, false, err
			}
			if step := p.Step(digit); step.X == 0 {
				z = z.Mul(lambdas[step.Letter])
			} else {
				z = stepper.Power(0).Sub(z.Mul(lambdas[step.Letter].Conj()))
			}
		}
		z = z.Mul(l.leading(p.Depth-p.V.BitLen(), lambda))
		x, y := l.scaled(z.Re()), l.scaled(z.Im())
		if !x.Within(8) {
			return ends, false, nil
		}
		ends[n] = Spot{x.Round(), y.Round()}
		ends[1] = ends[n]
	}
	return ends, true, nil
}

// leading encloses the factor that z zeros at the start of a word give: λ for each
// that uses the letter L, and its conjugate for each R.
func (l *Locator) leading(z int, lambda ball.Complex) ball.Complex {
	rights := 0
	for a := l.level - z; a < l.level; a++ {
		rights += int(l.words.Letters.Bit(a))
	}
	product := lambda.Pow(z - rights)
	if rights > 0 {
		product = product.Mul(lambda.Conj().Pow(rights))
	}
	return product
}

// fineLambda encloses λ so closely that even its highest power has over 200 good bits.
func (l *Locator) fineLambda() ball.Complex {
	return l.frame.WideLambda(l.frame.Precision(l.level) + descent.FloatPrec)
}

func (l *Locator) scaledPoint(z ball.Complex) ball.Complex {
	return ball.Rect(l.scaled(z.Re()), l.scaled(z.Im()))
}

// scale returns 10^places·leading(z) with a relative error below 2^-52, or infinity.
func (l *Locator) scale(z int) complex128 {
	scale, ok := l.scales[z]
	if !ok {
		power := l.leading(z, l.frame.Lambda())
		if !(power.Radius() < 0x1p-100*norm(power.Float())) {
			power = l.leading(z, l.fineLambda())
		}
		wide := l.scaledPoint(power)
		if scale = wide.Float(); !(wide.Radius() < 0x1p-60*norm(scale)) {
			scale = complex(math.Inf(1), 0)
		}
		l.scales[z] = scale
	}
	return scale
}

// norm is at least |z|, and at most √2·|z|.
func norm(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

func Times(a, b complex128) complex128 {
	return complex(
		float64(real(a)*real(b))-float64(imag(a)*imag(b)),
		float64(real(a)*imag(b))+float64(imag(a)*real(b)))
}

// LeastFloatGrowth keeps float64 from the sharpest angles, below about 29°.
const LeastFloatGrowth = 0.5

// CrossingPoint returns where the real line meets its image under z ↦ turn·z + b.
func CrossingPoint(b, turn complex128) float64 {
	return -imag(Times(b, complex(real(turn), -imag(turn)))) / imag(turn)
}

// locateFloat is locateWide in float64, with a running bound on the error. It
// abstains unless that stays below half a unit.
func (l *Locator) locateFloat(p descent.Pair) (ends [2]Spot, ok bool) {
	// A product with a factor that is off by ε·c is off by (c + 1.12)·ε in all.
	const eps = 0x1p-52
	if p.V.BitLen() > 64 || l.frame.Growth < LeastFloatGrowth {
		return ends, false
	}
	var b complex128
	k, err, growth := 0, 0.0, l.frame.Growth
	for n := p.Trimmed().Depth - 1; n >= 0; n-- {
		step := p.Step(n)
		if step.Y == 1 {
			b += l.turns.At(k)
		}
		b -= complex(float64(step.X), 0)
		// The sum is off by ε·(1.5 + |b|), the factor by ε·(1 + growth/2).
		err = float64(growth*err) + float64(eps*(float64(1.5*growth)+float64(norm(b)*(1+float64(2.7*growth)))))
		b, k = Times(b, l.frame.Factor(step)), k+step.Turn()
	}
	turn, along, count := l.turns.At(k), [2]float64{}, 1
	err += float64(3 * eps * (norm(b) + 1))
	if l.frame.Root.IsReal(k) {
		along[0], along[1] = descent.SharedPart(b, turn)
		count = 2
	} else {
		// The true quotient is at most 1, which bounds the effect of the divisor's error.
		along[0] = CrossingPoint(b, turn)
		err = (err+eps)/math.Abs(imag(turn)) + float64(eps*math.Abs(along[0]))
	}

	scale, q := l.scale(p.Depth-p.V.BitLen()), 1/(growth-0x1p-47)
	for n, s := range along[:count] {
		z, err := complex(s, 0), err
		for digit := range p.V.BitLen() {
			err = float64(q * (err + float64(2*eps*norm(z))))
			step := p.Step(digit)
			if lambda := descent.Mirrored(l.lambda, step.Letter); step.X == 0 {
				z = Times(z, lambda)
			} else {
				z = 1 - Times(z, complex(real(lambda), -imag(lambda)))
				err += float64(eps / 2 * math.Abs(real(z)))
			}
		}
		// 0.49 leaves room for the rounding of the bound itself; NaN fails too.
		if !(norm(scale)*(err+float64(3*eps*norm(z))) < 0.49) {
			return ends, false
		}
		z = Times(z, scale)
		x, y := int64(math.Round(real(z))), int64(math.Round(imag(z)))
		ends[n] = Spot{l.units[n][0].SetInt64(x), l.units[n][1].SetInt64(y)}
		ends[1] = ends[n]
	}
	return ends, true
}
