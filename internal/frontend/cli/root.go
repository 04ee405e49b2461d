// Package cli holds the commands: each reads its flags, asks one question of the floors below,
// and prints the result. It does no mathematics.
package cli

import (
	"context"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/input/anglefile"
	"github.com/dragoncross/dragoncross/internal/output/audit"
	"github.com/dragoncross/dragoncross/internal/output/report"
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
	return int(run(console.UntilInterrupted(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) console.Status {
	con := console.New(ctx, stdin, stdout, stderr)
	root := newRoot(con)
	args, err := hint.Respell(root, args)
	if err != nil {
		return con.Close(err)
	}
	root.SetArgs(args)
	cmd, err := root.ExecuteContextC(ctx)
	if err != nil && !badinput.Is(err) && !cmd.HasParent() {
		err = hint.UnknownCommand(root, args)
	}
	if !badinput.Is(err) && anglefile.MayBeRadians(hint.TypedAngles(cmd)) {
		con.Note(anglefile.RadiansNote)
	}
	return con.Close(err)
}

func newRoot(con *console.Console) *cobra.Command {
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
  dragoncross clearance 96              how close does it come to itself?
  dragoncross serve                     explore in the browser`,
		SilenceErrors: true,
		SilenceUsage:  true,
		Version:       versionText(),
	}
	root.SetOut(con.Out)
	root.SetErr(con.Err)
	root.SetFlagErrorFunc(hint.FlagError)

	addGroup(root, "Verdicts and proofs:",
		checkCommand(con),
		listCommand(con),
		countCommand(con),
		clearanceCommand(con),
		atlasCommand(con),
		thresholdCommand(con),
		cyclesCommand(con),
		verifyCommand(con),
	)
	addGroup(root, "The steps of the paper:",
		vertexCommand(con),
		pairCommand(con),
		tableCommand(con),
		deriveCommand(con),
		paperCommand(con, audit.Published),
	)
	addGroup(root, "Pictures:",
		drawCommand(con),
		serveCommand(con),
	)

	root.InitDefaultHelpCmd()
	help, _, _ := root.Find([]string{"help"})
	help.Args = hint.KnownTopic
	return root
}

// addGroup adds commands under one title of the help.
func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title})
	for _, cmd := range commands {
		cmd.GroupID = title
		root.AddCommand(cmd)
	}
}

// printResult prints the answer of a command. A reader that leaves early is no failure,
// and does not keep the command from writing its files.
func printResult(con *console.Console, format string, result report.Result) error {
	err := report.Write(con.Out, format, result)
	if console.IsClosedPipe(err) {
		return nil
	}
	return err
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
