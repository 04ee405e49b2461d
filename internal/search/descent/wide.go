package descent

import (
	"context"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Wide arithmetic is that of balls, at any precision.
type (
	ballStepper = fold.Stepper[ball.Complex]
	ballMap     = fold.Map[ball.Complex]
)

func newBallStepper(degrees *big.Rat, prec uint) *ballStepper {
	return fold.NewStepper(ball.Powers(ball.Cis(degrees, prec).Conj()))
}

var exactStepper = fold.NewStepper(cyclo.Power)

// exactMap returns the map of a pair of words, with b as a polynomial.
func exactMap(ctx context.Context, p Pair) (fold.Map[cyclo.Laurent], error) {
	return follow(ctx, exactStepper, exactStepper.Identity(), p, p.Depth)
}

// follow takes h through the last n digits of p.
func follow[T fold.Number[T]](
	ctx context.Context, s *fold.Stepper[T], h fold.Map[T], p Pair, n int,
) (fold.Map[T], error) {
	for n--; n >= 0; n-- {
		if err := ctx.Err(); err != nil {
			return fold.Map[T]{}, err
		}
		h = s.Child(h, p.Step(n))
	}
	return h, nil
}

// WideMap encloses the map of a pair of words.
func (f *Frame) WideMap(ctx context.Context, p Pair, prec uint) (fold.Map[ball.Complex], error) {
	stepper := f.Stepper(prec)
	return follow(ctx, stepper, stepper.Identity(), p, p.Trimmed().Depth)
}

// wideValue encloses a form of a map.
func wideValue(s *ballStepper, h ballMap, f form) ball.Real {
	z := complexValue(s, h, f)
	if f.real {
		return z.Re()
	}
	return z.Im()
}

// StepCost is the work of one step at a precision, in units of one float node.
func StepCost(prec uint) float64 {
	return 60 + 1.5*math.Pow(float64(prec)/64, 1.7)
}
