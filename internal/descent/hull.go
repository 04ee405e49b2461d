package descent

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
)

// A hull bounds a curve: every point of it is within slack of the convex hull
// of the corners. An infinite slack bounds nothing.
type hull struct {
	corners []complex128
	slack   float64
}

const (
	hullGrid   = 1 << 16 // corners are multiples of 1/hullGrid, so that their hull is found exactly
	hullSize   = 1 << 12 // and no larger than this, so that it is found in int64
	hullLevels = 256
)

// hulls returns bounds for Q_0, Q_1, … as far as they are worth telling apart.
// If they stop short of the given level, the last holds for all levels. Vertices
// persist, so a bound for one level also holds for all lower ones.
func (f *Frame) hulls(level int) []hull {
	hulls := []hull{{corners: []complex128{0, 1}}}
	unbounded := hull{hulls[0].corners, math.Inf(1)}
	if f.growth < 1.0/64 {
		return append(hulls, unbounded)
	}
	// |λ| ≤ 64, so λ is off by less than 2^-38, and a corner's image by less
	// than 2^-25. With the rounding to the grid that is below 1/hullGrid.
	lambda := 1 / (1 - f.omega)
	q := cmplx.Abs(lambda) + 0x1p-32
	tail := math.Inf(1) // how far any later level strays from this one: Σ q^m
	if q < 1 {
		tail = q / (1 - q) * (1 + 0x1p-20)
	}
	points, scratch := make([]gridPoint, 0, 128), make([]gridPoint, 0, 128)
	for m := 1; m <= level; m++ {
		last := hulls[m-1]
		if tail < 0x1p-10 || m > hullLevels || last.radius()*q+1 > hullSize {
			return append(hulls, hull{last.corners, last.slack + tail})
		}
		points = points[:0]
		for _, z := range last.corners {
			points = append(points, toGrid(lambda*z), toGrid(1-cmplx.Conj(lambda)*z))
		}
		hulls = append(hulls, hull{convexHull(points, &scratch), q*last.slack + 1.0/hullGrid})
		tail *= q
	}
	return hulls
}

// radius bounds |z| on the curve.
func (h hull) radius() float64 {
	var square float64
	for _, z := range h.corners {
		square = max(square, real(z)*real(z)+imag(z)*imag(z))
	}
	return math.Sqrt(square) + h.slack + 0x1p-30
}

// An octagon bounds x, y, x+y and x-y.
type octagon struct{ lo, hi [4]float64 }

func slabs(z complex128) [4]float64 {
	return [4]float64{real(z), imag(z), real(z) + imag(z), real(z) - imag(z)}
}

func (o *octagon) holds(z complex128) bool {
	for d, s := range slabs(z) {
		if s < o.lo[d] || s > o.hi[d] {
			return false
		}
	}
	return true
}

// extent returns the octagon about the corners, each multiplied by turn.
func (h hull) extent(turn complex128) octagon {
	first := slabs(turn * h.corners[0])
	o := octagon{first, first}
	for _, z := range h.corners[1:] {
		for d, s := range slabs(turn * z) {
			if s < o.lo[d] {
				o.lo[d] = s
			} else if s > o.hi[d] {
				o.hi[d] = s
			}
		}
	}
	return o
}

// reach returns an octagon that holds every number within err of a b for which
// the curve meets its image under z ↦ turn·z + b. Such a b is z - turn·z' for
// two points of the curve.
func (h hull) reach(turn complex128, err float64) octagon {
	fixed, turned := h.extent(1), h.extent(turn)
	// A slab stretches by at most √2. The last term covers the rounding here.
	margin := 1.5*(2*h.slack+err) + 0x1p-30
	var o octagon
	for d := range o.lo {
		o.lo[d] = fixed.lo[d] - turned.hi[d] - margin
		o.hi[d] = fixed.hi[d] - turned.lo[d] + margin
	}
	return o
}

type gridPoint struct{ x, y int64 }

func toGrid(z complex128) gridPoint {
	return gridPoint{int64(math.Round(real(z) * hullGrid)), int64(math.Round(imag(z) * hullGrid))}
}

// convexHull is Andrew's monotone chain. It reorders points.
func convexHull(points []gridPoint, scratch *[]gridPoint) []complex128 {
	slices.SortFunc(points, func(a, b gridPoint) int {
		return cmp.Or(cmp.Compare(a.x, b.x), cmp.Compare(a.y, b.y))
	})
	chain := (*scratch)[:0]
	for range 2 { // the lower side, then the upper
		start := len(chain)
		for _, c := range points {
			for n := len(chain); n >= start+2; n-- {
				a, b := chain[n-2], chain[n-1]
				if (b.x-a.x)*(c.y-a.y) > (b.y-a.y)*(c.x-a.x) {
					break
				}
				chain = chain[:n-1]
			}
			chain = append(chain, c)
		}
		chain = chain[:len(chain)-1]
		slices.Reverse(points)
	}
	*scratch = chain
	corners := make([]complex128, len(chain))
	for n, p := range chain {
		corners[n] = complex(float64(p.x)/hullGrid, float64(p.y)/hullGrid)
	}
	return corners
}
