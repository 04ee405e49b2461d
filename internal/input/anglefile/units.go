package anglefile

import (
	"fmt"
	"math"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// conversions lead from what a heading may name to α in degrees.
var conversions = []struct {
	from       meaning
	what, mend string
}{
	{turning, "the turning or exterior angle, which is 180° − α", "take each from 180"},
	{beta, "β, which is 90° − α/2", "take twice each from 180"},
	{half, "half the angle", "double each"},
	{radians, "radians", "write exact multiples of π such as 8pi/15, or multiply each by 180/π " +
		"(numpy.degrees, or DEGREES in a spreadsheet)"},
	{timesPi, "multiples of π", "multiply each by 180"},
	{otherUnit, "gon or another unit", "convert each to degrees"},
}

var (
	ownUnit = pattern(`(?i)pi|π|°|º|deg|circ`)
	// A heading that speaks of another angle only to tell it from ours.
	contrast = pattern(`(?i)\b(not|180|alpha|interior|inner|converted)\b|α`)
)

// hasUnit reports whether a value says itself what it is in, as pi/2 does.
func hasUnit(value string) bool { return !isBareNumber(value) && ownUnit().MatchString(value) }

// RadiansNote goes with angles that are so small that they may be meant as radians.
const RadiansNote = "no angle is above π: angles are read as degrees, so multiply radians by 180/π first"

const piRoundedUp = 3.1416

// MayBeRadians reports whether a typed angle or range deserves [RadiansNote]. Whole numbers do not.
func MayBeRadians(text string) bool {
	angles, err := angle.ParseRange(text)
	degrees, _ := angles.To.Degrees().Float64()
	return err == nil && degrees <= piRoundedUp && !hasUnit(text) &&
		!(angles.From.Degrees().IsInt() && angles.To.Degrees().IsInt())
}

// refuseForeign refuses what is said to be another angle or, unless the values have their own,
// in another unit.
func refuseForeign(where string, said meaning, valuesHaveUnits bool) error {
	if valuesHaveUnits {
		said &^= units
	}
	for _, c := range conversions {
		if said.has(c.from) {
			return badinput.Errorf("%s names %s, but the angle α of a crease is wanted, in degrees: "+
				"%s, and change the name", where, c.what, c.mend)
		}
	}
	return nil
}

// checkMeaning refuses a file that says it holds something else than α in degrees, and notes
// one that looks so.
func (r *reader) checkMeaning() error {
	where := func(l line) string { return fmt.Sprintf("line %d, %s,", l.number, badinput.Quote(l.text)) }
	own := meaningOf(r.name.text)
	if err := refuseForeign(where(r.name), own, r.largestBare(0) == 0); err != nil {
		return err
	}
	// Other words may speak of a unit or an angle in passing.
	wordy := only(r.lines, func(l line) bool { return !hasDigit(l.text) && l.number != r.name.number })
	for _, l := range sample(slices.Concat(r.headings, r.comments, wordy)) {
		said := meaningOf(l.text)
		isName := !said.has(unknown | noAngle)
		if !isName && !said.has(theAngle|anAngle) {
			said &= radians | timesPi
		}
		if own.has(degrees) {
			said &^= units
		}
		if !said.has(foreigners) {
			continue
		}
		largest := r.largestBare(l.number)
		err := refuseForeign(where(l), said, largest == 0)
		if err == nil {
			continue
		}
		if said.has(units) && (isName || largest <= 2*math.Pi) ||
			said.has(otherAngles) && !contrast().MatchString(l.text) && !own.has(theAngle) {
			return err
		}
		r.note("%s may speak of radians or of another angle, but the numbers are read as α in degrees", where(l))
		return nil
	}
	if largest := r.largestBare(0); !own.has(degrees) && 0 < largest && largest <= piRoundedUp {
		r.note(RadiansNote)
	}
	return nil
}

// largestBare returns the largest angle from a line on that has no unit of its own, or 0 if
// there is none. It stops at the first that is too large for radians.
func (r *reader) largestBare(fromLine int) float64 {
	largest := 0.0
	for _, e := range r.Entries {
		if e.Line < fromLine || hasUnit(e.Text) {
			continue
		}
		if a, err := e.Angle(); err == nil {
			degrees, _ := a.Degrees().Float64()
			largest = max(largest, degrees)
		}
		if largest > 2*math.Pi {
			break
		}
	}
	return largest
}
