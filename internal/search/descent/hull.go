package descent

import "math"

// A hull bounds a curve: every point of it is within slack of the convex hull
// of the corners. An infinite slack bounds nothing.
type hull struct {
	corners []complex128
	slack   float64
	box     octagon // about the corners
	size    float64 // of the largest corner
}

func newHull(corners []complex128, slack float64) hull {
	h := hull{corners: corners, slack: slack}
	h.box = h.extent(1)
	for _, z := range corners {
		h.size = max(h.size, real(z)*real(z)+imag(z)*imag(z))
	}
	h.size = math.Sqrt(h.size)
	return h
}

// radius bounds |z| on the curve.
func (h hull) radius() float64 { return h.size + h.slack + 0x1p-30 }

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
	fixed, turned := h.box, h.extent(turn)
	// A slab stretches by at most √2. The last term covers the rounding here.
	margin := 1.5*(2*h.slack+err) + 0x1p-30
	var o octagon
	for d := range o.lo {
		o.lo[d] = fixed.lo[d] - turned.hi[d] - margin
		o.hi[d] = fixed.hi[d] - turned.lo[d] + margin
	}
	return o
}
