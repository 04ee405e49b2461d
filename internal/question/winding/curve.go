package winding

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// deepest is the number of halvings after which parameters are still exact in a float64.
const deepest = 50

// A curve is the limit curve of one phase at one angle. For each number of halvings it
// has what the parts there have in common.
type curve [deepest + 1]struct {
	size float64    // the length of their edges
	apex complex128 // λ or its conjugate, by the letter of the next halving
	disc certificate.Disc
}

func newCurve(lambda complex128, discs *certificate.Discs, word fold.Word, phase int) *curve {
	c, size, shrink := new(curve), 1.0, cmplx.Abs(lambda)
	for n := range c {
		c[n].size, c[n].disc = size, discs.At(phase)
		size, phase = size*shrink, (phase+len(word)-1)%len(word)
		c[n].apex = descent.Mirrored(lambda, word.Letter(phase))
	}
	return c
}

// A part is the image of a curve under z ↦ origin + edge·z. It has the parameter
// u at z = 0, and v at z = 1.
type part struct {
	origin, edge complex128
	u, v         float64
	halvings     int
}

var wholeCurve = part{origin: 0, edge: 1, u: 0, v: 1}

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
func (c *curve) halves(p part) (lower, upper part) {
	apex, middle := c[p.halvings].apex, (p.u+p.v)/2
	zero := part{p.origin, p.edge * apex, p.u, middle, p.halvings + 1}
	one := part{p.origin + p.edge, -p.edge * cmplx.Conj(apex), p.v, middle, p.halvings + 1}
	if p.u > p.v {
		return one, zero
	}
	return zero, one
}

// around returns the smallest part of p that has the parameters from one to another. If
// these are the same, it returns the largest part that ends there.
func (c *curve) around(p part, from, to float64) part {
	lower, upper := c.halves(p)
	switch middle := (p.u + p.v) / 2; {
	case from == to && (from == p.u || from == p.v):
		return p
	case to <= middle:
		return c.around(lower, from, to)
	case from >= middle:
		return c.around(upper, from, to)
	}
	return p
}

// markAt returns the mark of a part at one of its parameters.
func (c *curve) markAt(p part, at float64) mark {
	start, end := c.around(p, at, at).ends()
	if at == start.at {
		return start
	}
	return end
}

// centre returns the centre of the disc that holds a part.
func (c *curve) centre(p part) complex128 { return p.origin + p.edge*c[p.halvings].disc.Centre }

// misses reports whether the disc of a part keeps more than a distance from a point.
func (c *curve) misses(p part, point complex128, distance float64) bool {
	return isLonger(c.centre(p)-point, c[p.halvings].size*c[p.halvings].disc.Radius+distance)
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
func (c *curve) withOutermost(marks []float64, directions int) []float64 {
	for n := range directions {
		marks = append(marks, c.outermost(cmplx.Rect(1, 2*math.Pi*float64(n)/float64(directions))))
	}
	slices.Sort(marks)
	return slices.Compact(marks)
}

// outermost halves the curve again and again, and keeps the parts that reach
// farthest in a direction.
func (c *curve) outermost(direction complex128) (at float64) {
	const kept, smallest = 12, 0.01
	reach := func(p part) float64 { return real(c.centre(p) * cmplx.Conj(direction)) }
	parts := []part{wholeCurve}
	for n := 0; n < deepest && c[n].size > smallest; n++ {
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
