package guard

import "errors"

// The limits of a list of angles.
const (
	AngleFileBytes = 16 << 20
	AngleFileLines = 200_000 // and as many angles
)

// ErrNoAngle marks the refusal of text that is no number at all, as against a
// number out of range.
var ErrNoAngle = errors.New("not an angle")
