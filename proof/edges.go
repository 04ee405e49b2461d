package proof

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// edgeEnds returns the two ends of a node's second edge as seen from the first,
// and then, but for their sign, those of the first as seen from the second.
func edgeEnds[T fold.Number[T]](s *fold.Stepper[T], h fold.Map[T]) [4]T {
	back := s.Power(-h.K)
	turned := h.B.Mul(back)
	return [4]T{h.B, h.B.Add(s.Power(h.K)), turned, turned.Sub(back)}
}

// sides tells for each of the edgeEnds on which side of the other edge's line it
// lies: 1, -1, or 0 if that is not known.
type sides [4]int

// apart reports whether the line of one edge has the other on one side.
func (s sides) apart() bool { return s[0]*s[1] > 0 || s[2]*s[3] > 0 }

// cross reports whether each edge has its ends on both sides of the other.
func (s sides) cross() bool { return s[0]*s[1] < 0 && s[2]*s[3] < 0 }

func signBeyond(x, margin float64) int {
	switch {
	case x > margin:
		return 1
	case x < -margin:
		return -1
	}
	return 0
}

func floatSides(ends [4]forecast) (s sides) {
	for n, end := range ends {
		s[n] = signBeyond(imag(end.z), end.radius())
	}
	return s
}

func wideSides(ends [4]ball.Complex) (s sides) {
	for n, end := range ends {
		s[n] = end.Im().Sign()
	}
	return s
}

// inDoubt reports whether it may be noise, and not blur, that hides the sign of x,
// a part of a.
func (a forecast) inDoubt(x float64) bool {
	return math.Abs(x) <= a.radius() && a.noise > mostNoise*a.blur
}

// edgesApart forecasts the test of Lemma 5 for a node whose map is h.
func (f *forecaster) edgesApart(n *fold.Node, h motion) bool {
	ends := edgeEnds(f.Stepper, h)
	beyond := func(x float64) int { // 1 or -1 if the second edge lies to one side of x
		return (signBeyond(real(ends[0].z)-x, ends[0].radius()) + signBeyond(real(ends[1].z)-x, ends[1].radius())) / 2
	}
	if floatSides(ends).apart() || beyond(1) > 0 || beyond(0) < 0 {
		return true
	}
	for _, end := range ends {
		if end.inDoubt(imag(end.z)) {
			return f.wideEdgesApart(n)
		}
	}
	return false
}

func (f *forecaster) wideEdgesApart(n *fold.Node) bool {
	wide := f.wideMaps()
	ends := edgeEnds(wide.Stepper, wide.of(n))
	beyond := func(x ball.Complex) int {
		return (ends[0].Sub(x).Re().Sign() + ends[1].Sub(x).Re().Sign()) / 2
	}
	return wideSides(ends).apart() || beyond(wide.Power(0)) > 0 || beyond(wide.Identity().B) < 0
}

// A posture is how the edges of a node lie at one angle.
type posture struct {
	sides     sides
	clearance float64 // no end is nearer than this to the other edge's line
}

// meets reports whether the edges seem to share a point, without lying on one line.
func (p posture) meets() bool { return !p.sides.apart() && p.sides != sides{} }

// posture is for the forecaster of a single angle.
func (f *forecaster) posture(n *fold.Node, h motion) posture {
	ends := edgeEnds(f.Stepper, h)
	p := posture{floatSides(ends), math.Inf(1)}
	for _, end := range ends {
		p.clearance = min(p.clearance, math.Abs(imag(end.z))-end.radius())
	}
	if !p.sides.apart() && !p.sides.cross() {
		wide := f.wideMaps()
		p.sides = wideSides(edgeEnds(wide.Stepper, wide.of(n)))
	}
	return p
}
