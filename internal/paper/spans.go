package paper

import (
	"context"
	"fmt"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/poly"
)

// A Span is a [contact.Range] made ready for print.
type Span struct {
	From   string       `json:"from"`
	To     string       `json:"to"`
	Kind   contact.Kind `json:"kind"`
	Single bool         `json:"single"`
	Lower  Bound        `json:"lower"`
	Upper  Bound        `json:"upper"`
}

// A Bound describes the true end of a span, which From or To only rounds unless
// it is Exact.
type Bound struct {
	Exact      bool         `json:"exact"`
	Included   bool         `json:"included"`
	Kind       contact.Kind `json:"kind"`
	Conditions []string     `json:"conditions,omitempty"`
	Polynomial string       `json:"polynomial,omitempty"`
	// Number counts from 1 in the polynomials of [Edges.Spans]. It is 0 at 0°.
	Number int `json:"-"`
}

// Spans returns the ranges of contact, rounded inward to so many places, and
// the distinct polynomials that define their ends.
func (e Edges) Spans(ctx context.Context, places int) ([]Span, []curve.Polynomial, error) {
	if e.Level*places > guard.PairWork {
		return nil, nil, guard.Errorf("%d digits are too many for the ranges at level %d: give up to %d", places, e.Level, guard.PairWork/e.Level)
	}
	ranges, err := e.Ranges(ctx)
	if err != nil {
		return nil, nil, err
	}
	spans := make([]Span, len(ranges))
	var polynomials []curve.Polynomial
	var spelled []string
	bound := func(end contact.End, kind contact.Kind) Bound {
		b := Bound{Exact: end.Degrees != nil, Included: end.Kind == kind, Kind: end.Kind, Conditions: end.Conditions}
		if len(end.Polynomial) == 0 {
			return b
		}
		k := slices.IndexFunc(polynomials, func(p curve.Polynomial) bool { return poly.Poly(p).Equal(poly.Poly(end.Polynomial)) })
		if k < 0 {
			k = len(polynomials)
			polynomials, spelled = append(polynomials, end.Polynomial), append(spelled, end.Polynomial.String())
		}
		b.Number, b.Polynomial = k+1, spelled[k]
		return b
	}
	for k, r := range ranges {
		spans[k] = Span{Kind: r.Kind, Single: r.Single(), Lower: bound(r.From, r.Kind), Upper: bound(r.To, r.Kind)}
		if spans[k].From, spans[k].To, err = r.Decimals(ctx, places); err != nil {
			return nil, nil, err
		}
	}
	return spans, polynomials, nil
}

// holds reports whether the number printed for b is itself in the span, given
// that the span is not a single irrational angle.
func (b Bound) holds() bool { return b.Included || !b.Exact }

// String states the angles, as in "0° < α ≤ 38.2182°".
func (s Span) String() string {
	relation := func(b Bound) string {
		if b.holds() {
			return "≤"
		}
		return "<"
	}
	switch {
	case !s.Single:
		return fmt.Sprintf("%s° %s α %s %s°", s.From, relation(s.Lower), relation(s.Upper), s.To)
	case s.Lower.Exact:
		return fmt.Sprintf("α = %s°", s.From)
	}
	return fmt.Sprintf("one α with %s° < α < %s°", s.To, s.From)
}

// A NamedBound is an end of a span with the words that introduce it.
type NamedBound struct {
	Name string
	Bound
}

// Bounds returns the ends of s that are roots of a polynomial: all but 0°.
func (s Span) Bounds() []NamedBound {
	switch {
	case s.Single:
		return []NamedBound{{"angle", s.Lower}}
	case s.Lower.Number == 0:
		return []NamedBound{{"upper end", s.Upper}}
	}
	return []NamedBound{{"lower end", s.Lower}, {"upper end", s.Upper}}
}

// Verb says what two edges do in a contact of this kind.
func Verb(kind contact.Kind) string {
	if kind == contact.None {
		return "are not in contact"
	}
	return kind.String()
}
