package derivation

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// chartRange makes the smallest chart that proves a contact at each of the angles, or refuses them.
func chartRange(ctx context.Context, e report.Edges, s system, angles angle.Range) (*chart, error) {
	c, err := chartWithin(ctx, s, numeratorRestT, angles)
	if err == nil && slices.ContainsFunc(c.rows, row.isOnOneLine) {
		c, err = chartWithin(ctx, s, marginBehind, angles)
	}
	if err != nil {
		return nil, err
	}
	switch apart := slices.IndexFunc(c.rows, func(r row) bool { return r.kind() == contact.None }); {
	case apart == 0:
		return nil, refuseStart(ctx, e, angles.From)
	case apart > 0: // the angles of contact form a closed set, so the row before is a root
		return nil, refuseEnd(ctx, e, angles, c.rows[apart-1].root)
	}
	if err := c.fitDomain(ctx); err != nil {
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

// chartWithin charts all angles, and keeps the rows that reach into a range.
func chartWithin(ctx context.Context, s system, lastDecider int, angles angle.Range) (*chart, error) {
	periods, err := s.periodsOfRoots(ctx, angles.From, angles.To)
	if err != nil {
		return nil, err
	}
	c, err := newChart(ctx, s, numeratorS, lastDecider, periods)
	if err != nil {
		return nil, err
	}
	first, errFirst := c.locate(ctx, angles.From.Degrees())
	last, errLast := c.locate(ctx, angles.To.Degrees())
	for _, n := range []int{first - 1 - first%2, last + 1 + last%2} { // roots are the odd rows
		if 0 <= n && n < len(c.rows) {
			c.beside = append(c.beside, c.rows[n].root)
		}
	}
	if err := cmp.Or(errFirst, errLast); err != nil {
		return nil, err
	}
	c.angles, c.rows = &angles, c.rows[first:last+1]
	return c, nil
}

// locate returns the index of the row that holds an angle. If that is a root, it has a name.
func (c *chart) locate(ctx context.Context, degrees *big.Rat) (int, error) {
	var err error
	n, isRoot := slices.BinarySearchFunc(c.roots(), degrees, func(r *root, degrees *big.Rat) (side int) {
		if err == nil {
			side, err = r.compare(ctx, degrees)
		}
		return side
	})
	if isRoot {
		return 2*n + 1, err
	}
	return 2 * n, err
}

// compare returns -1, 0 or +1 as r is below, at or above an angle.
func (r *root) compare(ctx context.Context, degrees *big.Rat) (int, error) {
	if r.degrees != nil {
		return r.degrees.Cmp(degrees), nil
	}
	for places := 8; ; places *= 2 {
		b, errRoot := r.bracketTo(ctx, places)
		x, errAngle := roundedX(ctx, degrees, degrees, places)
		switch err := cmp.Or(errRoot, errAngle); {
		case err != nil:
			return 0, err
		case b.hi.Cmp(parsed(x[0])) < 0:
			return -1, nil
		case b.lo.Cmp(parsed(x[0])) > 0:
			return 1, nil
		}
	}
}

// fitDomain finds short decimals strictly round the x of the range that leave out the roots beside it.
func (c *chart) fitDomain(ctx context.Context) (err error) {
	const morePlaces = 2
	for places := 2; ; places += 1 + places/16 {
		c.xOfRange, err = roundedX(ctx, c.angles.From.Degrees(), c.angles.To.Degrees(), places+morePlaces)
		if err != nil {
			return err
		}
		lo := new(big.Rat).Sub(rational.RoundUp(parsed(c.xOfRange[0]), places), rational.Unit(places))
		hi := rational.RoundUp(new(big.Rat).Add(parsed(c.xOfRange[1]), rational.Unit(places+morePlaces)), places)
		if lo.Sign() < 0 {
			lo.SetInt64(0)
		}
		c.domain = bracket{lo, hi, places}
		fits := hi.Cmp(big.NewRat(4, 1)) < 0
		for _, outside := range c.beside {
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

// failurePlaces is the number of places in the angles that a refusal names.
const failurePlaces = 10

// refuseStart refuses a range at whose first angle the edges do not meet.
func refuseStart(ctx context.Context, e report.Edges, from angle.Angle) error {
	ranges, err := e.PrintedRanges(ctx, failurePlaces)
	if err != nil {
		return err
	}
	start := fmt.Sprintf("the range is false: edges %s of level %d do not meet at %s°",
		names(e), e.Level, badinput.Clip(from.String()))
	if len(ranges) == 0 {
		return badinput.Errorf("%s, nor at any other angle; leave out --range for a proof of that", start)
	}
	for len(ranges) > 1 && parsed(ranges[0].To).Cmp(from.Degrees()) < 0 {
		ranges = ranges[1:]
	}
	return badinput.Errorf("%s; they %v for %v, and dragoncross pair lists all such ranges",
		start, ranges[0].Kind, ranges[0])
}

// refuseEnd refuses a range in which the contact ends at a root. It names that root, and a
// short angle of the range at which the edges do not meet.
func refuseEnd(ctx context.Context, e report.Edges, angles angle.Range, r *root) (err error) {
	r.degrees, _, err = r.at.Identify(ctx)
	if err != nil {
		return err
	}
	below, _, err := r.between(ctx, failurePlaces)
	if err != nil {
		return err
	}
	end := below.FloatString(failurePlaces) + "…"
	if r.degrees != nil {
		end = valid(angle.New(r.degrees)).String()
	}
	for example, places := angles.To, 0; ; places += 1 + places/16 {
		there, err := e.At(ctx, example, 0)
		if err != nil {
			return err
		}
		if there.Kind == contact.None {
			return badinput.Errorf("the range is false: edges %s of level %d meet from %s° up to %s°, but not just "+
				"above it, and not at %s°; end the range there or sooner",
				names(e), e.Level, badinput.Clip(angles.From.String()), end, badinput.Clip(example.String()))
		}
		_, above, err := r.between(ctx, places)
		if err != nil {
			return err
		}
		if above.Cmp(angles.To.Degrees()) < 0 {
			example = valid(angle.New(above))
		}
	}
}

func names(e report.Edges) string {
	return badinput.Clip(e.I.String()) + " and " + badinput.Clip(e.J.String())
}
