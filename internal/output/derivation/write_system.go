package derivation

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// stepE writes step e).
func (d *derivation) stepE() {
	if d.Neighbours() {
		d.paragraph(`One edge ends where the other starts, and the strip is opened to the angle ` +
			`$\alpha > 0^\circ$ there. So they leave that vertex in different directions, and share nothing ` +
			`else. This proves the claim.`)
		return
	}
	d.equations()
	d.rule()
	if d.isForAllAngles() {
		d.parallelAngles()
	}
	d.factors()
	if !d.isForAllAngles() {
		d.domain()
	}
	d.brackets()
	d.noFurtherRoot()
	d.signs()
	d.enclosures()
	d.paragraph(`This proves the claim.`)
}

func (d *derivation) isForAllAngles() bool { return d.chart.angles == nil }

// equations sets up s·a + t·b = A - B, and applies Cramer's rule.
func (d *derivation) equations() {
	s := d.system
	if d.isForAllAngles() {
		d.paragraph(`At $180^\circ$ the strip is straight, and only neighbours share a point. So let ` +
			`$\alpha < 180^\circ$.`)
	}
	d.paragraph(`A common point means $s\,a + t\,b = A - B$. Double both coordinates, and divide the second ` +
		`by $r > 0$:`)
	for _, row := range [][3]curve.Polynomial{{s.a.X, s.b.X, s.gap.X}, {s.a.Y, s.b.Y, s.gap.Y}} {
		left := strings.Replace(times(row[0], "s")+" + "+times(row[1], "t"), " + -", " - ", 1)
		d.formula(`%s = %s`, left, row[2].LaTeX())
	}
	d.paragraph(`Let $D$ be the determinant of this system. Let $N_s$ and $N_t$ be the determinants with the ` +
		`right side in place of the first and of the second column, and put $N_{1-s} = D - N_s$ and ` +
		`$N_{1-t} = D - N_t$:`)
	d.deciders(determinant, numeratorRestT)

	solvedS, solvedT, solvable := d.Solution()
	if solvable && d.isForAllAngles() {
		d.paragraph(`Where $D \ne 0$, Cramer's rule gives $s = N_s/D$ and $t = N_t/D$, that is`)
		d.fraction("s", solvedS)
		d.fraction("t", solvedT)
	}
}

func (d *derivation) deciders(first, last int) {
	for k := first; k <= last; k++ {
		d.formula(`%s = %s`, deciderNames[k], d.system.polys[k].Factored(poly.Poly.LaTeX))
	}
}

// fraction sets a long numerator and denominator apart, where they can break.
func (d *derivation) fraction(name string, f contact.Fraction) {
	const longest = 90 // characters that fit on a line
	if max(len(f.Num.String()), len(f.Den.String())) <= longest && !longNumber().MatchString(f.String()) {
		d.formula(`%s = %s`, name, f.LaTeX())
		return
	}
	d.formula(`%s = U_%[1]s / V_%[1]s`, name)
	d.formula(`U_%s = %s`, name, f.Num.LaTeX())
	d.formula(`V_%s = %s`, name, factored(f.Den))
}

// rule states and proves [row.kind], as far as the chart needs it.
func (d *derivation) rule() {
	d.subheading("Signs decide the contact")
	d.paragraph(`Call $N_s$, $N_{1-s}$, $N_t$ and $N_{1-t}$ the numerators. Suppose that they are not all ` +
		`$0$, and that no two have opposite signs. Then $D = N_s + N_{1-s} = N_t + N_{1-t}$ has their sign, ` +
		`so the lines of the edges meet in one point. By Cramer's rule, $s$, $1 - s$, $t$ and $1 - t$ are ` +
		`there the numerators divided by $D$, and none is negative. So the edges cross if no numerator is ` +
		`$0$, and otherwise they touch.`)
	if d.isForAllAngles() {
		d.paragraph(`If two numerators have opposite signs, the edges are apart. ` +
			`For if $D \ne 0$, one of $s$, $1 - s$, $t$ and $1 - t$ is negative; and if $D = 0$, ` +
			`then $N_s$ or $N_t$ is not $0$, so the system has no solution.`)
	}
	if !slices.Contains(d.chart.shown, marginAhead) {
		return
	}
	d.paragraph(`If all four numerators are $0$, then $a$, $b$ and $A - B$ are parallel, so the edges lie on ` +
		`one line. They are equally long, and $c = A - B - \frac{1}{2}(a + b)$ leads from the midpoint of ` +
		`the second to that of the first. So compare $c$ with $a$, by the scalar products ` +
		`$M_+ = 8\,(a + c) \cdot a$ and $M_- = 8\,(a - c) \cdot a$. The edges overlap if both are positive, ` +
		`touch if one is $0$, and are apart if one is negative. With $r^2 = 4q^2 - 1$,`)
	d.deciders(marginAhead, marginBehind)
}

// parallelAngles names the roots of D, and says what the edges do there.
func (d *derivation) parallelAngles() {
	d.subheading("Where the edges are parallel")
	turn := max(d.system.turn, -d.system.turn)
	if turn == 0 {
		d.paragraph(`The edges have the same polar angle, so they are always parallel, and $D = 0$ ` +
			`throughout.`)
		return
	}
	var all, onOneLine []string
	for _, each := range d.chart.rows {
		if each.signs[determinant] != 0 {
			continue
		}
		all = append(all, inline(each.root.name))
		if each.isOnOneLine() {
			onOneLine = append(onOneLine, inline(each.root.name))
		}
	}
	start := fmt.Sprintf(`The polar angles of the edges differ by $%d\beta = %[1]d\,(90^\circ - \alpha/2)$. `+
		`They are parallel, and $D = 0$, if that is a multiple of $180^\circ$.`, turn)
	if len(all) == 0 {
		d.paragraph(`%s This never happens for $0^\circ < \alpha < 180^\circ$.`, start)
		return
	}
	lines := `that they lie on two different lines there`
	if len(onOneLine) > 0 {
		lines = `that they lie on one line only at ` + list(onOneLine, "and")
	}
	d.paragraph(`%s For $0^\circ < \alpha < 180^\circ$ this happens just at %s. The table of signs below `+
		`shows %s.`,
		start, list(all, "and"), lines)
}

// factors changes the variable to x, and writes the deciders as products.
func (d *derivation) factors() {
	d.subheading("The variable $x$")
	d.paragraph(`Put $x = x(\alpha) = 1/q^2 = 2 - 2\cos\alpha$. It rises strictly from $0$ to $4$ ` +
		`as $\alpha$ goes from $0^\circ$ to $180^\circ$. Multiplying out confirms that`)
	for _, k := range d.chart.shown {
		d.formula(`%s = %s`, deciderNames[k], d.product(k))
	}
	if len(d.chart.factors) == 0 {
		return
	}
	d.paragraph(`with the factors`)
	var named []string
	for _, f := range d.chart.factors {
		d.formula(`%s = %s`, f.name, f.inX.LaTeX())
		if f.Period == 0 {
			continue
		}
		var angles []string
		for _, degrees := range poly.AnglesOfPeriod(f.Period) {
			angles = append(angles, inline(degreesLaTeX(degrees)))
		}
		named = append(named, fmt.Sprintf(`$%s$ vanishes just at %s.`, f.name, list(angles, "and")))
	}
	if slices.ContainsFunc(d.chart.factors, func(f *factor) bool { return f.Period != 0 && len(f.inX) > 2 }) {
		d.paragraph(`Here $G_h$ is the product of the $x - x(\alpha)$ over the angles ` +
			`$\alpha = 180^\circ - 360^\circ p/h$ with $0 < p < h/2$ and $p$ prime to $h$. Its coefficients ` +
			`can be checked exactly. For $S_h$ has the constant term $1$ and the degree ` +
			`$d = \lfloor (h - 1)/2 \rfloor$ in $q^2$, and it vanishes with $\sin h\beta$, at the $d$ angles ` +
			`that all $0 < p < h/2$ give. So $x^d S_h$ is the product of the $G_l$ over the divisors ` +
			`$l \ge 3$ of $h$, and each $G_h$ follows by division.`)
	}
	if len(named) > 0 {
		d.paragraph(`%s`, strings.Join(named, " "))
	}
}

// product writes a decider as a number times a power of q times its factors in x.
func (d *derivation) product(decider int) string {
	p := d.system.polys[decider]
	if len(p) == 0 {
		return "0"
	}
	number, names := new(big.Int).Set(p[p.Degree()]), ""
	for _, f := range d.chart.factors {
		power := f.Powers[decider]
		for range power {
			number.Quo(number, f.inX[0])
		}
		if power > 0 {
			names += `\,` + f.name
		}
		if power > 1 {
			names += fmt.Sprintf("^{%d}", power)
		}
	}
	return poly.Poly{number}.Shift(p.Degree()).LaTeX() + names
}
