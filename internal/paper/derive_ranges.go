package paper

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/poly"
)

func (d derivation) claim(spans []Span) {
	d.heading("Claim")
	switch {
	case d.Neighbours():
		d.paragraph(`The two edges are neighbours. At every angle they share one vertex and nothing else, which does not count as a contact.`)
	case len(spans) == 0:
		d.paragraph(`The two edges share no point at any angle $0^\circ < \alpha \le 180^\circ$.`)
	default:
		d.paragraph(`Two edges cross if they share one point inside both, touch if they share one point that is an end of either, ` +
			`and overlap if they share a segment. These two edges`)
		for _, s := range spans {
			d.formula(`\text{%v for }%s`, s.Kind, s.latex())
		}
		d.paragraph(`Irrational ends are rounded inward here; step e) gives them exactly. ` +
			`Outside these exact ranges and their ends, the edges share no point.`)
	}
}

// latex is [Span.String] for math mode.
func (s Span) latex() string {
	return strings.NewReplacer("one α with", `\text{one }\alpha\text{ with }`, "α", `\alpha`, "≤", `\le`, "°", `^\circ`).Replace(s.String())
}

// system sets up and solves s·a + t·b = gap.
func (d derivation) system(a, b, gap curve.Vector) {
	d.paragraph(`At $180^\circ$ the strip is straight, and no edge comes back to another. Below that, $r > 0$. ` +
		`A common point means $s\,a + t\,b = A - B$. Double both coordinates and divide the second by $r$:`)
	for _, row := range [][3]curve.Polynomial{{a.X, b.X, gap.X}, {a.Y, b.Y, gap.Y}} {
		left := strings.Replace(times(row[0], "s")+" + "+times(row[1], "t"), " + -", " - ", 1)
		d.formula(`%s = %s`, left, row[2].LaTeX())
	}

	determinant := func(v, w curve.Vector) curve.Polynomial {
		return curve.Polynomial(poly.Poly(v.X).Mul(poly.Poly(w.Y)).Sub(poly.Poly(v.Y).Mul(poly.Poly(w.X))))
	}
	const onOneLine = `Parallel edges meet only if they lie on one line, which means $N = 0$, ` +
		`and if the vector $c$ between their midpoints has $|c \cdot a| \le a \cdot a$. They touch if these are equal, and otherwise overlap.`
	s, t, solvable := d.Solution()
	if solvable {
		d.paragraph(`The determinant of the system is`)
		d.formula(`D = %s`, factored(determinant(a, b)))
		d.paragraph(`Where $D \ne 0$, Cramer's rule gives, in lowest terms,`)
		d.fraction("s", s)
		d.fraction("t", t)
		d.paragraph(`There the edges cross if $0 < s < 1$ and $0 < t < 1$, and touch if that holds only with an equality. `+
			`Where $D = 0$ they are parallel. %s Here $N = sD$ is the determinant with the right side in place of the first column.`, onOneLine)
		return
	}
	d.paragraph(`The determinant of the system is zero for every $q$: the edges are always parallel. With the right side in place of the first column it is`)
	d.formula(`N = %s`, factored(determinant(gap, b)))
	d.paragraph("%s", onOneLine)
}

// fraction sets a long numerator and denominator apart, where they can break.
func (d derivation) fraction(name string, f contact.Fraction) {
	const longest = 90 // characters that fit on a line
	if max(len(f.Num.String()), len(f.Den.String())) <= longest && !d.long.MatchString(f.String()) {
		d.formula(`%s = %s`, name, f.LaTeX())
		return
	}
	d.formula(`%s = N_%[1]s / D_%[1]s`, name)
	d.formula(`N_%s = %s`, name, f.Num.LaTeX())
	d.formula(`D_%s = %s`, name, factored(f.Den))
}

func (d derivation) ranges(ctx context.Context, spans []Span, polynomials []curve.Polynomial) error {
	if d.Neighbours() {
		d.paragraph(`This solution is the shared vertex. The edges enclose the angle $\alpha > 0^\circ$ there, so they share nothing else.`)
		return ctx.Err()
	}
	d.paragraph(`Each of these conditions is the sign of an integer polynomial in $q^2$, and $q$ falls from infinity to $\frac{1}{2}$ as $\alpha$ rises. ` +
		`So the kind of contact can change only at a root $q > \frac{1}{2}$ of one of them. ` +
		`Descartes' rule of signs, applied with bisection in integer arithmetic, isolates all such roots, and their multiplicities give the signs between them.`)
	if len(spans) == 0 {
		d.paragraph(`The conditions hold at none of the roots and in none of the intervals between them. This proves the claim.`)
		return ctx.Err()
	}
	d.paragraph(`The conditions hold in the following places and nowhere else.`)
	for _, s := range spans {
		text := fmt.Sprintf(`The edges %v for $%s$.`, s.Kind, s.latex())
		for _, b := range s.Bounds() {
			sort := "irrational"
			if b.Exact {
				sort = "rational"
			}
			text += fmt.Sprintf(` The %s is %s, and its $q$ is a root of $F_{%d}$. There %s, and they %s.`,
				b.Name, sort, b.Number, conditions(b.Conditions), Verb(b.Kind))
		}
		sample, err := d.sample(ctx, s)
		if err != nil {
			return err
		}
		d.paragraph("%s%s", text, sample)
	}
	d.paragraph(`The polynomials that define the ends are`)
	for k, p := range polynomials {
		d.formula(`F_{%d} = %s`, k+1, p.LaTeX())
	}
	d.paragraph(`This proves the claim.`)
	return ctx.Err()
}

// conditions joins those of [contact.End] into a clause.
func conditions(list []string) string {
	if slices.Contains(list, "collinear") {
		return "the edges are " + strings.Join(list, " and ")
	}
	return "the edges have $" + strings.Join(list, "$ and $") + "$"
}

// sample gives s and t in the middle of a span, for a reader to check.
func (d derivation) sample(ctx context.Context, s Span) (string, error) {
	if s.Single {
		return "", nil
	}
	from, _ := new(big.Rat).SetString(s.From)
	to, _ := new(big.Rat).SetString(s.To)
	middle := new(big.Rat).Add(from, to)
	middle.Mul(middle, big.NewRat(1, 2))
	short := new(big.Rat)
	for places := 0; short.Cmp(from) <= 0 || short.Cmp(to) >= 0; places++ {
		short.SetString(middle.FloatString(places))
	}
	a := valid(angle.New(short))
	meeting, err := d.At(ctx, a, 4)
	if guard.Is(err) || err == nil && meeting.S == "" {
		return "", nil // too sharp an angle to evaluate, or parallel edges
	}
	return fmt.Sprintf(` For example, $\alpha = %v^\circ$ gives $s \approx %s$ and $t \approx %s$.`, a, meeting.S, meeting.T), err
}
