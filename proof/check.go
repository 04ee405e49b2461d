package proof

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/verify"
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
	// It is nil if there are none, or if the verdict rests on a touch or overlap
	// that exists only at one angle other than 60° or 90°.
	Certificate []byte
}

// Check proves a verdict for every real angle of a range, which may be a single
// angle.
func Check(ctx context.Context, r angle.Range, opts Options) (Result, error) {
	if err := opts.check(r); err != nil {
		return Result{}, err
	}
	lo, hi := r.From.Degrees(), r.To.Degrees()
	// An end with many digits may lie that close to a change of verdict.
	finest := new(big.Rat).SetFrac(big.NewInt(1), slices.MaxFunc([]*big.Int{lo.Denom(), hi.Denom()}, (*big.Int).Cmp))
	s := search{ctx: ctx, level: opts.level(), resolution: cmp.Or(opts.Resolution, finest.Mul(finest, decimalUnit(9)))}

	// Exact verdicts at single angles show most mixed ranges at once.
	var result Result
	for _, degrees := range []*big.Rat{shortest(part(lo, hi, 1, 4), part(lo, hi, 3, 4)), lo, hi} {
		if err := s.probe(ctx, &result, toAngle(degrees)); ctx.Err() != nil {
			return Result{Spans: []Span{{Range: r}}, Unfinished: true}, nil
		} else if err != nil {
			return Result{}, err
		}
		if lo.Cmp(hi) == 0 {
			return s.checkPoint(r, result)
		}
	}
	root, finished := newRoot(lo, hi, s.level), true
	other := result.lacks()
	if other != contact.Undecided {
		finished = s.refine(root, opts.Progress, func() bool { return root.holds(other) })
	}
	ctx = context.WithoutCancel(ctx) // what is found is kept
	for _, span := range joined(root.leaves(nil), false) {
		if span.Verdict == other && other != contact.Undecided {
			if err := s.probe(ctx, &result, toAngle(shortest(span.From.Degrees(), span.To.Degrees()))); err != nil {
				return Result{}, err
			}
			break
		}
	}
	if result.lacks() == contact.Undecided {
		s.ctx = ctx
		return s.checkMixed(result)
	}

	m, err := s.chart(root, finished)
	if err != nil {
		return Result{}, err
	}
	result.Spans, result.Unfinished, result.Certificate = m.Spans, m.Unfinished, m.Certificate
	if len(m.Spans) == 1 {
		result.Verdict = m.Spans[0].Verdict
	}
	if edges := root.meeting; edges.run == 1 && result.IntersectsAt != nil {
		witness, err := contact.Between(ctx, *result.IntersectsAt, edges.level, edges.i, edges.j)
		result.Witness, result.Throughout = &witness, true
		return result, err
	}
	return result, nil
}

// lacks returns the verdict of which r has no example yet, or Undecided.
func (r *Result) lacks() contact.Verdict {
	switch {
	case r.SimpleAt == nil:
		return contact.Simple
	case r.IntersectsAt == nil:
		return contact.Intersects
	}
	return contact.Undecided
}

// probe decides one angle exactly, and records it if it is the first of its sort.
func (s *search) probe(ctx context.Context, result *Result, a angle.Angle) error {
	check := contact.Check
	if s.level != verify.AllLevels {
		check = func(ctx context.Context, a angle.Angle) (contact.Result, error) {
			return contact.CheckLevel(ctx, a, s.level)
		}
	}
	found, err := check(ctx, a)
	switch {
	case found.Verdict == contact.Simple && result.SimpleAt == nil:
		result.SimpleAt = &a
	case found.Verdict == contact.Intersects && result.IntersectsAt == nil:
		result.IntersectsAt, result.Witness = &a, found.Witness
	}
	return err
}

// point returns the cell of one angle whose verdict is known, settled if that
// can be certified.
func (s *search) point(a angle.Angle, verdict contact.Verdict) *cell {
	c := newRoot(a.Degrees(), a.Degrees(), s.level)
	if verdict == contact.Simple {
		(&search{ctx: s.ctx, level: s.level, onlySimple: true}).settle(c)
	} else if m, ok := s.findMeeting(c); ok {
		c.meet(m)
	}
	return c
}

func (s *search) checkPoint(r angle.Range, result Result) (Result, error) {
	if result.SimpleAt != nil {
		result.Verdict = contact.Simple
	} else if result.IntersectsAt != nil {
		result.Verdict, result.Throughout = contact.Intersects, true
	}
	result.Spans = []Span{{Range: r, Verdict: result.Verdict}}
	if result.Witness != nil {
		result.Spans[0].Level = result.Witness.Level
	}
	if result.Verdict == contact.Undecided {
		return result, nil
	}
	c := s.point(r.From, result.Verdict)
	var err error
	if result.Certificate, err = certify(s.ctx, s.level, c.leaves(nil), c); s.ctx.Err() != nil {
		result.Unfinished, err = true, nil
	}
	return result, err
}

func (s *search) checkMixed(result Result) (Result, error) {
	result.Verdict = contact.Mixed
	simple, meets := s.point(*result.SimpleAt, contact.Simple), s.point(*result.IntersectsAt, contact.Intersects)
	var err error
	if simple.verdict == contact.Simple && meets.verdict == contact.Intersects {
		result.Certificate, err = certify(s.ctx, s.level, simple.leaves(meets.leaves(nil)), meets, simple)
	}
	return result, err
}
