package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

func cyclesCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "cycles",
		Short: "Find the angles at which windows pile up without end",
		Long: `Search a range of angles, by default 90..180, for cycles: angles at which two
pieces of the curve lie in the same way again and again, ever smaller. There every
level is simple, and yet the limit curve touches itself. If the pieces turn as they
shrink, windows pile up next to it: ranges of simple angles, each between angles
at which the curve meets itself.

All that is reported is proved, but the search may miss a cycle. It looks between
the spans of an atlas, so a narrower range may show more.`,
		Example: `  dragoncross cycles 95.8..96 --output cycle.svg
  dragoncross cycles --folds LLRR --digits 50
  dragoncross cycles 95.89..95.9 --certificate cycle.cert`,
		SuggestFor: strings.Fields("cycle windows spiral"),
	}
	folds := addFolds(cmd)
	digits := addWhole(cmd, "digits", 30, 0, limits.ThresholdDigits, "cut off each angle after N places")
	drawing := addFigureFlags(cmd, con, "draw the first cycle and the verdicts next to it")
	format := addFormat(cmd, "csv")
	certificate := addCertificate(cmd, con)
	timeout := addSearchTimeout(cmd)
	hint.Declare(cmd, hint.OptionalRange)
	hint.Absent(cmd, "a cycle speaks of all levels, and of the limit curve", "level")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		angles, err := angle.ParseRange(append(args, "90..180")[0])
		if err != nil {
			return err
		}
		if err := drawing.prepare(figure.CheckCycle); err != nil {
			return err
		}
		if err := certificate.prepare(); err != nil {
			return err
		}
		ctx, cancel := timeout.start(cmd.Context())
		defer cancel()
		list, err := proof.Cycles(ctx, angles, proof.Options{Folds: *folds, Progress: con.Progress("searching")})
		if err != nil {
			return err
		}
		result, err := report.NewCycles(context.WithoutCancel(ctx), *folds, angles, list, *digits)
		if err != nil {
			return err
		}
		if err := printResult(con, *format, result); err != nil {
			return err
		}
		if len(list.Cycles) == 0 && drawing.wanted() {
			con.Note("no cycle was found, so no figure was written; atlas --output draws the verdicts of any range")
		}
		if list.Certificate == nil && !list.Unfinished {
			if certificate.wanted() {
				con.Note("no cycle was found, so no certificate was written")
			}
			return nil
		}
		status := certificate.finish(outcome{certificate: list.Certificate, unfinished: list.Unfinished})
		if len(list.Cycles) > 0 && drawing.wanted() {
			if err := drawing.saveCycle(ctx, list, *folds); err != nil {
				return err
			}
		}
		return status
	}
	return cmd
}
