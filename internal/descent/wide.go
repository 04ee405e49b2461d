package descent

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"sync"

	"github.com/dragoncross/dragoncross/internal/ball"
	"github.com/dragoncross/dragoncross/internal/cyclo"
)

// A Frame holds what depends on the angle alone. It is safe for concurrent use.
type Frame struct {
	degrees *big.Rat
	root    cyclo.Root
	omega   complex128     // within 2^-52 of ω
	growth  float64        // at least |1-ω| = 1/q, the factor by which a step enlarges errors
	logQ    func() float64 // an estimate of log₁₀ q

	mu     sync.Mutex
	wheels map[uint]*Wheel // by precision
}

// floatPrec is the precision of the balls that float64 values are rounded from.
const floatPrec = 128

// NewFrame returns the frame for an angle in degrees.
func NewFrame(degrees *big.Rat) *Frame {
	f := &Frame{degrees: degrees, root: cyclo.New(degrees), wheels: map[uint]*Wheel{}}
	f.omega = f.wheel(floatPrec).Power(1).Float()
	f.growth = cmplx.Abs(1-f.omega) + 0x1p-48
	f.logQ = sync.OnceValue(func() float64 {
		lambda := ball.Lambda(degrees, floatPrec)
		u, _ := lambda.Mul(lambda.Conj()).Re().Bounds()
		var mantissa big.Float
		exponent := new(big.Float).SetRat(u).MantExp(&mantissa)
		m, _ := mantissa.Float64()
		return (math.Log10(m) + float64(float64(exponent)*math.Log10(2))) / 2
	})
	return f
}

// EdgeDigits estimates the decimal logarithm of an edge's length at a level.
func (f *Frame) EdgeDigits(level int) float64 { return float64(float64(level) * f.logQ()) }

func (f *Frame) wheel(prec uint) *Wheel {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.wheels[prec] == nil {
		f.wheels[prec] = NewWheel(ball.Cis(f.degrees, prec).Conj())
	}
	return f.wheels[prec]
}

// precision proposes enough bits to know b to 2^-80 at a depth. It takes few
// different values, so that wheels are shared.
func (f *Frame) precision(depth int) uint {
	need := 100 + float64(depth)*math.Log2(max(f.growth, 1))
	prec := uint(floatPrec)
	for float64(prec) < need {
		prec += (prec/2 + 63) &^ 63
	}
	return prec
}

// A Wheel takes steps in ball arithmetic, for every ω in one ball. It is safe
// for concurrent use.
type Wheel struct {
	one    ball.Complex
	factor [2]ball.Complex // ω^(-x)·(1-ω)

	mu     sync.Mutex
	powers []ball.Complex
}

// NewWheel returns the wheel for the ω of modulus 1 in a ball.
func NewWheel(omega ball.Complex) *Wheel {
	one := ball.Int64(1, omega.Prec()).Complex()
	return &Wheel{
		one:    one,
		factor: [2]ball.Complex{one.Sub(omega), omega.Conj().Sub(one)},
		powers: []ball.Complex{one, omega},
	}
}

// Power encloses ω^k.
func (w *Wheel) Power(k int) ball.Complex {
	if k < 0 {
		return w.Power(-k).Conj()
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	for len(w.powers) <= k {
		w.powers = append(w.powers, w.powers[len(w.powers)-1].Mul(w.powers[1]))
	}
	return w.powers[k]
}

// A Map encloses the relative map z ↦ ω^K·z + B.
type Map struct {
	K int
	B ball.Complex
}

// Identity returns the map of a pair of equal words.
func (w *Wheel) Identity() Map { return Map{0, w.one.Sub(w.one)} }

// Step returns the child (x, y) of h.
func (w *Wheel) Step(h Map, x, y int) Map {
	b := h.B
	if y == 1 {
		b = b.Add(w.Power(h.K))
	}
	if x == 1 {
		b = b.Sub(w.one)
	}
	return Map{h.K + y - x, b.Mul(w.factor[x])}
}

// follow takes h through the last n digits of p.
func (w *Wheel) follow(ctx context.Context, h Map, p Pair, n int) (Map, error) {
	for n--; n >= 0; n-- {
		if err := ctx.Err(); err != nil {
			return Map{}, err
		}
		x, y := p.digits(n)
		h = w.Step(h, x, y)
	}
	return h, nil
}

func (w *Wheel) value(h Map, f form) ball.Real {
	z := h.B
	if f.tip == 1 {
		z = z.Add(w.Power(h.K))
	}
	if f.shift == 1 {
		z = z.Sub(w.one)
	}
	if f.turned {
		z = z.Mul(w.Power(-h.K))
	}
	if f.real {
		return z.Re()
	}
	return z.Im()
}

// stepCost is the work of one step at a precision, in units of one float node.
func stepCost(prec uint) float64 {
	return 60 + 1.5*math.Pow(float64(prec)/64, 1.7)
}
