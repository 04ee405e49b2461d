// Package paper writes what a paper on dragon curves prints: tables,
// derivations, and a check of the results of Albers, Guo and Guo,
// "Intersections of Dragon Curves of the 18th Iteration".
package paper

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// Edges is a pair of the dragon, together with its name.
type Edges struct {
	*contact.Pair
	Level int
	I, J  *big.Int
}

// NewEdges is [contact.NewPair].
func NewEdges(ctx context.Context, level int, i, j *big.Int) (Edges, error) {
	pair, err := contact.NewPair(ctx, level, i, j)
	return Edges{pair, level, i, j}, err
}

// printedRanges is [report.PairRanges].
func (e Edges) printedRanges(ctx context.Context, places int) ([]report.PairRange, error) {
	ranges, _, err := report.PairRanges(ctx, e.Pair, e.Level, places)
	return ranges, err
}

// valid unwraps the result of a call whose arguments were checked before.
func valid[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
