// Package scene works out what a screen shows of a folded strip.
//
// It folds the curve level by level, as in Definition 1, drops each edge whose
// descendants cannot reach the screen, and stops before edges get shorter than
// a pixel. So its cost follows the pixels and not 2^n. Its numbers only place
// ink: every contact that it reports comes from package contact.
//
// Lengths range far beyond float64, so they are held as logarithms to base 2.
package scene

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// guardBits is the precision kept below the smallest length that matters.
const guardBits = 64

// A Curve is Q_n of one folding, at one angle.
type Curve struct {
	Angle angle.Angle
	Level int         // within limits.Level
	Folds curve.Folds // not curve.AnyFolds

	logQ  float64
	right complex128 // e^(-iβ), the turn from an edge to a leg on its right
}

// New returns the dragon curve of a level that the caller has checked.
func New(a angle.Angle, level int) Curve {
	c := Curve{Angle: a, Level: level}
	lambda := point{big.NewFloat(0.5), new(big.Float).Neg(c.height(guardBits))}
	c.logQ, c.right = lambda.logAbs(), plane.Unit(lambda.over(lambda.logAbs()))
	return c
}

// WithFolds returns the same level of another folding.
func (c Curve) WithFolds(folds curve.Folds) Curve {
	c.Folds = folds
	return c
}

// Word returns the letters of the folding.
func (c Curve) Word() fold.Word { return fold.Word(c.Folds) }

// AtLevel returns the polygon after so many folds on the way to c, or beyond it.
// Its vertices are among those of c, or c's among its own. The last fold is the
// first letter of a word, so its word is a rotation of c's.
func (c Curve) AtLevel(level int) Curve {
	period := max(len(c.Folds), 1)
	c.Folds = curve.Folds(c.Word().Without((c.Level-level)%period + period))
	c.Level = level
	return c
}

// letter returns the fold that is made on the edges of a level on the way to c.
func (c Curve) letter(level int) fold.Letter { return c.Word().Letter(c.Level - 1 - level) }

// turns returns, for an even and for an odd edge of a level on the way to c, the
// turn from the edge to its first leg.
func (c Curve) turns(level int) [2]complex128 {
	var turns [2]complex128
	for parity := range turns {
		turns[parity] = c.right
		if !c.letter(level).OnRight(parity == 1) {
			turns[parity] = cmplx.Conj(c.right)
		}
	}
	return turns
}

// height returns tan(β)/2, the height of the triangle over an edge of length 1.
func (c Curve) height(bits uint) *big.Float {
	low, _ := ball.Lambda(c.Angle.Degrees(), bits).Im().Neg().Bounds()
	return new(big.Float).SetPrec(bits).SetRat(low)
}

// logEdge returns log2 of q^level, the length of an edge (Property 1).
func (c Curve) logEdge(level int) float64 { return float64(level) * c.logQ }

// LogEdge returns log2 of the length of the curve's own edges.
func (c Curve) LogEdge() float64 { return c.logEdge(c.Level) }

// logReach bounds how far the descendants at level last lie from the middle of
// an edge of the given level. A fold moves a middle by half a new edge, so the
// bound is half of: one edge of each later level, and one more of the last.
func (c Curve) logReach(level, last int) float64 {
	if level == last {
		return c.logEdge(last) - 1
	}
	longest := max(c.logEdge(level+1), c.logEdge(last))
	sum := float64(last - level) // of the edges, over the longest
	if shrink := -math.Abs(c.logQ) * math.Ln2; shrink < 0 {
		sum = math.Expm1(shrink*sum) / math.Expm1(shrink)
	}
	return longest + math.Log2(sum+math.Exp2(c.logEdge(last)-longest)) - 1
}

// bits returns the precision at which the descendants of an edge of the given
// level come out right to well below the length finest.
func (c Curve) bits(level int, finest float64) uint {
	return guardBits + uint(max(c.logEdge(level)-finest, c.logEdge(c.Level)-finest, 0))
}

// edge returns edge k of the curve, right to well below the length finest.
func (c Curve) edge(ctx context.Context, k *big.Int, finest float64) (wideEdge, error) {
	e, height := baseEdge(), c.height(c.bits(0, finest))
	for level := range c.Level {
		if err := ctx.Err(); err != nil {
			return e, err
		}
		digit := c.Level - level
		onRight := c.letter(level).OnRight(k.Bit(digit) == 1)
		e = e.fold(onRight, height, c.bits(level, finest), c.bits(0, finest))[k.Bit(digit-1)]
	}
	return e, nil
}
