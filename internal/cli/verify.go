package cli

import (
	"bytes"
	"fmt"
	"io"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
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
		if err != nil {
			return err
		}
		bar := startProgress(cmd, "checking")
		statement, err := verify.Check(cmd.Context(), bytes.NewReader(certificate))
		if bar.stop(); cmd.Context().Err() != nil {
			return cmd.Context().Err()
		}
		out := cmd.OutOrStdout()
		if *format == "json" {
			if err := writeJSON(out, toVerifyJSON(statement, err)); err != nil {
				return err
			}
		} else if err == nil {
			fmt.Fprintf(out, "verified: the certificate proves the following.\n%v\n", statement)
		}
		if err != nil {
			return fmt.Errorf("certificate rejected, so nothing is proved: %w", err)
		}
		return nil
	}
	return cmd
}

// readCertificate reads a little more than the checker accepts, so that the
// refusal of an oversized file is the checker's. A file that was saved as UTF-16
// comes back as UTF-8.
func readCertificate(cmd *cobra.Command, path string) ([]byte, error) {
	file, err := openInput(cmd, path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(transform.NewReader(file, unicode.BOMOverride(transform.Nop)), 2*guard.ProofBytes))
}

type verifyJSON struct {
	Verified  bool       `json:"verified"`
	Reason    string     `json:"reason,omitempty"`
	Statement string     `json:"statement,omitempty"`
	Level     *int       `json:"level,omitempty"`
	Claims    []spanJSON `json:"claims,omitempty"`
}

func toVerifyJSON(s verify.Statement, rejection error) verifyJSON {
	if rejection != nil {
		return verifyJSON{Reason: rejection.Error()}
	}
	out := verifyJSON{Verified: true, Statement: s.String()}
	if s.Level != verify.AllLevels {
		out.Level = &s.Level
	}
	for _, c := range s.Claims {
		claim := spanJSON{From: spellDegrees(c.From), To: spellDegrees(c.To), Verdict: contact.Intersects}
		if c.Simple {
			claim.Verdict = contact.Simple
		}
		out.Claims = append(out.Claims, claim)
	}
	return out
}
