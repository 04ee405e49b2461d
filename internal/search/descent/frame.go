package descent

import (
	"math"
	"math/big"
	"math/cmplx"
	"sync"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Frame is a strip at one angle: what all its levels have in common. It is
// safe for concurrent use.
type Frame struct {
	*opening
	Folds  fold.Word // the shortest spelling
	Phases int       // its period
}

// An opening holds what depends on the angle alone.
type opening struct {
	degrees *big.Rat
	Root    cyclo.Root
	omega   complex128          // within 2^-52 of ω
	Growth  float64             // at least |1-ω| = 1/q, the factor by which a step enlarges errors
	logQ    func() float64      // an estimate of log₁₀ q
	Lambda  func() ball.Complex // for rounding to float64

	mu       sync.Mutex
	steppers map[uint]*ballStepper // by precision
	lambdas  map[uint]ball.Complex // likewise
}

// floatPrec is the precision of the balls that float64 values are rounded from.
const FloatPrec = 128

// NewFrame returns the dragon at an angle in degrees.
func NewFrame(degrees *big.Rat) *Frame {
	o := &opening{degrees: degrees, Root: cyclo.New(degrees)}
	o.steppers, o.lambdas = map[uint]*ballStepper{}, map[uint]ball.Complex{}
	o.omega = o.Stepper(FloatPrec).Power(1).Float()
	o.Growth = cmplx.Abs(1-o.omega) + 0x1p-48
	o.Lambda = sync.OnceValue(o.lambdaFromOmega)
	o.logQ = sync.OnceValue(func() float64 {
		lambda := o.Lambda()
		m, exponent := lambda.Mul(lambda.Conj()).Re().Frexp()
		return (math.Log10(m) + float64(float64(exponent)*math.Log10(2))) / 2
	})
	return &Frame{o, fold.Dragon, 1}
}

// Folded returns another folding at the same angle. With [fold.Any] a frame
// serves to search for contacts, but not to count, list or place them.
func (f *Frame) Folded(folds fold.Word) *Frame {
	return &Frame{f.opening, folds.Shortest(), folds.Period()}
}

// SimpleByLemma reports whether the strip is folded alternately and opened to more
// than 90°. Then no level has a contact (Lemma 17). A search would take the longer to
// find that, the nearer the angle is to 90°.
func (f *Frame) SimpleByLemma() bool {
	return f.Folds.Alternates() && f.degrees.Cmp(big.NewRat(90, 1)) > 0
}

// EdgeDigits estimates the decimal logarithm of an edge's length at a level.
func (o *opening) EdgeDigits(level int) float64 { return float64(float64(level) * o.logQ()) }

func (o *opening) Stepper(prec uint) *ballStepper {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.steppers[prec] == nil {
		o.steppers[prec] = newBallStepper(o.degrees, prec)
	}
	return o.steppers[prec]
}

// lambdaFromOmega encloses λ = 1/(1-ω) at floatPrec, with a radius below 2^-110.
// That is cheap, unless the angle is small.
func (o *opening) lambdaFromOmega() ball.Complex {
	omega := o.Stepper(FloatPrec).Power(1)
	one, two := ball.Int64(1, FloatPrec), big.NewInt(2)
	height, ok := omega.Im().Quo(one.Sub(omega.Re()).MulInt(two))
	if !ok || !height.Within(112) {
		return o.WideLambda(FloatPrec)
	}
	return ball.Rect(one.QuoInt(two), height)
}

// wideLambda encloses λ at any precision.
func (o *opening) WideLambda(prec uint) ball.Complex {
	o.mu.Lock()
	defer o.mu.Unlock()
	if _, ok := o.lambdas[prec]; !ok {
		o.lambdas[prec] = ball.Lambda(o.degrees, prec)
	}
	return o.lambdas[prec]
}

// precision proposes enough bits to know b to 2^-80 at a depth. It takes few
// different values, so that steppers are shared.
func (o *opening) Precision(depth int) uint {
	need := 100 + float64(depth)*math.Log2(max(o.Growth, 1))
	prec := uint(FloatPrec)
	for float64(prec) < need {
		prec += (prec/2 + 63) &^ 63
	}
	return prec
}
