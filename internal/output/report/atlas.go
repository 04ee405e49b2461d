package report

import (
	"fmt"
	"io"
	"math/big"
	"slices"
	"strconv"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/proof"
)

// An Atlas is a range of angles, divided by verdict.
type Atlas struct {
	Subject Subject
	Angles  angle.Range
	Map     proof.Map
}

// JSON gives the spans and the width that is left open.
func (a Atlas) JSON() any {
	return struct {
		Spans     []Span `json:"spans"`
		Undecided string `json:"undecided"`
		subjectJSON
	}{newSpans(a.Map.Spans), spellDegrees(a.Map.Undecided), a.Subject.json()}
}

func (a Atlas) WriteText(w io.Writer) {
	const leading = 7 // spans that are shown ahead of a long list
	spans := a.Map.Spans
	fmt.Fprintf(w, "From %v° to %v°, %s, %s° in all is undecided.\n",
		a.Angles.From, a.Angles.To, a.Subject.scope(), spellDegrees(a.Map.Undecided))
	fmt.Fprint(w, a.Subject.legend())
	if len(spans) > 2*leading {
		fmt.Fprintln(w, "The widest spans:")
		writeSpans(w, widest(spans, leading))
		fmt.Fprintf(w, "\nAll %d spans:\n", len(spans))
	}
	writeSpans(w, spans)
	writeReasons(w, spans)
}

// widest returns the n widest spans, in the order of their angles.
func widest(spans []proof.Span, n int) []proof.Span {
	width := func(s proof.Span) *big.Rat { return new(big.Rat).Sub(s.To.Degrees(), s.From.Degrees()) }
	spans = slices.Clone(spans)
	slices.SortStableFunc(spans, func(a, b proof.Span) int { return width(b).Cmp(width(a)) })
	spans = spans[:n]
	slices.SortFunc(spans, func(a, b proof.Span) int { return a.From.Cmp(b.From) })
	return spans
}

func (a Atlas) Records() [][]string {
	records := [][]string{{"from", "to", "verdict", "level"}}
	for _, s := range newSpans(a.Map.Spans) {
		level := ""
		if s.Level > 0 {
			level = strconv.Itoa(s.Level)
		}
		records = append(records, []string{s.From, s.To, s.Verdict.String(), level})
	}
	return records
}
