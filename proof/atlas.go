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
	in, err := opts.scopeOver(ctx, r)
	if err != nil {
		return Map{}, err
	}
	s := newSearch(ctx, in, cmp.Or(opts.Resolution, decimalUnit(9)))
	root := s.newRoot(r.From.Degrees(), r.To.Degrees())
	return s.chart(root, s.refine(root, opts.Progress, func() bool { return false }))
}

// chart turns a root cell into a map, and has that checked.
func (s *search) chart(root *cell, finished bool) (Map, error) {
	tiles := s.tiles(root.leaves(nil))
	certificate, err := s.certify(context.WithoutCancel(s.ctx), tiles)
	if err != nil {
		return Map{}, err
	}
	undecided := new(big.Rat)
	for _, t := range tiles {
		if t.verdict == contact.Undecided {
			undecided.Add(undecided, new(big.Rat).Sub(t.hi, t.lo))
		}
	}
	return Map{spansOf(tiles, false), spansOf(tiles, true), undecided, !finished, certificate}, nil
}
