package canvas

import (
	"image/color"
	"math"
	"math/cmplx"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/dragoncross/dragoncross/internal/plane"
)

// A Style says how to set text. In the text itself, letters between two $ are
// italic, _{…} is a subscript and ^{…} a superscript.
type Style struct {
	Size   float64
	Colour color.RGBA
	Halo   bool // a white rim, for text that lies over lines
}

const (
	capHeight   = 0.72 // of the size
	scriptSize  = 0.72
	unitsPerEm  = 2048
	outlineSize = fixed.Int26_6(unitsPerEm)
)

// The fonts are parsed at first use: most commands draw nothing.
var (
	parseFonts      sync.Once
	upright, italic *sfnt.Font
)

func face(slanted bool) *sfnt.Font {
	parseFonts.Do(func() {
		upright, italic = must(sfnt.Parse(goregular.TTF)), must(sfnt.Parse(goitalic.TTF))
	})
	if slanted {
		return italic
	}
	return upright
}

// must is for reading the built-in fonts, which no input can make fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic("canvas: " + err.Error())
	}
	return value
}

// Text writes on the baseline through at. The fraction align of the text's
// width lies left of at. It returns that width.
func (p *Page) Text(style Style, at complex128, align float64, text string) float64 {
	outlines, width := typeset(text, style.Size)
	for _, outline := range outlines {
		for i := range outline {
			outline[i] += at - complex(align*width, 0)
		}
	}
	if style.Halo {
		p.Shapes = append(p.Shapes, Shape{Pen{White(), style.Size / 3}, outlines, " "})
	}
	p.Shapes = append(p.Shapes, Shape{Pen{Colour: style.Colour}, outlines, Plain(text)})
	return width
}

// Label writes text beside the point at, just beyond at+offset.
func (p *Page) Label(style Style, at, offset complex128, text string) {
	p.Text(style, style.Box(at, offset, text).Min, 0, text)
}

// Box returns the space that [Page.Label] fills.
func (s Style) Box(at, offset complex128, text string) plane.Box {
	return Beside(plane.Around(0, complex(s.Width(text), s.Size*capHeight)), at, offset)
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
func (s Style) Width(text string) float64 {
	_, width := typeset(text, s.Size)
	return width
}

// Plain returns text without its markup.
func Plain(text string) string {
	return strings.NewReplacer("$", "", "{", "", "}", "").Replace(text)
}

// typeset returns the outlines of text, set from the origin, and its width.
func typeset(text string, size float64) (outlines [][]complex128, width float64) {
	var buffer sfnt.Buffer
	formula, scale, rise := false, size, 0.0
	for _, r := range text {
		switch r {
		case '$':
			formula = !formula
		case '_':
			scale, rise = size*scriptSize, -0.2*size
		case '^':
			scale, rise = size*scriptSize, 0.38*size
		case '{':
		case '}':
			scale, rise = size, 0
		default:
			f := face(formula && unicode.IsLetter(r))
			glyph := glyphOf(f, &buffer, r)
			segments := must(f.LoadGlyph(&buffer, glyph, outlineSize, nil))
			outlines = append(outlines, flatten(segments, complex(width, rise), scale/unitsPerEm)...)
			width += float64(must(f.GlyphAdvance(&buffer, glyph, outlineSize, font.HintingNone))) * scale / unitsPerEm
		}
	}
	return outlines, width
}

// glyphOf prefers the font's plain zero, one of its last glyphs, to the usual one
// with a slash.
func glyphOf(f *sfnt.Font, buffer *sfnt.Buffer, r rune) sfnt.GlyphIndex {
	for glyph := sfnt.GlyphIndex(f.NumGlyphs() - 1); r == '0' && glyph > 0; glyph-- {
		if must(f.GlyphName(buffer, glyph)) == "zero.empty" {
			return glyph
		}
	}
	return must(f.GlyphIndex(buffer, r))
}

// flatten turns a TrueType glyph into polygons that stray from it by about
// 1/50 of a unit.
func flatten(segments sfnt.Segments, origin complex128, scale float64) (outlines [][]complex128) {
	place := func(p fixed.Point26_6) complex128 {
		return origin + complex(float64(p.X)*scale, -float64(p.Y)*scale)
	}
	for _, s := range segments {
		if s.Op == sfnt.SegmentOpMoveTo {
			outlines = append(outlines, nil)
		}
		outline := &outlines[len(outlines)-1]
		if s.Op != sfnt.SegmentOpQuadTo {
			*outline = append(*outline, place(s.Args[0]))
			continue
		}
		from, control, to := (*outline)[len(*outline)-1], place(s.Args[0]), place(s.Args[1])
		steps := math.Floor(math.Sqrt(12*cmplx.Abs(from-2*control+to))) + 1
		for k := 1.0; k <= steps; k++ {
			t := complex(k/steps, 0)
			*outline = append(*outline, (1-t)*(1-t)*from+2*t*(1-t)*control+t*t*to)
		}
	}
	return outlines
}
