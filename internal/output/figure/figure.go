// Package figure draws for print: the curve, a close-up of two edges, the
// atlas, the table of s and t, and the figures of the paper.
//
// Every verdict and every marked contact is handed in or comes from package
// contact. Nothing is decided here.
package figure

import (
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// A Figure is a finished drawing.
type Figure struct {
	canvas.Page
	// Notes say what was left out. Unless the figure is bare, they are also
	// printed on the page.
	Notes []string

	bare bool // it has no title, legend, scale bar or background
}

// Every page is laid out at least this large, in units, and then scaled. Printed
// six inches wide, a unit is 0.6 points.
const (
	pageWidth  = 720
	pageHeight = 480
	pageScale  = 2 // pixels to a unit, unless a size is given
	margin     = 12
)

// A Size is a number of pixels each way. The zero value is 1440 by 960.
type Size struct{ Width, Height int }

// OfWidth returns the size of the usual shape, made taller if it would be too low.
func OfWidth(width int) Size {
	return Size{width, max(width*pageHeight/pageWidth, limits.LeastPixels)}
}

// Check refuses a size past the limits.
func (s Size) Check() error {
	shorter, longer := min(s.Width, s.Height), max(s.Width, s.Height)
	if shorter < limits.LeastPixels || longer > limits.Pixels || longer > limits.Aspect*shorter {
		return badinput.Errorf("size %dx%d is out of range: give %d to %d pixels a side,"+
			" the longer at most %d times the shorter",
			s.Width, s.Height, limits.LeastPixels, limits.Pixels, limits.Aspect)
	}
	return nil
}

// newFigure returns an empty figure of the usual width.
func newFigure(height float64, title string) *Figure {
	page := canvas.Page{Width: pageWidth, Height: height, Scale: pageScale, Title: canvas.Plain(title)}
	return &Figure{Page: page}
}

// newChart returns an empty figure that has so much height above its footer.
func newChart(height float64, title string, bare bool) *Figure {
	f := newFigure(height, title)
	f.bare, f.Transparent = bare, bare
	f.Height += f.floor()
	return f
}

// resize makes an empty figure so many pixels large.
func (f *Figure) resize(size Size) error {
	if size == (Size{}) {
		size = OfWidth(pageWidth * pageScale)
	}
	width, height := float64(size.Width), float64(size.Height)
	f.Scale = min(width/pageWidth, height/pageHeight)
	f.Width, f.Height = width/f.Scale, height/f.Scale
	return size.Check()
}

// floor returns the height that is kept free at the bottom of the page.
func (f *Figure) floor() float64 {
	if f.bare {
		return margin
	}
	return footerHeight
}

// inner returns the page within its margins and above its footer.
func (f *Figure) inner() plane.Box {
	return plane.Box{Min: complex(margin, f.floor()), Max: complex(f.Width-margin, f.Height-margin)}
}

// abridge drops the middle of a long number, whose ends say the most.
func abridge(number string, most int) string {
	if len(number) <= most {
		return number
	}
	return number[:most/2] + "…" + number[len(number)-most/2+1:]
}

// typeMinus gives a number a true minus sign.
func typeMinus(number string) string { return strings.Replace(number, "-", "−", 1) }
