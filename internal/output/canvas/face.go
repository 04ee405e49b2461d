package canvas

import (
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// unitsPerEm is the grid on which the Go fonts are drawn. Asked for at this size,
// outlines and advances come in those units, unrounded.
const unitsPerEm = 2048

// A face is one of the two built-in fonts.
type face struct {
	name   string
	italic bool
	file   []byte // TrueType
	font   *sfnt.Font
	zero   sfnt.GlyphIndex // the plain one: the usual zero has a slash
}

// The fonts are parsed at first use: most commands draw nothing.
var (
	uprightFace = sync.OnceValue(func() *face { return newFace("GoRegular", false, goregular.TTF) })
	italicFace  = sync.OnceValue(func() *face { return newFace("Go-Italic", true, goitalic.TTF) })
)

func newFace(name string, italic bool, file []byte) *face {
	f := &face{name: name, italic: italic, file: file, font: must(sfnt.Parse(file))}
	f.zero = sfnt.GlyphIndex(f.font.NumGlyphs() - 1)
	for must(f.font.GlyphName(nil, f.zero)) != "zero.empty" {
		f.zero--
	}
	return f
}

// must is for reading the built-in fonts, which no input can make fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic("canvas: " + err.Error())
	}
	return value
}

func (f *face) glyph(letter rune) sfnt.GlyphIndex {
	if letter == '0' {
		return f.zero
	}
	return must(f.font.GlyphIndex(nil, letter))
}

// advance returns the width of a letter, as a fraction of its size.
func (f *face) advance(letter rune) float64 {
	return float64(must(f.font.GlyphAdvance(nil, f.glyph(letter), unitsPerEm, font.HintingNone))) / unitsPerEm
}

// segments returns the outline of a letter in the font's units, with y downward.
func (f *face) segments(letter rune) sfnt.Segments {
	return must(f.font.LoadGlyph(nil, f.glyph(letter), unitsPerEm, nil))
}

// polygons returns the outline of a letter, to about 1/50 of a unit of the page.
func (f *face) polygons(letter rune, origin complex128, size float64) [][]complex128 {
	place := func(p fixed.Point26_6) complex128 {
		return origin + complex(float64(p.X)*size/unitsPerEm, -float64(p.Y)*size/unitsPerEm)
	}
	var polygons [][]complex128
	for _, s := range f.segments(letter) {
		if s.Op == sfnt.SegmentOpMoveTo {
			polygons = append(polygons, nil)
		}
		polygon := &polygons[len(polygons)-1]
		if s.Op == sfnt.SegmentOpQuadTo {
			from := (*polygon)[len(*polygon)-1]
			*polygon = append(*polygon, Bend(from, place(s.Args[0]), place(s.Args[1]))[1:]...)
		} else {
			*polygon = append(*polygon, place(s.Args[0]))
		}
	}
	return polygons
}
