package report

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// A PairRange is a [contact.Range] made ready for print.
type PairRange struct {
	From   string       `json:"from"`
	To     string       `json:"to"`
	Kind   contact.Kind `json:"kind"`
	Single bool         `json:"single"`
	Lower  Bound        `json:"lower"`
	Upper  Bound        `json:"upper"`
}

// A Bound describes the true end of a range, which From or To only rounds unless
// it is Exact.
type Bound struct {
	Exact      bool         `json:"exact"`
	Included   bool         `json:"included"`
	Kind       contact.Kind `json:"kind"`
	Conditions []string     `json:"conditions,omitempty"`
	Polynomial string       `json:"polynomial,omitempty"`
	// Number counts from 1 in the polynomials of [PairRanges]. It is 0 at 0°.
	Number int `json:"-"`
}

// PairRanges returns the ranges of contact of a pair of the given level, rounded inward
// to so many places, and the distinct polynomials that define their ends.
func PairRanges(
	ctx context.Context, pair *contact.Pair, level, places int,
) ([]PairRange, []curve.Polynomial, error) {
	if level*places > limits.PairWork {
		return nil, nil, badinput.Errorf("%d digits are too many for the ranges at level %d: give up to %d",
			places, level, limits.PairWork/level)
	}
	exact, err := pair.Ranges(ctx)
	if err != nil {
		return nil, nil, err
	}
	ranges := make([]PairRange, len(exact))
	var ends endPolynomials
	for k, r := range exact {
		from, to, err := r.Decimals(ctx, places)
		if err != nil {
			return nil, nil, err
		}
		ranges[k] = PairRange{From: from, To: to, Kind: r.Kind, Single: r.Single()}
		ranges[k].Lower = ends.bound(r.From, r.Kind)
		ranges[k].Upper = ends.bound(r.To, r.Kind)
	}
	return ranges, ends.distinct, nil
}

// endPolynomials numbers the polynomials of the ends, and spells each only once.
type endPolynomials struct {
	distinct []curve.Polynomial
	spelled  []string
}

// bound describes an end of a range of the given kind.
func (e *endPolynomials) bound(end contact.End, kind contact.Kind) Bound {
	b := Bound{Exact: end.Degrees != nil, Included: end.Kind == kind, Kind: end.Kind, Conditions: end.Conditions}
	if len(end.Polynomial) == 0 {
		return b
	}
	same := func(p curve.Polynomial) bool { return poly.Poly(p).Equal(poly.Poly(end.Polynomial)) }
	k := slices.IndexFunc(e.distinct, same)
	if k < 0 {
		k = len(e.distinct)
		e.distinct = append(e.distinct, end.Polynomial)
		e.spelled = append(e.spelled, end.Polynomial.String())
	}
	b.Number, b.Polynomial = k+1, e.spelled[k]
	return b
}

// relation says whether the number printed for b is itself in the range, given that the
// range is not a single irrational angle.
func (b Bound) relation() string {
	if b.Included || !b.Exact {
		return "≤"
	}
	return "<"
}

// String states the angles, as in "0° < α ≤ 38.2182°".
func (r PairRange) String() string {
	switch {
	case !r.Single:
		return fmt.Sprintf("%s° %s α %s %s°", r.From, r.Lower.relation(), r.Upper.relation(), r.To)
	case r.Lower.Exact:
		return fmt.Sprintf("α = %s°", r.From)
	}
	return fmt.Sprintf("one α with %s° < α < %s°", r.To, r.From)
}

// LaTeX is [PairRange.String] for math mode.
func (r PairRange) LaTeX() string {
	return strings.NewReplacer(
		"one α with", `\text{one }\alpha\text{ with }`,
		"α", `\alpha`,
		"≤", `\le`,
		"°", `^\circ`,
	).Replace(r.String())
}

// ShortLaTeX is [PairRange.LaTeX] for a narrow place: of a single irrational angle it
// gives only the first digits.
func (r PairRange) ShortLaTeX() string {
	if r.Single && !r.Lower.Exact {
		return `\alpha = ` + r.To + `\ldots^\circ`
	}
	return r.LaTeX()
}

// A NamedBound is an end of a range with the words that introduce it.
type NamedBound struct {
	Name string
	Bound
}

// Bounds returns the ends of r that are roots of a polynomial: all but 0°.
func (r PairRange) Bounds() []NamedBound {
	switch {
	case r.Single:
		return []NamedBound{{"angle", r.Lower}}
	case r.Lower.Number == 0:
		return []NamedBound{{"upper end", r.Upper}}
	}
	return []NamedBound{{"lower end", r.Lower}, {"upper end", r.Upper}}
}
