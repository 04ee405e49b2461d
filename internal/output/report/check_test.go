package report

import (
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/proof"
)

func TestASummaryNamesItsCurve(t *testing.T) {
	a, b := angle.MustParse("95"), angle.MustParse("96")
	one, many := angle.Range{From: a, To: a}, angle.Range{From: a, To: b}
	simple := proof.Result{Verdict: contact.Simple}
	meets := proof.Result{Verdict: contact.Intersects, Spans: []proof.Span{{Level: 9}}}
	pieces := proof.Result{
		Verdict: contact.Intersects,
		Pieces:  &proof.Pieces{Level: 4, I: big.NewInt(3), J: big.NewInt(8)},
	}
	limit, every := Subject{Limit: true}, Subject{Folds: curve.AnyFolds}
	for want, check := range map[string]Check{
		"At 95° the curve never meets itself, at any level.":          {Subject{Folds: "LL"}, one, simple},
		"At 95° the curve folded R never meets itself, at any level.": {Subject{Folds: "R"}, one, simple},
		"At 95° no folding ever meets itself, at any level.":          {every, one, simple},
		"At 95° the curve of level 0 does not meet itself.":           {Subject{Level: new(0)}, one, simple},
		"At 95° the limit curve meets itself.":                        {limit, one, pieces},

		"At every angle from 95° to 96°, some folding meets itself by level 9.": {every, many, meets},
		"At every angle from 95° to 96°, the limit curve meets itself.":         {limit, many, pieces},
		"Not every angle from 95° to 96° is settled for the limit curve.":       {limit, many, proof.Result{}},

		"At 95° the search neither proved nor ruled out that the curve of level 7 folded LR meets itself.": {
			Subject{Level: new(7), Folds: "LR"}, one, proof.Result{},
		},
	} {
		if got := check.Summary(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

type failingWriter struct{ err error }

func (f failingWriter) Write([]byte) (int, error) { return 0, f.err }

func TestWriteReturnsTheErrorOfItsWriter(t *testing.T) {
	full := errors.New("full")
	for format := range strings.FieldsSeq("text json csv") {
		err := Write(failingWriter{full}, format, Counts{})
		if !errors.Is(err, full) {
			t.Errorf("%s: got %v", format, err)
		}
	}
}
