package forecast

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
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

func floatSides(ends [4]Ball) (s sides) {
	for n, end := range ends {
		s[n] = signBeyond(imag(end.Centre), end.Radius())
	}
	return s
}

func wideSides(ends [4]ball.Complex) (s sides) {
	for n, end := range ends {
		s[n] = end.Im().Sign()
	}
	return s
}

// EdgesApart forecasts the test of Lemma 5 for a node whose map is h.
func (c *Cell) EdgesApart(n *fold.Node, h Map) bool {
	ends := edgeEnds(c.Stepper, h)
	beyond := func(x float64) int { // 1 or -1 if the second edge lies to one side of x
		start, end := ends[0], ends[1]
		return (signBeyond(real(start.Centre)-x, start.Radius()) + signBeyond(real(end.Centre)-x, end.Radius())) / 2
	}
	if floatSides(ends).apart() || beyond(1) > 0 || beyond(0) < 0 {
		return true
	}
	for _, end := range ends {
		// It may be noise, and not blur, that hides this side.
		if math.Abs(imag(end.Centre)) <= end.Radius() && end.noise > mostNoise*end.Blur {
			return c.wideEdgesApart(n)
		}
	}
	return false
}

func (c *Cell) wideEdgesApart(n *fold.Node) bool {
	wide := c.wideMaps().stepper(n.Depth)
	ends := edgeEnds(wide, c.wideMaps().of(n))
	beyond := func(x ball.Complex) int {
		return (ends[0].Sub(x).Re().Sign() + ends[1].Sub(x).Re().Sign()) / 2
	}
	return wideSides(ends).apart() || beyond(wide.Power(0)) > 0 || beyond(wide.Identity().B) < 0
}

// A Position is how the edges of a node lie at one angle.
type Position struct {
	sides  sides
	margin float64 // no end is nearer than this to the other edge's line
}

// Meets reports whether the edges seem to share a point, without lying on one line.
func (p Position) Meets() bool { return !p.sides.apart() && p.sides != sides{} }

// IsCut reports whether the first edge (0) or the second (1) reaches the line of the other.
func (p Position) IsCut(edge int) bool { return p.sides[2-2*edge]*p.sides[3-2*edge] <= 0 }

func (c *Cell) floatPosition(h Map) Position {
	ends := edgeEnds(c.Stepper, h)
	p := Position{floatSides(ends), math.Inf(1)}
	for _, end := range ends {
		p.margin = min(p.margin, math.Abs(imag(end.Centre))-end.Radius())
	}
	return p
}

// CrossingMargin returns how far b may move before the edges of a map stop crossing,
// or 0 if they do not seem to cross.
func (c *Cell) CrossingMargin(h Map) float64 {
	if p := c.floatPosition(h); p.sides.cross() {
		return p.margin
	}
	return 0
}

// Position is for a cell of one angle.
func (c *Cell) Position(n *fold.Node) Position {
	p := c.floatPosition(c.Map(n))
	if !p.sides.apart() && !p.sides.cross() {
		wide := c.wideMaps()
		p.sides = wideSides(edgeEnds(wide.stepper(n.Depth), wide.of(n)))
	}
	return p
}

// StaysCrossed forecasts that the checker will accept the meeting of a node's edges
// between the cell's one angle and another at some distance, where they lie as given.
// They must cross alike at both, by more than their ends can stray from a straight course.
func (c *Cell) StaysCrossed(n *fold.Node, there Position, distance *big.Float) bool {
	here := c.Position(n)
	if !here.sides.cross() || here.sides != there.sides {
		return false
	}
	// Each level enlarges the picture by growth, and turns it a little with the angle.
	// Towards 60° the curve itself moves ever faster, and nothing is forecast.
	growth, level := c.growth(), float64(n.Depth)
	bend := 16 * (level + 4) * degree * degree * math.Pow(10, level*math.Log10(growth)-2*rational.Places(distance))
	return growth > 1.4 && bend < min(here.margin, there.margin)
}
