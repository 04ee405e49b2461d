package proof

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/cycle"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Cycle is an angle at which every level is simple, and yet the limit curve touches
// itself: two of its pieces lie in the same way again after each round of folds.
// Only [Cycles] makes one.
type Cycle struct {
	// Range holds the angle, and no other root of the Polynomial in q².
	Range      angle.Range
	Polynomial curve.Polynomial
	Round      int // in levels

	// Windows is proved: arbitrarily near to the angle, on both sides, there are angles
	// that are simple and angles that intersect.
	Windows bool
	// Below and Above hold for all of the Range on that side of the angle. They are
	// Undecided unless the rounds do not turn the pieces.
	Below, Above contact.Verdict
	// Threshold is proved: the curve intersects just below the angle, and is simple
	// from there to 180°.
	Threshold bool

	found cycle.Cycle
}

// Bracket returns the nearest decimals of so many places below and above the angle.
func (c Cycle) Bracket(ctx context.Context, places int) (angle.Range, error) {
	if c.Round == 0 || ctx == nil {
		return angle.Range{}, badinput.Errorf("a context is needed, and a cycle that proof.Cycles has found")
	}
	if err := limits.Check("digits", places, 0, limits.ThresholdDigits); err != nil {
		return angle.Range{}, err
	}
	lo, hi, err := c.found.Bracket(ctx, places)
	if err != nil {
		return angle.Range{}, err
	}
	return angle.Range{From: certificate.Angle(lo), To: certificate.Angle(hi)}, nil
}

// Pieces returns two pieces that hold the point where the limit curve touches itself.
// Each further round makes them smaller, until they reach the highest level.
func (c Cycle) Pieces(rounds int) Pieces {
	if c.Round == 0 {
		return Pieces{}
	}
	edges := c.found.Edges(min(max(rounds, 0), limits.Level/c.Round))
	return Pieces{Level: edges.Level, I: edges.I, J: edges.J}
}

// A CycleList is what a search for cycles has proved. There may be further cycles.
type CycleList struct {
	Cycles []Cycle // rising
	// Unfinished means that the search was stopped early.
	Unfinished bool
	// Certificate proves all that the Cycles say. It is nil if there is none.
	Certificate []byte
}

// Cycles searches a range for cycles of one folding. It looks in each undecided span of
// the [Atlas], so a finer Resolution may find more. Level and Limit must not be set.
func Cycles(ctx context.Context, r angle.Range, opts Options) (CycleList, error) {
	word, err := fold.Check(string(opts.Folds))
	if err != nil {
		return CycleList{}, err
	}
	if err := word.CheckSingle(); err != nil {
		return CycleList{}, err
	}
	if opts.Level != nil || opts.Limit {
		return CycleList{}, badinput.Errorf("a cycle speaks of all levels and of the limit curve: give neither")
	}
	if opts.Resolution == nil {
		opts.Resolution = cycleResolution(r)
	}
	atlas, err := Atlas(ctx, r, opts)
	if err != nil {
		return CycleList{}, err
	}
	search := cycleSearch{Writer: certificate.Writer{Scope: certificate.NewScope(word, certificate.AllLevels)}}
	for _, span := range atlas.Spans {
		if span.Verdict != contact.Undecided {
			continue
		}
		if err := search.within(ctx, span.Range); err != nil && ctx.Err() == nil {
			return CycleList{}, err
		}
	}
	list := CycleList{Cycles: search.cycles, Unfinished: atlas.Unfinished || ctx.Err() != nil}
	if len(list.Cycles) == 0 {
		return list, nil
	}
	list.Certificate, err = search.Check(context.WithoutCancel(ctx), search.claims...)
	if err != nil {
		return CycleList{}, err
	}
	return list, nil
}

// cycleResolution is 10^-9 degrees, and finer for a narrow range.
func cycleResolution(r angle.Range) *big.Rat {
	places := rational.Places(new(big.Float).Abs(rational.Width(r.From.Degrees(), r.To.Degrees())))
	return rational.Unit(int(min(max(places+6, 9), limits.ProofDigits)))
}

// A cycleSearch gathers cycles, with their claims and proofs.
type cycleSearch struct {
	certificate.Writer
	cycles []Cycle
	claims []certificate.Line
}

func (s *cycleSearch) within(ctx context.Context, r angle.Range) error {
	found, err := cycle.Within(ctx, s.Word, r.From.Degrees(), r.To.Degrees())
	if err != nil {
		return err
	}
	for _, candidate := range found {
		proposal, proposed, err := candidate.Propose(ctx)
		if err != nil {
			return err
		}
		if !proposed {
			continue
		}
		c := newCycle(candidate, proposal.Claim)
		s.Write(proposal.Lines...)
		s.claims = append(s.claims, proposal.Claim)
		if c.Below == contact.Intersects && c.Above == contact.Simple {
			c.Threshold, err = s.proveSimpleFrom(ctx, c.Range.To)
		}
		s.cycles = append(s.cycles, c)
		if err != nil {
			return err
		}
	}
	return nil
}

func newCycle(found cycle.Cycle, claim certificate.CycleClaim) Cycle {
	c := Cycle{
		Range:      angle.Range{From: certificate.Angle(claim.From), To: certificate.Angle(claim.To)},
		Polynomial: curve.Polynomial(found.Polynomial.Clone()),
		Round:      found.Round(),
		Windows:    claim.Windows,
		found:      found,
	}
	if claim.Sides != nil {
		verdict := map[bool]contact.Verdict{true: contact.Simple, false: contact.Intersects}
		c.Below, c.Above = verdict[claim.Sides[0]], verdict[claim.Sides[1]]
	}
	return c
}

// proveSimpleFrom adds the proof that all angles from one up are simple, if they are.
func (s *cycleSearch) proveSimpleFrom(ctx context.Context, from angle.Angle) (bool, error) {
	straight := big.NewRat(180, 1)
	above := angle.Range{From: from, To: certificate.Angle(straight)}
	result, err := Check(ctx, above, Options{Folds: curve.Folds(s.Word)})
	if err != nil || result.Verdict != contact.Simple {
		return false, err
	}
	s.Append(certificate.Continue(s.Scope, result.Certificate))
	s.claims = append(s.claims, certificate.Claim{Simple: true, From: from.Degrees(), To: straight})
	return true, nil
}
