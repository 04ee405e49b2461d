package cli

import (
	"context"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

func thresholdCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "threshold",
		Short: "Enclose the angle above which the curve never meets itself",
		Long: `Enclose the threshold, the supremum of the angles at which some level meets
itself. The curve is proved to meet itself at the lower bound, and to be simple
at every level and every angle from the upper bound to 180°.

--folds gives the threshold of another folding, and --folds any the angle above
which no folding meets itself. --level limit gives that of the limit curve. Where
the gap cannot be closed, what is proved is reported, with exit status 3.`,
		Example: `  dragoncross threshold
  dragoncross threshold --digits 30 --certificate t.cert
  dragoncross threshold --digits 100 --resume t.cert --certificate t.cert
  dragoncross threshold --folds any
  dragoncross threshold --level limit`,
		SuggestFor: strings.Fields("bound bounds critical"),
	}
	digits := addWhole(cmd, "digits", 12, 0, limits.ThresholdDigits,
		"bring the bounds within 10^-N degrees of each other")
	subjectFlags := addSubject(cmd, "give `limit` to speak of the limit curve")
	format := addFormat(cmd)
	certificate := addCertificate(cmd, con)
	timeout := addSearchTimeout(cmd)
	cmd.Flags().StringVar(&certificate.resumed, "resume", "", "go on from `FILE`, a certificate of an earlier run")
	hint.Declare(cmd)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		subject := subjectFlags.read()
		if subject.Level != nil {
			return badinput.Errorf("threshold speaks of all levels, or with --level limit of the limit curve: "+
				"for one level, write dragoncross atlas --level %d", *subject.Level)
		}
		if err := certificate.prepare(); err != nil {
			return err
		}
		opts := proof.ThresholdOptions{Folds: subject.Folds, Limit: subject.Limit}
		if cmd.Flags().Changed("resume") {
			var err error
			opts.Resume, err = readResumed(cmd.Context(), con, certificate.resumed)
			if err != nil {
				return err
			}
		}

		ctx, cancel := timeout.start(cmd.Context())
		defer cancel()
		opts.Progress = con.Progress("proving")
		bounds, err := proof.Threshold(ctx, *digits, opts)
		if err != nil {
			return err
		}
		if err := printResult(con, *format, report.Threshold{Subject: subject, Bounds: bounds}); err != nil {
			return err
		}
		return certificate.finish(outcome{
			certificate: bounds.Certificate,
			unfinished:  bounds.Unfinished && !bounds.OutOfReach,
			undecided:   bounds.OutOfReach,
		})
	}
	return cmd
}

// readResumed reads a little more than the checker accepts, so that the refusal of an
// oversized file is the checker's. A file that was saved as UTF-16 comes back as UTF-8.
func readResumed(ctx context.Context, con *console.Console, path string) ([]byte, error) {
	file, err := con.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text := transform.NewReader(file, unicode.BOMOverride(transform.Nop))
	return io.ReadAll(io.LimitReader(text, 2*limits.ProofBytes))
}
