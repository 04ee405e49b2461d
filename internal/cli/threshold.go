package cli

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/report"
	"github.com/dragoncross/dragoncross/proof"
)

func thresholdCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "threshold",
		Short: "Enclose the angle above which the curve never meets itself",
		Long: `Enclose the threshold, the supremum of the angles at which some level meets
itself. The curve is proved to meet itself at the lower bound, and to be simple
at every level and every angle from the upper bound to 180°.`,
		Example: `  dragoncross threshold
  dragoncross threshold --digits 30 --certificate t.cert
  dragoncross threshold --digits 100 --resume t.cert --certificate t.cert`,
		Args: expect(0, 0),
	}
	digits := addWhole(cmd, "digits", 12, 0, guard.ThresholdDigits, "bring the bounds within 10^-N degrees of each other")
	format := addFormat(cmd)
	certificate := addCertificate(cmd)
	timeout := addSearchTimeout(cmd)
	cmd.Flags().StringVar(&certificate.resumed, "resume", "", "go on from `FILE`, a certificate of an earlier run")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		err := certificate.prepare()
		if err != nil {
			return err
		}
		var opts proof.ThresholdOptions
		if cmd.Flags().Changed("resume") {
			opts.Resume, err = readCertificate(cmd, certificate.resumed)
			if err != nil {
				return err
			}
		}

		ctx, cancel := timeout.start(cmd.Context())
		defer cancel()
		opts.Progress = showProgress(cmd, "proving")
		bounds, err := proof.Threshold(ctx, *digits, opts)
		if err != nil {
			return err
		}
		if err := printResult(cmd, *format, report.Threshold{Bounds: bounds}); err != nil {
			return err
		}
		return certificate.finish(outcome{certificate: bounds.Certificate, unfinished: bounds.Unfinished})
	}
	return cmd
}
