package report

import (
	"fmt"
	"io"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/proof"
)

// A Span is a range of angles with one verdict. Its ends are exact.
type Span struct {
	From    string          `json:"from"`
	To      string          `json:"to"`
	Verdict contact.Verdict `json:"verdict"`
	Level   int             `json:"level,omitempty"`
	Reason  string          `json:"reason,omitempty"`
}

func newSpans(spans []proof.Span) []Span {
	var spelled []Span
	for _, s := range spans {
		spelled = append(spelled, Span{s.From.String(), s.To.String(), s.Verdict, s.Level, s.Reason})
	}
	return spelled
}

// A RoundedSpan is for placing a span on a picture. Its ends prove nothing.
type RoundedSpan struct {
	From    float64         `json:"from"`
	To      float64         `json:"to"`
	Verdict contact.Verdict `json:"verdict"`
	Level   int             `json:"level,omitempty"`
	Reason  string          `json:"reason,omitempty"`
}

// RoundSpans rounds the ends of spans to float64.
func RoundSpans(spans []proof.Span) []RoundedSpan {
	var rounded []RoundedSpan
	for _, s := range spans {
		from, _ := s.From.Degrees().Float64()
		to, _ := s.To.Degrees().Float64()
		rounded = append(rounded, RoundedSpan{from, to, s.Verdict, s.Level, s.Reason})
	}
	return rounded
}

func writeSpans(w io.Writer, spans []proof.Span) {
	for _, s := range spans {
		fmt.Fprintf(w, "  %-10s  %v° to %v°", s.Verdict, s.From, s.To)
		if s.Level > 0 {
			fmt.Fprintf(w, ", by level %d", s.Level)
		}
		fmt.Fprintln(w)
	}
}

// writeReasons says why spans are undecided. Each reason stands once, with its first span.
func writeReasons(w io.Writer, spans []proof.Span) {
	count := map[string]int{}
	for _, s := range spans {
		count[s.Reason]++
	}
	for _, s := range spans {
		if s.Reason == "" || count[s.Reason] == 0 {
			continue
		}
		fmt.Fprintf(w, "Undecided from %v° to %v°", s.From, s.To)
		if more := count[s.Reason] - 1; more > 0 {
			fmt.Fprintf(w, ", and %d more like it", more)
		}
		fmt.Fprintf(w, ": %s.\n", s.Reason)
		delete(count, s.Reason)
	}
}

// spellDegrees writes degrees from 0 to 180 exactly.
func spellDegrees(degrees *big.Rat) string {
	a, err := angle.New(degrees)
	if err != nil {
		return "0"
	}
	return a.String()
}
