package figure

import (
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/proof"
)

// A rowPlan has the heights of the parts of a row of the atlas, from the bottom up. A part
// that is left out has the height 0.
type rowPlan struct{ numbers, published, verdicts, levels, funnel float64 }

func (a *Atlas) leastPlan() rowPlan {
	plan := rowPlan{numbers: 20, verdicts: 19, funnel: 10}
	if a.hasPublished() {
		plan.published = 19
	}
	if len(a.First) > 0 {
		plan.levels = 44
	}
	return plan
}

func (p rowPlan) height() float64 { return p.numbers + p.verdicts + p.levels + p.funnel + p.published }

// grown shares out more height.
func (p rowPlan) grown(by float64) rowPlan {
	if p.levels > 0 {
		p.levels, by = p.levels+0.7*by, 0.3*by
	}
	p.verdicts += 0.3 * by
	p.funnel += 0.7 * by
	return p
}

// Draw draws the verdicts along the angle axis, with the first level of contact
// above them and the published bounds below. Where the verdict changes within a
// narrow range, further rows enlarge it.
func (a *Atlas) Draw(l Layout) (*Figure, error) {
	rows, full := float64(len(a.rows())), a.leastPlan()
	height := func(width, footer float64) float64 {
		spare := (20 + full.levels) * width / pageWidth
		return footer + rows*(full.height()+spare)
	}
	return compose(l, proportions{narrowest, full.height() - full.levels, height}, a.draw)
}

// fit chooses the rows and their parts. A low page loses the levels first, and then rows.
func (a *Atlas) fit(f *Figure) ([]angle.Range, rowPlan) {
	rows, plan, room := a.rows(), a.leastPlan(), f.Height-f.floor
	if plan.levels > 0 && float64(len(rows))*plan.height() > room {
		plan.levels = 0
		f.tell("The first levels are left out: the figure is too low for them.")
	}
	if most := max(int(room/plan.height()), 1); most < len(rows) {
		rows = rows[:most]
		f.tell("Enlarged rows are left out: the figure is too low for them.")
	}
	return rows, plan.grown(room/float64(len(rows)) - plan.height())
}

func (a *Atlas) draw(f *Figure) {
	f.caption(a.title(), f.verdictKey(contact.Intersects), f.verdictKey(contact.Simple))
	if slices.ContainsFunc(a.Steps, func(s proof.Span) bool { return s.Verdict == contact.Undecided }) {
		f.explain(f.verdictKey(contact.Undecided))
	}
	f.footer.smallPrint = "Narrow simple spans are widened; undecided ones may not show."
	if a.hasPublished() && a.Level != nil {
		f.footer.smallPrint += " Published bounds speak of all levels."
	}

	rows, plan := a.fit(f)
	var outer axis
	for n, r := range rows {
		top := f.Height - plan.height()*float64(n)
		box := plane.Box{
			Min: complex(82, top-plan.height()+plan.numbers),
			Max: complex(f.Width-20, top-plan.funnel),
		}
		x := angleAxis(r, box)
		if n > 0 {
			f.Fill(tint(mist, 0.2), []complex128{
				complex(outer.at(x.low), top), complex(outer.at(x.high), top),
				box.At(1, 1) + 2i, box.At(0, 1) + 2i,
			})
		}
		a.drawRow(f, imag(box.Min), x, plan)
		outer = x
	}
}

// drawRow draws, from the bottom up: the axis, the published bounds, the verdicts and the levels.
func (a *Atlas) drawRow(f *Figure, bottom float64, x axis, plan rowPlan) {
	const gap = 3
	strip := func(height float64) plane.Box {
		bottom += height
		return plane.Box{Min: complex(x.from, bottom-height+gap), Max: complex(x.to, bottom)}
	}
	f.drawAngleAxis(x, bottom)
	if plan.published > 0 {
		f.drawPublished(strip(plan.published), x)
	}
	f.drawVerdicts(strip(plan.verdicts), x, a.Steps)
	if plan.levels > 0 {
		f.drawFirstLevels(strip(plan.levels), x, a.First)
	}
}

func (f *Figure) drawVerdicts(box plane.Box, x axis, spans []proof.Span) {
	// Proved spans cover undecided ones, and narrow simple ones cover all.
	var layers [2][len(verdictColours)][][]complex128
	for _, s := range spans {
		if b, ok := band(x, s.Range, box); ok {
			layer := 0
			if b.Width() < 1 && s.Verdict == contact.Simple {
				layer = 1
			}
			layers[layer][s.Verdict] = append(layers[layer][s.Verdict], b.Outline())
		}
	}
	for _, layer := range layers {
		for v, outlines := range layer {
			f.Fill(verdictColours[v], outlines...)
		}
	}
	f.Label(legend, box.At(0, 0.5), -8, "proved here")
}
