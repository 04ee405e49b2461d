package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/input/index"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

func vertexCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "vertex",
		Short: "Give a vertex exactly, with its digits, vector chain and turn",
		Long: `Give vertex K of a level: its digits, the chain of edges that leads to it, its
turn, and its coordinates as polynomials in q = 1/(2 sin(α/2)). With an angle,
also give the coordinates as correctly rounded decimals.`,
		Example: `  dragoncross vertex 114168 --level 18
  dragoncross vertex 89 --level 8 --chain binary
  dragoncross vertex 114168 --level 18 --angle 95.8 --digits 30`,
		SuggestFor: strings.Fields("point coordinates"),
	}
	level := addLevel(cmd, "the level that the vertex belongs to")
	atAngle := addAngle(cmd, "also give decimals at the angle `A`")
	digits := addWhole(cmd, "digits", 15, 0, limits.Digits, "places after the point")
	chain := addChoice(cmd, "chain", "signed", "the paper's Algorithm 1 (binary) or 1′ (signed)",
		"binary", "signed")
	format := addFormat(cmd)
	hint.Declare(cmd, hint.Vertex, requiredLevel)
	hint.Absent(cmd, onlyTheDragon, "folds")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		k, err := index.Parse(args[0])
		if err != nil {
			return err
		}
		a, err := atAngle.at(*level)
		if err != nil {
			return err
		}
		if a == nil && cmd.Flags().Changed("digits") {
			return badinput.Errorf("--digits needs an angle: add one, such as --angle 95.8")
		}
		algorithm := curve.Signed
		if *chain == "binary" {
			algorithm = curve.Binary
		}
		result, err := report.NewVertex(cmd.Context(), *level, k, algorithm)
		if err != nil {
			return err
		}
		if a != nil {
			if err := result.SetAngle(cmd.Context(), *a, *digits); err != nil {
				return err
			}
		}
		return printResult(con, *format, result)
	}
	return cmd
}
