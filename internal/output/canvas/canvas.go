// Package canvas holds a drawing and writes it as SVG, PNG, PDF or TikZ.
//
// A drawing is made of polygons, polylines and text. Dashes and arrows become
// lines before a format sees them, so the formats agree. SVG and PDF carry the
// letters of the font that they use; TikZ leaves text to the document's own.
package canvas

import (
	"image/color"
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// A Page is a drawing, with the origin at its lower left corner.
type Page struct {
	Width, Height float64 // in units
	Scale         float64 // pixels to a unit
	Resolution    float64 // pixels to an inch
	// TrueSize makes SVG and PNG state the size on paper, as PDF and TikZ always do.
	TrueSize    bool
	Title       string
	Transparent bool    // the page has no white background
	Shapes      []Shape // later ones cover earlier ones

	taken []plane.Box // by text, or by [Page.Reserve]
}

// A Shape is lines, or else text, in one colour.
type Shape struct {
	Pen
	Lines [][]complex128
	Text  *Text
}

// A Pen draws lines with round ends and joins. One of width 0 fills them.
type Pen struct {
	Colour color.RGBA // opaque
	Width  float64
}

// White returns the colour of the page.
func White() color.RGBA { return color.RGBA{255, 255, 255, 255} }

// Box returns the whole page.
func (p *Page) Box() plane.Box { return plane.Box{Max: complex(p.Width, p.Height)} }

// Blend returns a for t = 0 and b for t = 1.
func Blend(a, b color.RGBA, t float64) color.RGBA {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + t*(float64(y)-float64(x)) + 0.5) }
	return color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), mix(a.A, b.A)}
}

// Stroke draws lines.
func (p *Page) Stroke(pen Pen, lines ...[]complex128) {
	if len(lines) > 0 {
		p.Shapes = append(p.Shapes, Shape{Pen: pen, Lines: lines})
	}
}

// Line draws one line through the points.
func (p *Page) Line(pen Pen, points ...complex128) { p.Stroke(pen, points) }

// Fill paints the inside of the outlines.
func (p *Page) Fill(colour color.RGBA, outlines ...[]complex128) {
	p.Stroke(Pen{Colour: colour}, outlines...)
}

// Dot paints a disc.
func (p *Page) Dot(colour color.RGBA, centre complex128, radius float64) {
	p.Fill(colour, plane.Circle(centre, radius))
}

// Dash draws lines in dashes, spaced so that every corner is inked.
func (p *Page) Dash(pen Pen, lines ...[]complex128) {
	var dashes [][]complex128
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			s := plane.Segment{From: line[i-1], To: line[i]}
			count := max(math.Round(cmplx.Abs(s.To-s.From)/(4+3*pen.Width)), 1)
			for k := 0.0; k <= count; k++ {
				from, to := max(k-0.25, 0), min(k+0.25, count)
				dashes = append(dashes, []complex128{s.At(from / count), s.At(to / count)})
			}
		}
	}
	p.Stroke(pen, dashes...)
}

// Arrow draws a line with a head at its last point.
func (p *Page) Arrow(pen Pen, points ...complex128) {
	tip, length := points[len(points)-1], 5+2.2*pen.Width
	// The shaft ends inside the head, so that it does not blunt the tip.
	shaft := points[:len(points)-1]
	for len(shaft) > 1 && cmplx.Abs(tip-shaft[len(shaft)-1]) < length {
		shaft = shaft[:len(shaft)-1]
	}
	back := plane.Scale(plane.Unit(shaft[len(shaft)-1]-tip), length)
	p.Line(pen, append(shaft[:len(shaft):len(shaft)], tip+back*0.7)...)
	p.Fill(pen.Colour, []complex128{tip, tip + back*(1+0.38i), tip + back*0.8, tip + back*(1-0.38i)})
}

// BendError bounds, in units, how far the line of [Bend] strays from the parabola.
const BendError = 1.0 / 48

// Bend returns the parabola between two points that rounds off a corner.
// It has an odd number of points, so one is its middle.
func Bend(from, corner, to complex128) []complex128 {
	steps := 2 * (int(math.Sqrt(3*cmplx.Abs(from-2*corner+to))) + 1)
	points := make([]complex128, steps+1)
	for k := range points {
		t := complex(float64(k)/float64(steps), 0)
		points[k] = (1-t)*(1-t)*from + 2*t*(1-t)*corner + t*t*to
	}
	return points
}

func (p *Page) pixels() (width, height int) {
	return int(math.Round(p.Width * p.Scale)), int(math.Round(p.Height * p.Scale))
}

// fromTop returns a point with y measured down from the top of the page.
func (p *Page) fromTop(z complex128) complex128 { return complex(real(z), p.Height-imag(z)) }

func (p *Page) pointsPerUnit() float64 { return p.Measure(1, Points).Value }

// GapError bounds, in pixels, how much any format's rounding narrows the gap between
// two lines on a page of a true size.
const GapError = 0.1

// grid returns the spacing to which SVG and PDF round a shape. Whole numbers keep
// the files small, and outlines, as of dots, need finer steps than lines.
func (p *Page) grid(s Shape) float64 {
	switch {
	case p.TrueSize:
		return 1 / (32 * math.Ceil(max(p.Scale, 2)))
	case s.Width == 0:
		return 1.0 / 64
	}
	return 1 / (8 * max(math.Round(p.Scale), 2))
}

func snap(z complex128, grid float64) (x, y int64) {
	return int64(math.Round(real(z) / grid)), int64(math.Round(imag(z) / grid))
}
