package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

func countCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "count",
		Short: "Count the contacts of one level, by kind",
		Long: `Count the pairs of edges that cross (share one inner point), touch (share one
point, an end of at least one) or overlap (share a segment).`,
		Example: `  dragoncross count 95.8 --level 40
  dragoncross count 90 --level 1000
  dragoncross count 100 --level 30 --folds LLLR`,
		SuggestFor: strings.Fields("number"),
	}
	level := addLevel(cmd, "the level to count")
	folds := addFolds(cmd)
	format := addFormat(cmd, "csv")
	force := addForce(cmd)
	hint.Declare(cmd, hint.Angle, requiredLevel)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := angle.Parse(args[0])
		if err != nil {
			return err
		}
		opts := contact.Options{Force: *force, Progress: con.Progress("counting")}
		counts, err := contact.Strip{Folds: *folds}.Count(cmd.Context(), a, *level, opts)
		if err != nil {
			return offerForce(err)
		}
		result := report.NewCounts(counts)
		result.Folds = *folds
		return printResult(con, *format, result)
	}
	return cmd
}
