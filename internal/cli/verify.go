package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/report"
	"github.com/dragoncross/dragoncross/verify"
)

func verifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify FILE",
		Short: "Check a certificate, and say what it proves",
		Long: `Check a certificate with a small checker that shares no code with the search and
computes only with integers. The exit status is 0 only if every claim is proved.
FILE may be - for standard input.`,
		Example: `  dragoncross check 95.9701..180 --certificate simple.cert
  dragoncross verify simple.cert`,
		Args: expect(1, 1),
	}
	format := addFormat(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		certificate, err := readCertificate(cmd, args[0])
		if errors.Is(err, fs.ErrNotExist) && isRange(args[0]) {
			return guard.Errorf("verify takes a certificate, not an angle: make one with %s",
				commandLine("check", args[0], "--certificate", "proof.cert"))
		}
		if err != nil {
			return err
		}
		showProgress(cmd, "checking")
		statement, rejection := verify.Check(cmd.Context(), bytes.NewReader(certificate))
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		if err := printResult(cmd, *format, report.NewVerification(statement, rejection)); err != nil {
			return err
		}
		if rejection != nil {
			return fmt.Errorf("certificate rejected, so nothing is proved: %w", rejection)
		}
		return nil
	}
	return cmd
}
