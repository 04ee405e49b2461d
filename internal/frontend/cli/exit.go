package cli

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// Exit statuses.
const (
	exitAnswered  = 0
	exitFailed    = 1
	exitBadInput  = 2
	exitUndecided = 3
)

// exitStatus ends a command that has said all it has to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// errOutOfTime ends a command that has no part of its answer to report at its --timeout.
var errOutOfTime = errors.New("stopped")

// conclude takes the error of a command and that of sending its output. It tells the
// user what went wrong, and returns the exit status.
func conclude(stderr io.Writer, err, sending error) int {
	switch {
	case errors.Is(sending, context.Canceled):
		err = sending
	case sending != nil && !isClosedPipe(sending):
		err = fmt.Errorf("cannot write the result: %w; free some space or write elsewhere", sending)
	}
	if err == nil || isClosedPipe(err) {
		return exitAnswered
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted before the result was complete")
	}
	fmt.Fprintln(stderr, "dragoncross:", err)
	switch {
	case badinput.Is(err):
		return exitBadInput
	case errors.Is(err, errOutOfTime):
		return exitUndecided
	}
	return exitFailed
}
