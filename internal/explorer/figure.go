package explorer

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/canvas"
	"github.com/dragoncross/dragoncross/internal/figure"
	"github.com/dragoncross/dragoncross/internal/scene"
)

// answerFigure draws the view as the command draw would.
func answerFigure(ctx context.Context, q *query) (any, error) {
	a, level := q.angle(), q.level()
	i, j := q.pair(level)
	asked := q.view()
	format := canvas.Format(q.choice("format", string(canvas.SVG), string(canvas.PNG), string(canvas.PDF)))
	if q.err != nil {
		return nil, q.err
	}
	var opts figure.Options
	if asked != nil {
		view, err := scene.New(a, level).Unpin(ctx, *asked)
		if err != nil {
			return nil, err
		}
		opts.Window = func(scene.Screen) scene.View { return view }
	}
	var f *figure.Figure
	var err error
	if i == nil {
		f, err = figure.Curve(ctx, a, level, opts)
	} else {
		f, err = figure.Pair(ctx, a, level, i, j, opts)
	}
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	err = f.Encode(ctx, &data, format)
	mediaType := map[canvas.Format]string{canvas.SVG: "image/svg+xml", canvas.PNG: "image/png", canvas.PDF: "application/pdf"}[format]
	return download{fileName("curve", a, fmt.Sprintf("-level-%d.%s", level, format)), mediaType, data.Bytes()}, err
}

// fileName names a download after its angle, unless that is too long to spell.
func fileName(subject string, a angle.Angle, ending string) string {
	if degrees := a.String(); len(degrees) <= 40 {
		subject += "-" + strings.ReplaceAll(degrees, "/", "over")
	}
	return subject + ending
}
