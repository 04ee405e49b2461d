// Package contact decides where a dragon curve meets itself.
//
// Two edges i and j of one level, with j > i+1, are in contact when they share
// a point. For one angle, [Check] finds the first contact or proves that there
// is none, [List] lists the contacts of a level and [Count] counts them.
// [Clearance] says how close a curve comes to itself. Every answer is exact, and
// none builds the 2^n edges. A [Strip] asks the same of other foldings.
//
// Package proof answers for ranges of angles, and differs in three ways:
//
//   - When its context ends, a function here returns the context's error and no
//     result. One of package proof returns what it has proved so far.
//   - [Options.Limit] is a number of contacts. The Limit of package proof asks about
//     the limit curve, of which this package knows nothing.
//   - All levels are asked about by a function of their own, such as [Check] beside
//     [CheckLevel]. In package proof a Level of nil means all levels.
//
// Every error that the caller can mend matches [ErrBadInput].
package contact

import (
	"errors"
	"math"
	"math/big"
	"strconv"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// ErrBadInput matches, by [errors.Is], each error that refuses an argument or a
// request past a limit, whether it comes from this package or from angle, curve or
// proof. Its message names the cause and the mend.
var ErrBadInput = badinput.Err

// A Kind says what two edges share.
type Kind uint8

const (
	None    Kind = iota // nothing
	Cross               // one point, inside both
	Touch               // one point, an end of at least one
	Overlap             // a segment
)

var kindNames = []string{"none", "cross", "touch", "overlap"}

// String returns "none", "cross", "touch" or "overlap".
func (k Kind) String() string { return name(kindNames, k) }

// MarshalText writes the kind as [Kind.String] does.
func (k Kind) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// UnmarshalText reads what [Kind.MarshalText] writes.
func (k *Kind) UnmarshalText(text []byte) error { return lookUp(kindNames, text, k) }

// A Verdict says whether a curve meets itself. The zero value claims nothing.
type Verdict uint8

const (
	Undecided  Verdict = iota // nothing is proved
	Simple                    // no contact
	Intersects                // some contact
	Mixed                     // of a range: it holds angles of both sorts
)

var verdictNames = []string{"undecided", "simple", "intersects", "mixed"}

// String returns "undecided", "simple", "intersects" or "mixed".
func (v Verdict) String() string { return name(verdictNames, v) }

// MarshalText writes the verdict as [Verdict.String] does.
func (v Verdict) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// UnmarshalText reads what [Verdict.MarshalText] writes.
func (v *Verdict) UnmarshalText(text []byte) error { return lookUp(verdictNames, text, v) }

func name[T ~uint8](names []string, value T) string {
	if int(value) < len(names) {
		return names[value]
	}
	return "invalid"
}

func lookUp[T ~uint8](names []string, text []byte, value *T) error {
	for i, name := range names {
		if name == string(text) {
			*value = T(i)
			return nil
		}
	}
	return badinput.Errorf("%s is not one of %v", badinput.Quote(string(text)), names)
}

// A Point is a place in the paper's coordinates, where the curve runs from
// (0, 0) to (1, 0). X and Y are decimals, because a deep level needs more than
// a float64 holds. Each is less than one unit of its last digit from the truth.
// Where a zero would need an exponent it is a plain 0, as exact as the other
// positions of its level.
type Point struct {
	X, Y string
}

// Float64 returns the nearest float64 values. They are infinite for coordinates that
// are too large, and NaN for the empty Point.
func (p Point) Float64() (x, y float64) { return toFloat(p.X), toFloat(p.Y) }

func toFloat(decimal string) float64 {
	value, err := strconv.ParseFloat(decimal, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return math.NaN()
	}
	return value
}

// A Contact is two edges of one level that share a point. Edge k runs from
// vertex k to vertex k+1.
type Contact struct {
	Level int
	I, J  *big.Int // I < J
	Kind  Kind
	At    Point // the shared point, or where an overlap starts along edge I
	To    Point // where an overlap ends; empty for other kinds

	// Folds is set in a witness for [curve.AnyFolds]: a folding that has this contact.
	Folds curve.Folds
}

// A Result is the verdict on one angle.
type Result struct {
	Verdict Verdict
	// Witness is set when the verdict is Intersects. It is the smallest (I, J)
	// of the lowest level that has a contact, and it stays a contact, with the
	// same indices, at every later level.
	Witness *Contact
	// Reason is set when the verdict is Undecided. It is a clause that says why, and
	// what would help. Its wording may change.
	Reason string
}
