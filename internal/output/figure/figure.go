// Package figure draws for print: the curve, a pair of edges close up, the atlas, a cycle,
// the table of s and t, and the figures of the paper. The files of each start with its name.
//
// Every verdict and every marked contact is handed in, or comes from the packages contact
// and proof. Nothing is decided here.
//
// A page is laid out in units that are a fixed part of the size of its text. So a small
// figure with text that can still be read has few units, and each figure arranges itself
// in as many as it gets.
package figure

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// A Figure is a finished drawing.
type Figure struct {
	canvas.Page
	// Notes are for the user. They say what was left out, and how large things are on paper.
	Notes []string

	bare   bool    // it has no title, legend, scale bar or background
	floor  float64 // the height that is kept for the footer
	footer footer
	err    error // the first that drawing has met; [compose] returns it in place of the figure
}

// ok keeps an error, and reports whether there has been none.
func (f *Figure) ok(err error) bool {
	f.err = cmp.Or(f.err, err)
	return f.err == nil
}

// inner returns the page within its margins and above its footer.
func (f *Figure) inner() plane.Box {
	return plane.Box{Min: complex(margin, f.floor), Max: complex(f.Width-margin, f.Height-margin)}
}

// tell adds a note for the user alone.
func (f *Figure) tell(format string, args ...any) {
	f.Notes = append(f.Notes, fmt.Sprintf(format, args...))
}

// note adds a note that the reader of the figure needs too, so the footer prints it.
func (f *Figure) note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(f.Notes, note) {
		f.Notes = append(f.Notes, note)
		f.footer.smallPrint += " " + note
	}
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
