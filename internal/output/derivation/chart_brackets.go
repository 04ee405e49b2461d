package derivation

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/poly"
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

// narrowWhile gives a root's bracket one more place for as long as it is too wide.
func (r *root) narrowWhile(ctx context.Context, isTooWide func() bool) error {
	for isTooWide() {
		if err := ctx.Err(); err != nil {
			return err
		}
		narrower, err := r.bracketTo(ctx, r.places+1)
		if err != nil {
			return err
		}
		r.bracket = narrower
	}
	return nil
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
		err = r.narrowWhile(ctx, func() bool { return r.lo.Cmp(domain.lo) < 0 || r.hi.Cmp(domain.hi) >= 0 })
		if err != nil {
			return err
		}
		if n > 0 {
			if err := part(ctx, roots[n-1], r); err != nil {
				return err
			}
		}
	}
	return nil
}

// part narrows the wider of two brackets until they do not overlap.
func part(ctx context.Context, lower, upper *root) error {
	for lower.hi.Cmp(upper.lo) > 0 {
		wider := lower
		if lower.isPoint() || !upper.isPoint() && upper.places < lower.places {
			wider = upper
		}
		places := wider.places
		if err := wider.narrowWhile(ctx, func() bool { return wider.places == places }); err != nil {
			return err
		}
	}
	return nil
}

// endValues are those of a factor at the two ends of a bracket.
type endValues struct{ lo, hi *big.Float }

func (f *factor) atEnds(b bracket) endValues { return endValues{f.inX.At(b.lo), f.inX.At(b.hi)} }

func (v endValues) areOpposite() bool { return v.lo.Sign()*v.hi.Sign() < 0 }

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
	cut := f.shortCut(interval)
	below := 0
	for _, r := range roots {
		if err := r.narrowWhile(ctx, func() bool { return r.holds(cut) }); err != nil {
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

// shortCut returns a short decimal in the middle half of an interval, at which f is not 0.
func (f *factor) shortCut(interval bracket) *big.Rat {
	quarter := new(big.Rat).Sub(interval.hi, interval.lo)
	quarter.Mul(quarter, big.NewRat(1, 4))
	inner := bracket{lo: new(big.Rat).Add(interval.lo, quarter), hi: new(big.Rat).Sub(interval.hi, quarter)}
	middle := new(big.Rat).Add(inner.lo, quarter)
	for places := 0; ; places++ {
		nearest := rational(middle.FloatString(places))
		for _, cut := range []*big.Rat{nearest, new(big.Rat).Add(nearest, lastPlace(places))} {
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
	below, above   *big.Rat // degrees
	places         int      // of those
	xBelow, xAbove string   // rounded
	inner          bracket
	values         endValues
}

// enclose puts r between neighbouring decimal angles of so many places.
func (r *root) enclose(ctx context.Context, places int) error {
	floor, err := r.at.Floor(ctx, places)
	if err != nil {
		return err
	}
	e := &enclosure{below: new(big.Rat).SetFrac(floor, poly.Pow10(places)), places: places}
	e.above = new(big.Rat).Add(e.below, lastPlace(places))
	for inner := max(r.places, places+2); ; inner++ {
		e.inner, err = r.bracketTo(ctx, inner)
		if err != nil {
			return err
		}
		e.xBelow, err = roundedX(ctx, e.below, inner+1)
		if err != nil {
			return err
		}
		e.xAbove, err = roundedX(ctx, e.above, inner+1)
		if err != nil {
			return err
		}
		if rational(e.xBelow).Cmp(e.inner.lo) < 0 && e.inner.hi.Cmp(rational(e.xAbove)) < 0 {
			break
		}
	}
	e.values = r.factor.atEnds(e.inner)
	if !e.values.areOpposite() {
		return errDisagreement
	}
	r.enclosure = e
	return nil
}

// inDegrees returns bounds on the angle of a root that is named or enclosed.
func (r *root) inDegrees() (below, above *big.Rat) {
	if r.degrees != nil {
		return r.degrees, r.degrees
	}
	return r.enclosure.below, r.enclosure.above
}

// roundedX returns 2 - 2 cos α, correctly rounded. So if that is below or above a
// decimal of no more places, the true value is too.
func roundedX(ctx context.Context, degrees *big.Rat, places int) (string, error) {
	if degrees.Sign() == 0 {
		return "0", nil
	}
	return poly.At(degrees).Round(ctx, poly.Surd{Num: poly.New(1), Den: poly.New(0, 1)}, places)
}

func lastPlace(places int) *big.Rat { return new(big.Rat).SetFrac(big.NewInt(1), poly.Pow10(places)) }

// rational reads a number that we wrote ourselves.
func rational(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}
