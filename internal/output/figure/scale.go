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
	return p.scene.View.Span()*math.Log10(2) - math.Log10(min(p.box.Width(), p.box.Height()))
}

// drawScale draws a bar of a round length in the lower left corner.
func (p panel) drawScale() {
	if p.bare {
		return
	}
	longest := p.logUnit() + math.Log10(min(p.box.Width()/5, 80))
	exponent := math.Floor(longest)
	digit := roundDigit(math.Pow(10, longest-exponent))
	length, text := float64(digit)*math.Pow(10, exponent-p.logUnit()), scientific(digit, int(exponent))
	from := p.box.Min + complex(8, 8)
	to := from + complex(length, 0)
	p.clear(plane.Box{Min: from, Max: from + complex(max(length, legend.Width(text)), 17)})
	p.Line(thinLine, from+3i, from, to, to+3i)
	p.Text(legend, from+7i, 0, text)
}

// drawMagnification says how much larger p shows the curve than whole does.
func (p panel) drawMagnification(whole panel) {
	power := whole.logUnit() - p.logUnit()
	if p.bare || power < 0.15 || !whole.scene.Faithful() {
		return
	}
	text := fmt.Sprintf("× 10^{%.0f}", power)
	if power < 5 {
		step := math.Pow10(int(math.Floor(power)) - 1)
		text = fmt.Sprintf("× %.6g", math.Round(math.Pow(10, power)/step)*step)
	}
	corner := p.box.At(1, 0) + complex(-8, 8)
	p.clear(plane.Bounds(corner, corner+complex(-legend.Width(text), 10)))
	p.Text(legend, corner, 1, text)
}

// clear whitens a box, with a margin, unless the page has no white.
func (f *Figure) clear(box plane.Box) {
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
