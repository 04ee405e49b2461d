package cli

import (
	"bufio"
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/output/report"
)

// A console is the standard output and standard error of one run, and the progress line
// that shares the screen with them.
type console struct {
	// out keeps its first error, so commands need not check each write.
	out      *bufio.Writer
	err      io.Writer
	progress *progress

	streamTaken bool     // a file is being sent to one of the two streams
	pathsTaken  []string // the other files of this run
}

type consoleKey struct{}

// attachConsole gives a command and those below it their streams.
func attachConsole(ctx context.Context, cmd *cobra.Command, stdout, stderr io.Writer) *console {
	p := newProgress(stderr)
	out := p.share(&interruptibleWriter{ctx: ctx, w: stdout}, isTerminal(stdout))
	c := &console{out: bufio.NewWriterSize(out, 1<<16), err: p.share(stderr, true), progress: p}
	cmd.SetOut(c.out)
	cmd.SetErr(c.err)
	cmd.SetContext(context.WithValue(ctx, consoleKey{}, c))
	return c
}

func consoleOf(cmd *cobra.Command) *console {
	return cmd.Context().Value(consoleKey{}).(*console)
}

// flush sends on what a command has printed so far.
func flush(cmd *cobra.Command) error {
	c := consoleOf(cmd)
	c.progress.wipe()
	return c.out.Flush()
}

// close takes the progress line away for good, and sends on the last of the output.
func (c *console) close() error {
	c.progress.stop()
	return c.out.Flush()
}

// note tells the user something beside the result.
func note(cmd *cobra.Command, text string) {
	fmt.Fprintln(cmd.ErrOrStderr(), "note:", text)
}

// printResult prints the answer of a command. A reader that leaves early is no failure,
// and does not keep the command from writing its files.
func printResult(cmd *cobra.Command, format string, result report.Result) error {
	err := report.Write(cmd.OutOrStdout(), format, result)
	if isClosedPipe(err) {
		return nil
	}
	return err
}
