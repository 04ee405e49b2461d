package cli

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/paper"
)

func paperCommands() []*cobra.Command {
	return []*cobra.Command{vertexCommand(), pairCommand(), tableCommand(), deriveCommand(), paperCommand(paper.Published)}
}

// addPairLevel adds --level for the commands that start with the edges I and J.
func addPairLevel(cmd *cobra.Command) *int {
	return addWhole(cmd, "level", 0, 0, guard.PairLevel, "the level that the edges belong to")
}

// readPair reads the edges I and J from the first two arguments.
func readPair(cmd *cobra.Command, args []string, level int) (paper.Edges, error) {
	i, err := parseIndex(args[0])
	if err != nil {
		return paper.Edges{}, err
	}
	j, err := parseIndex(args[1])
	if err != nil {
		return paper.Edges{}, err
	}
	return paper.NewEdges(cmd.Context(), level, i, j)
}

// readAngleFlag reads --angle, for coordinates at a level. It returns nil if the
// flag is not given.
func readAngleFlag(cmd *cobra.Command, level int) (*angle.Angle, error) {
	flag := cmd.Flags().Lookup("angle")
	if !flag.Changed {
		return nil, nil
	}
	a, err := angle.Parse(flag.Value.String())
	if err != nil {
		return nil, err
	}
	return &a, guard.CheckMagnitude(level, a.Degrees())
}
