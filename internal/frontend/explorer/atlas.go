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

// searchTime is given to each search of the atlas. What it has not proved by then
// stays open.
const searchTime = limits.RequestTime / 3

type atlas struct {
	Spans []report.RoundedSpan `json:"spans"`
}

func answerAtlas(ctx context.Context, q *query) (any, error) {
	spans, _, err := findSpans(ctx, q)
	return atlas{report.RoundSpans(spans)}, err
}

// findSpans resolves a range to a fraction of a pixel, and returns the options that it took.
func findSpans(ctx context.Context, q *query) ([]proof.Span, proof.Options, error) {
	const parts = 4000
	r, err := angle.ParseRange(q.text("range"))
	q.check("range", err)
	opts := proof.Options{Folds: q.folds()}
	if q.err != nil {
		return nil, opts, q.err
	}
	if width := new(big.Rat).Sub(r.To.Degrees(), r.From.Degrees()); width.Sign() > 0 {
		opts.Resolution = width.Quo(width, big.NewRat(parts, 1))
	}
	search, cancel := withTimeout(ctx, searchTime)
	defer cancel()
	found, err := proof.Atlas(search, r, opts)
	return found.Steps, opts, err
}

// A bar is a [firstlevel.Step] for placing on the strip, so its ends are rounded.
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
	spans, opts, err := findSpans(ctx, q)
	if err != nil {
		return nil, err
	}
	search, cancel := withTimeout(ctx, searchTime)
	defer cancel()
	steps, err := firstlevel.Find(search, spans, opts)
	answer := firstLevels{Bars: []bar{}}
	for _, s := range steps {
		answer.Bars = append(answer.Bars, bar{rounded(s.From), rounded(s.To), s.Level, s.Proved})
	}
	return answer, err
}
