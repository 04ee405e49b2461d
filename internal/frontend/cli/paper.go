package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/audit"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

func paperCommand(con *console.Console, published func() []audit.Claim) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "paper",
		Short: "Recompute the paper's results, and compare them claim by claim",
		Long: `Recompute the results of Albers, Guo and Guo, "Intersections of Dragon Curves of
the 18th Iteration", and print each beside the published value. The exit status
is 1 if any disagrees.`,
		Example: `  dragoncross paper
  dragoncross paper --output report
  dragoncross paper --output report --size 85mm --figure-format tex`,
		SuggestFor: strings.Fields("reproduce report"),
	}
	output := addPath(cmd, "output", "", "also write the report, table, derivation and figures into `DIR`")
	format := addFormat(cmd, "csv")
	figureFormat := addChoice(cmd, "figure-format", "", "write the figures in this format alone", canvas.Formats...)
	layout := addLayoutFlags(cmd)
	hint.Declare(cmd)
	hint.Absent(cmd, onlyTheDragon, "folds")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		out, saving := con.Out, cmd.Flags().Changed("output")
		folder := paperFolder{con, *output, layout(), *figureFormat}
		switch {
		case !saving:
			if err := refuseFigureFlags(cmd, "DIR"); err != nil {
				return err
			}
		case console.NamesStdout(*output):
			con.Note("this is the report alone; the table, the derivation and the figures need --output DIR")
			saving = false
		case console.NamesStderr(*output):
			out, saving = con.Err, false
		default:
			if err := folder.prepare(); err != nil {
				return err
			}
		}

		recomputed, err := audit.Recompute(cmd.Context(), published())
		if err != nil {
			return err
		}
		if saving {
			if err := folder.saveAll(cmd.Context(), recomputed); err != nil {
				return err
			}
		}
		if err := report.Write(out, *format, recomputed); err != nil && !console.IsClosedPipe(err) {
			return err
		}
		if !recomputed.Agrees {
			return console.Failed
		}
		return nil
	}
	return cmd
}

// onlyTheDragon says why the steps of the paper have no --folds.
const onlyTheDragon = "this command follows the paper, and so stays with the dragon; " +
	"pair, list and draw take --folds"
