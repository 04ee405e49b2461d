// Package console connects one run of the command to the outside: its streams and files,
// the progress line, signals and the exit status. It knows nothing of flags or curves.
package console

import (
	"bufio"
	"context"
	"fmt"
	"io"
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
