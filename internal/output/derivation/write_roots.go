package derivation

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
)

// domain leads from the range of angles to an interval of x.
func (d *derivation) domain() {
	from, to := d.rangeEnds()
	c := d.chart
	d.paragraph(`The cosine, from a calculator or from its alternating series, gives`)
	d.formula(`x(%s) \approx %s`, from, c.xOfRange[0])
	if from != to {
		d.formula(`x(%s) \approx %s`, to, c.xOfRange[1])
	}
	d.paragraph(`rounded in the last place. So $%s < x < %s$ %s.`,
		decimal(c.domain.lo), decimal(c.domain.hi), d.throughout())
}

// brackets lists the roots in their order.
func (d *derivation) brackets() {
	roots := d.chart.roots()
	if len(roots) == 0 {
		return
	}
	d.subheading("The roots")
	text := `Each row puts the $x$ of one angle at which a factor $F$ vanishes between $x_0$ and $x_1$. ` +
		`These brackets rise, and do not overlap.`
	if slices.ContainsFunc(roots, func(r *root) bool { return r.degrees == nil }) {
		text += ` Where values are given, to three digits, they have opposite signs. ` +
			`So $F$ has a root strictly between $x_0$ and $x_1$, and that root defines the angle.`
	}
	if slices.ContainsFunc(roots, func(r *root) bool { return r.degrees != nil }) {
		text += ` For an angle in degrees, evaluate $2 - 2\cos\alpha$.`
	}
	d.paragraph("%s", text)
	rows := [][]string{{"angle", "factor", "$x_0$", "$x_1$", "$F(x_0)$", "$F(x_1)$"}}
	for _, r := range roots {
		row := []string{inline(r.name), inline(r.factor.name), inline(decimal(r.lo)), inline(decimal(r.hi)),
			"", ""}
		if r.degrees == nil {
			row[4], row[5] = inline(rounded(r.factor.inX.At(r.lo))), inline(rounded(r.factor.inX.At(r.hi)))
		}
		rows = append(rows, row)
	}
	d.table("ccllrr", rows)
}

// noFurtherRoot prints the intervals of each factor.
func (d *derivation) noFurtherRoot() {
	if !slices.ContainsFunc(d.chart.factors, func(f *factor) bool { return len(f.intervals) > 0 }) {
		return
	}
	heading, conclusion := "There is no further root",
		`With $z = y/(1 - y)$, Descartes' rule of signs says that $F$ has at most as many roots strictly `+
			`between $x_0$ and $x_1$, counted with multiplicity, as the $w_i$ have changes of sign. On each `+
			`interval below, that is the number of roots already found, and $F$ is not $0$ where two `+
			`intervals join. So there is no further root, and none is repeated.`
	if len(d.chart.roots()) == 0 {
		heading, conclusion = "No factor changes its sign",
			`For $0 < y < 1$, each term has the sign of its $w_i$. `+
				`So if the $w_i$ do not change sign, $F$ has their sign between $x_0$ and $x_1$.`
	}
	d.subheading(heading)
	d.paragraph(`Take a polynomial $F$ of degree $g$ and an interval from $x_0$ to $x_1$. ` +
		`Expand $F(x_0 + (x_1 - x_0)\,y) = f_0 + f_1 y + \dots + f_g y^g$, as by Horner's scheme, and put`)
	d.formula(`w_i = \sum_{j=0}^{i} f_j \binom{i}{j} \Big/ \binom{g}{j}, \qquad\text{so that}\qquad ` +
		`F = \sum_{i=0}^{g} w_i \binom{g}{i} y^i (1 - y)^{g-i}.`)
	d.paragraph(`These are the Bernstein coefficients, with $w_0 = F(x_0)$ and $w_g = F(x_1)$. %s`, conclusion)
	isLong := func(f *factor) bool { return len(f.intervals) > 0 && len(f.inX) > mostValues }
	if slices.ContainsFunc(d.chart.factors, isLong) {
		d.paragraph(`Of more than $%d$ coefficients only the signs are listed: $(+)^{3}$ stands for three `+
			`positive ones.`, mostValues)
	}
	for _, f := range d.chart.factors {
		for _, p := range f.intervals {
			d.interval(f, p)
		}
	}
}

// mostValues is the longest list of coefficients that is given in numbers.
const mostValues = 31

func (d *derivation) interval(f *factor, p countedInterval) {
	var shown []string
	if len(p.coefficients) <= mostValues {
		for _, w := range p.coefficients {
			shown = append(shown, inline(rounded(w)))
		}
	} else {
		shown = signRuns(p.coefficients)
	}
	var names []string
	for _, r := range p.roots {
		names = append(names, inline(r.name))
	}
	count := fmt.Sprintf("%d changes of sign, for %s", len(names), list(names, "and"))
	switch len(names) {
	case 0:
		count = "no change of sign"
	case 1:
		count = "1 change of sign, for " + names[0]
	}
	d.item(`$%s$ from $%s$ to $%s$ has %s: %s.`,
		f.name, decimal(p.lo), decimal(p.hi), count, strings.Join(shown, ", "))
}

// signs prints the rows of the chart.
func (d *derivation) signs() {
	c := d.chart
	if len(c.roots()) == 0 {
		d.constantSigns()
		return
	}
	d.subheading("The table of signs")
	start := `Near $x = 0$ each factor has the sign of its constant term, which gives the first row.`
	if !d.isForAllAngles() {
		start = fmt.Sprintf(`At $x = %s$ each factor has the sign of its first $w_0$.`, decimal(c.domain.lo))
	}
	d.paragraph(`%s From there a product keeps its sign up to a root of one of its factors. `+
		`At that root it is $0$, and it changes sign if the factor's power is odd.`, start)

	header := []string{"angles", "factor"}
	for _, k := range c.shown {
		header = append(header, inline(deciderNames[k]))
	}
	rows := [][]string{append(header, "the edges")}
	for n, each := range c.rows {
		row := []string{inline(d.rowName(n)), ""}
		if each.root != nil {
			row[1] = inline(each.root.factor.name)
		}
		for _, k := range c.shown {
			row = append(row, inline(signOf(each.signs[k])))
		}
		verdict := "apart"
		if each.kind() != contact.None {
			verdict = d.bold(each.kind().String())
		}
		rows = append(rows, append(row, verdict))
	}
	d.table(strings.Repeat("c", len(header))+"l", rows)
	if !d.isForAllAngles() {
		d.paragraph(`So the edges %s %s.`, d.kindsInRange(), d.throughout())
	}
}

// constantSigns stands for a table of one row.
func (d *derivation) constantSigns() {
	only := d.chart.rows[0]
	var facts []string
	for _, k := range d.chart.shown {
		relation := map[int]string{-1: "<", 0: "=", 1: ">"}[only.signs[k]]
		facts = append(facts, fmt.Sprintf(`$%s %s 0$`, deciderNames[k], relation))
	}
	where, verdict := `for all $0^\circ < \alpha < 180^\circ$`, "are apart"
	if !d.isForAllAngles() {
		where, verdict = d.throughout(), only.kind().String()
	}
	d.paragraph(`Hence %s %s, and the edges %s.`, list(facts, "and"), where, verdict)
}

// rowName names a root, or the interval between its neighbours.
func (d *derivation) rowName(n int) string {
	rows := d.chart.rows
	if rows[n].root != nil {
		return rows[n].root.name
	}
	from, to := `0^\circ <`, `< 180^\circ`
	if !d.isForAllAngles() {
		first, last := d.rangeEnds()
		from, to = first+` \le`, `\le `+last
	}
	if n > 0 {
		from = rows[n-1].root.name + " <"
	}
	if n+1 < len(rows) {
		to = "< " + rows[n+1].root.name
	}
	return from + ` \alpha ` + to
}

// enclosures leads from the roots that the claim speaks of back to degrees.
func (d *derivation) enclosures() {
	if !d.isForAllAngles() || len(d.chart.ends()) == 0 {
		return
	}
	d.subheading("The ends in degrees")
	d.paragraph(`The last column of that table gives the exact statement of the claim. For each $\alpha_i$ ` +
		`in it, a change of sign gives a narrow bracket within the one above. The cosine, from a calculator ` +
		`of enough digits or from its alternating series, gives $x$ at two angles, rounded in the last ` +
		`place. These lie on either side of the bracket, and $x$ rises with $\alpha$.`)
	for _, r := range d.chart.ends() {
		d.paragraph(`For $%s$:`, r.enclosed())
		e := r.enclosure
		for side, x := range [2]*big.Rat{e.inner.lo, e.inner.hi} {
			d.formula(`x(%s^\circ) \approx %s %c %s, \quad\allowbreak %s(%[4]s) \approx %[6]s`,
				e.degrees[side], e.x[side], "<>"[side], decimal(x), r.factor.name, rounded(r.factor.inX.At(x)))
		}
	}
}
