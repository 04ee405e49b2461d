package cycle

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A model has the numbers of Lemma 20 in float64. After j rounds, at an angle very
// near to the cycle's, each branch is at b + W·u with u = M^j·F(v).
type model struct {
	Cycle
	places  int       // of the cell that is to hold the cycle
	degrees *big.Rat  // the cycle's angle, to many more places
	factor  poly.Poly // F, with the sign that makes it rise
	slope   float64   // of F(v), for each degree
	growth  complex128
	starts  []start // one for each branch
}

// A start says where a branch lies for each u.
type start struct {
	k         int
	b, weight complex128
}

func (s start) at(u complex128) complex128 { return s.b + s.weight*u }

// newModel measures a cycle at an angle just above it.
func newModel(ctx context.Context, c Cycle) (*model, error) {
	// The checker's balls may grow by a factor of 3 with each digit.
	m := &model{Cycle: c, places: 12 + c.depth()/2, factor: c.InV()}
	var err error
	m.degrees, _, err = c.Bracket(ctx, 2*m.places+40)
	if err != nil {
		return nil, err
	}
	prec := uint(128 + 8*m.places)
	above := new(big.Rat).Add(m.degrees, rational.Unit(m.places))
	stepper := fold.NewStepper(ball.Powers(ball.Cis(above, prec).Conj()))

	chord := stepper.Factor(fold.L.Step(0))
	v, f := chord.Add(chord.Conj()).Re(), ball.Int64(0, prec)
	for _, coefficient := range slices.Backward(m.factor) {
		f = f.Mul(v).Add(ball.Int(coefficient, prec))
	}
	if f.Sign() < 0 {
		m.factor, f = m.factor.Neg(), f.Neg()
	}
	m.slope = f.Float() * math.Pow10(m.places)

	for n, b := range c.branches {
		before := follow(stepper, stepper.Identity(), b.steps)
		change := follow(stepper, before, b.round).B.Sub(before.B)
		growth := complex(1, 0)
		for _, step := range b.round {
			growth *= stepper.Factor(step).Float()
		}
		if n == 0 {
			m.growth = growth
		}
		m.starts = append(m.starts, start{
			k:      before.K,
			b:      before.B.Float(),
			weight: change.Float() / ((growth - 1) * complex(f.Float(), 0)),
		})
	}
	return m, nil
}

// depth is the greatest that a branch reaches with its first round.
func (c Cycle) depth() (depth int) {
	for _, b := range c.branches {
		depth = max(depth, len(b.steps)+len(b.round))
	}
	return depth
}

// winding is the multiple of β by which a round turns.
func (b branch) winding() (a int) {
	for _, step := range b.round {
		a += step.Letter.Sign() * (1 - 2*step.X)
	}
	return a
}

// growsAlike reports whether all rounds have the same M.
func (c Cycle) growsAlike() bool {
	first := c.branches[0].winding()
	return !slices.ContainsFunc(c.branches, func(b branch) bool { return b.winding() != first })
}

// firstRound is the least number of rounds after which the model holds for all |u| up to a size.
func (m *model) firstRound(size float64) int {
	return int(math.Ceil(math.Log(size/m.slope*math.Pow10(m.places)) / math.Log(cmplx.Abs(m.growth))))
}

// sample returns the angle at which u has a size after so many rounds, and that u.
// A negative size stands for the angle below the cycle's.
func (m *model) sample(size float64, rounds int) (degrees *big.Rat, u complex128) {
	scale, turn := cmplx.Polar(m.growth)
	distance := new(big.Rat).SetFloat64(size / m.slope / math.Pow(scale, float64(rounds)))
	return distance.Add(m.degrees, distance), cmplx.Rect(size, turn*float64(rounds))
}
