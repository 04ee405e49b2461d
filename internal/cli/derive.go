package cli

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/guard"
)

func deriveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "derive I J --level N",
		Short: "Write out the proof of where two edges meet, as Markdown or LaTeX",
		Long: `Write a proof for edges I and J that can be followed by hand: the digits of both
indices, their vector chains, each vector and the sums, the linear system, s and
t, and the ranges of angles. The LaTeX is a whole document.`,
		Example: `  dragoncross derive 114167 179694 --level 18
  dragoncross derive 446 701 --level 10 --format latex > proof.tex`,
		Args: expect(2, 2, "level"),
	}
	level := addPairLevel(cmd)
	digits := addWhole(cmd, "digits", derivePlaces, 0, guard.Digits, "places after the point in the ends of ranges")
	format := addChoice(cmd, "format", "markdown", "how to print the proof", "markdown", "latex")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		edges, err := readPair(cmd, args, *level)
		if err != nil {
			return err
		}
		return edges.Derive(cmd.Context(), cmd.OutOrStdout(), *format == "latex", *digits)
	}
	return cmd
}

const derivePlaces = 10
