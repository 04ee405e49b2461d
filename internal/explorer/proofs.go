package explorer

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/proof"
)

// A span is for placing on the strip, so its ends are rounded.
type span struct {
	From    float64         `json:"from"`
	To      float64         `json:"to"`
	Verdict contact.Verdict `json:"verdict"`
	Level   int             `json:"level,omitempty"`
}

type atlas struct {
	Spans []span `json:"spans"`
}

// answerAtlas resolves a range to about a pixel. What it cannot prove in its time
// stays undecided.
func answerAtlas(ctx context.Context, q *query) (any, error) {
	const parts = 2000
	r, err := angle.ParseRange(q.text("range"))
	if q.check("range", err); q.err != nil {
		return nil, q.err
	}
	var opts proof.Options
	if width := new(big.Rat).Sub(r.To.Degrees(), r.From.Degrees()); width.Sign() > 0 {
		opts.Resolution = width.Quo(width, big.NewRat(parts, 1))
	}
	search, cancel := context.WithTimeout(ctx, guard.RequestTime/3)
	defer cancel()
	found, err := proof.Atlas(search, r, opts)
	var answer atlas
	for _, s := range found.Steps {
		answer.Spans = append(answer.Spans, span{rounded(s.From), rounded(s.To), s.Verdict, s.Level})
	}
	return answer, err
}

func rounded(a angle.Angle) float64 {
	degrees, _ := a.Degrees().Float64()
	return degrees
}

// answerCertificate proves the verdict on one angle, for dragoncross verify.
func answerCertificate(ctx context.Context, q *query) (any, error) {
	a := q.angle()
	if q.err != nil {
		return nil, q.err
	}
	result, err := proof.Check(ctx, angle.Range{From: a, To: a}, proof.Options{})
	switch {
	case err != nil:
		return nil, err
	case result.Certificate != nil:
		return download{fileName("certificate", a, ".cert"), "text/plain", result.Certificate}, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	}
	return nil, guard.Errorf("the verdict on %s° has no certificate: try an angle close by", guard.Clip(a.String()))
}
