package figure

import (
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/proof"
)

// The heights of the parts of a row of the atlas, from the bottom up. The last three grow
// with the page, and these are their least.
const (
	numbersHeight   = 20
	publishedHeight = 19
	verdictsHeight  = 19
	levelsHeight    = 44
	funnelHeight    = 10
)

// A rowPlan says what each row of the atlas has, and how high.
type rowPlan struct {
	published                bool
	verdicts, levels, funnel float64 // levels is 0 if there are none
}

func (a *Atlas) leastPlan(levels bool) rowPlan {
	plan := rowPlan{published: a.hasPublished(), verdicts: verdictsHeight, funnel: funnelHeight}
	if levels {
		plan.levels = levelsHeight
	}
	return plan
}

func (p rowPlan) height() float64 {
	height := numbersHeight + p.verdicts + p.levels + p.funnel
	if p.published {
		height += publishedHeight
	}
	return height
}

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
	rows, full := float64(len(a.rows())), a.leastPlan(a.hasLevels())
	height := func(width, footer float64) float64 {
		spare := (20 + full.levels) * width / pageWidth
		return footer + rows*(full.height()+spare)
	}
	return compose(l, proportions{narrowest, a.leastPlan(false).height(), height}, func(f *Figure) error {
		a.draw(f)
		return nil
	})
}

// fit chooses the rows and their parts. A low page loses the levels first, and then rows.
func (a *Atlas) fit(f *Figure) ([]angle.Range, rowPlan) {
	rows, plan, room := a.rows(), a.leastPlan(a.hasLevels()), f.Height-f.floor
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
	rows, plan := a.fit(f)
	var outer axis
	unproved := false
	for n, r := range rows {
		top := f.Height - plan.height()*float64(n)
		box := plane.Box{
			Min: complex(82, top-plan.height()+numbersHeight),
			Max: complex(f.Width-20, top-plan.funnel),
		}
		x := angleAxis(r, box)
		if n > 0 {
			f.Fill(tint(mist, 0.2), []complex128{
				complex(outer.at(x.low), top), complex(outer.at(x.high), top),
				box.At(1, 1) + 2i, box.At(0, 1) + 2i,
			})
		}
		if a.drawRow(f, box, x, plan) {
			unproved = true
		}
		outer = x
	}

	f.footer.smallPrint = "Narrow simple spans are widened; undecided ones may not show."
	if a.hasPublished() && a.Level != nil {
		f.footer.smallPrint += " Published bounds speak of all levels."
	}
	keys := []key{f.verdictKey(contact.Intersects), f.verdictKey(contact.Simple)}
	if slices.ContainsFunc(a.Steps, func(s proof.Span) bool { return s.Verdict == contact.Undecided }) {
		keys = append(keys, f.verdictKey(contact.Undecided))
	}
	if unproved {
		keys = append(keys, f.swatchKey("level at most", unprovedLevel))
	}
	f.caption(a.title(), keys...)
}

// drawRow draws, from the bottom of the box up: the axis, the published bounds,
// the verdicts and the levels. It reports whether it shows an unproved level.
func (a *Atlas) drawRow(f *Figure, box plane.Box, x axis, plan rowPlan) bool {
	const gap = 3
	bottom := imag(box.Min)
	strip := func(height float64) plane.Box {
		bottom += height
		return plane.Box{Min: complex(x.from, bottom-height+gap), Max: complex(x.to, bottom)}
	}
	f.drawAngleAxis(x, bottom)
	if plan.published {
		f.drawPublished(strip(publishedHeight), x)
	}
	f.drawVerdicts(strip(plan.verdicts), x, a.Steps)
	return plan.levels > 0 && f.drawFirstLevels(strip(plan.levels), x, a.First)
}

func (f *Figure) drawVerdicts(box plane.Box, x axis, spans []proof.Span) {
	// Proved spans cover undecided ones, and narrow simple ones cover all.
	var layers [2][contact.Mixed + 1][][]complex128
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
			f.Fill(verdictColour(contact.Verdict(v)), outlines...)
		}
	}
	f.Label(legend, box.At(0, 0.5), -8, "proved here")
}
