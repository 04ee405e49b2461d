// Package console connects one run of the command to the outside: its streams and files,
// the progress line, signals and the exit status. It knows nothing of flags or curves.
package console

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A Console is the three standard streams of one run, and the progress line that shares
// the screen with them.
type Console struct {
	// Out takes the result, and Err whatever is said beside it. A file that is sent to one
	// of the streams changes them: see [Console.Destination].
	Out, Err io.Writer

	ctx      context.Context // ends every wait on a pipe or the keyboard
	stdin    io.Reader
	stdout   *bufio.Writer // keeps its first error, so commands need not check each write
	stderr   io.Writer
	progress *progress

	streamTaken bool     // a file is being sent to standard output or error
	pathsTaken  []string // the other files of this run
}

// New starts a run, which [Console.Close] must end.
func New(ctx context.Context, stdin io.Reader, stdout, stderr io.Writer) *Console {
	c := &Console{ctx: ctx, stdin: stdin, progress: startProgress(stderr)}
	c.stdout = bufio.NewWriterSize(c.progress.share(interruptible(ctx, stdout), IsTerminal(stdout)), 1<<16)
	c.stderr = c.progress.share(stderr, true)
	c.Out, c.Err = c.stdout, c.stderr
	return c
}

// Note tells the user something beside the result.
func (c *Console) Note(text string) {
	fmt.Fprintln(c.Err, "note:", text)
}

// Progress names the work that starts, and returns the function that is to be told the
// fraction done.
func (c *Console) Progress(doing string) func(done float64) {
	c.progress.rename(doing)
	c.progress.set(0)
	return c.progress.set
}

// StopProgress takes the progress line away for good.
func (c *Console) StopProgress() { c.progress.stop() }

// Flush sends on what has been printed so far.
func (c *Console) Flush() error { return c.stdout.Flush() }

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
