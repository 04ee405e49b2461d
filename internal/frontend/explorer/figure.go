package explorer

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// answerFigure draws for print. Given the width and height of a screen, it draws
// what that shows, and otherwise what the command draw would.
func answerFigure(ctx context.Context, q *query) (any, error) {
	d, format := q.drawing(), canvas.Format(q.choice("format", canvas.Formats...))
	opts := figure.Options{Labels: d.numbers, Previous: d.previous, Rounded: q.flag("rounded")}
	var screen scene.Screen
	if q.text("width") != "" {
		screen = q.screen()
	}
	if q.err != nil {
		return nil, q.err
	}
	var f *figure.Figure
	var err error
	if screen == (scene.Screen{}) {
		f, err = d.onPage(ctx, opts)
	} else {
		f, err = d.onScreen(ctx, screen, opts)
	}
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	err = f.Encode(ctx, &data, format)
	name := fileName("curve", d.curve.Angle, d.curve.Folds, fmt.Sprintf("-level-%d.%s", d.curve.Level, format))
	return download{name, format.MediaType(), data.Bytes()}, err
}

func (d drawing) onPage(ctx context.Context, opts figure.Options) (*figure.Figure, error) {
	c := d.curve
	opts.Folds = c.Folds
	if d.view != nil {
		view, err := c.Unpin(ctx, *d.view)
		if err != nil {
			return nil, err
		}
		opts.Window = func(scene.Screen) scene.View { return view }
	}
	if d.i == nil {
		return figure.Curve(ctx, c.Angle, c.Level, opts)
	}
	return figure.Pair(ctx, c.Angle, c.Level, d.i, d.j, opts)
}

// onScreen takes the view and its additions from the picture that the page got.
func (d drawing) onScreen(ctx context.Context, screen scene.Screen, opts figure.Options) (*figure.Figure, error) {
	p, s, err := d.picture(ctx, screen, true)
	if err != nil {
		return nil, err
	}
	for _, l := range p.Chain {
		if at := l.Place; at != nil {
			arrow := plane.Segment{From: complex(at[0], at[1]), To: complex(at[2], at[3])}
			label := ""
			if len(p.Vertices) == 0 { // or it would lie on their numbers
				label = fmt.Sprint("level ", l.Level)
			}
			opts.Overlay.Arrows = append(opts.Overlay.Arrows, figure.Arrow{Segment: arrow, Label: label})
		}
	}
	for _, shown := range p.Discs {
		opts.Overlay.Discs = append(opts.Overlay.Discs, figure.Disc{
			Centre: complex(shown.Place[0], shown.Place[1]),
			Radius: shown.Radius,
			Second: shown.Half == 1,
			Filled: shown.State == open,
			Dashed: shown.State == junction,
		})
	}
	if p.Pair == nil || p.Pair.Places[0] == nil && p.Pair.Places[1] == nil {
		d.i, d.j = nil, nil
	}
	return figure.OnScreen(ctx, s.Curve, s.View, screen, d.i, d.j, opts)
}

// fileName names a download after its angle and folds, but for what is too long to spell.
func fileName(subject string, a angle.Angle, folds curve.Folds, ending string) string {
	for _, part := range []string{strings.ReplaceAll(a.String(), "/", "over"), string(folds)} {
		if part != "" && len(part) <= 40 {
			subject += "-" + part
		}
	}
	return subject + ending
}
