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
	credit  string
}

func degrees(from, to string) angle.Range {
	return angle.Range{From: angle.MustParse(from), To: angle.MustParse(to)}
}

// earlierBounds returns what was known before "Intersections of Dragon Curves of
// the 18th Iteration", as its authors Albers, Guo and Guo report it.
func earlierBounds() []bound {
	return []bound{
		{degrees("90", "95.126"), contact.Intersects, "Albers (2006)"},
		{degrees("98.195", "180"), contact.Simple, "cited by Albers, Guo and Guo"},
	}
}

// drawPublished draws the bounds along an axis. Each is credited inside its band
// or to the right of it, where there is room.
func (f *Figure) drawPublished(box plane.Box, x axis) {
	f.Label(legend, box.At(0, 0.5), -8, "published")
	style, right, none := legend, real(box.Max), true
	style.Size = 10.5
	for _, b := range slices.Backward(slices.Insert(earlierBounds(), 1, theoremBound())) {
		at, ok := band(x, b.Range, box)
		if !ok {
			continue
		}
		f.Fill(tint(verdictColour(b.verdict), 0.6), at.Outline())
		if width := style.Width(b.credit) + 8; width < at.Width() {
			f.Label(style, at.Centre(), 0, b.credit)
		} else if real(at.Max)+width < right {
			f.Label(style, at.At(1, 0.5), 4, b.credit)
		}
		right, none = real(at.Min), false
	}
	if none {
		f.Label(small, box.Centre(), 0, "no bound shown for these angles")
	}
}

// theoremBound returns the range that their Theorem 1 states.
func theoremBound() bound {
	return bound{degrees("95.752", "95.828"), contact.Intersects, "Albers, Guo and Guo"}
}
