package forecast

import "math"

// CrossingMargin returns how far b may move before the edges of a map stop crossing,
// or 0 if they do not seem to cross.
func (c *Cell) CrossingMargin(h Map) float64 {
	ends := edgeEnds(c.Stepper, h)
	if !floatSides(ends).cross() {
		return 0
	}
	margin := math.Inf(1)
	for _, end := range ends {
		margin = min(margin, math.Abs(imag(end.Centre))-end.Radius())
	}
	return margin
}
