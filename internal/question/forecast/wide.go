package forecast

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// wideMaps computes maps in balls of many digits, and remembers them. Each step enlarges
// the errors, so deeper nodes make do with fewer digits.
type wideMaps struct {
	omega    ball.Complex
	lostBits float64                       // in each step
	steppers []*fold.Stepper[ball.Complex] // each with droppedBits fewer than the one before
	known    map[*fold.Node]fold.Map[ball.Complex]
}

const droppedBits, fewestBits = 128, 128

// newWideMaps is for all angles within reach of the middle.
func (c *Cell) newWideMaps(middle, reach *big.Rat) *wideMaps {
	prec := c.Precision()
	w := &wideMaps{
		omega:    ball.Cis(middle, prec).Conj().Widen(ball.Radians(reach, prec)),
		lostBits: math.Log2(max(c.growth(), 1)),
	}
	w.known = map[*fold.Node]fold.Map[ball.Complex]{nil: w.stepper(0).Identity()}
	return w
}

// stepper returns the one whose precision the nodes of a depth have.
func (w *wideMaps) stepper(depth int) *fold.Stepper[ball.Complex] {
	spare := max(int(w.omega.Prec())-fewestBits, 0)
	drops := min(int(float64(depth)*w.lostBits), spare) / droppedBits
	for len(w.steppers) <= drops {
		omega := w.omega.WithPrec(w.omega.Prec() - uint(len(w.steppers))*droppedBits)
		w.steppers = append(w.steppers, fold.NewStepper(ball.Powers(omega)))
	}
	return w.steppers[drops]
}

func (w *wideMaps) of(n *fold.Node) fold.Map[ball.Complex] {
	h, known := w.known[n]
	if known {
		return h
	}
	h = w.of(n.Parent)
	stepper := w.stepper(n.Depth)
	if prec := stepper.Power(0).Prec(); prec != h.B.Prec() {
		h.B = h.B.WithPrec(prec)
	}
	w.known[n] = stepper.Child(h, n.Step)
	return w.known[n]
}
