package descent

import (
	"context"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// "Wide" means in balls, at any precision.
type (
	ballStepper = fold.Stepper[ball.Complex]
	ballMap     = fold.Map[ball.Complex]
)

func newBallStepper(degrees *big.Rat, prec uint) *ballStepper {
	return fold.NewStepper(ball.Powers(ball.Cis(degrees, prec).Conj()))
}

var exactStepper = fold.NewStepper(poly.Omega)

// exactMap returns the map of two words, with b as a polynomial.
func exactMap(ctx context.Context, w Words) (fold.Map[poly.Laurent], error) {
	return follow(ctx, exactStepper, exactStepper.Identity(), w, w.Depth)
}

// follow takes h through the last n digits of w.
func follow[T fold.Number[T]](
	ctx context.Context, s *fold.Stepper[T], h fold.Map[T], w Words, n int,
) (fold.Map[T], error) {
	for n--; n >= 0; n-- {
		if err := ctx.Err(); err != nil {
			return fold.Map[T]{}, err
		}
		h = s.Child(h, w.Step(n))
	}
	return h, nil
}

// WideMap encloses the map of two words.
func (f *Frame) WideMap(ctx context.Context, w Words, prec uint) (fold.Map[ball.Complex], error) {
	stepper := f.Stepper(prec)
	return follow(ctx, stepper, stepper.Identity(), w, w.Trimmed().Depth)
}

// A trail encloses the maps of many nodes. It keeps the steps to the latest, so that the
// next one starts where their words part.
type trail struct {
	stepper *ballStepper
	steps   []fold.Step
	maps    []ballMap // before each step, and after the last
}

func newTrail(s *ballStepper) *trail { return &trail{stepper: s, maps: []ballMap{s.Identity()}} }

func (t *trail) mapOf(ctx context.Context, w Words) (ballMap, error) {
	for depth := range w.Depth {
		step := w.Step(w.Depth - 1 - depth)
		if depth < len(t.steps) && t.steps[depth] == step {
			continue
		}
		if err := ctx.Err(); err != nil {
			return ballMap{}, err
		}
		t.steps = append(t.steps[:depth], step)
		t.maps = append(t.maps[:depth+1], t.stepper.Child(t.maps[depth], step))
	}
	return t.maps[w.Depth], nil
}

// wideValue encloses a form of a map.
func wideValue(s *ballStepper, h ballMap, f form) ball.Real {
	z := complexValue(s, h, f)
	if f.real {
		return z.Re()
	}
	return z.Im()
}

// stepCost is the work of one step at a precision, in units of one float node.
func stepCost(prec uint) float64 {
	return 60 + 1.5*math.Pow(float64(prec)/64, 1.7)
}
