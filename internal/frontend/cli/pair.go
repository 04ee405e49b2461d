package cli

import (
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/input/index"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

func pairCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "pair",
		Short: "Find every angle at which two edges cross, touch or overlap",
		Long: `Give s and t for edges I and J as functions of q = 1/(2 sin(α/2)), and every
range of angles over which the edges cross, touch or overlap. s runs back from
the end of edge I, and t forward from the start of edge J.

The ends of the ranges are exact roots of polynomials. They are printed rounded
inward, so each printed range is true as it stands.`,
		Example: `  dragoncross pair 114167 179694 --level 18
  dragoncross pair 114167 179694 --level 18 --digits 30
  dragoncross pair 223 351 --level 9 --angle 91
  dragoncross pair 3 8 --level 4 --folds LR`,
		SuggestFor: strings.Fields("edge edges"),
	}
	level := addPairLevel(cmd)
	folds := addFolds(cmd)
	atAngle := addAngle(cmd, "also give the kind, s and t at the angle `A`")
	digits := addWhole(cmd, "digits", 10, 0, limits.Digits, "places after the point")
	format := addFormat(cmd, "csv")
	hint.Declare(cmd, hint.Edges, requiredLevel)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := atAngle.at(*level)
		if err != nil {
			return err
		}
		if a != nil && *format == "csv" {
			return badinput.Errorf("CSV holds only the ranges: leave out --angle, or use --format json")
		}
		i, j, err := parseIndices(args)
		if err != nil {
			return err
		}

		ctx := cmd.Context()
		pair, err := contact.Strip{Folds: *folds}.NewPair(ctx, *level, i, j)
		if err != nil {
			return err
		}
		result, err := report.NewPair(ctx, report.Edges{Pair: pair, Level: *level, I: i, J: j}, a, *digits)
		if err != nil {
			return err
		}
		result.Folds = *folds
		return printResult(con, *format, result)
	}
	return cmd
}

// parseIndices reads the edges I and J from the first two arguments.
func parseIndices(args []string) (i, j *big.Int, err error) {
	i, err = index.Parse(args[0])
	if err != nil {
		return nil, nil, err
	}
	j, err = index.Parse(args[1])
	return i, j, err
}

// addPairLevel adds --level for the commands that start with the edges I and J.
func addPairLevel(cmd *cobra.Command) *int {
	return addLevelUpTo(cmd, limits.PairLevel, "the level that the edges belong to")
}

// readPair reads two edges of the dragon, for the steps of the paper.
func readPair(cmd *cobra.Command, args []string, level int) (report.Edges, error) {
	i, j, err := parseIndices(args)
	if err != nil {
		return report.Edges{}, err
	}
	return report.NewEdges(cmd.Context(), level, i, j)
}
