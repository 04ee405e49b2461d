package report

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/contact"
)

// Edges is a pair of the dragon, with the level and the indices that name it.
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

// PrintedRanges returns the ranges of contact, rounded inward to so many places.
func (e Edges) PrintedRanges(ctx context.Context, places int) ([]PairRange, error) {
	ranges, _, err := PairRanges(ctx, e.Pair, e.Level, places)
	return ranges, err
}
