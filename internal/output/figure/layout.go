package figure

import (
	"cmp"
	"fmt"
	"math"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// A Layout holds what the user may choose of any figure. If any length is real, the figure
// has its true size in every format.
type Layout struct {
	Width     canvas.Length // 1440 pixels unless given
	Height    canvas.Length // in pixels if the width is, and otherwise real; unless given, it suits the figure
	TextSize  canvas.Length // of the smallest text; unless given, it grows with the figure
	LineWidth canvas.Length // of a curve; unless given, it suits the edges
	Bare      bool          // leave out the title, legend, scale bar and background
}

// Unless the text must be larger, a page has at least so many units each way.
const (
	pageWidth  = 720
	pageHeight = 480
	margin     = 12
)

const (
	usualPixels     = 1440
	printResolution = 300 // pixels to the inch, for a real size
	leastPoints     = 7   // for text at a true size, unless the user asks for less
)

// realUnit returns the unit in which the user measures, and whether any length is real.
func (l Layout) realUnit() (canvas.Unit, bool) {
	for _, length := range []canvas.Length{l.Width, l.LineWidth} {
		if length.IsReal() {
			return length.Unit, true
		}
	}
	return canvas.Millimetres, l.TextSize.IsReal()
}

// page returns an empty page. Its height is 0 unless that is given.
func (l Layout) page() canvas.Page {
	p := canvas.Page{Resolution: canvas.UsualResolution, Transparent: l.Bare}
	_, p.TrueSize = l.realUnit()
	if l.Width.IsReal() {
		inches := max(l.Width.In(canvas.Inches, 1), l.Height.In(canvas.Inches, 1))
		p.Resolution = min(printResolution, limits.Pixels/inches)
	}
	pixels := func(length canvas.Length) float64 { return length.In(canvas.Pixels, p.Resolution) }
	width, height := cmp.Or(pixels(l.Width), usualPixels), pixels(l.Height)
	p.Scale = width / pageWidth
	if height > 0 {
		p.Scale = min(p.Scale, height/pageHeight)
	}
	legible := pixels(canvas.Points.Of(leastPoints)) / textSize
	switch {
	case l.TextSize.Value > 0:
		p.Scale = pixels(l.TextSize) / textSize
	case l.Width.IsReal():
		p.Scale = max(p.Scale, legible)
	case p.TrueSize:
		// A size in pixels is never refused, so on a small one the text gives way.
		p.Scale = max(p.Scale, min(legible, p.Scale*pageWidth/columnWidth))
	}
	p.Width, p.Height = width/p.Scale, height/p.Scale
	return p
}

// proportions say how much room a kind of figure takes, in units.
type proportions struct {
	leastWidth, leastHeight float64 // without the footer
	// height returns the whole height that suits a width and a footer.
	height func(width, footer float64) float64
}

const (
	narrowest   = 300 // the least width of a figure with labels side by side: 65 mm at 7 points
	columnWidth = 390 // a little under 85 mm at 7 points
	wideEnough  = 540 // a figure that is narrower is arranged for a column of a journal
)

// chartProportions are those of a figure whose height above the footer is a share of its width,
// but no less than usualHeight unless the user asks for it.
func chartProportions(share, usualHeight, leastHeight float64) proportions {
	return proportions{narrowest, leastHeight, func(width, footer float64) float64 {
		return footer + max(share*width, usualHeight)
	}}
}

// compose makes a page and has it drawn. The legend and the notes are known only afterwards,
// so if they need more room than was kept, it starts again. A page that is too low is drawn
// higher, to learn the height that the refusal names.
func compose(l Layout, s proportions, draw func(*Figure)) (*Figure, error) {
	page, floor := l.page(), float64(footerHeight)
	if l.Bare {
		floor = margin
	}
	slack := 0.5 / page.Scale // a height in pixels is rounded, so a side may be half of one short
	if page.Width+slack < s.leastWidth {
		return nil, l.refuse("width", s.leastWidth)
	}
	for {
		f := &Figure{Page: page, bare: l.Bare, floor: floor}
		if least := floor + s.leastHeight; page.Height == 0 {
			f.Height = max(s.height(f.Width, floor), least)
			if !l.Width.IsReal() {
				f.Height = max(math.Round(f.Height*f.Scale), limits.LeastPixels) / f.Scale
			}
		} else if page.Height+slack < least {
			f.Height = least
		}
		if f.Height*f.Scale > limits.Pixels+1 {
			return nil, badinput.Errorf("with text of this size the figure gets too high: give smaller text")
		}
		draw(f)
		if f.err != nil {
			return nil, f.err
		}
		f.Title = canvas.Plain(f.footer.title)
		var lines []footerLine
		if !l.Bare {
			lines = f.footer.lines(f.inner().Width())
		}
		switch width, height := sizeOf(lines); {
		case f.Width+slack < width+2*margin:
			return nil, l.refuse("width", width+2*margin)
		case !l.Bare && height > floor:
			floor = height
		case 0 < page.Height && page.Height < f.Height:
			return nil, l.refuse("height", f.Height)
		default:
			f.drawFooter(lines, height)
			return f, nil
		}
	}
}

// refuse is for a page with a side of less than so many units.
func (l Layout) refuse(side string, units float64) error {
	page := l.page()
	text, least := cmp.Or(l.TextSize, page.Measure(textSize, canvas.Points)), page.Measure(units, l.Width.Unit)
	return badinput.Errorf("with text of %s the figure needs a %s of at least %s: give a larger size or smaller text",
		spell(text, math.Round), side, spell(least, math.Ceil))
}

// spell writes a length, rounded to three digits or to whole pixels.
func spell(l canvas.Length, round func(float64) float64) string {
	if !l.IsReal() {
		return fmt.Sprintf("%.0f pixels", round(l.Value))
	}
	scale := math.Pow10(max(2-int(math.Floor(math.Log10(l.Value))), 0))
	return fmt.Sprint(round(l.Value*scale)/scale, " ", l.Unit)
}
