package cli

import (
	"math/big"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/input/index"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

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
