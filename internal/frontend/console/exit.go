package console

import (
	"context"
	"errors"
	"fmt"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A Status is an exit status. As an error, it ends a command that has said all it has to say.
type Status int

// The exit statuses.
const (
	Answered Status = iota
	Failed
	BadInput
	Undecided
)

func (s Status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// ErrOutOfTime ends a command that has no part of its answer to report at its --timeout.
var ErrOutOfTime = errors.New("stopped")

// Close ends a run whose command returned err. It sends on the last of the output, tells
// the user what went wrong, and returns the exit status.
func (c *Console) Close(err error) Status {
	c.progress.stop()
	switch sending := c.stdout.Flush(); {
	case errors.Is(sending, context.Canceled):
		err = sending
	case sending != nil && !IsClosedPipe(sending):
		err = fmt.Errorf("cannot write the result: %w; free some space or write elsewhere", sending)
	}
	if err == nil || IsClosedPipe(err) {
		return Answered
	}
	if status, ok := errors.AsType[Status](err); ok {
		return status
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted before the result was complete")
	}
	fmt.Fprintln(c.stderr, "dragoncross:", err)
	switch {
	case badinput.Is(err):
		return BadInput
	case errors.Is(err, ErrOutOfTime):
		return Undecided
	}
	return Failed
}
