package derivation

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
)

// A bracket is an interval of x with decimal ends. It is open, or a single point.
type bracket struct {
	lo, hi *big.Rat
	places int
}

func (b bracket) isPoint() bool { return b.lo.Cmp(b.hi) == 0 }

func (b bracket) holds(x *big.Rat) bool { return b.lo.Cmp(x) < 0 && x.Cmp(b.hi) < 0 }

func (r *root) bracketTo(ctx context.Context, places int) (bracket, error) {
	lo, hi, err := r.at.Bracket(ctx, places)
	return bracket{lo, hi, places}, err
}

// narrowUntil gives a root's bracket one more place at a time until it is narrow enough.
func (r *root) narrowUntil(ctx context.Context, isNarrow func() bool) (err error) {
	for err == nil && !isNarrow() {
		r.bracket, err = r.bracketTo(ctx, r.places+1)
	}
	return err
}

// separate gives rising roots short brackets that lie in the domain and do not overlap.
func separate(ctx context.Context, roots []*root, domain bracket) error {
	const fewestPlaces = 2
	for n, r := range roots {
		var err error
		r.bracket, err = r.bracketTo(ctx, fewestPlaces)
		if err != nil {
			return err
		}
		if f := r.factor; f.Period != 0 && len(f.inX) == 2 { // 60°, 90° or 120°
			x := new(big.Rat).SetInt(new(big.Int).Neg(f.inX[0]))
			r.lo, r.hi = x, x
		}
		// A factor may vanish at 180°, so a bracket stops short of the domain's upper end.
		err = r.narrowUntil(ctx, func() bool { return domain.lo.Cmp(r.lo) <= 0 && r.hi.Cmp(domain.hi) < 0 })
		for err == nil && n > 0 && roots[n-1].hi.Cmp(r.lo) > 0 {
			wider := roots[n-1]
			if wider.isPoint() || !r.isPoint() && r.places < wider.places {
				wider = r
			}
			wider.bracket, err = wider.bracketTo(ctx, wider.places+1)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// changesSign reports whether f has opposite signs at the two ends of a bracket.
func (f *factor) changesSign(b bracket) bool { return f.inX.At(b.lo).Sign()*f.inX.At(b.hi).Sign() < 0 }

// On a countedInterval, a factor's Bernstein coefficients change sign just as often as it
// has known roots there. By Descartes' rule it has no others.
type countedInterval struct {
	bracket
	coefficients []*big.Float
	roots        []*root
}

// cover halves an interval until each part is a countedInterval. That ends, because f has no
// repeated root.
func (f *factor) cover(ctx context.Context, interval bracket, roots []*root) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	coefficients := f.inX.Bernstein(interval.lo, interval.hi)
	if signChanges(coefficients) == len(roots) {
		f.intervals = append(f.intervals, countedInterval{interval, coefficients, roots})
		return nil
	}
	cut := f.cutPoint(interval)
	below := 0
	for _, r := range roots {
		if err := r.narrowUntil(ctx, func() bool { return !r.holds(cut) }); err != nil {
			return err
		}
		if r.hi.Cmp(cut) <= 0 {
			below++
		}
	}
	if err := f.cover(ctx, bracket{lo: interval.lo, hi: cut}, roots[:below]); err != nil {
		return err
	}
	return f.cover(ctx, bracket{lo: cut, hi: interval.hi}, roots[below:])
}

// cutPoint returns a short decimal in the middle half of an interval, at which f is not 0.
func (f *factor) cutPoint(interval bracket) *big.Rat {
	quarters := func(n int64) *big.Rat { return rational.Part(interval.lo, interval.hi, n, 4) }
	inner := bracket{lo: quarters(1), hi: quarters(3)}
	for places := 0; ; places++ {
		nearest := parsed(quarters(2).FloatString(places))
		for _, cut := range []*big.Rat{nearest, new(big.Rat).Add(nearest, rational.Unit(places))} {
			if inner.holds(cut) && f.inX.At(cut).Sign() != 0 {
				return cut
			}
		}
	}
}

func signChanges(numbers []*big.Float) int {
	var signs []int
	for _, number := range numbers {
		if number.Sign() != 0 {
			signs = append(signs, number.Sign())
		}
	}
	return len(slices.Compact(signs)) - 1
}

// An enclosure shows that a root lies between two angles: x at the one is below a
// bracket of the root, and x at the other is above it.
type enclosure struct {
	degrees [2]string
	x       [2]string // rounded
	inner   bracket
}

// enclose puts r between neighbouring decimal angles of so many places.
func (r *root) enclose(ctx context.Context, places int) error {
	below, above, err := r.between(ctx, places)
	if err != nil {
		return err
	}
	e := &enclosure{degrees: [2]string{below.FloatString(places), above.FloatString(places)}}
	for inner := max(r.places, places+2); ; inner++ {
		e.inner, err = r.bracketTo(ctx, inner)
		if err != nil {
			return err
		}
		e.x, err = roundedX(ctx, below, above, inner+1)
		if err != nil {
			return err
		}
		if parsed(e.x[0]).Cmp(e.inner.lo) < 0 && e.inner.hi.Cmp(parsed(e.x[1])) < 0 {
			break
		}
	}
	if !r.factor.changesSign(e.inner) {
		return errDisagreement
	}
	r.enclosure = e
	return nil
}

// between returns the angle of r, rounded down to so many places, and the next such decimal.
// If the angle is rational, r must have it in degrees.
func (r *root) between(ctx context.Context, places int) (below, above *big.Rat, err error) {
	floor := poly.Pow10(places)
	if r.degrees != nil {
		floor = new(big.Int).Quo(new(big.Int).Mul(floor, r.degrees.Num()), r.degrees.Denom())
	} else if floor, err = r.at.Floor(ctx, places); err != nil {
		return nil, nil, err
	}
	below = new(big.Rat).SetFrac(floor, poly.Pow10(places))
	return below, new(big.Rat).Add(below, rational.Unit(places)), nil
}

// inDegrees bounds the angle of a root that is named or enclosed: from below for side 0, and
// from above for side 1.
func (r *root) inDegrees(side int) *big.Rat {
	if r.degrees != nil {
		return r.degrees
	}
	return parsed(r.enclosure.degrees[side])
}

// roundedX returns 2 - 2 cos α at two angles, correctly rounded. So if that is below or above a
// decimal of no more places, the true value is too.
func roundedX(ctx context.Context, from, to *big.Rat, places int) (x [2]string, err error) {
	for n, degrees := range [2]*big.Rat{from, to} {
		x[n] = "0"
		if degrees.Sign() > 0 && err == nil {
			x[n], err = poly.At(degrees).Round(ctx, poly.Surd{Num: poly.New(1), Den: poly.New(0, 1)}, places)
		}
	}
	return x, err
}

// parsed reads a number that we wrote ourselves.
func parsed(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}
