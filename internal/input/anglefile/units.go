package anglefile

import (
	"math"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// checkUnit refuses a list that says it is not in degrees, and notes one that
// looks so.
func (r *reader) checkUnit() error {
	own := readName(r.name.text)
	if own.unit != "" && r.largestBare(0, math.Inf(1)) > 0 {
		return errUnit(r.name, own.unit)
	}
	if own.degrees {
		return nil
	}
	// A title or comment may speak of radians in passing, so it counts against the
	// angles after it only if they are small enough.
	headings := slices.Concat(r.titles, r.comments)
	for _, e := range r.Entries {
		if e.Err != nil && !strings.ContainsAny(e.Text, "0123456789") {
			headings = append(headings, line{number: e.Line, text: e.Text})
		}
	}
	for _, heading := range sample(headings) {
		said := readName(heading.text)
		if said.unit == "" || said.unit != "radians" && said.rank == unrelated {
			continue
		}
		const fullTurn = 2 * math.Pi
		switch largest := r.largestBare(heading.number, fullTurn); {
		case largest == 0:
		case largest <= fullTurn:
			return errUnit(heading, said.unit)
		default:
			r.note("line %d speaks of %s, but the angles are read as degrees", heading.number, said.unit)
			return nil
		}
	}
	const piRoundedUp = 3.1416
	if largest := r.largestBare(0, piRoundedUp); 0 < largest && largest <= piRoundedUp {
		r.note("no angle is above π: they are read as degrees, so if they are radians, multiply them by " +
			"180/π first")
	}
	return nil
}

// largestBare returns the largest angle, from a line on, that has no unit of its
// own, or 0 if there is none. It stops at the first that is above enough.
func (r *reader) largestBare(fromLine int, enough float64) float64 {
	largest := 0.0
	for _, e := range r.Entries {
		if e.Err != nil || e.Line < fromLine || hasOwnUnit(e.Text) {
			continue
		}
		degrees, _ := e.Angle.Degrees().Float64()
		largest = max(largest, degrees)
		if largest > enough {
			break
		}
	}
	return largest
}

func hasOwnUnit(text string) bool {
	lower := strings.ToLower(text)
	contains := func(unit string) bool { return strings.Contains(lower, unit) }
	return slices.ContainsFunc([]string{"pi", "π", "°", "º", "deg", "circ"}, contains)
}

func errUnit(heading line, unit string) error {
	mend := "convert the angles to degrees"
	switch unit {
	case "radians":
		mend = "multiply the angles by 180/π (numpy.degrees, or DEGREES in a spreadsheet)"
	case "multiples of π":
		mend = "multiply the angles by 180"
	}
	return badinput.Errorf("line %d, %s, says %s, but angles are read as degrees: %s and change the heading, "+
		"or write exact multiples of π such as 8pi/15", heading.number, badinput.Quote(heading.text), unit, mend)
}
