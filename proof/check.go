package proof

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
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
	// It is nil if there are none, or if a certificate cannot express the verdict on
	// one angle, such as a touch that exists at that angle alone.
	Certificate []byte
	// Pieces takes the place of Witness for the limit curve. Up to 90° it may be nil,
	// since a lemma proves the verdict there without naming any.
	Pieces *Pieces
	// Reason says why the verdict is Undecided, or else why Certificate is nil, and
	// what would help. It is a clause with no full stop.
	Reason string
}

// Check proves a verdict for every real angle of a range, which may be a single
// angle.
func Check(ctx context.Context, r angle.Range, opts Options) (Result, error) {
	scope, err := opts.scopeOver(ctx, r)
	if err != nil {
		return Result{}, err
	}
	lo, hi := r.From.Degrees(), r.To.Degrees()
	s := newSearch(ctx, scope, cmp.Or(opts.Resolution, resolutionFor(lo, hi)))
	s.wholeRange = true

	// Verdicts at single angles show most mixed ranges at once.
	first := []*big.Rat{rational.Shortest(lo, hi, 1, 3, 4), lo, hi}
	if lo.Cmp(hi) == 0 {
		first = first[:1]
	}
	known := examples{}
	for _, degrees := range first {
		err := known.add(s, degrees)
		if ctx.Err() != nil {
			return Result{Spans: []Span{{Range: r, Reason: reasonStopped}}, Unfinished: true, Reason: reasonStopped}, nil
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
	return finest.Mul(finest, rational.Unit(9))
}

// examples holds, for each verdict, the first angle that was found to have it.
type examples map[contact.Verdict]*point

var bothSorts = []contact.Verdict{contact.Intersects, contact.Simple}

// add decides one angle, and keeps it if it is the first of its sort.
func (e examples) add(s *search, degrees *big.Rat) error {
	p, err := s.decide(degrees)
	if err == nil && e[p.verdict] == nil {
		e[p.verdict] = p
	}
	return err
}

// areMixed reports whether there is an example of each sort that a certificate can prove.
// If there are both, it forgets those that it cannot.
func (e examples) areMixed(s *search) bool {
	if e[contact.Simple] == nil || e[contact.Intersects] == nil {
		return false
	}
	for _, verdict := range bothSorts {
		if p := e[verdict]; !s.prove(p) {
			e[contact.Undecided] = p
			delete(e, verdict)
			return false
		}
	}
	return true
}

// result names the examples.
func (e examples) result(verdict contact.Verdict) Result {
	r := Result{Verdict: verdict}
	if p := e[contact.Simple]; p != nil {
		r.SimpleAt = new(certificate.Angle(p.degrees))
	}
	if p := e[contact.Intersects]; p != nil {
		r.IntersectsAt, r.Witness, r.Pieces = new(certificate.Angle(p.degrees)), p.witness, p.pieces
	}
	return r
}

func (s *search) checkPoint(r angle.Range, known examples) (Result, error) {
	if p := known[contact.Undecided]; p != nil {
		return Result{Spans: []Span{{Range: r, Reason: p.reason}}, Reason: p.reason}, nil
	}
	p := cmp.Or(known[contact.Simple], known[contact.Intersects])
	result := known.result(p.verdict)
	result.Throughout = p.verdict == contact.Intersects
	result.Spans = []Span{{Range: r, Verdict: p.verdict}}
	if p.witness != nil {
		result.Spans[0].Level = p.witness.Level
	}
	var err error
	if s.prove(p) {
		result.Certificate, err = s.certify([]*cell{p.proof})
	}
	result.Reason = p.reason
	if result.Certificate == nil && s.ctx.Err() != nil {
		result.Unfinished, result.Reason, err = true, reasonStopped, nil
	}
	return result, err
}

func (s *search) checkRange(root *cell, known examples, progress func(float64)) (Result, error) {
	keep, stop := s.unstoppable(), ""
	if !known.areMixed(s) {
		// The search ends early if it finds both sorts.
		stop = s.refine(root, progress, func() bool {
			return (known[contact.Simple] != nil || root.holds(contact.Simple)) &&
				(known[contact.Intersects] != nil || root.holds(contact.Intersects))
		})
	}
	for _, span := range spansOf(root.leaves(nil), false) {
		if span.Verdict != contact.Undecided && known[span.Verdict] == nil {
			if err := known.add(keep, rational.Shortest(span.From.Degrees(), span.To.Degrees(), 0, 1, 1)); err != nil {
				return Result{}, err
			}
		}
	}
	if known.areMixed(keep) {
		result := known.result(contact.Mixed)
		var err error
		result.Certificate, err = keep.certify([]*cell{known[contact.Intersects].proof}, []*cell{known[contact.Simple].proof})
		return result, err
	}
	if p := known[contact.Undecided]; p != nil && stop == "" {
		// The search may have ended early for an example that has no proof after all.
		for _, leaf := range root.leaves(nil) {
			if leaf.outcome == nil && leaf.reason == "" {
				leaf.reason = fmt.Sprintf("at %v°, %s", certificate.Angle(p.degrees), p.reason)
			}
		}
	}
	return s.chartRange(root, known, stop)
}

// chartRange gives the verdict on a range that is not known to be mixed.
func (s *search) chartRange(root *cell, known examples, stop string) (Result, error) {
	m, err := s.chart(root, stop)
	if err != nil {
		return Result{}, err
	}
	result := known.result(contact.Undecided)
	result.Spans, result.Unfinished, result.Certificate = m.Spans, m.Unfinished, m.Certificate
	result.Reason = mainReason(m.Spans)
	if len(m.Spans) == 1 {
		result.Verdict = m.Spans[0].Verdict
	}
	if meet, is := root.outcome.(certificate.Meet); is && meet.Run == 1 && result.IntersectsAt != nil {
		result.Witness, err = s.unstoppable().witnessOf(meet.Edges, *result.IntersectsAt)
		result.Throughout = true
	}
	return result, err
}
