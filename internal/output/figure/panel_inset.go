package figure

import (
	"fmt"
	"math"
	"strconv"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// logUnit returns log10 of the length in the plane that one unit of the page shows.
func (p panel) logUnit() float64 {
	return p.scene.View.Extent()*math.Log10(2) - math.Log10(min(p.box.Width(), p.box.Height()))
}

// An inset is text in a corner of a panel, on a white ground. The zero value has none.
type inset struct {
	text string
	box  plane.Box // of its capitals, and of the bar if it has one
	bar  float64   // the length of a scale bar under the text, or 0
}

// scale returns a bar of a round length, for the lower left corner.
func (p panel) scale() inset {
	longest := p.logUnit() + math.Log10(min(p.box.Width()/5, 80))
	exponent := math.Floor(longest)
	digit := roundDigit(math.Pow(10, longest-exponent))
	length, text := float64(digit)*math.Pow(10, exponent-p.logUnit()), scientific(digit, int(exponent))
	from := p.box.Min + complex(8, 8)
	box := legendFor(text).Box(from, 6i, text)
	return inset{text, plane.Box{Min: from, Max: complex(real(from)+max(length, box.Width()), imag(box.Max))}, length}
}

// magnification says how much larger p shows the curve than whole does. It stands in the
// lower right corner, or in the upper one if the scale is in the way.
func (p panel) magnification(whole panel) inset {
	power := whole.logUnit() - p.logUnit()
	if power < 0.15 || !whole.scene.Faithful() {
		return inset{}
	}
	text := fmt.Sprintf("× 10^{%.0f}", power)
	if power < 5 {
		step := math.Pow10(int(math.Floor(power)) - 1)
		text = fmt.Sprintf("× %.6g", math.Round(math.Pow(10, power)/step)*step)
	}
	box := legendFor(text).Box(p.box.At(1, 0), -8+8i, text)
	if box.Grow(10).Meets(p.scale().box) {
		box = legendFor(text).Box(p.box.Max, -8-8i, text)
	}
	return inset{text: text, box: box}
}

// drawInset draws nothing on a bare figure, or where the panel has no room.
func (p panel) drawInset(i inset) {
	style := legendFor(i.text)
	if p.bare || i.text == "" || !p.Fits(style, i.box, p.box) {
		return
	}
	p.clear(i.box)
	at := i.box.Min
	if i.bar > 0 {
		end := at + complex(i.bar, 0)
		p.Line(thinLine, at+3i, at, end, end+3i)
		at += 6i
	}
	p.Text(style, at, 0, i.text)
}

// clear keeps labels out of a box and a margin round it, and whitens both unless the page
// has no white.
func (f *Figure) clear(box plane.Box) {
	f.Reserve(box.Grow(4))
	if !f.bare {
		f.Fill(canvas.White(), box.Grow(4).Outline())
	}
}

// rim draws in white under lines that are to stand out, unless the page has no white.
func (f *Figure) rim(width float64, lines ...[]complex128) {
	if !f.bare {
		f.Stroke(pen(canvas.White(), width), lines...)
	}
}

// roundDigit returns the greatest of 1, 2 and 5 that is at most x, or 1.
func roundDigit(x float64) int {
	switch {
	case x >= 5:
		return 5
	case x >= 2:
		return 2
	}
	return 1
}

// scientific writes digit·10^exponent.
func scientific(digit, exponent int) string {
	if -4 <= exponent && exponent <= 4 {
		return strconv.FormatFloat(float64(digit)*math.Pow10(exponent), 'f', max(-exponent, 0), 64)
	}
	power := typeMinus(fmt.Sprintf("10^{%d}", exponent))
	if digit == 1 {
		return power
	}
	return fmt.Sprintf("%d × %s", digit, power)
}
