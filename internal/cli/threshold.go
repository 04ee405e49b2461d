package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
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
	digits := addWhole(cmd, "digits", 12, 0, guard.ProofDigits, "bring the bounds within 10^-N degrees of each other")
	format, proving := addFormat(cmd), addProving(cmd)
	cmd.Flags().StringVar(&proving.resumed, "resume", "", "go on from `FILE`, a certificate of an earlier run")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		ctx, cancel, err := proving.start()
		if err != nil {
			return err
		}
		defer cancel()
		var opts proof.ThresholdOptions
		if cmd.Flags().Changed("resume") {
			if opts.Resume, err = readCertificate(cmd, proving.resumed); err != nil {
				return err
			}
		}
		bar := startProgress(cmd, "proving")
		opts.Progress = bar.set
		b, err := proof.Threshold(ctx, *digits, opts)
		if bar.stop(); err != nil {
			return err
		}
		if err := printThreshold(cmd.OutOrStdout(), *format, b); err != nil {
			return err
		}
		return proving.finish(b.Certificate, b.Unfinished, false)
	}
	return cmd
}

func printThreshold(w io.Writer, format string, b proof.Bounds) error {
	if format == "json" {
		return writeJSON(w, struct {
			Lower      angle.Angle  `json:"lower"`
			Upper      angle.Angle  `json:"upper"`
			Witness    *witnessJSON `json:"witness"`
			Unfinished bool         `json:"unfinished,omitempty"`
		}{b.Lower, b.Upper, toWitnessJSON(&b.Witness), b.Unfinished})
	}
	c := b.Witness
	fmt.Fprintf(w, "lower  %v°\nupper  %v°\n", b.Lower, b.Upper)
	fmt.Fprintf(w, "At the lower bound the curve meets itself at level %d: edges %v and %v %v.\n", c.Level, c.I, c.J, c.Kind)
	fmt.Fprintln(w, "At every angle from the upper bound to 180° it is simple, at every level.")
	if b.Unfinished {
		fmt.Fprintln(w, "The angles between are undecided.")
	}
	return nil
}
