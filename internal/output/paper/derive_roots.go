package paper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
)

// window leads from the range of angles to an interval of x.
func (d *derivation) window() {
	from, to := d.rangeEnds()
	c := d.chart
	d.paragraph(`The cosine, from a calculator or from its alternating series, gives`)
	d.formula(`x(%s) \approx %s`, from, c.xOfRange[0])
	if from != to {
		d.formula(`x(%s) \approx %s`, to, c.xOfRange[1])
	}
	d.paragraph(`rounded in the last place. So $%s < x < %s$ %s.`,
		decimal(c.window.lo), decimal(c.window.hi), d.throughout())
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
	var rows [][]string
	for _, r := range roots {
		row := []string{inline(r.name), inline(r.factor.name), inline(decimal(r.lo)), inline(decimal(r.hi)),
			"", ""}
		if r.degrees == nil {
			row[4], row[5] = inline(rounded(r.values.lo)), inline(rounded(r.values.hi))
		}
		rows = append(rows, row)
	}
	d.table("ccllrr", []string{"angle", "factor", "$x_0$", "$x_1$", "$F(x_0)$", "$F(x_1)$"}, rows)
}

// noFurtherRoot prints the pieces of each factor.
func (d *derivation) noFurtherRoot() {
	if !slices.ContainsFunc(d.chart.factors, func(f *factor) bool { return len(f.pieces) > 0 }) {
		return
	}
	heading, conclusion := "There is no further root",
		`With $z = y/(1 - y)$, Descartes' rule of signs says that $F$ has at most as many roots strictly `+
			`between $x_0$ and $x_1$, counted with multiplicity, as the $b_k$ have changes of sign. On each `+
			`interval below, that is the number of roots already found, and $F$ is not $0$ where two `+
			`intervals join. So there is no further root, and each root is simple.`
	if len(d.chart.roots()) == 0 {
		heading, conclusion = "No factor changes its sign",
			`For $0 < y < 1$, each term has the sign of its $b_k$. `+
				`So if the $b_k$ do not change sign, $F$ has their sign between $x_0$ and $x_1$.`
	}
	d.subheading(heading)
	d.paragraph(`Take a polynomial $F$ of degree $g$ and an interval from $x_0$ to $x_1$. ` +
		`Expand $F(x_0 + (x_1 - x_0)\,y) = c_0 + c_1 y + \dots + c_g y^g$, as by Horner's scheme, and put`)
	d.formula(`b_k = \sum_{j=0}^{k} c_j \binom{k}{j} \Big/ \binom{g}{j}, \qquad\text{so that}\qquad ` +
		`F = \sum_{k=0}^{g} b_k \binom{g}{k} y^k (1 - y)^{g-k}.`)
	d.paragraph(`These are the Bernstein coefficients, with $b_0 = F(x_0)$ and $b_g = F(x_1)$. %s`, conclusion)
	isLong := func(f *factor) bool { return len(f.pieces) > 0 && len(f.inX) > mostValues }
	if slices.ContainsFunc(d.chart.factors, isLong) {
		d.paragraph(`Of more than $%d$ coefficients only the signs are listed: $(+)^{3}$ stands for three `+
			`positive ones.`, mostValues)
	}
	for _, f := range d.chart.factors {
		for _, p := range f.pieces {
			d.piece(f, p)
		}
	}
}

// mostValues is the longest list of coefficients that is given in numbers.
const mostValues = 31

func (d *derivation) piece(f *factor, p piece) {
	var shown []string
	if len(p.coefficients) <= mostValues {
		for _, b := range p.coefficients {
			shown = append(shown, inline(rounded(b)))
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

// signs prints the cells of the chart.
func (d *derivation) signs() {
	c := d.chart
	if len(c.roots()) == 0 {
		d.constantSigns()
		return
	}
	d.subheading("The table of signs")
	start := `Near $x = 0$ each factor has the sign of its constant term, which gives the first row.`
	if !d.isForAllAngles() {
		start = fmt.Sprintf(`At $x = %s$ each factor has the sign of its first $b_0$.`, decimal(c.window.lo))
	}
	d.paragraph(`%s From there a product keeps its sign up to a root of one of its factors. `+
		`At that root it is $0$, and it changes sign if the factor's power is odd.`, start)

	header := []string{"angles", "factor"}
	for _, k := range c.shown {
		header = append(header, inline(deciderNames[k]))
	}
	var rows [][]string
	for n, each := range c.cells {
		row := []string{inline(d.cellName(n)), ""}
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
	d.table(strings.Repeat("c", len(header))+"l", append(header, "the edges"), rows)
	if !d.isForAllAngles() {
		d.paragraph(`So the edges %s %s.`, d.kindsInRange(), d.throughout())
	}
}

// constantSigns stands for a table of one row.
func (d *derivation) constantSigns() {
	only := d.chart.cells[0]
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

// cellName names a root, or the interval between its neighbours.
func (d *derivation) cellName(n int) string {
	cells := d.chart.cells
	if cells[n].root != nil {
		return cells[n].root.name
	}
	from, to := `0^\circ <`, `< 180^\circ`
	if !d.isForAllAngles() {
		first, last := d.rangeEnds()
		from, to = first+` \le`, `\le `+last
	}
	if n > 0 {
		from = cells[n-1].root.name + " <"
	}
	if n+1 < len(cells) {
		to = "< " + cells[n+1].root.name
	}
	return from + ` \alpha ` + to
}

// enclosures leads from the roots that the claim speaks of back to degrees.
func (d *derivation) enclosures() {
	if !d.isForAllAngles() || len(d.chart.ends()) == 0 {
		return
	}
	d.subheading("The ends in degrees")
	d.paragraph(`The last column of that table gives the exact statement of the claim. For each $\alpha_k$ ` +
		`in it, a change of sign gives a narrow bracket within the one above. The cosine, from a calculator ` +
		`of enough digits or from its alternating series, gives $x$ at two angles, rounded in the last ` +
		`place. These lie on either side of the bracket, and $x$ rises with $\alpha$.`)
	for _, r := range d.chart.ends() {
		e, f := r.enclosure, r.factor
		below, above := e.angles()
		lo, hi := decimal(e.inner.lo), decimal(e.inner.hi)
		d.paragraph(`For $%s < %s < %s$:`, below, r.name, above)
		const line = `x(%s) \approx %s %s %s, \quad\allowbreak %s(%[4]s) \approx %[6]s`
		d.formula(line, below, e.xBelow, "<", lo, f.name, rounded(e.values.lo))
		d.formula(line, above, e.xAbove, ">", hi, f.name, rounded(e.values.hi))
	}
}
