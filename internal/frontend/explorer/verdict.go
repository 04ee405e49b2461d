package explorer

import (
	"context"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

type verdict struct {
	Angle    string               `json:"angle"`
	Degrees  float64              `json:"degrees"` // for placing the slider
	Verdict  contact.Verdict      `json:"verdict"`
	Sentence string               `json:"sentence"`
	Reason   string               `json:"reason,omitempty"` // why it is undecided
	Witness  *report.NamedContact `json:"witness,omitempty"`
}

func newVerdict(subject report.Subject, a angle.Angle, result proof.Result) verdict {
	check := report.Check{Subject: subject, Angles: angle.Range{From: a, To: a}, Result: result}
	answer := verdict{Angle: a.String(), Degrees: rounded(a), Verdict: result.Verdict, Sentence: check.Summary()}
	if result.Verdict == contact.Undecided {
		answer.Reason = result.Reason
	}
	if result.Witness != nil {
		answer.Witness = new(report.NameContact(*result.Witness))
	}
	return answer
}

func rounded(a angle.Angle) float64 {
	degrees, _ := a.Degrees().Float64()
	return degrees
}

// answerVerdict speaks of all levels.
func answerVerdict(ctx context.Context, q *query) (any, error) {
	a, folds := q.angle(), q.folds()
	if q.err != nil {
		return nil, q.err
	}
	found, err := contact.Strip{Folds: folds}.Check(ctx, a)
	if err != nil {
		return nil, err
	}
	result := proof.Result{Verdict: found.Verdict, Witness: found.Witness, Reason: found.Reason}
	return newVerdict(report.Subject{Folds: folds}, a, result), nil
}

// answerClearance gives the least clearance of all levels, as the command does in JSON.
func answerClearance(ctx context.Context, q *query) (any, error) {
	a, folds := q.angle(), q.folds()
	if q.err != nil {
		return nil, q.err
	}
	gap, err := contact.Strip{Folds: folds}.Clearance(ctx, a, 0)
	if err != nil {
		return nil, err
	}
	return report.Clearance{Subject: report.Subject{Folds: folds}, Angle: a, Gap: gap}.JSON(), nil
}

// answerLimit speaks of the curve that the levels tend to. What is not proved in
// time is undecided.
func answerLimit(ctx context.Context, q *query) (any, error) {
	a, opts := q.angle(), proof.Options{Folds: q.folds(), Limit: true}
	if q.err != nil {
		return nil, q.err
	}
	search, cancel := withTimeout(ctx, searchTime(ctx))
	defer cancel()
	result, err := proof.Check(search, angle.Range{From: a, To: a}, opts)
	if err != nil {
		return nil, err
	}
	return newVerdict(report.Subject{Folds: opts.Folds, Limit: true}, a, result), nil
}

// answerCertificate proves the verdict on one angle, for dragoncross verify.
func answerCertificate(ctx context.Context, q *query) (any, error) {
	a, opts := q.angle(), proof.Options{Folds: q.folds()}
	if q.err != nil {
		return nil, q.err
	}
	result, err := proof.Check(ctx, angle.Range{From: a, To: a}, opts)
	switch {
	case err != nil:
		return nil, err
	case result.Certificate != nil:
		return download{fileName("certificate", a, opts.Folds, ".cert"), "text/plain", result.Certificate}, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	}
	return nil, badinput.Errorf("the verdict on %s° has no certificate: %s", badinput.Clip(a.String()), result.Reason)
}
