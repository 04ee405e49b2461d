package figure

import (
	"image/color"
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// drawMarks draws the marks and returns the legend of their kinds.
func (p panel) drawMarks(marks []scene.Mark) []key {
	marks = scene.Distinct(marks)
	// Marks shrink as they get many, so that the curve stays visible.
	radius := max(min(0.08*math.Sqrt(p.box.Width()*p.box.Height()/float64(len(marks))), 7), 1.6)
	var keys []key
	for _, kind := range []contact.Kind{contact.Overlap, contact.Touch, contact.Cross} {
		var places []plane.Segment
		for _, m := range marks {
			if m.Contact.Kind == kind {
				places = append(places, p.placeSegment(m.Segment))
			}
		}
		if places != nil {
			p.mark(kind, radius, places...)
			keys = append([]key{{kind.String(), func(at complex128) {
				p.mark(kind, 4.5, plane.Segment{From: at - 4, To: at + 4})
			}}}, keys...)
		}
	}
	return keys
}

func kindColour(kind contact.Kind) color.RGBA {
	switch kind {
	case contact.Touch:
		return black
	case contact.Overlap:
		return violet
	}
	return crimson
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
	f.Stroke(pen(kindColour(kind), width), outlines...)
}
