package figure

import (
	"image/color"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// Colours that are set against each other differ in lightness as well as hue, so
// they survive grey print and colour blindness. Marks also differ in shape. A line
// of the curve is no lighter than amber, which has a contrast of about 3 to white.
var (
	black   = color.RGBA{26, 28, 34, 255}
	grey    = color.RGBA{98, 104, 116, 255}
	silver  = color.RGBA{176, 181, 190, 255}
	mist    = color.RGBA{230, 232, 236, 255}
	blue    = color.RGBA{28, 78, 146, 255}
	navy    = color.RGBA{16, 34, 84, 255}
	teal    = color.RGBA{14, 116, 124, 255}
	amber   = color.RGBA{211, 129, 0, 255}
	sage    = color.RGBA{140, 200, 155, 255}
	ochre   = color.RGBA{196, 114, 0, 255}
	crimson = color.RGBA{200, 24, 60, 255}
	violet  = color.RGBA{106, 44, 150, 255}
)

var (
	verdictColours = [...]color.RGBA{contact.Undecided: mist, contact.Simple: sage, contact.Intersects: crimson}
	kindColours    = [...]color.RGBA{contact.Cross: crimson, contact.Touch: black, contact.Overlap: violet}
)

// textSize is that of the smallest text, in units. Only a heading is large enough for
// its scripts to reach that size.
const textSize = 11.5

var (
	heading = canvas.Style{Size: 15, Colour: black}
	body    = canvas.Style{Size: 13, Colour: black}
	small   = canvas.Style{Size: textSize, Colour: grey}
	legend  = canvas.Style{Size: textSize, Colour: black}

	hairline = canvas.Pen{Colour: silver, Width: 0.6}
	thinLine = canvas.Pen{Colour: black, Width: 0.8}
	guide    = canvas.Pen{Colour: grey, Width: 0.9}
)

// legendFor returns the smallest style in which no part of a text is too small.
func legendFor(text string) canvas.Style {
	if strings.ContainsAny(text, "_^") {
		return heading
	}
	return legend
}

func pen(colour color.RGBA, width float64) canvas.Pen {
	return canvas.Pen{Colour: colour, Width: width}
}

func tint(colour color.RGBA, by float64) color.RGBA { return canvas.Blend(colour, canvas.White(), by) }

func haloed(style canvas.Style) canvas.Style {
	style.Halo = true
	return style
}

// A Colouring says how colour runs along the curve.
type Colouring string

const (
	ByHalf     Colouring = "half" // also the meaning of ""
	AlongStrip Colouring = "strip"
	Plain      Colouring = "plain"
)

// at returns the colour at a fraction of the way along the strip.
func (c Colouring) at(along float64) color.RGBA {
	switch {
	case c == Plain:
		return black
	case c == AlongStrip && along < 0.5:
		return canvas.Blend(navy, teal, 2*along)
	case c == AlongStrip:
		return canvas.Blend(teal, amber, 2*along-1)
	case along <= 0.5:
		return blue
	}
	return amber
}
