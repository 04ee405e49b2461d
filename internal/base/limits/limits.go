// Package limits holds the bounds on what a caller may ask for, and the tests
// of a request against them. docs/limits.md lists them for users.
package limits

import (
	"fmt"
	"math/big"
	"strconv"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

const (
	Level       = 10_000 // folds
	AngleDigits = 2_000  // digits in one number of an angle
	Digits      = 10_000 // printed places after the point
)

// Check refuses a value outside [least, most].
func Check(name string, value, least, most int) error {
	if value < least || value > most {
		return badinput.Errorf("%s %d is out of range: give a whole number from %d to %d", name, value, least, most)
	}
	return nil
}

// CheckLevel refuses a level outside [0, Level].
func CheckLevel(level int) error {
	return Check("level", level, 0, Level)
}

// CheckEdge refuses a level out of range, or an index that names no edge of it.
func CheckEdge(level int, k *big.Int) error {
	if err := CheckLevel(level); err != nil {
		return err
	}
	if k != nil && k.Sign() >= 0 && k.BitLen() <= level {
		return nil
	}
	last := fmt.Sprintf("2^%d - 1", level)
	if level < 64 {
		last = strconv.FormatUint(1<<level-1, 10)
	}
	return badinput.Errorf("level %d has no edge %s: give an index from 0 to %s", level, badinput.Clip(k.String()), last)
}
