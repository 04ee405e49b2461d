package winding

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
)

// A curve is the limit curve at one angle, in floats.
type curve struct {
	lambda complex128
	shrink float64 // |λ|
	disc   Disc
}

func newCurve(lambda complex128, disc Disc) curve { return curve{lambda, cmplx.Abs(lambda), disc} }

// A part is the image of the curve under z ↦ origin + edge·z. It has the parameter
// u at z = 0, and v at z = 1. Parameters are dyadic, and exact in a float64.
type part struct {
	origin, edge complex128
	size         float64 // |edge|
	u, v         float64
}

// deepest is the number of halvings after which parameters are still exact.
const deepest = 50

func wholePiece(origin, edge complex128) part { return part{origin, edge, 1, 0, 1} }

func (p part) isDeepest() bool { return math.Abs(p.v-p.u) <= 1.0/(1<<deepest) }

// A mark is a point of a piece, with its parameter.
type mark struct {
	at    float64
	point complex128
}

// ends returns the ends of a part in the order of their parameters.
func (p part) ends() (start, end mark) {
	start, end = mark{p.u, p.origin}, mark{p.v, p.origin + p.edge}
	if p.u > p.v {
		return end, start
	}
	return start, end
}

// halves returns the halves of a part in the order of their parameters.
func (c curve) halves(p part) (lower, upper part) {
	size, middle := p.size*c.shrink, (p.u+p.v)/2
	zero := part{p.origin, p.edge * c.lambda, size, p.u, middle}
	one := part{p.origin + p.edge, -p.edge * cmplx.Conj(c.lambda), size, p.v, middle}
	if p.u > p.v {
		return one, zero
	}
	return zero, one
}

// markAt returns the mark of a part at one of its parameters.
func (c curve) markAt(p part, at float64) mark {
	start, end := p.ends()
	switch at {
	case start.at:
		return start
	case end.at:
		return end
	}
	lower, upper := c.halves(p)
	if at <= (p.u+p.v)/2 {
		return c.markAt(lower, at)
	}
	return c.markAt(upper, at)
}

// centre returns the centre of the disc that holds a part.
func (c curve) centre(p part) complex128 { return p.origin + p.edge*c.disc.Centre }

// misses reports whether the disc of a part keeps more than a distance from a point.
func (c curve) misses(p part, point complex128, distance float64) bool {
	return isLonger(c.centre(p)-point, p.size*c.disc.Radius+distance)
}

func isLonger(z complex128, length float64) bool {
	return real(z)*real(z)+imag(z)*imag(z) > length*length
}

// evenMarks returns the parameters that cut a piece into equal stretches, whose
// number is a power of 2.
func evenMarks(stretches int) []float64 {
	var marks []float64
	for n := range stretches + 1 {
		marks = append(marks, float64(n)/float64(stretches))
	}
	return marks
}

// withOutermost adds to marks the parameters at which the curve reaches about
// farthest, in so many directions.
func (c curve) withOutermost(marks []float64, directions int) []float64 {
	for n := range directions {
		marks = append(marks, c.outermost(cmplx.Rect(1, 2*math.Pi*float64(n)/float64(directions))))
	}
	slices.Sort(marks)
	return slices.Compact(marks)
}

// outermost halves the curve again and again, and keeps the parts that reach
// farthest in a direction.
func (c curve) outermost(direction complex128) (at float64) {
	const kept, smallest = 12, 0.01
	reach := func(p part) float64 { return real(c.centre(p) * cmplx.Conj(direction)) }
	parts := []part{wholePiece(0, 1)}
	for parts[0].size > smallest && !parts[0].isDeepest() {
		var halves []part
		for _, p := range parts {
			lower, upper := c.halves(p)
			halves = append(halves, lower, upper)
		}
		slices.SortFunc(halves, func(a, b part) int { return cmp.Compare(reach(b), reach(a)) })
		parts = halves[:min(len(halves), kept)]
	}
	return parts[0].u
}
