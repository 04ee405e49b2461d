package position

import "math"

// points are on their way from edges to their places in the curve.
type points struct {
	along [2 * MostRows]float64 // where they lie on [0, 1]
	words [2 * MostRows]uint64  // of their edges
	x, y  [2 * MostRows]int64   // where they arrive, in units
}

// A route takes points through the maps of so many digits, and then scales them.
type route struct {
	digits  int
	scale   complex128
	heights [maxSweepLevel]float64 // Im λ for the letter of each digit, from the last
	width   float64                // Re λ
}

// carryPlain takes the first points along a route, by the operations of
// [Locator.locateFloat]. It is the twin of the vector kernel.
func carryPlain(p *points, count int, r *route) {
	// The map of the digit 1 is z ↦ 1 - λ̄z. To negate a factor changes no rounding.
	widths, shifts := [2]float64{r.width, -r.width}, [2]float64{0, 1}
	for n := range count {
		z := complex(p.along[n], 0)
		for digit, height := range r.heights[:r.digits] {
			x := p.words[n] >> digit & 1
			z = Times(z, complex(widths[x], height))
			z = complex(real(z)+shifts[x], imag(z))
		}
		z = Times(z, r.scale)
		p.x[n], p.y[n] = int64(math.Round(real(z))), int64(math.Round(imag(z)))
	}
}
