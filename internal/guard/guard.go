// Package guard holds the bounds on what a caller may ask for, and the error
// that reports a request outside them. docs/limits.md lists them for users.
package guard

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
)

const (
	Level       = 10_000 // folds
	AngleDigits = 2_000  // digits in one number of an angle
	Digits      = 10_000 // printed places after the point
)

// refusal marks an error as the caller's to mend.
type refusal struct{ error }

func (r refusal) Unwrap() error { return r.error }

// Errorf reports bad input or a request past a limit. The message is one line
// that names the cause and the mend.
func Errorf(format string, args ...any) error {
	return refusal{fmt.Errorf(format, args...)}
}

// Is reports whether err came from [Errorf].
func Is(err error) bool {
	return errors.As(err, new(refusal))
}

// Check refuses a value outside [least, most].
func Check(name string, value, least, most int) error {
	if value < least || value > most {
		return Errorf("%s %d is out of range: give a whole number from %d to %d", name, value, least, most)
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
	return Errorf("level %d has no edge %s: give an index from 0 to %s", level, Clip(k.String()), last)
}

// Clip shortens text for a message.
func Clip(text string) string {
	const keep = 40
	for i := range text {
		if i >= keep {
			return text[:i] + "…"
		}
	}
	return text
}

// Quote makes typed text short and safe for a one-line message.
func Quote(text string) string {
	return strconv.Quote(Clip(text))
}
