// Package badinput holds the error that the caller can mend: bad input, or a
// request past a limit. The command answers it with the exit status 2.
package badinput

import (
	"errors"
	"fmt"
	"strconv"
)

// Err is in the chain of every error from [Errorf].
var Err = errors.New("bad input")

// ErrNoAngle marks the refusal of text that is no number at all, as against a
// number out of range.
var ErrNoAngle = errors.New("not an angle")

// refusal marks an error as the caller's to mend.
type refusal struct{ error }

func (r refusal) Unwrap() []error { return []error{r.error, Err} }

// Errorf reports bad input or a request past a limit. The message is one line
// that names the cause and the mend.
func Errorf(format string, args ...any) error {
	return refusal{fmt.Errorf(format, args...)}
}

// Is reports whether err came from [Errorf].
func Is(err error) bool {
	return errors.Is(err, Err)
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
