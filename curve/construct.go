package curve

import (
	"iter"
	"math"
	"math/bits"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Construct returns the vertices of Q_level as x + iy, by erecting triangles as
// Definition 1 does. It holds them all, so the level is at most 22.
func Construct(a angle.Angle, level int) ([]complex128, error) {
	if err := checkFloat(a, level, limits.BuildLevel); err != nil {
		return nil, err
	}
	// The apex over the edge from 0 to 1, on its right side.
	apex := cmplx.Rect(Q(a), -betaRadians(a))
	last := 1 << level
	points := make([]complex128, last+1)
	points[last] = 1
	for span := last; span > 1; span /= 2 {
		side := apex
		for k := 0; k < last; k += span {
			points[k+span/2] = points[k] + side*(points[k+span]-points[k])
			side = cmplx.Conj(side)
		}
	}
	return points, nil
}

// Walk yields each index and vertex of Q_level in order, in constant memory, by
// following the edges and their turns. The level is at most 62.
func Walk(a angle.Angle, level int) (iter.Seq2[int64, complex128], error) {
	if err := checkFloat(a, level, limits.WalkLevel); err != nil {
		return nil, err
	}
	edges := make([]complex128, level+1) // by run(k), as in Lemma 2
	for runs := range edges {
		edges[runs] = cmplx.Rect(EdgeLength(a, level), float64(2*runs-level)*betaRadians(a))
	}
	return func(yield func(int64, complex128) bool) {
		var at, lost complex128 // Kahan's sum, so that rounding does not pile up
		for k := int64(0); yield(k, at) && k < 1<<level; k++ {
			step := edges[bits.OnesCount64(fold.Gray64(uint64(k)))] - lost
			next := at + step
			at, lost = next, (next-at)-step
		}
	}, nil
}

func betaRadians(a angle.Angle) float64 {
	beta, _ := Beta(a).Float64()
	return beta * math.Pi / 180
}

// checkFloat refuses a level above most, and a curve that overflows float64.
func checkFloat(a angle.Angle, level, most int) error {
	if err := limits.Check("level", level, 0, most); err != nil {
		return err
	}
	if math.IsInf(math.Ldexp(EdgeLength(a, level), level+1), 0) {
		return badinput.Errorf("at this angle level %d is too large for float64: "+
			"give a wider angle or a lower level, or use Vertex", level)
	}
	return nil
}
