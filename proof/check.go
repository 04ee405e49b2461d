package proof

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

// A Result is the verdict on a range of angles.
type Result struct {
	Verdict contact.Verdict
	// SimpleAt and IntersectsAt are angles of the range that are proved to be of
	// that sort, or nil. A Mixed range has both.
	SimpleAt, IntersectsAt *angle.Angle
	// Witness is a contact at IntersectsAt. Throughout means that the same two
	// edges are in contact at every angle of the range.
	Witness    *contact.Contact
	Throughout bool
	// Spans says what is proved, unless the verdict is Mixed.
	Spans      []Span
	Unfinished bool // as in [Map]
	// Certificate proves the decided spans, or the two angles of a Mixed range.
	// It is nil if there are none, if the verdict rests on a touch or overlap that
	// exists only at one angle other than 60° or 90°, or if the tree of a simple
	// angle is too large to write, as for the folds "LR" at 90.001°.
	Certificate []byte
	// Pieces takes the place of Witness for the limit curve.
	Pieces *Pieces
}

// Check proves a verdict for every real angle of a range, which may be a single
// angle.
func Check(ctx context.Context, r angle.Range, opts Options) (Result, error) {
	in, err := opts.scopeOver(ctx, r)
	if err != nil {
		return Result{}, err
	}
	lo, hi := r.From.Degrees(), r.To.Degrees()
	s := newSearch(ctx, in, cmp.Or(opts.Resolution, resolutionFor(lo, hi)))

	// Verdicts at single angles show most mixed ranges at once.
	first := []*big.Rat{shortest(lo, hi, 1, 3, 4), lo, hi}
	if lo.Cmp(hi) == 0 {
		first = first[:1]
	}
	var known examples
	for _, degrees := range first {
		err := known.add(ctx, in, degrees)
		if ctx.Err() != nil {
			return Result{Spans: []Span{{Range: r}}, Unfinished: true}, nil
		}
		if err != nil {
			return Result{}, err
		}
	}
	if lo.Cmp(hi) == 0 {
		return s.checkPoint(r, known)
	}
	return s.checkRange(s.newRoot(lo, hi), known, opts.Progress)
}

// resolutionFor allows for an end with many digits, which may lie that close to a
// change of verdict.
func resolutionFor(lo, hi *big.Rat) *big.Rat {
	denominator := slices.MaxFunc([]*big.Int{lo.Denom(), hi.Denom()}, (*big.Int).Cmp)
	finest := new(big.Rat).SetFrac(big.NewInt(1), denominator)
	return finest.Mul(finest, decimalUnit(9))
}

// examples holds the first angle of each sort that was found, or nil.
type examples struct{ simple, intersects *point }

// add decides one angle, and keeps it if it is the first of its sort.
func (e *examples) add(ctx context.Context, in scope, degrees *big.Rat) error {
	p, err := in.decide(ctx, degrees)
	switch p.verdict {
	case contact.Simple:
		e.simple = cmp.Or(e.simple, &p)
	case contact.Intersects:
		e.intersects = cmp.Or(e.intersects, &p)
	}
	return err
}

func (e *examples) mixed() bool { return e.simple != nil && e.intersects != nil }

// result names the examples.
func (e *examples) result(verdict contact.Verdict) Result {
	r := Result{Verdict: verdict}
	if e.simple != nil {
		r.SimpleAt = new(toAngle(e.simple.degrees))
	}
	if p := e.intersects; p != nil {
		r.IntersectsAt, r.Witness, r.Pieces = new(toAngle(p.degrees)), p.witness, p.pieces
	}
	return r
}

func (s *search) checkPoint(r angle.Range, known examples) (Result, error) {
	p := cmp.Or(known.simple, known.intersects)
	if p == nil {
		return Result{Spans: []Span{{Range: r}}}, nil
	}
	result := known.result(p.verdict)
	result.Throughout = p.verdict == contact.Intersects
	result.Spans = []Span{{Range: r, Verdict: p.verdict}}
	if p.witness != nil {
		result.Spans[0].Level = p.witness.Level
	}
	var err error
	result.Certificate, err = s.certify(s.ctx, s.pointTiles(s.ctx, *p))
	if s.ctx.Err() != nil {
		result.Unfinished, err = true, nil
	}
	return result, err
}

func (s *search) checkRange(root *cell, known examples, progress func(float64)) (Result, error) {
	s.wholeRange = true
	// The search ends early if it finds both sorts.
	finished := known.mixed() || s.refine(root, progress, func() bool {
		return (known.simple != nil || root.holds(contact.Simple)) &&
			(known.intersects != nil || root.holds(contact.Intersects))
	})
	ctx := context.WithoutCancel(s.ctx) // what is found is kept
	var leaves []tile
	for _, leaf := range root.leaves(nil) {
		leaves = append(leaves, leaf.tile())
	}
	for _, span := range spansOf(leaves, false) {
		if span.Verdict == contact.Simple && known.simple == nil ||
			span.Verdict == contact.Intersects && known.intersects == nil {
			if err := known.add(ctx, s.scope, shortest(span.From.Degrees(), span.To.Degrees(), 0, 1, 1)); err != nil {
				return Result{}, err
			}
		}
	}
	if known.mixed() {
		return s.checkMixed(ctx, known)
	}

	m, err := s.chart(root, finished)
	if err != nil {
		return Result{}, err
	}
	result := known.result(contact.Undecided)
	result.Spans, result.Unfinished, result.Certificate = m.Spans, m.Unfinished, m.Certificate
	if len(m.Spans) == 1 {
		result.Verdict = m.Spans[0].Verdict
	}
	if root.meeting.run == 1 && result.IntersectsAt != nil {
		result.Witness, err = s.witnessOf(ctx, root.meeting, *result.IntersectsAt)
		result.Throughout = true
	}
	return result, err
}

func (s scope) checkMixed(ctx context.Context, known examples) (Result, error) {
	result := known.result(contact.Mixed)
	meets, simple := s.pointTiles(ctx, *known.intersects), s.pointTiles(ctx, *known.simple)
	if meets[0].verdict == contact.Undecided || simple[0].verdict == contact.Undecided {
		return result, nil
	}
	var err error
	result.Certificate, err = s.certify(ctx, meets, simple)
	return result, err
}
