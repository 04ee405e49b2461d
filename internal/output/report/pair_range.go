package report

import (
	"context"
	"fmt"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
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
	Polynomial polynomial   `json:"polynomial,omitzero"` // none at 0°
	Name       string       `json:"-"`                   // the words that introduce it
}

// A polynomial is spelled only when it is printed, since many ends may share a long one.
type polynomial struct{ poly.Poly }

func (p polynomial) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// PrintedRanges returns the ranges of contact, rounded inward to so many places.
func (e Edges) PrintedRanges(ctx context.Context, places int) ([]PairRange, error) {
	if e.Level*places > limits.PairWork {
		return nil, badinput.Errorf("%d digits are too many for the ranges at level %d: give up to %d",
			places, e.Level, limits.PairWork/e.Level)
	}
	exact, err := e.Ranges(ctx)
	if err != nil {
		return nil, err
	}
	ranges := make([]PairRange, len(exact))
	for k, r := range exact {
		from, to, err := r.Decimals(ctx, places)
		if err != nil {
			return nil, err
		}
		ranges[k] = PairRange{
			From: from, To: to, Kind: r.Kind, Single: r.Single(),
			Lower: newBound("lower end", r.From, r.Kind), Upper: newBound("upper end", r.To, r.Kind),
		}
	}
	return ranges, nil
}

// newBound describes an end of a range of the given kind.
func newBound(name string, end contact.End, kind contact.Kind) Bound {
	return Bound{
		Exact: end.Degrees != nil, Included: end.Kind == kind, Kind: end.Kind, Conditions: end.Conditions,
		Polynomial: polynomial{poly.Poly(end.Polynomial)}, Name: name,
	}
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

// Bounds returns the ends of r that are roots of a polynomial: all but 0°.
func (r PairRange) Bounds() []Bound {
	switch {
	case r.Single:
		r.Lower.Name = "angle"
		return []Bound{r.Lower}
	case r.Lower.Polynomial.Poly == nil:
		return []Bound{r.Upper}
	}
	return []Bound{r.Lower, r.Upper}
}
