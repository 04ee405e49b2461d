package figure

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A gap is the least distance between two drawn edges that are not neighbours.
type gap struct {
	log        float64 // to base 2, in edge lengths; +Inf if all edges are neighbours
	isBound    bool    // the true gap may be narrower
	unknown    string  // the reason, if there is no value
	firstLevel int     // the same holds from this level up to the one asked about; 0 if not known
}

func (g gap) isClosed() bool { return math.IsInf(g.log, -1) }

// clearance returns the gap of the polygon itself.
func clearance(ctx context.Context, c scene.Curve) (gap, error) {
	found, err := contact.Strip{Folds: c.Folds}.ClearanceLevel(ctx, c.Angle, c.Level, 0)
	switch {
	case err != nil:
		return gap{}, err
	case found.Verdict == contact.Undecided:
		return gap{unknown: fmt.Sprint("undecided: ", found.Reason)}, nil
	case found.I == nil:
		return gap{log: math.Inf(1)}, nil
	}
	width, _, err := big.ParseFloat(found.Width, 10, 53, big.ToNearestEven)
	if err != nil {
		return gap{}, err
	}
	return gap{log: -rational.Places(width) / math.Log10(2), firstLevel: found.FirstLevel}, nil
}

// roundedError bounds the error of a measured gap between rounded edges, in edge lengths.
const roundedError = 1e-4

// roundedGap measures the gap of the curve with rounded corners, in floating point. Bends
// part edges that touch at a corner, so it can differ widely from the clearance. Each level
// starts with a copy of those below it, so a level that is too large to measure has a bound.
func roundedGap(ctx context.Context, c scene.Curve) (gap, error) {
	var g gap
	if c.Level > limits.RoundedLevel {
		c.Level, g.isBound, g.firstLevel = limits.RoundedLevel, true, limits.RoundedLevel+1
	}
	points, err := unitPolygon(ctx, c)
	if err != nil {
		return g, err
	}

	// An edge stays within 1/2 of its middle, and the gap is at most 1.
	least, distances := math.Inf(1), map[[6]complex128]float64{}
	buckets := map[complex128][]int{}
	for j := 0; j+4 <= len(points) && least >= roundedError; j++ {
		if j%1024 == 0 && ctx.Err() != nil {
			return g, ctx.Err()
		}
		middle := (points[j+1] + points[j+2]) / 2
		bucket := complex(math.Floor(real(middle)/2), math.Floor(imag(middle)/2))
		for _, step := range [...]complex128{0, 1, 1 + 1i, 1i, -1 + 1i, -1, -1 - 1i, -1i, 1 - 1i} {
			for _, i := range buckets[bucket+step] {
				if i+1 < j && cmplx.Abs((points[i+1]+points[i+2])/2-middle) < 1+least {
					least = min(least, distanceOfRounded(points[i:i+4], points[j:j+4], distances))
				}
			}
		}
		buckets[bucket] = append(buckets[bucket], j)
	}
	if least < roundedError {
		least = 0
	}
	g.log, g.isBound = math.Log2(least), g.isBound && least > 0
	return g, nil
}

// unitPolygon returns the vertices of a curve with edges of length 1. One more point lies
// in line beyond each end, so that the ends need no case of their own.
func unitPolygon(ctx context.Context, c scene.Curve) ([]complex128, error) {
	screen := scene.Screen{Width: 1 << 22, Height: 1 << 22, Edges: 1 << 40}
	s, err := c.Look(ctx, c.Whole(screen), screen)
	if err != nil {
		return nil, err
	}
	points := joinLines(s.Lines())[0]
	for n := range points {
		points[n] = plane.Scale(points[n], 1/s.EdgeLength())
	}
	last := len(points) - 1
	before, after := 2*points[0]-points[1], 2*points[last]-points[last-1]
	return append(slices.Insert(points, 0, before), after), nil
}

// distanceOfRounded returns the distance between two rounded edges of length 1. Each is given
// by its ends and the vertices before and after them. Two edges can lie to each other in only
// a few ways, so each way is measured once, and kept in known.
func distanceOfRounded(a, b []complex128, known map[[6]complex128]float64) float64 {
	const grid = 1e6
	var placing [6]complex128 // the other points, where the edge of a leads from 0 to 1
	for n, point := range [6]complex128{a[0], a[3], b[0], b[1], b[2], b[3]} {
		z := plane.Scale((point-a[1])*cmplx.Conj(a[2]-a[1]), grid)
		placing[n] = complex(math.Round(real(z)), math.Round(imag(z)))
	}
	if distance, ok := known[placing]; ok {
		return distance
	}
	const size = 2 * canvas.BendError / roundedError // units to an edge
	distance, second := math.Inf(1), roundedEdge(b, size)
	for _, s := range roundedEdge(a, size) {
		for _, t := range second {
			distance = min(distance, s.Gap(t)/size)
		}
	}
	known[placing] = distance
	return distance
}

// roundedEdge returns the line from the middle of one bend to that of the next, enlarged.
func roundedEdge(p []complex128, size float64) []plane.Segment {
	at := func(n int) complex128 { return plane.Scale(p[n], size) }
	first, second := bend(at(0), at(1), at(2), size), bend(at(1), at(2), at(3), size)
	points := slices.Concat(first[len(first)/2:], second[:len(second)/2+1])
	segments := make([]plane.Segment, len(points)-1)
	for n := range segments {
		segments[n] = plane.Segment{From: points[n], To: points[n+1]}
	}
	return segments
}
