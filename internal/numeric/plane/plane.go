// Package plane is the floating-point geometry of drawing. It decides nothing.
// A point is a complex number, with y upward.
package plane

import (
	"math"
	"math/cmplx"
)

// Scale returns z·by.
func Scale(z complex128, by float64) complex128 { return complex(real(z)*by, imag(z)*by) }

// Unit returns the direction of z, or 1 if z has none.
func Unit(z complex128) complex128 { return cmplx.Rect(1, cmplx.Phase(z)) }

// Arc returns the points of an arc that starts at the polar angle from and
// goes on by turn, both in radians.
func Arc(centre complex128, radius, from, turn float64) []complex128 {
	steps := int(math.Abs(turn)*math.Sqrt(radius)*2) + 2 // chords stray by 1/32 at most
	points := make([]complex128, steps+1)
	for i := range points {
		points[i] = centre + cmplx.Rect(radius, from+turn*float64(i)/float64(steps))
	}
	return points
}

// Circle returns a closed line round centre.
func Circle(centre complex128, radius float64) []complex128 {
	return Arc(centre, radius, 0, 2*math.Pi)
}

// A Segment is the straight line between two points.
type Segment struct{ From, To complex128 }

// At returns From for t = 0 and To for t = 1.
func (s Segment) At(t float64) complex128 { return s.From + Scale(s.To-s.From, t) }

// Points returns the two ends.
func (s Segment) Points() []complex128 { return []complex128{s.From, s.To} }

// Distance returns how far p is from s.
func (s Segment) Distance(p complex128) float64 {
	along, p := s.To-s.From, p-s.From
	if reach := dot(p, along); reach > 0 {
		p -= Scale(along, min(reach/dot(along, along), 1))
	}
	return math.Sqrt(dot(p, p))
}

// Gap returns the least distance between s and t.
func (s Segment) Gap(t Segment) float64 {
	if s.parts(t) && t.parts(s) {
		return 0
	}
	return min(s.Distance(t.From), s.Distance(t.To), t.Distance(s.From), t.Distance(s.To))
}

// parts reports whether the ends of t lie on opposite sides of the line of s.
func (s Segment) parts(t Segment) bool {
	back := cmplx.Conj(s.To - s.From)
	return imag((t.From-s.From)*back)*imag((t.To-s.From)*back) < 0
}

func dot(a, b complex128) float64 { return real(a)*real(b) + imag(a)*imag(b) }
