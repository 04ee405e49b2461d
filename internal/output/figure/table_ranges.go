package figure

import (
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// drawRanges draws a bar above the box for each range of contact, and at each of its ends
// a line down through the box, with the angle where there is room.
func (f *Figure) drawRanges(box plane.Box, x axis, ranges []report.PairRange) {
	var marked []tick
	height := imag(box.Max) + 8
	for _, r := range ranges {
		if r.Single {
			r.To = r.From
		}
		from, _ := new(big.Rat).SetString(r.From) // both are decimals or fractions
		to, _ := new(big.Rat).SetString(r.To)
		if from.Cmp(x.high) > 0 || to.Cmp(x.low) < 0 {
			continue
		}
		colour := kindColours[r.Kind]
		markEnd := func(degrees *big.Rat, text string) {
			if end := (tick{x.at(degrees), abridge(text, 24) + "°"}); x.holds(degrees) && !slices.Contains(marked, end) {
				f.Dash(pen(colour, 0.9), []complex128{complex(end.at, imag(box.Min)), complex(end.at, height)})
				marked = append(marked, end)
			}
		}
		markEnd(from, r.From)
		markEnd(to, r.To)
		left, right := x.at(from), x.at(to)
		f.Fill(colour, plane.Around(complex((left+right)/2, height), complex(max(right-left, 2), 4)).Outline())
		f.explain(f.lineKey("the edges "+report.Verb(r.Kind), colour))
	}
	f.nameEnds(marked, height+7)
}

// nameEnds writes each angle over its place, or beside it where a neighbour is
// close. One that has no room goes unnamed.
func (f *Figure) nameEnds(ends []tick, baseline float64) {
	const gap = 8
	free := 2.0 // from here to the right
	for n, e := range ends {
		at, width := e.at, legend.Width(e.text)
		left := min(at-width/2, f.Width-2-width)
		if n+1 < len(ends) && ends[n+1].at-at < width+gap {
			left = at - width - gap/2
		}
		left = max(left, free)
		if left <= at+gap && left+width < f.Width {
			f.Text(legend, complex(left+width/2, baseline), 0.5, e.text)
			free = left + width + gap
		}
	}
}
