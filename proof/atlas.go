package proof

import (
	"cmp"
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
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
	if err := opts.check(r); err != nil {
		return Map{}, err
	}
	s := search{ctx: ctx, level: opts.level(), resolution: cmp.Or(opts.Resolution, decimalUnit(9))}
	root := newRoot(r.From.Degrees(), r.To.Degrees(), s.level)
	return s.chart(root, s.refine(root, opts.Progress, func() bool { return false }))
}

// chart turns a root cell into a map, and has that checked.
func (s *search) chart(root *cell, finished bool) (Map, error) {
	m := Map{Steps: joined(root.leaves(nil), true), Undecided: new(big.Rat), Unfinished: !finished}
	m.Spans = joined(m.Steps, false)
	for _, span := range m.Spans {
		if span.Verdict == contact.Undecided {
			m.Undecided.Sub(m.Undecided.Add(m.Undecided, span.To.Degrees()), span.From.Degrees())
		}
	}
	var err error
	if m.Certificate, err = certify(context.WithoutCancel(s.ctx), s.level, m.Spans, root); err != nil {
		return Map{}, err
	}
	return m, nil
}
