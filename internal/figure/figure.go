// Package figure draws for print: the curve, a close-up of two edges, the
// atlas, the table of s and t, and the figures of the paper.
//
// Every verdict and every marked contact is handed in or comes from package
// contact. Nothing is decided here.
package figure

import (
	"context"
	"io"
	"strings"

	"github.com/dragoncross/dragoncross/internal/canvas"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/plane"
	"github.com/dragoncross/dragoncross/internal/safefile"
)

// A Figure is a finished drawing.
type Figure struct {
	canvas.Page
	// Notes say what was left out. They are also printed on the page.
	Notes []string
}

// CheckPath refuses a path that [Figure.Save] could not write. Call it before
// long work.
func CheckPath(path string) error {
	if _, err := canvas.FormatOf(path); err != nil {
		return err
	}
	return safefile.Check(path)
}

// Save writes the figure whole or not at all, as SVG, PNG or PDF by the
// extension of path.
func (f *Figure) Save(ctx context.Context, path string) error {
	format, err := canvas.FormatOf(path)
	if err != nil {
		return err
	}
	return safefile.Write(path, func(w io.Writer) error { return f.Encode(ctx, w, format) })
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

// Check refuses a size past the limits.
func (s Size) Check() error {
	shorter, longer := min(s.Width, s.Height), max(s.Width, s.Height)
	if shorter < guard.LeastPixels || longer > guard.Pixels || longer > guard.Aspect*shorter {
		return guard.Errorf("size %dx%d is out of range: give %d to %d pixels a side, the longer at most %d times the shorter",
			s.Width, s.Height, guard.LeastPixels, guard.Pixels, guard.Aspect)
	}
	return nil
}

// newFigure returns an empty figure of the usual width.
func newFigure(height float64, title string) *Figure {
	return &Figure{Page: canvas.Page{Width: pageWidth, Height: height, Scale: pageScale, Title: canvas.Plain(title)}}
}

// resize makes an empty figure of the usual height so many pixels large.
func (f *Figure) resize(size Size) error {
	if size == (Size{}) {
		return nil
	}
	width, height := float64(size.Width), float64(size.Height)
	f.Scale = min(width/pageWidth, height/pageHeight)
	f.Width, f.Height = width/f.Scale, height/f.Scale
	return size.Check()
}

// above returns the page within its margins, less a strip at the bottom.
func (f *Figure) above(bottom float64) plane.Box {
	return plane.Box{Min: complex(margin, bottom), Max: complex(f.Width-margin, f.Height-margin)}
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
