package explorer

import (
	"bytes"
	"context"
	"fmt"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/input/length"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/figure"
)

// plotNotes tell the length of an edge and the clearance, and whether the pen closes gaps.
type plotNotes struct {
	Notes []string `json:"notes"`
}

// answerPlot draws the whole curve for a plotter, as one bare line at its true size.
// In JSON it gives only the notes on that drawing.
func answerPlot(ctx context.Context, q *query) (any, error) {
	a, level, format := q.angle(), q.level(), q.choice("format", "json", "svg")
	opts := figure.Options{
		Folds: q.folds(), Layout: q.paper(), Colouring: figure.Plain, Unmarked: true,
	}
	opts.LineWidth, opts.Rounded = q.pen(), q.flag("rounded")
	if q.err != nil {
		return nil, q.err
	}
	f, err := figure.Curve(ctx, a, level, opts)
	if err != nil {
		return nil, err
	}
	if format == "json" {
		return plotNotes{append([]string{}, f.Notes...)}, nil
	}
	var data bytes.Buffer
	err = f.Encode(ctx, &data, canvas.SVG)
	name := fileName("plot", a, opts.Folds, fmt.Sprintf("-level-%d.svg", level))
	return download{name, canvas.SVG.MediaType(), data.Bytes()}, err
}

// paper reads a size as --size does, but not in pixels.
func (q *query) paper() figure.Layout {
	width, height, err := length.Size(q.text("paper"))
	if err != nil || !width.IsReal() {
		q.check("paper", badinput.Errorf("the paper cannot be %s: give A4, A3-portrait, letter, 200mm or 85x60mm, "+
			"say, with sides of %d to %d mm and at most %d to 1",
			badinput.Quote(q.text("paper")), limits.LeastSide, limits.Side, limits.Aspect))
	}
	return figure.Layout{Width: width, Height: height, Bare: true}
}

// pen reads a width as --line-width does, but not in pixels.
func (q *query) pen() canvas.Length {
	width, err := length.LineWidth(q.text("pen"))
	if err != nil || !width.IsReal() {
		q.check("pen", badinput.Errorf("the pen cannot be %s: give %g to %d mm with the unit, such as 0.3mm",
			badinput.Quote(q.text("pen")), limits.LeastRealLineWidth, limits.RealLineWidth))
	}
	return width
}
