package figure

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// A contactRange is a range of angles over which two edges have one kind of contact.
type contactRange struct {
	kind contact.Kind
	ends []end // one if the range is a single angle, and otherwise two
}

// An end is an exact angle, rounded into its range to well within a pixel.
type end struct {
	degrees *big.Rat
	text    string
}

// contactRanges returns the exact ranges of a pair that reach into the angles shown.
func contactRanges(ctx context.Context, pair *contact.Pair, shown angle.Range) ([]contactRange, error) {
	exact, err := pair.Ranges(ctx)
	if err != nil {
		return nil, err
	}
	x := angleAxis(shown, plane.Box{})
	places := max(int(math.Ceil(3.5-x.logExtent())), 3)
	var ranges []contactRange
	for _, r := range exact {
		from, to, err := r.Decimals(ctx, places)
		if err != nil {
			return nil, err
		}
		texts := []string{from, to}
		if r.Single() {
			texts = texts[:1]
		}
		c := contactRange{kind: r.Kind}
		for _, text := range texts {
			degrees, ok := new(big.Rat).SetString(text)
			if !ok {
				return nil, fmt.Errorf("figure: cannot read the angle %q", text)
			}
			c.ends = append(c.ends, end{degrees, abridge(text, 24) + "°"})
		}
		if c.ends[0].degrees.Cmp(x.high) <= 0 && c.ends[len(c.ends)-1].degrees.Cmp(x.low) >= 0 {
			ranges = append(ranges, c)
		}
	}
	return ranges, nil
}

// drawRanges draws a bar above the box for each range, and at each of its ends
// a line down through the box, with the angle where there is room. It returns
// the legend.
func (f *Figure) drawRanges(box plane.Box, x axis, ranges []contactRange) []key {
	var keys []key
	var marked []end
	height := imag(box.Max) + 8
	for _, c := range ranges {
		colour := kindColour(c.kind)
		from, to := x.at(c.ends[0].degrees), x.at(c.ends[len(c.ends)-1].degrees)
		for _, e := range c.ends {
			again := slices.ContainsFunc(marked, func(other end) bool { return other.text == e.text })
			if x.holds(e.degrees) && !again {
				at := x.at(e.degrees)
				f.Dash(pen(colour, 0.9), []complex128{complex(at, imag(box.Min)), complex(at, height)})
				marked = append(marked, e)
			}
		}
		f.Fill(colour, plane.Around(complex((from+to)/2, height), complex(max(to-from, 2), 4)).Outline())
		text := "the edges " + report.Verb(c.kind)
		if !slices.ContainsFunc(keys, func(k key) bool { return k.text == text }) {
			keys = append(keys, f.lineKey(text, colour))
		}
	}
	f.nameEnds(marked, x, height+7)
	return keys
}

// nameEnds writes each angle over its place, or beside it where a neighbour is
// close. One that has no room goes unnamed.
func (f *Figure) nameEnds(ends []end, x axis, baseline float64) {
	const gap = 8
	free := 2.0 // from here to the right
	for n, e := range ends {
		at, width := x.at(e.degrees), legend.Width(e.text)
		left := min(at-width/2, f.Width-2-width)
		if n+1 < len(ends) && x.at(ends[n+1].degrees)-at < width+gap {
			left = at - width - gap/2
		}
		left = max(left, free)
		if left <= at+gap && left+width < f.Width {
			f.Text(legend, complex(left+width/2, baseline), 0.5, e.text)
			free = left + width + gap
		}
	}
}
