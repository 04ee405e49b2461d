package figure

import (
	"fmt"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// bounds draws Figure 2, the earlier bounds on a number line, and Figure 3, which
// adds the range of the theorem.
func bounds(l Layout, theorem *angle.Range) (*Figure, error) {
	title, height := "The earlier bounds", 100.0
	if theorem != nil {
		title, height = "The bounds with Theorem 1", 136
	}
	return compose(l, chartProportions(0, height, height), func(f *Figure) {
		bottom := (f.floor+f.Height-height)/2 + 24
		box := plane.Box{Min: complex(22, bottom), Max: complex(f.Width-26, bottom+38)}
		f.drawBounds(box, theorem)
		f.footer.smallPrint = "Earlier bounds as Albers, Guo and Guo report them."
		f.caption(title, f.verdictKey(contact.Intersects), f.swatchKey("open", verdictColours[contact.Undecided]),
			f.verdictKey(contact.Simple))
	})
}

func (f *Figure) drawBounds(box plane.Box, theorem *angle.Range) {
	x := angleAxis(degrees("90", "101.5"), box)
	fill := func(r angle.Range, verdict contact.Verdict) plane.Box {
		at, _ := band(x, r, box)
		f.Fill(verdictColours[verdict], at.Outline())
		return at
	}
	twoLines := func(style canvas.Style, between complex128, upper, lower string) {
		f.Label(style, between, 3i, upper)
		f.Label(style, between, -3i, lower)
	}
	flag := func(at, side complex128, a angle.Angle) {
		f.Line(thinLine, at, at+24i)
		f.Label(body, at+19i, 5*side, a.String()+"°")
	}
	f.Fill(verdictColours[contact.Undecided], box.Outline())
	lower, upper := publishedBounds()[0], publishedBounds()[2]

	at := fill(lower.Range, lower.verdict)
	white := canvas.Style{Size: textSize, Colour: canvas.White()}
	twoLines(white, at.Centre(), "level 10 meets itself", lower.credits[0])
	flag(at.Max, -1, lower.To)

	at = fill(upper.Range, upper.verdict)
	f.Fill(verdictColours[upper.verdict], []complex128{at.Max - 0.5, at.At(1, 0.5) + 14, at.At(1, 0) - 0.5})
	twoLines(legend, at.Centre(), "no level", "meets itself")
	flag(at.At(0, 1), 1, upper.From)

	if theorem != nil {
		top := fill(*theorem, contact.Intersects).At(0.5, 1)
		f.Line(thinLine, top, top+34i)
		twoLines(body, top+51i, "Theorem 1: level 18 meets itself",
			fmt.Sprintf("from %v° to %v°", theorem.From, theorem.To))
	}
	f.drawAngleAxis(x, imag(box.Min))
}
