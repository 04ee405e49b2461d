package figure

import (
	"context"
	"errors"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/output/scene"
	"github.com/dragoncross/dragoncross/proof"
)

// The verdicts are shown from 10^-farPower to 10^-nearPower degrees away from a cycle's angle.
const (
	farPower  = 1
	nearPower = 31
)

// A Cycle is what the figure of a cycle shows.
type Cycle struct {
	found proof.Cycle
	curve scene.Curve  // at the cycle's angle, and deep enough to stand for the limit
	point scene.View   // about the point that the two halves share
	sides [2][]logSpan // above the angle and below it
}

// A logSpan has one verdict from 10^-far to 10^-near degrees away from the cycle's angle.
type logSpan struct {
	far, near float64
	verdict   contact.Verdict
}

// NewCycle finds the point at which the limit curve touches itself. The verdicts next to the
// angle are undecided until [Cycle.ProveSides] is called.
func NewCycle(ctx context.Context, found proof.Cycle, folds curve.Folds) (*Cycle, error) {
	bracket, err := found.Bracket(ctx, 2*nearPower)
	if err != nil {
		return nil, err
	}
	// The two pieces must be far smaller than the innermost ring of the spiral.
	levels := (spiralPowers + 4) * math.Log2(10) / -scene.New(bracket.From, 1).LogEdge()
	pieces := found.Pieces(int(levels)/found.Round + 1)
	c := &Cycle{found: found, curve: scene.New(bracket.From, pieces.Level).WithFolds(folds)}
	c.point, err = c.curve.Around(ctx, pieces.I, pieces.J)
	return c, err
}

// ProveSides maps each power of ten on each side. When the context ends, the rest is left undecided.
func (c *Cycle) ProveSides(ctx context.Context, progress func(done float64)) error {
	for power := farPower; power < nearPower && ctx.Err() == nil; power++ {
		for side, sign := range []int64{1, -1} {
			spans, err := c.proveDecade(ctx, power, sign)
			if err != nil {
				return err
			}
			c.sides[side] = append(c.sides[side], spans...)
		}
		progress(math.Pow(float64(power)/nearPower, 2))
	}
	return nil
}

// proveDecade maps the angles from 10^-power to a tenth of that above the cycle's, or for
// the sign -1, below it.
func (c *Cycle) proveDecade(ctx context.Context, power int, sign int64) ([]logSpan, error) {
	const parts = 400 // of the farther distance; at the nearer, a part is about half a pixel
	centre := c.curve.Angle.Degrees()
	away := func(power int) (angle.Angle, error) {
		// Short ends make short cells, which are quicker to prove.
		x := new(big.Rat).Mul(big.NewRat(sign, 1), rational.Unit(power))
		return angle.Parse(x.Add(x, centre).FloatString(power + 4))
	}
	from, errFrom := away(power)
	to, errTo := away(power + 1)
	if err := errors.Join(errFrom, errTo); err != nil {
		return nil, err
	}
	if sign > 0 {
		from, to = to, from
	}
	resolution := new(big.Rat).Mul(big.NewRat(1, parts), rational.Unit(power))
	m, err := proof.Atlas(ctx, angle.Range{From: from, To: to}, proof.Options{Folds: c.curve.Folds, Resolution: resolution})
	powerAt := func(a angle.Angle) float64 {
		distance, _ := new(big.Rat).Sub(a.Degrees(), centre).Float64()
		return -math.Log10(math.Abs(distance))
	}
	var spans []logSpan
	for _, s := range m.Spans {
		a, b := powerAt(s.From), powerAt(s.To)
		spans = append(spans, logSpan{min(a, b), max(a, b), s.Verdict})
	}
	return spans, err
}
