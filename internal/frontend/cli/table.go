package cli

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/table"
)

func tableCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table",
		Short: "Tabulate α, β, q, s and t for two edges",
		Long: `Print the columns of the paper's Table 1 for any two edges, from the start of
RANGE in exact steps. α and β are exact; q, s and t are correctly rounded. The
edges meet where s and t are both from 0 to 1. Where the edges are parallel, s
and t are left out.`,
		Example: `  dragoncross table 114167 179694 95.75..95.83 --level 18 --step 0.001
  dragoncross table 446 701 93..96 --level 10 --step 0.1 --format latex --decimal-comma
  dragoncross table 446 701 93..96 --level 10 --step 0.01 --output plot.svg`,
	}
	flags := cmd.Flags()
	level := addPairLevel(cmd)
	step := flag[angle.Angle]{
		name: "step", placeholder: "S", usage: "S degrees from one row to the next", parse: parseStep,
	}.addTo(cmd)
	digits := addWhole(cmd, "digits", 0, 0, limits.Digits,
		"places of q, s and t (default 6, 4 and 4, as in the paper)")
	comma := flags.Bool("decimal-comma", false, "write 95,8 as the paper does; CSV then has semicolons")
	drawing := addFigureFlags(cmd, con, "also plot s and t")
	format := addFormat(cmd, "csv", "latex")
	hint.Declare(cmd, hint.Edges, hint.Range, requiredLevel, hint.Required("step", "0.1"))
	hint.Absent(cmd, onlyTheDragon, "folds")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		angles, err := angle.ParseRange(args[2])
		if err != nil {
			return err
		}
		if *comma && *format == "json" {
			return badinput.Errorf("JSON has decimal points only: " +
				"leave out --decimal-comma, or choose another --format")
		}
		if !flags.Changed("digits") {
			*digits = table.PaperPlaces
		}
		if err := drawing.prepare(nil); err != nil {
			return err
		}
		edges, err := readPair(cmd, args, *level)
		if err != nil {
			return err
		}
		rows, err := table.New(edges, angles, step.Degrees(), *digits)
		if err != nil {
			return err
		}
		if drawing.wanted() {
			plot, err := figure.Table(cmd.Context(), rows, drawing.layout())
			if err == nil {
				err = drawing.save(cmd.Context(), plot)
			}
			if err != nil {
				return err
			}
		}
		return rows.Write(cmd.Context(), con.Out, *format, *comma)
	}
	return cmd
}

func parseStep(text string) (angle.Angle, error) {
	step, err := angle.Parse(text)
	if err != nil {
		return step, cannotBe("step", text, "degrees above 0 and up to 180, such as 0.001")
	}
	return step, nil
}
