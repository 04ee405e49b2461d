package canvas

import (
	"image/color"
	"slices"
	"strings"
	"unicode"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// A Style says how to set text. In the text itself, letters between two $ are
// italic, _{…} is a subscript and ^{…} a superscript.
type Style struct {
	Size   float64
	Colour color.RGBA
	Halo   bool // a white ground, for text that lies over lines
}

// These are fractions of the size.
const (
	capHeight       = 0.72
	textMargin      = 0.2 // round the capitals, for descenders and scripts
	scriptSize      = 0.77
	subscriptRise   = -0.2
	superscriptRise = 0.38
)

// A Text is one line of text on a page.
type Text struct {
	Markup string // as for [Style]
	Size   float64
	At     complex128 // on the baseline
	// Align is the fraction of the width that lies left of At: 0, 0.5 or 1. It
	// keeps the text in its place when it is edited or set in another font.
	Align float64
}

// Text writes on the baseline through at. The fraction align of the width,
// which is 0, 0.5 or 1, lies left of at.
func (p *Page) Text(style Style, at complex128, align float64, markup string) {
	text := &Text{Markup: markup, Size: style.Size, At: at, Align: align}
	width := style.Width(markup)
	if style.Halo && !p.Transparent {
		inset := min(0.3*style.Size, width/2)
		middle := text.start() + complex(0, style.Size*capHeight/2)
		p.Line(Pen{White(), 1.1 * style.Size}, middle+complex(inset, 0), middle+complex(width-inset, 0))
	}
	p.Shapes = append(p.Shapes, Shape{Pen: Pen{Colour: style.Colour}, Text: text})
	p.Reserve(text.Box())
}

// Label writes text beside the point at, just beyond at+offset.
func (p *Page) Label(style Style, at, offset complex128, markup string) {
	box, align := style.Box(at, offset, markup), 0.5
	switch {
	case real(box.Min) > real(at):
		align = 0
	case real(box.Max) < real(at):
		align = 1
	}
	p.Text(style, box.At(align, 0), align, markup)
}

// TryLabel writes text as [Page.Label] does, with the first offset at which it fits. It
// reports whether there is one.
func (p *Page) TryLabel(style Style, within plane.Box, at complex128, markup string, offsets ...complex128) bool {
	for _, offset := range offsets {
		if p.Fits(style, style.Box(at, offset, markup), within) {
			p.Label(style, at, offset, markup)
			return true
		}
	}
	return false
}

// Fits reports whether a label would lie within a box, and clear of all other text.
func (p *Page) Fits(style Style, label, within plane.Box) bool {
	label = label.Grow(textMargin * style.Size)
	return within.Encloses(label) && !slices.ContainsFunc(p.taken, label.Meets)
}

// Reserve keeps later labels out of a box.
func (p *Page) Reserve(box plane.Box) { p.taken = append(p.taken, box) }

// Box returns the space that the capitals of a [Page.Label] fill.
func (s Style) Box(at, offset complex128, markup string) plane.Box {
	return Beside(plane.Around(0, complex(s.Width(markup), s.Size*capHeight)), at, offset)
}

// Beside moves a box to just beyond at+offset, as seen from at.
func Beside(box plane.Box, at, offset complex128) plane.Box {
	size := box.Max - box.Min
	var push complex128
	if offset != 0 {
		// Beyond 30° from the vertical, the box lies wholly to one side.
		d := plane.Scale(plane.Unit(offset), 2)
		push = complex(real(size)*max(min(real(d), 1), -1), imag(size)*max(min(imag(d), 1), -1))
	}
	return plane.Around(at+offset+push/2, size)
}

// Width returns how wide text is set.
func (s Style) Width(markup string) float64 {
	width := 0.0
	for _, r := range runsOf(markup) {
		for _, letter := range r.letters {
			width += s.Size * r.scale() * r.face().advance(letter)
		}
	}
	return width
}

// Wrap breaks text into lines of at most the given width, but for a word that is
// wider. An equation stays on one line.
func (s Style) Wrap(markup string, width float64) []string {
	var lines []string
	for word := range strings.FieldsSeq(strings.ReplaceAll(markup, " = ", "=")) {
		word = strings.ReplaceAll(word, "=", " = ")
		if last := len(lines) - 1; last >= 0 && s.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// Plain returns text without its markup.
func Plain(markup string) string {
	return strings.NewReplacer("$", "", "{", "", "}", "").Replace(markup)
}

// Box returns the space that the text needs to itself.
func (t *Text) Box() plane.Box {
	capitals := plane.Box{Min: t.start(), Max: t.start() + complex(t.width(), t.Size*capHeight)}
	return capitals.Grow(textMargin * t.Size)
}

func (t *Text) width() float64 { return Style{Size: t.Size}.Width(t.Markup) }

// start returns the left end of the baseline.
func (t *Text) start() complex128 {
	return t.At - complex(t.Align*t.width(), 0)
}

// outlines returns the letters as polygons.
func (t *Text) outlines() [][]complex128 {
	var outlines [][]complex128
	at := t.start()
	for _, r := range runsOf(t.Markup) {
		size := t.Size * r.scale()
		for _, letter := range r.letters {
			outlines = append(outlines, r.face().polygons(letter, at+complex(0, r.rise*t.Size), size)...)
			at += complex(size*r.face().advance(letter), 0)
		}
	}
	return outlines
}

// A run is letters that are set alike.
type run struct {
	letters string
	italic  bool
	rise    float64 // of the baseline, as a fraction of the size; 0 but for scripts
}

func (r run) face() *face {
	if r.italic {
		return italicFace()
	}
	return uprightFace()
}

// scale returns the size of the run, as a fraction of its text's.
func (r run) scale() float64 {
	if r.rise != 0 {
		return scriptSize
	}
	return 1
}

// runsOf reads the markup that [Style] describes.
func runsOf(markup string) []run {
	var runs []run
	formula, rise := false, 0.0
	for _, letter := range markup {
		switch letter {
		case '$':
			formula = !formula
		case '_':
			rise = subscriptRise
		case '^':
			rise = superscriptRise
		case '{':
		case '}':
			rise = 0
		default:
			italic := formula && unicode.IsLetter(letter)
			if last := len(runs) - 1; last < 0 || runs[last].italic != italic || runs[last].rise != rise {
				runs = append(runs, run{italic: italic, rise: rise})
			}
			runs[len(runs)-1].letters += string(letter)
		}
	}
	return runs
}
