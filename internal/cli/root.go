// Package cli is the command line: flags in, text out. It does no mathematics.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/paper"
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

// version is set by the release script.
var version string

// Main runs the command with the arguments of the process and returns its exit
// status.
func Main() int {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		// Big integers make much garbage and little that lives.
		debug.SetGCPercent(200)
		debug.SetMemoryLimit(700 << 20)
	}
	return run(untilInterrupted(os.Args[1:]), os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRoot()
	if !onlyPrints(args) { // they have no --version, and need not wait for it
		root.Version = versionText()
	}
	root.SetArgs(shieldNegatives(args))
	root.SetIn(stdin)
	console := attachConsole(ctx, root, stdout, stderr)
	cmd, err := root.ExecuteC()
	if failed := console.close(); errors.Is(failed, context.Canceled) {
		err = failed
	} else if failed != nil && !isClosedPipe(failed) {
		err = fmt.Errorf("cannot write the result: %w; free some space or write elsewhere", failed)
	}

	status := exitFailed
	switch said, ok := errors.AsType[exitStatus](err); {
	case err == nil || isClosedPipe(err):
		return exitAnswered
	case ok:
		return int(said)
	case errors.Is(err, context.Canceled):
		err = errors.New("interrupted before the result was complete")
	case guard.Is(err):
		status = exitBadInput
	case cmd.CalledAs() == "" || !cmd.HasParent(): // no such command
		err = fmt.Errorf("%s; see dragoncross --help", strings.Join(strings.Fields(err.Error()), " "))
		status = exitBadInput
	}
	fmt.Fprintln(stderr, "dragoncross:", err)
	return status
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "dragoncross",
		Short: "Decide, with proof, whether a dragon curve meets itself",
		Long: `Fold a strip of paper n times and open every crease to the same angle: that is
the dragon curve of level n. dragoncross decides whether it meets itself, at one
angle or over a range of angles, and never guesses.

Exit status: 0 answered, 1 failed or rejected, 2 bad input, 3 undecided.`,
		Example: `  dragoncross check 95.8            where does the curve first meet itself?
  dragoncross check 95.9701..180    prove a whole range free of contacts
  dragoncross serve                 explore in the browser`,
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRun: func(cmd *cobra.Command, _ []string) {
			if cmd.Name() != "serve" { // which only waits
				consoleOf(cmd).progress.start()
			}
		},
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		if guard.Is(err) {
			return errors.Unwrap(err) // our own message, without the flag parser's preface
		}
		return guard.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	addGroup := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
		for _, cmd := range commands {
			cmd.GroupID = title
			root.AddCommand(cmd)
		}
	}
	addGroup("Verdicts and proofs:",
		checkCommand(), listCommand(), countCommand(), atlasCommand(), thresholdCommand(), verifyCommand())
	addGroup("The steps of the paper:",
		vertexCommand(), pairCommand(), tableCommand(), deriveCommand(), paperCommand(paper.Published))
	addGroup("Pictures:", drawCommand(), serveCommand())
	return root
}

func versionText() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "0.1.0-dev"
}
