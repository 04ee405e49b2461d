package derivation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

const kindsOfContact = `Two edges cross if they share just one point, inside both. ` +
	`They touch if they share just one point, an end of either, and they overlap if they share a segment.`

func (d *derivation) claimAllAngles(ranges []report.PairRange) {
	if d.Neighbours() {
		d.paragraph(`The two edges are neighbours. ` +
			`At every angle they share one vertex and nothing else, which does not count as a contact.`)
		return
	}
	if len(ranges) == 0 {
		d.paragraph(`The two edges share no point at any angle $0^\circ < \alpha \le 180^\circ$.`)
		return
	}
	d.paragraph(kindsOfContact + ` These two edges`)
	for _, r := range ranges {
		d.formula(`\text{%v for }%s`, r.Kind, r.LaTeX())
	}
	ends := d.chart.ends()
	if len(ends) == 0 {
		d.paragraph(`At every other angle $0^\circ < \alpha \le 180^\circ$ they share no point.`)
		return
	}
	d.paragraph(`Some of these ends are rounded inward. The exact statement is that the edges %s. `+
		`At every other angle $0^\circ < \alpha \le 180^\circ$ they share no point. `+
		`Step e) defines each $\alpha_i$ by a root of a polynomial, and shows that`, d.exactRanges())
	for _, r := range ends {
		d.formula("%s", r.enclosed())
	}
}

// exactRanges words the stretches of the chart, kind by kind.
func (d *derivation) exactRanges() string {
	var clauses []string
	for _, kind := range []contact.Kind{contact.Cross, contact.Overlap, contact.Touch} {
		var places []string
		for _, r := range d.chart.stretches() {
			if r.kind == kind {
				places = append(places, inline(r.formula()))
			}
		}
		if len(places) > 0 {
			clauses = append(clauses, fmt.Sprintf("%v for %s", kind, list(places, "and")))
		}
	}
	return strings.Join(clauses, "; and that they ")
}

func (s stretch) formula() string {
	if s.lower == s.upper {
		return `\alpha = ` + s.upper.name
	}
	from, relation := `0^\circ`, map[bool]string{true: `\le`, false: "<"}
	if s.lower != nil {
		from = s.lower.name
	}
	return fmt.Sprintf(`%s %s \alpha %s %s`, from, relation[s.hasLower], relation[s.hasUpper], s.upper.name)
}

func (d *derivation) claimRange() {
	d.paragraph(`These two edges %s %s.`, d.kindsInRange(), d.throughout())
	d.paragraph(kindsOfContact)
}

func (d *derivation) kindsInRange() string {
	var kinds []string
	for _, each := range d.chart.rows {
		if kind := each.kind().String(); !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return list(kinds, "or")
}

func (d *derivation) throughout() string {
	from, to := d.rangeEnds()
	if from == to {
		return fmt.Sprintf(`at $\alpha = %s$`, from)
	}
	return fmt.Sprintf(`at every angle $%s \le \alpha \le %s$`, from, to)
}

func (d *derivation) rangeEnds() (from, to string) {
	return degreesLaTeX(d.chart.angles.From.Degrees()), degreesLaTeX(d.chart.angles.To.Degrees())
}
