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
	Folds  fold.Word // the shortest spelling
	Phases int       // its period
	Root   cyclo.Root
	Growth float64 // at least |1-ω| = 1/q, the factor by which a step enlarges errors

	// These compute each result once.
	Stepper    func(prec uint) *ballStepper
	WideLambda func(prec uint) ball.Complex // encloses λ
	Lambda     func() ball.Complex          // the same at FloatPrec, with a radius below 2^-110

	degrees *big.Rat
	omega   complex128     // within 2^-52 of ω
	chord   complex128     // 1-ω, within 1.6·2^-52·Growth
	logQ    func() float64 // an estimate of log₁₀ q
}

// FloatPrec is the precision of the balls that float64 values are rounded from.
const FloatPrec = 128

// NewFrame returns the dragon at an angle in degrees.
func NewFrame(degrees *big.Rat) *Frame {
	f := &Frame{Folds: fold.Dragon, Phases: 1, Root: cyclo.New(degrees), degrees: degrees}
	f.Stepper, f.WideLambda = oncePerPrecision(degrees, newBallStepper), oncePerPrecision(degrees, ball.Lambda)
	f.omega = f.Stepper(FloatPrec).Power(1).Float()
	f.chord, f.Growth = 1-f.omega, cmplx.Abs(1-f.omega)+0x1p-48
	if f.Growth < 0.5 { // the subtraction has cancelled the leading digits
		f.chord = f.Stepper(FloatPrec).Factor(fold.Step{}).Float()
	}
	f.Lambda = sync.OnceValue(f.lambdaFromOmega)
	f.logQ = sync.OnceValue(func() float64 {
		lambda := f.Lambda()
		m, exponent := lambda.Mul(lambda.Conj()).Re().Frexp()
		return (math.Log10(m) + float64(float64(exponent)*math.Log10(2))) / 2
	})
	return f
}

func oncePerPrecision[T any](degrees *big.Rat, compute func(*big.Rat, uint) T) func(prec uint) T {
	var mu sync.Mutex
	known := map[uint]T{}
	return func(prec uint) T {
		mu.Lock()
		defer mu.Unlock()
		if _, ok := known[prec]; !ok {
			known[prec] = compute(degrees, prec)
		}
		return known[prec]
	}
}

// lambdaFromOmega encloses λ = 1/(1-ω) without a second series, unless the angle is small.
func (f *Frame) lambdaFromOmega() ball.Complex {
	omega := f.Stepper(FloatPrec).Power(1)
	one, two := ball.Int64(1, FloatPrec), big.NewInt(2)
	height, ok := omega.Im().Quo(one.Sub(omega.Re()).MulInt(two))
	if !ok || !height.Within(112) {
		return f.WideLambda(FloatPrec)
	}
	return ball.Rect(one.QuoInt(two), height)
}

// Folded returns another folding at the same angle. With [fold.Any] a frame
// serves to search for contacts, but not to count, list or place them.
func (f *Frame) Folded(folds fold.Word) *Frame {
	folded := *f
	folded.Folds, folded.Phases = folds.Shortest(), folds.Period()
	return &folded
}

// SimpleByLemma reports whether the strip is folded alternately and opened to more
// than 90°. Then no level has a contact (Lemma 17). A search would need ever more
// time for that as the angle nears 90°.
func (f *Frame) SimpleByLemma() bool {
	return f.Folds.Alternates() && f.degrees.Cmp(big.NewRat(90, 1)) > 0
}

// EdgeDigits estimates the decimal logarithm of an edge's length at a level.
func (f *Frame) EdgeDigits(level int) float64 { return float64(float64(level) * f.logQ()) }

// Precision proposes enough bits to know b to 2^-80 at a depth. It takes few
// different values, so that steppers are shared.
func (f *Frame) Precision(depth int) uint {
	need := 100 + float64(depth)*math.Log2(max(f.Growth, 1))
	prec := uint(FloatPrec)
	for float64(prec) < need {
		prec += (prec/2 + 63) &^ 63
	}
	return prec
}
