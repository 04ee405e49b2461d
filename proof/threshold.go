package proof

import (
	"context"
	"errors"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// Bounds enclose the threshold: the supremum of the angles at which some level
// meets itself, or the limit curve if that was asked for.
type Bounds struct {
	Lower   angle.Angle     // the curve meets itself here
	Witness contact.Contact // the first contact at Lower, unless Pieces is set
	Upper   angle.Angle     // from here to 180° every level is simple
	// Unfinished means that the context ended first, or that the rest is out of
	// reach. The bounds hold all the same, but lie further apart than was asked.
	Unfinished  bool
	Certificate []byte // proves both bounds
	// OutOfReach means that the search stopped by itself, because each further step
	// down costs many times the one before. So it is for the folds "LR" near 90°.
	OutOfReach bool
	Pieces     *Pieces // takes the place of Witness for the limit curve
}

// ThresholdOptions adjust [Threshold]. The zero value starts from nothing, and
// speaks of all levels of the dragon.
type ThresholdOptions struct {
	// Resume is the certificate of an earlier call, to go on from. It is checked
	// first. If it is long and the context ends meanwhile, that is an error.
	Resume   []byte
	Progress func(done float64) // as in [Options]
	Folds    curve.Folds        // as in [Options]
	Limit    bool               // as in [Options]
}

// The simple angles are proved in stages, each of which is one "range" of the
// certificate and is checked before the next begins. So a call that is stopped
// has little left to do, and loses at most one stage.
const (
	firstStageDigits = 100
	stageDigits      = 50
)

// Threshold returns bounds that are at most 10^-digits degrees apart. It proves
// angles simple from 180° downwards until it cannot, and then finds a contact
// just below.
func Threshold(ctx context.Context, digits int, opts ThresholdOptions) (Bounds, error) {
	if err := limits.Check("digits", digits, 0, limits.ThresholdDigits); err != nil {
		return Bounds{}, err
	}
	in, err := Options{Folds: opts.Folds, Limit: opts.Limit}.scope(ctx)
	if err != nil {
		return Bounds{}, err
	}
	proved, err := in.resume(ctx, opts.Resume)
	if err != nil {
		return Bounds{}, err
	}
	s := newSweep(ctx, in, proved)
	if opts.Progress != nil {
		// The work for a place grows as the square of its number.
		s.progress = func(places float64) { opts.Progress(min(math.Pow((places+3)/float64(digits+5), 3), 1)) }
	}
	for places := firstStageDigits; places < digits; places += stageDigits {
		if !s.narrowTo(decimalUnit(places)) {
			return s.unfinished(digits)
		}
		if err := s.proveFrom(s.top().hi); err != nil {
			return Bounds{}, err
		}
	}
	return s.finish(digits)
}

// finish makes the last stage. It goes a little past the digits, so that the
// threshold cannot hide between the multiples of their unit.
func (s *sweep) finish(digits int) (Bounds, error) {
	const mostTries = 40
	unit := decimalUnit(digits)
	goal := new(big.Rat).Quo(unit, big.NewRat(4, 1))
	for range mostTries {
		goal.Quo(goal, big.NewRat(4, 1))
		if !s.narrowTo(goal) {
			break
		}
		upper := fractionOf(s.top().hi).roundUp(digits).rat()
		var candidates []*big.Rat
		for tenths := range int64(10) {
			candidates = append(candidates, part(new(big.Rat).Sub(upper, unit), upper, tenths, 10))
		}
		lower, err := s.findLower(candidates)
		if err != nil {
			return Bounds{}, err
		}
		if lower == nil {
			continue
		}
		if err := s.proveFrom(upper); err != nil {
			return Bounds{}, err
		}
		if s.proved.reaches(upper) {
			return s.bounds(lower, upper), nil
		}
	}
	return s.unfinished(digits)
}

// unfinished returns the best bounds of a sweep that has stopped short.
func (s *sweep) unfinished(digits int) (Bounds, error) {
	outOfReach := s.ctx.Err() == nil
	places := min(max(int(placesOf(difference(s.top().hi, s.top().lo))), 0), digits)
	upper := fractionOf(s.top().hi).roundUp(places).rat()
	if err := s.proveFrom(upper); err != nil {
		return Bounds{}, err
	}
	if s.proved.from.Cmp(upper) != 0 { // an earlier stage is the last that is proved
		upper = s.proved.from
		places, _ = upper.FloatPrec()
	}
	// The candidates lie ever further below. Every folding meets itself at 90°.
	var candidates []*big.Rat
	for reach := decimalUnit(places); new(big.Rat).Add(right, reach).Cmp(upper) < 0; reach.Add(reach, reach) {
		candidates = append(candidates, new(big.Rat).Sub(upper, reach))
	}
	lower, err := s.findLower(append(candidates, right))
	if err != nil {
		return Bounds{}, err
	}
	if lower == nil {
		return Bounds{}, errors.New("no angle below the simple ones was proved to intersect, so nothing is claimed")
	}
	b := s.bounds(lower, upper)
	b.Unfinished, b.OutOfReach = true, outOfReach
	return b, nil
}

// A lowerBound is an angle that intersects, with a "range" that proves it and has
// been checked.
type lowerBound struct {
	point
	lines []byte
}

// findLower returns the first candidate that can be proved to intersect, or nil.
func (s *sweep) findLower(candidates []*big.Rat) (*lowerBound, error) {
	ctx := context.WithoutCancel(s.ctx)
	for _, degrees := range candidates {
		if degrees.Cmp(s.top().hi) >= 0 {
			continue
		}
		p, err := s.decide(ctx, degrees)
		if err != nil {
			return nil, err
		}
		if p.verdict != contact.Intersects {
			continue
		}
		if tiles := s.pointTiles(ctx, p); tiles[0].verdict == contact.Intersects {
			lines := s.writeRange(tiles)
			return &lowerBound{p, lines}, check(ctx, s.assemble(spansOf(tiles, false), lines))
		}
	}
	return nil, nil
}

// bounds joins the ranges that have been checked to one certificate.
func (s *sweep) bounds(lower *lowerBound, upper *big.Rat) Bounds {
	b := Bounds{Lower: toAngle(lower.degrees), Upper: toAngle(upper), Pieces: lower.pieces}
	if lower.witness != nil {
		b.Witness = *lower.witness
	}
	claims := []Span{
		{Range: angle.Range{From: b.Lower, To: b.Lower}, Verdict: contact.Intersects},
		{Range: angle.Range{From: b.Upper, To: toAngle(straight)}, Verdict: contact.Simple},
	}
	b.Certificate = s.assemble(claims, lower.lines, s.proved.ranges)
	return b
}
