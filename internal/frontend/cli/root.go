// Package cli is the command line: flags in, text out. It does no mathematics.
package cli

import (
	"context"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/output/paper"
)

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
	args = respell(root, args)
	root.SetArgs(args)
	root.SetIn(stdin)
	console := attachConsole(ctx, root, stdout, stderr)
	cmd, err := root.ExecuteC()
	if err != nil && !badinput.Is(err) && !cmd.HasParent() {
		err = unknownCommand(root, args)
	}
	return conclude(stderr, err, console.close())
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "dragoncross",
		Short: "Decide, with proof, whether a dragon curve meets itself",
		Long: `Fold a strip of paper n times and open every crease to the same angle: that is
the dragon curve of level n. dragoncross decides whether it meets itself, at one
angle or over a range of angles, and never guesses.

Exit status: 0 answered, 1 failed or rejected, 2 bad input, 3 undecided.`,
		Example: `  dragoncross check 95.8                where does the curve first meet itself?
  dragoncross check 95.9701..180        prove a whole range free of contacts
  dragoncross check 103 --folds any     can any way of folding meet itself?
  dragoncross check 96 --level limit    is the limit curve a simple arc?
  dragoncross serve                     explore in the browser`,
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRun: func(cmd *cobra.Command, _ []string) {
			if cmd.Name() != "serve" { // which only waits
				consoleOf(cmd).progress.start()
			}
		},
	}
	root.SetFlagErrorFunc(explainFlagError)

	draw, serve := drawCommand(), serveCommand()
	draw.Aliases, serve.Aliases = []string{"plot"}, []string{"explore"}
	addGroup(root, "Verdicts and proofs:",
		checkCommand(), listCommand(), countCommand(), atlasCommand(), thresholdCommand(), verifyCommand())
	addGroup(root, paperGroup,
		vertexCommand(), pairCommand(), tableCommand(), deriveCommand(), paperCommand(paper.Published))
	addGroup(root, "Pictures:", draw, serve)

	root.InitDefaultHelpCmd()
	help, _, _ := root.Find([]string{"help"})
	help.Args = knownTopic
	return root
}

const paperGroup = "The steps of the paper:"

// addGroup adds commands under one title of the help.
func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title})
	for _, cmd := range commands {
		cmd.GroupID = title
		root.AddCommand(cmd)
	}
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
