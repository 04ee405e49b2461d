// Package curve holds the objects of Albers, Guo and Guo, "Intersections of
// Dragon Curves of the 18th Iteration", under the names they have there.
//
// A strip folded n times and opened to the angle α at each crease is the
// polygon Q_n of level n. It runs from (0, 0) to (1, 0) through the vertices 0
// to 2^n, and edge k leads from vertex k to vertex k+1. With β = 90° - α/2,
// each fold scales the edges by q = 1/(2 cos β).
//
// All is about the dragon, but for the methods of [Folds].
//
// [Vertex] and [Edge] are exact and hold for all angles at once, up to level
// 10,000. [Construct], [Walk], [Q] and [EdgeLength] work in float64: they are
// for drawing, and prove nothing.
package curve

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Beta returns β = 90° - α/2, the base angle in Definition 1, in degrees.
func Beta(a angle.Angle) *big.Rat {
	beta := a.Degrees()
	return beta.Sub(big.NewRat(90, 1), beta.Mul(beta, big.NewRat(1, 2)))
}

// Q returns the factor q by which a fold scales the edges (Property 1a). It is
// below 1 only for α > 60°.
func Q(a angle.Angle) float64 {
	alpha, _ := a.Degrees().Float64()
	return 1 / (2 * math.Sin(alpha*math.Pi/360))
}

// EdgeLength returns q^level, the length of every edge (Property 1b).
func EdgeLength(a angle.Angle, level int) float64 {
	return math.Pow(Q(a), float64(level))
}

// Renumber returns the index at level to of vertex k of level from. A vertex
// keeps its place and doubles its index with each fold (Property 2), so going
// down is an error if the vertex does not exist yet.
func Renumber(from int, k *big.Int, to int) (*big.Int, error) {
	if err := limits.CheckVertex(from, k); err != nil {
		return nil, err
	}
	if err := limits.CheckLevel(to); err != nil {
		return nil, err
	}
	if born := from - int(k.TrailingZeroBits()); k.Sign() > 0 && to < born {
		return nil, badinput.Errorf("vertex %s of level %d does not exist at level %d: give a level from %d up",
			badinput.Clip(k.String()), from, to, born)
	}
	index := new(big.Int).Lsh(k, uint(to))
	return index.Rsh(index, uint(from)), nil
}

// A Turn is the way the strip bends at a vertex (Definition 2). Its value is
// the change of the polar angle there, in steps of 2β (Property 3b).
type Turn int8

const (
	Right  Turn = -1
	NoTurn Turn = 0 // at the two ends of the strip
	Left   Turn = 1
)

// String returns "L", "R" or "none".
func (t Turn) String() string {
	switch t {
	case Left:
		return "L"
	case Right:
		return "R"
	}
	return "none"
}

// Sigma returns the turn σ(k) at vertex k (Lemma 1). It is read from the binary
// digit above the lowest 1 (Corollary 1), so the level matters only for where
// the strip ends.
func Sigma(level int, k *big.Int) (Turn, error) {
	if err := limits.CheckVertex(level, k); err != nil || k.Sign() == 0 || k.BitLen() > level {
		return NoTurn, err
	}
	if k.Bit(int(k.TrailingZeroBits())+1) == 0 {
		return Left, nil
	}
	return Right, nil
}

// Run returns run(k), the number of blocks of equal digits in the binary form
// of |k|, with run(0) = 0 (Definition 4). A nil k counts as 0.
func Run(k *big.Int) int {
	if k == nil {
		return 0
	}
	// The Gray code has a 1 where each run starts.
	runs := 0
	for _, word := range fold.Gray(new(big.Int), new(big.Int).Abs(k)).Bits() {
		runs += bits.OnesCount(uint(word))
	}
	return runs
}

// PolarAngle returns the m for which edge k makes the angle mβ with the x-axis:
// m = 2·run(k) - level (Definition 3, Property 3, Lemma 2).
func PolarAngle(level int, k *big.Int) (int, error) {
	if err := limits.CheckEdge(level, k); err != nil {
		return 0, err
	}
	return polarAngle(fold.Dragon, level, k), nil
}

// polarAngle adds up the turns of all folds. Under the letter L, a digit 0 of the
// Gray code turns an edge by -β and a digit 1 by β. R is its mirror image.
func polarAngle(folds fold.Word, level int, k *big.Int) (m int) {
	code := fold.Gray(new(big.Int), k)
	for a := range level {
		m += folds.Letter(a).Sign() * (2*int(code.Bit(a)) - 1)
	}
	return m
}
