// Package canvas holds a drawing and writes it as SVG, PNG or PDF.
//
// A drawing is made of polygons and polylines alone. Text, dashes and arrows
// become those before a format sees them, so the three formats agree, and none
// depends on the reader's fonts.
package canvas

import (
	"image/color"
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/plane"
)

// A Page is a drawing on white, with the origin at its lower left corner.
type Page struct {
	Width, Height float64 // in units
	Scale         float64 // pixels to a unit
	Title         string
	Shapes        []Shape // later ones cover earlier ones
}

// A Shape is lines in one colour.
type Shape struct {
	Pen
	Lines [][]complex128
	Text  string // what the lines spell, if they are letters
}

// A Pen draws lines with round ends and joins. One of width 0 fills them.
type Pen struct {
	Colour color.RGBA // opaque
	Width  float64
}

// White returns the colour of the page.
func White() color.RGBA { return color.RGBA{255, 255, 255, 255} }

// Blend returns a for t = 0 and b for t = 1.
func Blend(a, b color.RGBA, t float64) color.RGBA {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + t*(float64(y)-float64(x)) + 0.5) }
	return color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), 255}
}

// Stroke draws lines.
func (p *Page) Stroke(pen Pen, lines ...[]complex128) {
	if len(lines) > 0 {
		p.Shapes = append(p.Shapes, Shape{Pen: pen, Lines: lines})
	}
}

// Line draws one line through the points.
func (p *Page) Line(pen Pen, points ...complex128) { p.Stroke(pen, points) }

// Fill paints what the outlines wind round.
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
				dashes = append(dashes, []complex128{s.At(max(k-0.25, 0) / count), s.At(min(k+0.25, count) / count)})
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

func (p *Page) pixels() (width, height int) {
	return int(math.Round(p.Width * p.Scale)), int(math.Round(p.Height * p.Scale))
}

// grid returns the spacing to which the vector formats round a shape. Whole
// numbers keep the files small, and letters need finer steps than lines.
func (p *Page) grid(s Shape) float64 {
	if s.Width == 0 || s.Text != "" {
		return 1.0 / 64
	}
	return 1 / (8 * max(math.Round(p.Scale), 2))
}

func snap(z complex128, grid float64) (x, y int64) {
	return int64(math.Round(real(z) / grid)), int64(math.Round(imag(z) / grid))
}
