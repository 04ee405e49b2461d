package figure

import (
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// A bound is a published result. It is drawn for comparison, and nothing here
// rests on it.
type bound struct {
	angle.Range
	verdict contact.Verdict
	credits []string // from the longest to the shortest
}

func degrees(from, to string) angle.Range {
	return angle.Range{From: angle.MustParse(from), To: angle.MustParse(to)}
}

// publishedBounds returns, in rising order, what "Intersections of Dragon Curves of the 18th
// Iteration" states. The middle one is its Theorem 1, and the others were known before it.
func publishedBounds() []bound {
	return []bound{
		{degrees("90", "95.126"), contact.Intersects, []string{"Albers (2006)", "Albers"}},
		{degrees("95.752", "95.828"), contact.Intersects, []string{"Albers, Guo and Guo", "Albers et al."}},
		{degrees("98.195", "180"), contact.Simple, []string{"cited by Albers, Guo and Guo", "cited"}},
	}
}

// drawPublished draws the bounds along an axis. Each is credited inside its band
// or to the right of it, where there is room.
func (f *Figure) drawPublished(box plane.Box, x axis) {
	f.Label(legend, box.At(0, 0.5), -8, "published")
	free, none := box, true // free is the part of the box to the left of the bands drawn so far
	for _, b := range slices.Backward(publishedBounds()) {
		at, ok := band(x, b.Range, box)
		if !ok {
			continue
		}
		f.Fill(tint(verdictColours[b.verdict], 0.6), at.Outline())
		for _, text := range b.credits {
			if f.TryLabel(legend, at, at.Centre(), text, 0) || f.TryLabel(legend, free, at.At(1, 0.5), text, 4) {
				break
			}
		}
		free.Max, none = at.At(0, 1), false
	}
	if none {
		f.Label(small, box.Centre(), 0, "no bound shown for these angles")
	}
}
