package figure

import (
	"image/color"
	"strconv"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/question/firstlevel"
)

// A bar is dark where its level is proved to be the first, and pale where a
// lower one may meet itself too.
var (
	provedLevel   = color.RGBA{78, 88, 116, 255}
	unprovedLevel = color.RGBA{176, 188, 220, 255}
)

// drawFirstLevels draws a bar for each step.
func (f *Figure) drawFirstLevels(box plane.Box, x axis, steps []firstlevel.Step) {
	const thinnest = 0.05 // a narrower bar would not show, and must not set the scale
	var shown []firstlevel.Step
	highest := 4
	for _, s := range steps {
		if x.at(s.To.Degrees())-x.at(s.From.Degrees()) >= thinnest {
			shown = append(shown, s)
			highest = max(highest, s.Level)
		}
	}
	f.Text(legend, complex(margin, imag(box.Centre())+3), 0, "first")
	f.Text(legend, complex(margin, imag(box.Centre())-11), 0, "level")
	y := valueAxis(0, float64(highest), box)
	f.drawGrid(box, y.ticks(max(16, box.Height()/float64(highest))))

	bars := map[bool][][]complex128{}
	barOf := func(s firstlevel.Step) plane.Box {
		return plane.Box{
			Min: complex(x.at(s.From.Degrees()), y.from),
			Max: complex(x.at(s.To.Degrees()), y.atFloat(float64(s.Level))),
		}
	}
	for _, s := range shown {
		bars[s.Proved] = append(bars[s.Proved], barOf(s).Outline())
	}
	f.Fill(unprovedLevel, bars[false]...)
	f.Fill(provedLevel, bars[true]...)
	for _, s := range shown {
		f.numberBar(barOf(s), s)
	}
}

// numberBar writes a step's level into its bar, if there is room.
func (f *Figure) numberBar(bar plane.Box, s firstlevel.Step) {
	style, text := canvas.Style{Size: textSize, Colour: canvas.White()}, strconv.Itoa(s.Level)
	if !s.Proved {
		style.Colour, text = black, "≤ "+text
		f.explain(f.swatchKey("level at most", unprovedLevel))
	}
	f.TryLabel(style, bar.Grow(0.5), bar.At(0.5, 1), text, -3i)
}
