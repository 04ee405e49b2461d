package figure

import (
	"fmt"
	"image/color"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/plane"
	"github.com/dragoncross/dragoncross/proof"
)

func verdictColour(v contact.Verdict) color.RGBA {
	switch v {
	case contact.Simple:
		return blue
	case contact.Intersects:
		return amber
	}
	return mist
}

func (f *Figure) verdictKey(v contact.Verdict) key { return f.swatchKey(v.String(), verdictColour(v)) }

// Atlas draws the verdicts on one level, or on all if level is nil, along the
// angle axis, with the level of each witness above them and the published
// bounds below. Where the verdict changes within a narrow range, further rows
// enlarge it. It needs at least one span, and the spans in rising order.
func Atlas(spans []proof.Span, level *int) *Figure {
	const rowHeight = 176
	title := "Does the curve meet itself at some level?"
	if level != nil {
		title = fmt.Sprintf("Does $Q$_{%d} meet itself?", *level)
	}
	ranges := enlargements(spans)
	f := newFigure(footerHeight+rowHeight*float64(len(ranges)), title)
	var outer axis
	for n, r := range ranges {
		top := f.Height - rowHeight*float64(n)
		box := plane.Box{Min: complex(84, top-rowHeight+30), Max: complex(f.Width-24, top-24)}
		x := angleAxis(r, box)
		if n > 0 {
			f.Fill(tint(mist, 0.35), []complex128{
				complex(outer.at(x.low), top+9), complex(outer.at(x.high), top+9), box.At(1, 1) + 7i, box.At(0, 1) + 7i,
			})
		}
		f.drawAtlasRow(box, x, spans)
		outer = x
	}
	var keys []key
	for _, v := range []contact.Verdict{contact.Intersects, contact.Simple, contact.Undecided} {
		if v != contact.Undecided || slices.ContainsFunc(spans, func(s proof.Span) bool { return s.Verdict == v }) {
			keys = append(keys, f.verdictKey(v))
		}
	}
	f.footerWith(title, "Published bounds speak of all levels. A narrow simple span is widened to a hairline; a narrow undecided one may not show.", keys...)
	return f
}

// enlargements returns the range of all the spans, and then up to two narrower
// ones: where the published bounds lie, and where simple angles begin.
func enlargements(spans []proof.Span) []angle.Range {
	whole := angle.Range{From: spans[0].From, To: spans[len(spans)-1].To}
	ranges := []angle.Range{whole}
	add := func(low, high *big.Rat) {
		outer := angleAxis(ranges[len(ranges)-1], plane.Box{Max: 1})
		from, to := whole.From, whole.To
		if low.Cmp(outer.low) > 0 {
			from, _ = angle.New(low) // out of range only where the share is 0
		}
		if high.Cmp(outer.high) < 0 {
			to, _ = angle.New(high)
		}
		if share := outer.at(high) - outer.at(low); share > 0 && share < 0.25 {
			ranges = append(ranges, angle.Range{From: from, To: to})
		}
	}
	if ranges[0].From.Cmp(ranges[0].To) == 0 {
		return ranges
	}
	add(big.NewRat(89, 1), big.NewRat(99, 1))

	first := slices.IndexFunc(spans, func(s proof.Span) bool { return s.Verdict == contact.Simple })
	last := len(spans) - 1
	for last > first && first >= 0 && spans[last].Verdict != contact.Intersects {
		last--
	}
	if first >= 0 && last > first {
		low, high := spans[first].From.Degrees(), spans[last].To.Degrees()
		width := new(big.Rat).Sub(high, low)
		low.Sub(low, new(big.Rat).Mul(width, big.NewRat(3, 2)))
		add(low, high.Add(high, width.Mul(width, big.NewRat(1, 3))))
	}
	return ranges
}

// drawAtlasRow draws, from the top of the box down: levels, verdicts, published
// bounds and the axis.
func (f *Figure) drawAtlasRow(box plane.Box, x axis, spans []proof.Span) {
	strip := func(bottom, top float64) plane.Box {
		return plane.Box{Min: box.Min + complex(0, bottom), Max: box.At(1, 0) + complex(0, top)}
	}
	published, verdicts, levels := strip(3, 18), strip(22, 44), strip(48, box.Height())
	f.drawWitnessLevels(levels, x, spans)

	// Proved spans cover undecided ones, and narrow simple ones cover all.
	var layers [2][contact.Mixed + 1][][]complex128
	for _, s := range spans {
		if b, ok := band(x, s.Range, verdicts); ok {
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
	f.Label(legend, verdicts.At(0, 0.5), -8, "proved here")

	f.drawPublished(published, x)
	f.drawAngleAxis(x, imag(box.Min))
}

func (f *Figure) drawWitnessLevels(box plane.Box, x axis, spans []proof.Span) {
	highest := 0
	for _, s := range spans {
		if _, ok := band(x, s.Range, box); ok && s.Verdict == contact.Intersects {
			highest = max(highest, s.Level)
		}
	}
	y := valueAxis(0, max(float64(highest), 4), box)
	f.drawGrid(box, y.ticks(16))
	var bars [][]complex128
	for _, s := range spans {
		if b, ok := band(x, s.Range, box); ok && s.Verdict == contact.Intersects {
			b.Max = complex(real(b.Max), y.atFloat(float64(s.Level)))
			bars = append(bars, b.Outline())
		}
	}
	f.Fill(pewter, bars...)
	f.Text(legend, complex(margin, imag(box.Centre())+3), 0, "witness")
	f.Text(legend, complex(margin, imag(box.Centre())-11), 0, "level")
}
