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
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
)

// Bounds enclose the threshold: the supremum of the angles at which some level
// meets itself, or the limit curve if that was asked for.
type Bounds struct {
	Lower   angle.Angle     // the curve meets itself here
	Witness contact.Contact // the first contact at Lower; empty for the limit curve
	Upper   angle.Angle     // from here to 180° every level is simple
	// Unfinished means that the context ended first, or that the rest is out of
	// reach. The bounds hold all the same, but lie further apart than was asked.
	Unfinished  bool
	Certificate []byte // proves both bounds
	// OutOfReach means that the search stopped by itself.
	OutOfReach bool
	Pieces     *Pieces // as in [Result]
	// Reason says, if the search is Unfinished, why it stopped and what would help.
	Reason string
	// Exact means that the threshold is Lower itself: every angle above it is simple.
	// So it is for alternate folding.
	Exact bool
}

// ThresholdOptions adjust [Threshold]. The zero value starts from nothing, and
// speaks of all levels of the dragon.
type ThresholdOptions struct {
	// Resume is the certificate of an earlier call, to go on from. It is checked
	// first. If it is long and the context ends meanwhile, that is an error. The new
	// certificate proves all that the earlier one does, even for fewer digits.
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
	scope, err := Options{Folds: opts.Folds, Limit: opts.Limit}.scope(ctx)
	if err != nil {
		return Bounds{}, err
	}
	earlier, err := resume(ctx, scope, opts.Resume)
	if err != nil {
		return Bounds{}, err
	}
	s := newTopDown(ctx, earlier)
	if earlier.upper != nil && new(big.Rat).Sub(earlier.upper, earlier.lower).Cmp(rational.Unit(digits)) <= 0 {
		return s.bounds("")
	}
	if opts.Progress != nil {
		// The work for a place grows as the square of its number.
		s.progress = func(places float64) { opts.Progress(min(math.Pow((places+3)/float64(digits+5), 3), 1)) }
	}
	for places := firstStageDigits; places < digits; places += stageDigits {
		if stop := s.narrowTo(rational.Unit(places)); stop != "" {
			return s.unfinished(digits, stop)
		}
		if err := s.proveFrom(s.top().hi); err != nil {
			return Bounds{}, err
		}
	}
	return s.finish(digits)
}

// finish makes the last stage. It goes past the digits until it finds an angle that
// intersects within one unit of the simple ones.
func (s *topDown) finish(digits int) (Bounds, error) {
	const mostTries = 40
	unit := rational.Unit(digits)
	goal := new(big.Rat).Quo(unit, big.NewRat(4, 1))
	var tried *big.Rat // the last upper bound
	for range mostTries {
		goal.Quo(goal, big.NewRat(4, 1))
		if stop := s.narrowTo(goal); stop != "" {
			return s.unfinished(digits, stop)
		}
		upper := rational.RoundUp(s.top().hi, digits)
		least := new(big.Rat).Sub(upper, unit)
		// Short decimals come first. They may all lie in windows, but the angles just
		// below those that are found simple come ever nearer to the threshold.
		var candidates []*big.Rat
		for tenths := int64(0); tenths < 10 && (tried == nil || tried.Cmp(upper) != 0); tenths++ {
			candidates = append(candidates, rational.Part(least, upper, tenths, 10))
		}
		for widths := int64(2); widths <= 32; widths *= 2 {
			if below := rational.Shortest(s.top().lo, s.top().hi, -widths, 1-widths, 1); below.Cmp(least) >= 0 {
				candidates = append(candidates, below)
			}
		}
		tried = upper
		found, err := s.findLower(candidates)
		if err != nil {
			return Bounds{}, err
		}
		if !found {
			continue
		}
		if err := s.proveFrom(upper); err != nil {
			return Bounds{}, err
		}
		if !s.proved.reaches(upper) {
			return s.unfinished(digits, reasonStopped)
		}
		return s.bounds("")
	}
	return s.unfinished(digits, reasonNoLower)
}

// unfinished returns the best bounds of a search that has stopped short.
func (s *topDown) unfinished(digits int, stop string) (Bounds, error) {
	places := min(max(int(rational.Places(s.top().width())), 0), digits)
	upper := rational.RoundUp(s.top().hi, places)
	if err := s.proveFrom(upper); err != nil {
		return Bounds{}, err
	}
	if s.proved.upper.Cmp(upper) != 0 { // an earlier stage is the last that is proved
		upper = s.proved.upper
		places, _ = upper.FloatPrec()
	}
	// The candidates lie ever further below. Every folding meets itself at 90°.
	var candidates []*big.Rat
	for reach := rational.Unit(places); new(big.Rat).Add(right, reach).Cmp(upper) < 0; reach.Add(reach, reach) {
		candidates = append(candidates, new(big.Rat).Sub(upper, reach))
	}
	found, err := s.findLower(append(candidates, right))
	if err != nil {
		return Bounds{}, err
	}
	if !found {
		return Bounds{}, errors.New("no angle below the simple ones was proved to intersect, so nothing is claimed")
	}
	return s.bounds(stop)
}

// findLower makes the first candidate that is proved to intersect the lower bound. A bound
// that is proved already takes the place of those that lie no higher.
func (s *topDown) findLower(candidates []*big.Rat) (found bool, err error) {
	keep := s.unstoppable()
	for _, degrees := range candidates {
		if s.proved.lower != nil && degrees.Cmp(s.proved.lower) <= 0 {
			return true, nil
		}
		if degrees.Cmp(s.top().hi) >= 0 {
			continue
		}
		p, err := keep.decide(degrees)
		if err != nil {
			return false, err
		}
		if p.verdict == contact.Intersects && keep.prove(p) {
			s.atLower, s.proved.lower = p, degrees
			return true, s.proved.add(keep, []*cell{p.proof})
		}
	}
	return false, nil
}

// bounds joins the ranges that have been checked to one certificate. If the search has
// stopped short, stop says why.
func (s *topDown) bounds(stop string) (Bounds, error) {
	lower := s.proved.lower
	if s.atLower == nil {
		var err error
		if s.atLower, err = s.unstoppable().decide(lower); err != nil {
			return Bounds{}, err
		}
	}
	b := Bounds{
		Lower: certificate.Angle(lower), Upper: certificate.Angle(s.proved.upper), Pieces: s.atLower.pieces,
		Unfinished: stop != "", OutOfReach: stop != "" && stop != reasonStopped, Reason: stop,
		Exact:       s.Word.Alternates() && lower.Cmp(right) == 0,
		Certificate: s.proved.certificate(),
	}
	if s.atLower.witness != nil {
		b.Witness = *s.atLower.witness
	}
	return b, nil
}
