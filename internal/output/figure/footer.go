package figure

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// footerHeight has room for a line of title and legend, and a line of notes.
const footerHeight = 48

// A key is one entry of a legend.
type key struct {
	text   string
	sample func(centre complex128)
}

func (f *Figure) lineKey(text string, colour color.RGBA) key {
	return key{text, func(at complex128) { f.Line(pen(colour, 2.4), at-7, at+7) }}
}

func (f *Figure) dashKey(text string, p canvas.Pen) key {
	return key{text, func(at complex128) { f.Dash(p, []complex128{at - 7, at + 7}) }}
}

func (f *Figure) swatchKey(text string, colour color.RGBA) key {
	return key{text, func(at complex128) { f.Fill(colour, plane.Around(at, 14+9i).Outline()) }}
}

func (f *Figure) colourKeys(c Colouring) []key {
	switch c {
	case Plain:
		return nil
	case AlongStrip:
		return []key{f.lineKey("start", c.at(0)), f.lineKey("middle", c.at(0.5)), f.lineKey("end", c.at(1))}
	}
	return []key{f.lineKey("first half", c.at(0)), f.lineKey("second half", c.at(1))}
}

func (f *Figure) note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(f.Notes, note) {
		f.Notes = append(f.Notes, note)
	}
}

// footer writes the title, the legend and the notes along the bottom, unless the
// figure is bare.
func (f *Figure) footer(title string, keys ...key) {
	f.footerWith(title, strings.Join(f.Notes, " "), keys...)
}

func (f *Figure) footerWith(title, smallPrint string, keys ...key) {
	if f.bare {
		return
	}
	baseline, right := 20.0, f.Width-margin
	if smallPrint != "" {
		baseline = 27
		f.Text(fit(small, smallPrint, right-margin), complex(margin, 9), 0, smallPrint)
	}
	for _, k := range slices.Backward(keys) {
		right -= f.Text(legend, complex(right, baseline), 1, k.text) + 12
		k.sample(complex(right, baseline+4))
		right -= 20
	}
	f.Text(fit(heading, title, right-margin), complex(margin, baseline), 0, title)
}

// fit shrinks a style until text takes no more than width.
func fit(style canvas.Style, text string, width float64) canvas.Style {
	style.Size *= min(width/style.Width(text), 1)
	return style
}
