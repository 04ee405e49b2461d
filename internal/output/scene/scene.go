package scene

import (
	"context"
	"iter"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// A Scene is the part of a curve that a screen shows.
type Scene struct {
	Curve  Curve
	View   View
	Screen Screen
	// Drawn is the level whose edges the scene holds. It is less than the curve's
	// where later edges are shorter than a pixel, or if the scene is Crowded.
	Drawn   int
	Crowded bool // the next level has more edges in view than the screen takes

	pixel float64 // log2 of the length in the plane that one pixel shows
	edges []edge  // in rising order; some may lie off the screen
	numbering
}

// pixels converts a length in the plane.
func (s *Scene) pixels(length float64) float64 { return math.Exp2(length - s.pixel) }

// EdgeLength returns the pixels in a drawn edge.
func (s *Scene) EdgeLength() float64 { return s.pixels(s.Curve.logEdge(s.Drawn)) }

// Faithful reports whether the drawn level shows the shape of the curve: each
// true edge is then within a quarter of the screen from its drawn ancestor, and
// as a rule much nearer.
func (s *Scene) Faithful() bool {
	return !s.Crowded || s.Curve.logReach(s.Drawn, s.Curve.Level) < s.View.extent-2
}

// A Line is a stretch of the curve that stays on the screen.
type Line struct {
	Along  float64 // roughly where it lies on the strip, from 0 to 1
	Points []complex128
	// Continues means that the line starts at the vertex where the one before it ends.
	Continues bool
}

// Lines returns the drawn edges, clipped to the screen. A line never leaves one
// of the 64 equal parts of the strip.
func (s *Scene) Lines() []Line {
	const (
		partDigits = 6
		longest    = 2048 // renderers slow down on longer ones
	)
	var lines []Line
	var previous index
	points, start := make([]complex128, 0, len(s.edges)+len(s.edges)/8), 0
	box, length, digits := s.Screen.Box(), s.EdgeLength(), min(s.Drawn, partDigits)
	partOf := s.leading(uint(s.Drawn - digits))
	for _, e := range s.edges {
		shown, ok := box.Clip(e.segment(length))
		if !ok {
			continue
		}
		part := partOf(e.index)
		continues := lines != nil && shown.From == e.from && s.follows(previous, e.index)
		if !continues || part != partOf(previous) || len(points)-start > longest {
			lines = append(lines, Line{Along: math.Ldexp(float64(part)+0.5, -digits), Continues: continues})
			start, points = len(points), append(points, shown.From)
		}
		previous, points = e.index, append(points, shown.To)
		lines[len(lines)-1].Points = points[start:len(points):len(points)]
	}
	return lines
}

// Edges yields the number and place of each drawn edge that meets the screen.
func (s *Scene) Edges() iter.Seq2[*big.Int, plane.Segment] {
	return func(yield func(*big.Int, plane.Segment) bool) {
		box, length := s.Screen.Box(), s.EdgeLength()
		for _, e := range s.edges {
			if _, ok := box.Clip(e.segment(length)); ok && !yield(s.number(e.index), e.segment(length)) {
				return
			}
		}
	}
}

// Edge returns the place of edge k of the curve, which may be far off the screen.
func (s *Scene) Edge(ctx context.Context, k *big.Int) (plane.Segment, error) {
	e, err := s.Curve.edge(ctx, k, s.pixel)
	from := s.place(e.from)
	return plane.Segment{From: from, To: from + e.along.over(s.pixel)}, err
}

// Frame returns where another view, with the same shape, lies in this one.
func (s *Scene) Frame(inner View, shape Screen) plane.Box {
	size := s.pixels(inner.extent - shape.logSide())
	return plane.Around(s.place(inner.centre), plane.Scale(complex(shape.Width, shape.Height), size))
}

func (s *Scene) place(p point) complex128 { return p.minus(s.View.centre, guardBits).over(s.pixel) }

// Pin gives the scene's view in the frame of an edge near its centre. It returns
// false if there is none.
func (s *Scene) Pin(ctx context.Context) (Pinned, bool, error) {
	const edgesAcross = 16
	if len(s.edges) == 0 {
		return Pinned{}, false, nil
	}
	nearest, least, length := s.edges[0], math.Inf(1), s.EdgeLength()
	for _, e := range s.edges {
		if distance := e.segment(length).Distance(0); distance < least {
			nearest, least = e, distance
		}
	}
	// An edge on the scale of the view keeps that scale when the angle changes.
	level := s.Drawn
	for level > 0 && s.Curve.logEdge(level) < s.View.extent-math.Log2(edgesAcross) {
		level--
	}
	k := s.number(nearest.index)
	pinned, err := s.Curve.AtLevel(level).Pin(ctx, s.View, k.Rsh(k, uint(s.Drawn-level)))
	return pinned, err == nil, err
}
