package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

func clearanceCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "clearance",
		Short: "Find how close the curve comes to itself",
		Long: `Find the least distance between two edges that are not neighbours, in edge
lengths, and a pair of edges that has it. A strip or a line of that width closes
a gap. Without --level it is the least of all levels.

The clearance is 0 if the curve meets itself, and never more than 1. Its digits
are proved, and the last is rounded to the nearest.`,
		Example: `  dragoncross clearance 96
  dragoncross clearance 95.88 --level 20 --digits 30
  dragoncross clearance 100 --folds LLR --format json`,
		SuggestFor: strings.Fields("gap distance width closest"),
	}
	levels := addLevels(cmd, "speak of level `N` only")
	folds := addFolds(cmd)
	digits := flag[int]{
		name: "digits", placeholder: "N", usage: "places after the point (default 12, or more for a small value)",
		parse: func(text string) (int, error) { return parseWholeIn("digits", text, 1, limits.ClearanceDigits) },
	}.addTo(cmd)
	format := addFormat(cmd)
	hint.Declare(cmd, hint.Angle)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if levels.Limit {
			return badinput.Errorf("the limit curve has no edges, and so no clearance: " +
				"leave out --level for the least of all levels")
		}
		a, err := angle.Parse(args[0])
		if err != nil {
			return err
		}
		result := report.Clearance{Subject: report.Subject{Level: levels.Level, Folds: *folds}, Angle: a}
		if strip := (contact.Strip{Folds: *folds}); levels.Level == nil {
			result.Gap, err = strip.Clearance(cmd.Context(), a, *digits)
		} else {
			result.Gap, err = strip.ClearanceLevel(cmd.Context(), a, *levels.Level, *digits)
		}
		if err != nil {
			return err
		}
		if err := printResult(con, *format, result); err != nil || result.Gap.Verdict != contact.Undecided {
			return err
		}
		return console.Undecided
	}
	return cmd
}
