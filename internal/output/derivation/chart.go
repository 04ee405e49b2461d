package derivation

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// A chart is the table of signs of step e), with the numbers that prove it. Its variable is
// x = 1/q² = 2 - 2 cos α. The root finder only proposes: each bracket and count is then
// confirmed in the way that the text asks of its reader.
type chart struct {
	shown   []int // the deciders that the proof needs
	factors []*factor
	rows    []row   // rising
	domain  bracket // the interval of x that is charted

	angles   *angle.Range // nil for all angles
	xOfRange [2]string    // x at the ends of those angles, rounded
	beside   []*root      // the nearest ones outside those angles
}

// A factor divides some of the deciders.
type factor struct {
	poly.Factor
	name      string
	inX       poly.Reciprocal
	intervals []countedInterval // they cover the domain; none if the roots are known by name
}

// A row of the table of signs is a root, or the open interval between two.
type row struct {
	signs []int // of all deciders; 0 for those that are not shown
	root  *root
}

// A root is an angle at which a factor vanishes.
type root struct {
	at      *poly.Root
	factor  *factor
	name    string
	degrees *big.Rat // nil unless the factor has a period
	bracket
	enclosure *enclosure // only for an end of a claimed range that has no name in degrees
}

// chartAllAngles makes the chart that proves the printed ranges.
func chartAllAngles(ctx context.Context, s system, ranges []report.PairRange) (*chart, error) {
	periods := append(s.parallelPeriods(), 3, 4, 6) // 60°, 90° and 120° are often roots
	places := 0
	note := func(text string, end report.Bound) {
		if !end.Exact {
			_, fraction, _ := strings.Cut(text, ".")
			places = max(places, len(fraction))
		} else if degrees := parsed(text); degrees.Sign() > 0 {
			periods = append(periods, poly.Period(degrees))
		}
	}
	for _, r := range ranges {
		note(r.From, r.Lower)
		note(r.To, r.Upper)
	}

	// Edges on one line make D and N_s vanish together.
	_, shared := poly.GCD(s.polys[determinant], s.polys[numeratorS]).Strip()
	last := marginBehind
	if shared.Degree() == 0 {
		last = numeratorRestT
	}
	c, err := newChart(ctx, s, determinant, last, periods)
	if err != nil {
		return nil, err
	}
	c.domain = bracket{lo: new(big.Rat), hi: big.NewRat(4, 1)}
	if err := c.confirm(ctx); err != nil {
		return nil, err
	}
	for _, r := range c.ends() {
		if err := r.enclose(ctx, places); err != nil {
			return nil, err
		}
	}
	if !c.agreesWith(ranges) {
		return nil, errDisagreement
	}
	return c, nil
}

var errDisagreement = errors.New("the written proof does not agree with the search; please report this as a bug")

// newChart finds the roots of the deciders from first to last, at all angles.
func newChart(ctx context.Context, s system, first, last int, periods []int) (*chart, error) {
	c := &chart{}
	polys := make([]poly.Poly, deciders)
	for k := first; k <= last; k++ {
		polys[k] = s.polys[k]
		c.shown = append(c.shown, k)
	}
	factors, err := poly.Factors(ctx, polys, slices.Compact(slices.Sorted(slices.Values(periods))))
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(factors, inOrderOfUse)
	rows, err := poly.ChartFactors(ctx, polys, factors)
	if err != nil {
		return nil, err
	}

	unused := make([][]*big.Rat, len(factors)) // the named angles of each factor, rising
	for n, f := range factors {
		name := fmt.Sprintf("F_{%d}", n+1)
		if f.Period != 0 {
			name, unused[n] = fmt.Sprintf("G_{%d}", f.Period), poly.AnglesOfPeriod(f.Period)
		}
		c.factors = append(c.factors, &factor{Factor: f, name: name, inX: f.Poly.Reciprocal()})
	}
	for _, found := range rows {
		next := row{signs: found.Signs}
		if found.Root != nil {
			next.root = &root{at: found.Root, factor: c.factors[found.Factor]}
			if named := unused[found.Factor]; len(named) > 0 {
				next.root.degrees, unused[found.Factor] = named[0], named[1:]
			}
		}
		c.rows = append(c.rows, next)
	}
	return c, nil
}

// inOrderOfUse sorts factors by the first decider that they divide, but those with a
// period come last.
func inOrderOfUse(f, g poly.Factor) int {
	if f.Period != g.Period {
		return f.Period - g.Period
	}
	isUsed := func(power int) bool { return power > 0 }
	return slices.IndexFunc(f.Powers, isUsed) - slices.IndexFunc(g.Powers, isUsed)
}

func (c *chart) roots() []*root {
	var roots []*root
	for _, each := range c.rows {
		if each.root != nil {
			roots = append(roots, each.root)
		}
	}
	return roots
}

// confirm names and brackets the roots in the domain, and shows that there are no others.
func (c *chart) confirm(ctx context.Context) error {
	roots, unnamed := c.roots(), 0
	for _, r := range roots {
		if r.degrees != nil {
			r.name = degreesLaTeX(r.degrees)
		} else {
			unnamed++
			r.name = fmt.Sprintf(`\alpha_{%d}`, unnamed)
		}
	}
	if err := separate(ctx, roots, c.domain); err != nil {
		return err
	}
	for _, f := range c.factors {
		if f.Period != 0 && c.angles == nil {
			continue
		}
		own := slices.DeleteFunc(slices.Clone(roots), func(r *root) bool { return r.factor != f })
		if err := f.cover(ctx, c.domain, own); err != nil {
			return err
		}
	}
	for _, r := range roots {
		if !r.isPoint() && !r.factor.changesSign(r.bracket) {
			return errDisagreement
		}
	}
	return ctx.Err()
}

// A stretch is as many adjoining rows as have one kind of contact.
type stretch struct {
	kind               contact.Kind
	lower, upper       *root // lower is nil at 0°
	hasLower, hasUpper bool  // that end belongs to it
}

// stretches is for a chart of all angles. Roots are its odd rows, and its last row has no
// contact, because 180° has none.
func (c *chart) stretches() []stretch {
	var stretches []stretch
	var lastRoot *root
	for n, each := range c.rows {
		lastRoot = cmp.Or(each.root, lastRoot)
		if each.kind() == contact.None {
			continue
		}
		if n == 0 || c.rows[n-1].kind() != each.kind() {
			stretches = append(stretches, stretch{kind: each.kind(), lower: lastRoot, hasLower: each.root != nil})
		}
		s := &stretches[len(stretches)-1]
		s.upper, s.hasUpper = c.rows[n|1].root, each.root != nil
	}
	return stretches
}

// ends returns the roots without a name in degrees at which the kind of contact changes.
func (c *chart) ends() []*root {
	var ends []*root
	for n, each := range c.rows {
		if each.root == nil || each.root.degrees != nil {
			continue
		}
		if each.kind() != c.rows[n-1].kind() || each.kind() != c.rows[n+1].kind() {
			ends = append(ends, each.root)
		}
	}
	return ends
}

// agreesWith reports whether each printed range lies within a stretch of its kind.
func (c *chart) agreesWith(ranges []report.PairRange) bool {
	stretches := c.stretches()
	for _, printed := range ranges {
		from, to := parsed(printed.From), parsed(printed.To)
		holds := func(s stretch) bool {
			startsSoonEnough := s.lower == nil || s.lower.inDegrees(1).Cmp(from) <= 0
			return s.kind == printed.Kind && startsSoonEnough && to.Cmp(s.upper.inDegrees(0)) <= 0
		}
		if !slices.ContainsFunc(stretches, holds) {
			return false
		}
	}
	return len(stretches) == 0 || len(ranges) > 0
}
