package proof

import (
	"cmp"
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
)

// A Map divides a range of angles by verdict.
type Map struct {
	Spans []Span // in order, adjoining, and no two neighbours with one verdict
	Steps []Span // the same, divided further wherever Level changes
	// Undecided is the total width of the undecided spans, in degrees.
	Undecided *big.Rat
	// Unfinished means that the context ended, or the proof grew too large,
	// before the resolution was reached. The spans hold all the same.
	Unfinished bool
	// Certificate proves all decided spans. It is nil if there is none.
	Certificate []byte
}

// Atlas divides a range into simple, intersecting and undecided spans.
func Atlas(ctx context.Context, r angle.Range, opts Options) (Map, error) {
	scope, err := opts.scopeOver(ctx, r)
	if err != nil {
		return Map{}, err
	}
	s := newSearch(ctx, scope, cmp.Or(opts.Resolution, rational.Unit(9)))
	root := s.newRoot(r.From.Degrees(), r.To.Degrees())
	return s.chart(root, s.refine(root, opts.Progress, func() bool { return false }))
}

// chart turns a root cell into a map, and has that checked. If the search was stopped,
// stop says why.
func (s *search) chart(root *cell, stop string) (Map, error) {
	row := s.widen(root.leaves(nil))
	s.explain(row, stop)
	m := Map{Spans: spansOf(row, false), Steps: spansOf(row, true), Undecided: new(big.Rat), Unfinished: stop != ""}
	for _, c := range row {
		if c.outcome == nil {
			m.Undecided.Add(m.Undecided, new(big.Rat).Sub(c.hi, c.lo))
		}
	}
	var err error
	if m.Certificate, err = s.unstoppable().certify(row); err != nil {
		return Map{}, err
	}
	return m, nil
}

// spansOf merges adjoining cells that have one verdict and, if byLevel, one level.
func spansOf(row []*cell, byLevel bool) (spans []Span) {
	for _, c := range row {
		last := len(spans) - 1
		if last >= 0 && spans[last].Verdict == c.verdict() && (!byLevel || spans[last].Level == c.level) {
			spans[last].To = certificate.Angle(c.hi)
			spans[last].Level = max(spans[last].Level, c.level)
			continue
		}
		r := angle.Range{From: certificate.Angle(c.lo), To: certificate.Angle(c.hi)}
		spans = append(spans, Span{r, c.verdict(), c.level, c.reason})
	}
	return spans
}
