package contact

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// A Range is a longest run of angles over which a pair has one kind of contact.
// It holds every angle strictly between its ends, and an end itself if that has
// the range's kind.
type Range struct {
	Kind     Kind
	From, To End
}

// An End bounds a [Range]. It is an exact angle, most often an irrational one.
type End struct {
	// Kind is what the edges share at this very angle. A range of crossings
	// mostly ends in a touch.
	Kind Kind
	// Degrees is the angle if that is rational, and otherwise nil. It is 0 for
	// a range that has no lower end.
	Degrees *big.Rat
	// Polynomial has a simple root at this angle's q, and is empty at 0°. It is
	// irreducible if the angle is rational, but otherwise may not be.
	Polynomial curve.Polynomial
	// Conditions say what happens here: some of "s = 0", "s = 1", "t = 0" and
	// "t = 1", or "collinear" and perhaps "end to end".
	Conditions []string

	root *poly.Root // nil at 0°
}

// Ranges returns all the angles in (0°, 180°] at which the edges are in contact,
// rising. A single angle is a range of its own, unless it is irrational and the
// end of a longer range: then only [End.Kind] reports it.
func (p *Pair) Ranges(ctx context.Context) ([]Range, error) {
	if err := p.check(); err != nil || p.neighbours {
		return nil, err
	}
	tests := slices.Clone(p.tests[:])
	if _, shared := poly.GCD(tests[testParallel], tests[testS0]).Strip(); shared.Degree() == 0 {
		clear(tests[testAhead:]) // the edges never lie on one line
	}
	stretches, err := poly.Chart(ctx, tests)
	if err != nil {
		return nil, err
	}
	var ranges []Range
	for first, next := 0, 0; first < len(stretches); first = next {
		kind := p.kindOf(stretches[first].Signs)
		for next < len(stretches) && p.kindOf(stretches[next].Signs) == kind {
			next++
		}
		if kind == None {
			continue
		}
		// Roots are the odd stretches. The last stretch has no contact, because the
		// edges lie apart at 180°, and so near it too.
		r, last := Range{Kind: kind}, next-1
		if r.From, err = p.endAt(ctx, stretches, first-1+first%2); err != nil {
			return nil, err
		}
		if r.To, err = p.endAt(ctx, stretches, last|1); err != nil {
			return nil, err
		}
		if r.Single() && r.From.Degrees == nil {
			if p.kindOf(stretches[first-1].Signs) != None || p.kindOf(stretches[next].Signs) != None {
				continue // it is the end of a longer range
			}
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}

// endAt describes the root in stretches[k], or 0° for k = -1.
func (p *Pair) endAt(ctx context.Context, stretches []poly.Stretch, k int) (End, error) {
	if k < 0 {
		return End{Degrees: new(big.Rat)}, nil
	}
	stretch := stretches[k]
	degrees, defining, err := stretch.Root.Identify(ctx)
	return End{
		Kind:       p.kindOf(stretch.Signs),
		Degrees:    degrees,
		Polynomial: curve.Polynomial(defining.Clone()),
		Conditions: conditionsOf(stretch.Signs, stretches[k-1].Signs),
		root:       stretch.Root,
	}, err
}

// Single reports whether r is one angle.
func (r Range) Single() bool { return r.From.root == r.To.root }

// Decimals returns the ends in degrees, rounded inward, so that every angle
// strictly between from and to is in the range.
//
// A rational end is written exactly, as "90" or "540/7". An irrational end gets
// so many places, or as many more as keep from below to, and the angle written
// is in the range. No decimal names a single irrational angle: there from is
// above to, and the angle lies between them.
func (r Range) Decimals(ctx context.Context, places int) (from, to string, err error) {
	if err := limits.CheckDigits(places); err != nil {
		return "", "", err
	}
	valid := r.To.root != nil && (r.From.root != nil || r.From.Degrees != nil)
	for known := places; valid; known = 2*known + 8 {
		lower, err := r.From.rounding(ctx, known, 1)
		if err != nil {
			return "", "", err
		}
		upper, err := r.To.rounding(ctx, known, 0)
		if err != nil {
			return "", "", err
		}
		for ; places <= known; places++ {
			lo, from := lower(places)
			hi, to := upper(places)
			if r.Single() || lo.Cmp(hi) < 0 {
				return from, to, nil
			}
			// Rounding moves each end by less than one unit of the last place.
			valid = new(big.Rat).Sub(lo, hi).Cmp(new(big.Rat).SetFrac(big.NewInt(2), poly.Pow10(places))) < 0
		}
	}
	return "", "", badinput.Errorf("the range is empty: take it from Pair.Ranges")
}

// rounding returns a function that rounds e to at most known places: down if up
// is 0, and up if it is 1.
func (e End) rounding(ctx context.Context, known int, up int64) (func(places int) (*big.Rat, string), error) {
	if e.Degrees != nil {
		text := "0"
		if a, err := angle.New(e.Degrees); err == nil {
			text = a.String()
		}
		return func(int) (*big.Rat, string) { return e.Degrees, text }, nil
	}
	floor, err := e.root.Floor(ctx, known)
	return func(places int) (*big.Rat, string) {
		n := new(big.Int).Quo(floor, poly.Pow10(known-places))
		n.Add(n, big.NewInt(up))
		return new(big.Rat).SetFrac(n, poly.Pow10(places)), poly.Decimal(n, places)
	}, err
}
