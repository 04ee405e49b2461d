package figure

import (
	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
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

// theoremBound returns the range that their Theorem 1 states.
func theoremBound() bound {
	return bound{degrees("95.752", "95.828"), contact.Intersects, "Albers, Guo and Guo"}
}
