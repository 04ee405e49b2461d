// Package angle holds unfolding angles exactly, and reads them as people write
// them.
//
// An angle is a rational number of degrees in (0, 180]: "95.8" is 479/5, never
// the nearest float64.
package angle

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// An Angle is an exact number of degrees in (0, 180]. It is immutable. The zero
// value is the flat strip, 180°. Compare angles with [Angle.Cmp].
type Angle struct {
	_       [0]func() // forbids ==, which would compare pointers
	degrees *big.Rat  // nil for the zero value
}

var (
	straight = big.NewRat(180, 1)
	fullTurn = big.NewRat(360, 1)
)

// New returns the angle of so many degrees.
func New(degrees *big.Rat) (Angle, error) {
	const allowed = "give degrees above 0 and up to 180"
	if degrees == nil {
		return Angle{}, badinput.Errorf("no angle: %s", allowed)
	}
	if degrees.Sign() > 0 && degrees.Cmp(straight) <= 0 {
		return Angle{degrees: new(big.Rat).Set(degrees)}, nil
	}
	shown := badinput.Clip(spell(degrees))
	if degrees.Sign() > 0 && degrees.Cmp(fullTurn) < 0 {
		mirror := spell(new(big.Rat).Sub(fullTurn, degrees))
		return Angle{}, badinput.Errorf("angle %s° is out of range: %s; use %s, which folds the mirror image",
			shown, allowed, badinput.Clip(mirror))
	}
	return Angle{}, badinput.Errorf("angle %s° is out of range: %s", shown, allowed)
}

func (a Angle) rat() *big.Rat {
	if a.degrees == nil {
		return straight
	}
	return a.degrees
}

// Degrees returns a copy of the exact value.
func (a Angle) Degrees() *big.Rat { return new(big.Rat).Set(a.rat()) }

// Cmp returns -1, 0 or +1 as a is less than, equal to or greater than b.
func (a Angle) Cmp(b Angle) int { return a.rat().Cmp(b.rat()) }

// String returns the degrees, with no unit: a decimal such as "95.8" where one
// of up to 2,000 places is exact, and otherwise a fraction such as "540/7".
func (a Angle) String() string { return spell(a.rat()) }

// MarshalText writes the angle as [Angle.String] does.
func (a Angle) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText reads the angle as [Parse] does.
func (a *Angle) UnmarshalText(text []byte) error {
	if a == nil {
		return badinput.Errorf("cannot read an angle into a nil pointer")
	}
	parsed, err := Parse(string(text))
	if err == nil {
		*a = parsed
	}
	return err
}

func spell(r *big.Rat) string {
	if places, exact := r.FloatPrec(); exact && (places <= limits.AngleDigits || !isShortFraction(r)) {
		return r.FloatString(places)
	}
	return r.String()
}

// isShortFraction reports whether [Parse] reads r written as a fraction.
func isShortFraction(r *big.Rat) bool {
	return max(len(r.Num().String()), len(r.Denom().String())) <= limits.AngleDigits
}

// fromRadians suggests degrees for an error message. It decides nothing.
func fromRadians(r *big.Rat) float64 {
	radians, _ := r.Float64()
	return radians * 180 / math.Pi
}

// A Range is every real angle from From to To, ends included.
type Range struct {
	From, To Angle
}

// String returns the range as "A..B".
func (r Range) String() string { return r.From.String() + ".." + r.To.String() }
