package explorer

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/question/firstlevel"
	"github.com/dragoncross/dragoncross/proof"
)

type atlas struct {
	Spans []report.RoundedSpan `json:"spans"`
	// Unfinished means that the time ran out, so that more work may settle the
	// undecided spans.
	Unfinished bool `json:"unfinished"`
}

func answerAtlas(ctx context.Context, q *query) (any, error) {
	angles, opts := q.atlas()
	if q.err != nil {
		return nil, q.err
	}
	search, cancel := withTimeout(ctx, searchTime(ctx))
	defer cancel()
	found, err := proof.Atlas(search, angles, opts)
	return atlas{report.RoundSpans(found.Steps), found.Unfinished && search.Err() != nil}, err
}

// atlas reads a range of angles, and into how many parts to resolve it. By default
// a part is a fraction of a pixel.
func (q *query) atlas() (angle.Range, proof.Options) {
	angles, err := angle.ParseRange(q.text("range"))
	q.check("range", err)
	opts := proof.Options{Folds: q.folds()}
	parts := limits.AtlasParts
	if q.text("parts") != "" {
		parts = q.whole("parts", 1, limits.AtlasParts)
	}
	if q.err != nil {
		return angles, opts
	}
	if width := new(big.Rat).Sub(angles.To.Degrees(), angles.From.Degrees()); width.Sign() > 0 {
		opts.Resolution = width.Quo(width, big.NewRat(int64(parts), 1))
	}
	return angles, opts
}

// A bar is a [firstlevel.Step] for drawing, so its ends are rounded.
type bar struct {
	From   float64 `json:"from"`
	To     float64 `json:"to"`
	Level  int     `json:"level"`
	Proved bool    `json:"proved"`
}

type firstLevels struct {
	Bars []bar `json:"bars"`
}

// answerLevels tells, along a range, the first level that meets itself.
func answerLevels(ctx context.Context, q *query) (any, error) {
	angles, opts := q.atlas()
	if q.err != nil {
		return nil, q.err
	}
	search, cancel := withTimeout(ctx, 2*searchTime(ctx))
	defer cancel()
	found, err := proof.Atlas(search, angles, opts)
	if err != nil {
		return nil, err
	}
	steps, err := firstlevel.Find(search, found.Steps, opts)
	answer := firstLevels{Bars: []bar{}}
	for _, s := range steps {
		answer.Bars = append(answer.Bars, bar{rounded(s.From), rounded(s.To), s.Level, s.Proved})
	}
	return answer, err
}
