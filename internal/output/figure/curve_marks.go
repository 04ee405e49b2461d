package figure

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// drawMarks draws the marks, with crossings on top, and puts their kinds in the legend.
func (p panel) drawMarks(marks []scene.Mark) {
	marks = scene.Distinct(marks)
	// Marks shrink as they get many, so that the curve stays visible.
	radius := max(min(0.08*math.Sqrt(p.box.Width()*p.box.Height()/float64(len(marks))), 7), 1.6)
	var places [len(kindColours)][]plane.Segment
	for _, m := range marks {
		places[m.Contact.Kind] = append(places[m.Contact.Kind], p.placeSegment(m.Segment))
	}
	kinds := []contact.Kind{contact.Cross, contact.Touch, contact.Overlap}
	for _, kind := range kinds {
		if places[kind] != nil {
			p.explain(key{kind.String(), func(at complex128) { p.mark(kind, 4.5, plane.Segment{From: at - 4, To: at + 4}) }})
		}
	}
	for _, kind := range slices.Backward(kinds) {
		p.mark(kind, radius, places[kind]...)
	}
}

// mark draws a ring round a crossing, a diamond round a touch and a box round an
// overlap. All are hollow, so that the contact itself can be seen.
func (f *Figure) mark(kind contact.Kind, radius float64, places ...plane.Segment) {
	var outlines [][]complex128
	for _, s := range places {
		at, r := s.At(0.5), complex(radius, 0)
		switch kind {
		case contact.Touch:
			r *= 1.2
			outlines = append(outlines, []complex128{at + r, at + r*1i, at - r, at - r*1i, at + r})
		case contact.Overlap:
			r = cmplx.Rect(0.7*radius, cmplx.Phase(s.To-s.From))
			a, b, left := s.From-r, s.To+r, r*1i
			outlines = append(outlines, []complex128{a + left, b + left, b - left, a - left, a + left})
		default:
			outlines = append(outlines, plane.Circle(at, radius))
		}
	}
	width := 0.3 + radius/5
	f.rim(1.9*width, outlines...)
	f.Stroke(pen(kindColours[kind], width), outlines...)
}
