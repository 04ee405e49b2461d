package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/verify"
)

func verifyCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify",
		Short: "Check a certificate, and say what it proves",
		Long: `Check a certificate with a small checker that shares no code with the search and
computes only with integers. The exit status is 0 only if every claim is proved.
FILE may be - for standard input.

Exit status: 0 verified, 1 rejected, 2 past a limit of the checker, 3 out of time.
The last two say nothing about whether the certificate is right.`,
		Example: `  dragoncross check 95.9701..180 --certificate simple.cert
  dragoncross verify simple.cert
  dragoncross check 96..97 --certificate - | dragoncross verify -`,
		SuggestFor: strings.Fields("validate certify certificate cert"),
	}
	format := addFormat(cmd)
	timeout := addTimeout(cmd, "give up after `TIME`, such as 30s or 5m")
	hint.Declare(cmd, hint.File)
	hint.Absent(cmd, "the certificate itself says which curve it speaks of", "folds", "level")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, cancel := timeout.start(cmd.Context())
		defer cancel()
		statement, err := verifyFile(ctx, con, args[0])
		if errors.Is(err, context.DeadlineExceeded) {
			err = fmt.Errorf("%w after %v", console.ErrOutOfTime, timeout)
		}
		if badinput.Is(err) || errors.Is(err, context.Canceled) {
			return err
		}
		if err := printResult(con, *format, report.NewVerification(statement, err)); err != nil {
			return err
		}
		switch {
		case err == nil:
			return nil
		case errors.Is(err, console.ErrOutOfTime):
			return fmt.Errorf("certificate not judged, so nothing is proved: %w; give a longer --timeout", err)
		case errors.Is(err, verify.ErrLimit):
			return badinput.Errorf("certificate not judged, so nothing is proved: %w", err)
		}
		return fmt.Errorf("certificate rejected, so nothing is proved: %w", err)
	}
	return cmd
}

func verifyFile(ctx context.Context, con *console.Console, path string) (verify.Statement, error) {
	file, err := con.Open(ctx, path)
	if errors.Is(err, fs.ErrNotExist) && hint.LooksLikeAngles(path) {
		err = badinput.Errorf("verify takes a certificate, not an angle: make one with %s",
			hint.CommandLine("check", path, "--certificate", "proof.cert"))
	}
	if err != nil {
		return verify.Statement{}, err
	}
	defer file.Close()
	progress := con.Progress("checking")
	return verify.CheckWithProgress(ctx, file, func(done, total int) {
		progress(float64(done) / float64(max(total, 1)))
	})
}
