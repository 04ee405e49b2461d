package derivation

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// A falseRange is the error for a range that holds an angle without contact.
type falseRange struct {
	lastContact *root // nil if there is none at the start of the range
}

func (falseRange) Error() string { return "the edges do not meet throughout the range" }

// chartRange makes the smallest chart that proves a contact at each of the angles.
func chartRange(ctx context.Context, s system, angles angle.Range) (*chart, error) {
	periods, err := s.periodsOfRoots(ctx, angles.From, angles.To)
	if err != nil {
		return nil, err
	}
	c, first, last, err := chartAround(ctx, s, numeratorRestT, periods, angles)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(c.rows[first:last+1], func(each row) bool { return isOnOneLine(each.signs) }) {
		c, first, last, err = chartAround(ctx, s, marginBehind, periods, angles)
		if err != nil {
			return nil, err
		}
	}
	for n := first; n <= last; n++ {
		if c.rows[n].kind() != contact.None {
			continue
		}
		if n == first {
			return nil, falseRange{}
		}
		return nil, falseRange{c.rows[n-1].root} // the angles of contact form a closed set
	}

	// The roots beside the range, if there are any, stay outside the domain.
	var below, above *root
	if n := first - 1 - first%2; n >= 0 {
		below = c.rows[n].root
	}
	if n := last + 1 + last%2; n < len(c.rows) {
		above = c.rows[n].root
	}
	c.rows = c.rows[first : last+1]
	if err := c.fitDomain(ctx, below, above); err != nil {
		return nil, err
	}
	return c, c.confirm(ctx)
}

// periodsOfRoots returns the periods of those of the angles that are roots of a decider.
func (s system) periodsOfRoots(ctx context.Context, angles ...angle.Angle) ([]int, error) {
	var periods []int
	for _, a := range angles {
		if a.Cmp(angle.Angle{}) == 0 {
			continue // 180° is not charted
		}
		u := poly.At(a.Degrees())
		for _, p := range s.polys {
			sign, err := u.Sign(ctx, p)
			if err != nil {
				return nil, err
			}
			if sign == 0 && len(p) > 0 {
				periods = append(periods, poly.Period(a.Degrees()))
			}
		}
	}
	return periods, nil
}

// chartAround charts all angles, and finds the rows that hold the ends of the range.
func chartAround(
	ctx context.Context, s system, lastDecider int, periods []int, angles angle.Range,
) (c *chart, first, last int, err error) {
	c, err = newChart(ctx, s, numeratorS, lastDecider, slices.Clone(periods))
	if err != nil {
		return nil, 0, 0, err
	}
	c.angles = &angles
	first, err = c.locate(ctx, angles.From.Degrees())
	if err != nil {
		return nil, 0, 0, err
	}
	last, err = c.locate(ctx, angles.To.Degrees())
	return c, first, last, err
}

// locate returns the index of the row that holds an angle. If that is a root, it has a name.
func (c *chart) locate(ctx context.Context, degrees *big.Rat) (int, error) {
	roots := c.roots()
	below, notAbove := 0, len(roots)
	for below < notAbove {
		middle := (below + notAbove) / 2
		side, err := roots[middle].compare(ctx, degrees)
		switch {
		case err != nil:
			return 0, err
		case side == 0:
			return 2*middle + 1, nil
		case side < 0:
			below = middle + 1
		default:
			notAbove = middle
		}
	}
	return 2 * below, nil
}

// compare returns -1, 0 or +1 as r is below, at or above an angle.
func (r *root) compare(ctx context.Context, degrees *big.Rat) (int, error) {
	if r.degrees != nil {
		return r.degrees.Cmp(degrees), nil
	}
	for places := 8; ; places *= 2 {
		b, err := r.bracketTo(ctx, places)
		if err != nil {
			return 0, err
		}
		x, err := roundedX(ctx, degrees, places)
		switch {
		case err != nil:
			return 0, err
		case b.hi.Cmp(rational(x)) < 0:
			return -1, nil
		case b.lo.Cmp(rational(x)) > 0:
			return 1, nil
		}
	}
}

// fitDomain finds short decimals round the x of the range that leave out two roots.
func (c *chart) fitDomain(ctx context.Context, below, above *root) error {
	const morePlaces = 2
	for places := 2; ; places += 1 + places/16 {
		for k, a := range []angle.Angle{c.angles.From, c.angles.To} {
			x, err := roundedX(ctx, a.Degrees(), places+morePlaces)
			if err != nil {
				return err
			}
			c.xOfRange[k] = x
		}
		lo, hi := decimalBeside(c.xOfRange[0], places, -1), decimalBeside(c.xOfRange[1], places, 1)
		if lo.Sign() < 0 {
			lo.SetInt64(0)
		}
		c.domain = bracket{lo, hi, places}
		fits := hi.Cmp(big.NewRat(4, 1)) < 0
		for _, outside := range []*root{below, above} {
			if outside == nil {
				continue
			}
			b, err := outside.bracketTo(ctx, places+morePlaces)
			if err != nil {
				return err
			}
			fits = fits && (b.hi.Cmp(lo) <= 0 || hi.Cmp(b.lo) <= 0)
		}
		if fits {
			return nil
		}
	}
}

// decimalBeside returns the nearest decimal of so many places that is strictly below
// (side -1) or above (side +1) a number.
func decimalBeside(number string, places, side int) *big.Rat {
	x := rational(number)
	nearest := rational(x.FloatString(places))
	if nearest.Cmp(x) == side {
		return nearest
	}
	step := lastPlace(places)
	return nearest.Add(nearest, step.Mul(step, big.NewRat(int64(side), 1)))
}

// failurePlaces is the number of places in the angles that a refusal names.
const failurePlaces = 10

// refuseRange refuses a false range, with the angle at which it fails.
func refuseRange(ctx context.Context, e report.Edges, angles angle.Range, failure falseRange) error {
	start := fmt.Sprintf("the range is false: edges %s of level %d", names(e), e.Level)
	if failure.lastContact != nil {
		end, example, err := endOfContact(ctx, e, failure.lastContact, angles.To)
		if err != nil {
			return err
		}
		return badinput.Errorf("%s meet from %s° up to %s°, but not just above it, and not at %s°; end the "+
			"range there or sooner",
			start, badinput.Clip(angles.From.String()), end, badinput.Clip(example.String()))
	}
	ranges, err := e.PrintedRanges(ctx, failurePlaces)
	if err != nil {
		return err
	}
	start += fmt.Sprintf(" do not meet at %s°", badinput.Clip(angles.From.String()))
	if len(ranges) == 0 {
		return badinput.Errorf("%s, nor at any other angle; leave out --range for a proof of that", start)
	}
	nearest := ranges[len(ranges)-1]
	for _, r := range slices.Backward(ranges) {
		if rational(r.To).Cmp(angles.From.Degrees()) >= 0 {
			nearest = r
		}
	}
	return badinput.Errorf("%s; they %v for %v, and dragoncross pair lists all such ranges",
		start, nearest.Kind, nearest)
}

// endOfContact spells the angle of a root, and finds a short angle above it, up to the
// given one, at which the edges do not meet.
func endOfContact(ctx context.Context, e report.Edges, r *root, most angle.Angle) (string, angle.Angle, error) {
	exact, _, err := r.at.Identify(ctx)
	if err != nil {
		return "", most, err
	}
	floor := func(places int) (*big.Int, error) {
		if exact == nil {
			return r.at.Floor(ctx, places)
		}
		scaled := new(big.Int).Mul(exact.Num(), poly.Pow10(places))
		return scaled.Quo(scaled, exact.Denom()), nil
	}
	digits, err := floor(failurePlaces)
	if err != nil {
		return "", most, err
	}
	end := poly.Decimal(digits, failurePlaces) + "…"
	if exact != nil {
		end = valid(angle.New(exact)).String()
	}

	example := most
	for places := 0; ; places += 1 + places/16 {
		solution, err := e.At(ctx, example, 0)
		if err != nil || solution.Kind == contact.None {
			return end, example, err
		}
		digits, err := floor(places)
		if err != nil {
			return "", most, err
		}
		next := new(big.Rat).SetFrac(digits.Add(digits, big.NewInt(1)), poly.Pow10(places))
		if next.Cmp(most.Degrees()) < 0 {
			example = valid(angle.New(next))
		}
	}
}

func names(e report.Edges) string {
	return badinput.Clip(e.I.String()) + " and " + badinput.Clip(e.J.String())
}
