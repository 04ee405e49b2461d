package descent

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/ball"
	"github.com/dragoncross/dragoncross/internal/fold"
)

// A Wheel is a [fold.Stepper] for the dragon.
type Wheel struct{ *ballStepper }

// A Map is a map in balls.
type Map = ballMap

// NewWheel returns the wheel for the ω in a ball.
func NewWheel(omega ball.Complex) *Wheel { return &Wheel{fold.NewStepper(ball.Powers(omega))} }

// Step returns the child (x, y) of h.
func (w *Wheel) Step(h Map, x, y int) Map { return w.Child(h, fold.Step{X: x, Y: y}) }

// EdgePair is [Frame.EdgePair] for the dragon.
func EdgePair(level int, i, j *big.Int) Pair { return (&Frame{}).EdgePair(level, i, j) }

// First is [Levels.First] for the dragon.
func (f *Front) First(last int) ([]Contact, error) {
	l := Levels{Level: f.Depth, ctx: f.ctx, tree: f.tree, fronts: []*Front{f}, widest: 1 << 30}
	witnesses, err := l.First(last)
	var found []Contact
	for _, w := range witnesses {
		found = append(found, w.Contact)
	}
	return found, err
}
