package figure

import (
	"context"
	"fmt"
	"image/color"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/question/firstlevel"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/proof"
)

func verdictColour(v contact.Verdict) color.RGBA {
	switch v {
	case contact.Simple:
		return sage
	case contact.Intersects:
		return crimson
	}
	return mist
}

func (f *Figure) verdictKey(v contact.Verdict) key { return f.swatchKey(v.String(), verdictColour(v)) }

// An Atlas is the verdicts on one curve along a range of angles.
type Atlas struct {
	// Options are those that the steps were proved with.
	proof.Options
	// Steps are those of a proof.Map: at least one, in rising order.
	Steps []proof.Span
	// First is what [Atlas.FindFirstLevels] finds.
	First []firstlevel.Step
}

// FindFirstLevels proves the first level of contact, as finely as the figure
// shows it. When the context ends, the rest is left unproved.
func (a *Atlas) FindFirstLevels(ctx context.Context) error {
	const parts = 8000 // of a row, about six to a pixel: a sliver that is left open spans several
	a.First = nil
	rows := a.rows()
	for n, row := range rows {
		opts := a.Options
		opts.Resolution = angleAxis(row, plane.Box{}).extent()
		opts.Resolution.Quo(opts.Resolution, big.NewRat(parts, 1))
		// What the next row enlarges is left to that row.
		own := []angle.Range{row}
		if n+1 < len(rows) {
			own = []angle.Range{{From: row.From, To: rows[n+1].From}, {From: rows[n+1].To, To: row.To}}
		}
		for _, r := range own {
			steps, err := firstlevel.Find(ctx, within(a.Steps, r), opts)
			if err != nil {
				return err
			}
			a.First = append(a.First, steps...)
		}
	}
	a.First = firstlevel.Join(a.First)
	return nil
}

func (a *Atlas) title() string {
	subject, when := "the curve", " at some level"
	switch {
	case a.Limit:
		subject, when = "the limit curve", ""
	case a.Level != nil:
		subject, when = fmt.Sprintf("$Q$_{%d}", *a.Level), ""
	}
	switch {
	case a.Folds == curve.AnyFolds && a.Level == nil:
		subject = "some folding"
	case a.Folds == curve.AnyFolds:
		subject += " of some folding"
	case !fold.Word(a.Folds).IsDragon():
		subject += " " + folded(a.Folds)
	}
	return "Does " + subject + " meet itself" + when + "?"
}

// hasPublished reports whether the published bounds speak of this curve.
func (a *Atlas) hasPublished() bool { return fold.Word(a.Folds).IsDragon() && !a.Limit }

// hasLevels reports whether there is any first level to show.
func (a *Atlas) hasLevels() bool { return len(a.First) > 0 }

// The heights of the parts of a row of the atlas, from the bottom up.
const (
	numbersHeight   = 20
	publishedHeight = 19
	verdictsHeight  = 25
	levelsHeight    = 88
	funnelHeight    = 24
)

// Draw draws the verdicts along the angle axis, with the first level of contact
// above them and the published bounds below. Where the verdict changes within a
// narrow range, further rows enlarge it.
func (a *Atlas) Draw(bare bool) *Figure {
	rowHeight := float64(numbersHeight + verdictsHeight + funnelHeight)
	if a.hasPublished() {
		rowHeight += publishedHeight
	}
	if a.hasLevels() {
		rowHeight += levelsHeight
	}
	ranges := a.rows()
	f := newChart(rowHeight*float64(len(ranges)), a.title(), bare)
	var outer axis
	unproved := false
	for n, r := range ranges {
		top := f.Height - rowHeight*float64(n)
		box := plane.Box{Min: complex(84, top-rowHeight+numbersHeight), Max: complex(f.Width-24, top-funnelHeight)}
		x := angleAxis(r, box)
		if n > 0 {
			f.Fill(tint(mist, 0.35), []complex128{
				complex(outer.at(x.low), top-1), complex(outer.at(x.high), top-1),
				box.At(1, 1) + 3i, box.At(0, 1) + 3i,
			})
		}
		if a.drawRow(f, box, x) {
			unproved = true
		}
		outer = x
	}

	smallPrint := "A narrow simple span is widened to a hairline; a narrow undecided one may not show."
	if a.hasPublished() {
		smallPrint = "Published bounds speak of all levels. " + smallPrint
	}
	keys := []key{f.verdictKey(contact.Intersects), f.verdictKey(contact.Simple)}
	if slices.ContainsFunc(a.Steps, func(s proof.Span) bool { return s.Verdict == contact.Undecided }) {
		keys = append(keys, f.verdictKey(contact.Undecided))
	}
	if unproved {
		keys = append(keys, f.swatchKey("level at most", unprovedLevel))
	}
	f.footerWith(a.title(), smallPrint, keys...)
	return f
}

// drawRow draws, from the bottom of the box up: the axis, the published bounds,
// the verdicts and the levels. It reports whether it shows an unproved level.
func (a *Atlas) drawRow(f *Figure, box plane.Box, x axis) bool {
	const gap = 3
	bottom := imag(box.Min)
	strip := func(height float64) plane.Box {
		bottom += height
		return plane.Box{Min: complex(x.from, bottom-height+gap), Max: complex(x.to, bottom)}
	}
	f.drawAngleAxis(x, bottom)
	if a.hasPublished() {
		f.drawPublished(strip(publishedHeight), x)
	}
	f.drawVerdicts(strip(verdictsHeight), x, a.Steps)
	return a.hasLevels() && f.drawFirstLevels(strip(levelsHeight-4), x, a.First)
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
