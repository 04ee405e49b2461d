// Package paper writes what a paper on dragon curves prints: tables,
// derivations, and a check of the results of Albers, Guo and Guo,
// "Intersections of Dragon Curves of the 18th Iteration".
package paper

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
)

// Edges is a pair together with its name.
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

// SpellDigits writes the result of [curve.Digits] with spaces, from the highest
// digit that is not zero.
func SpellDigits(digits []int) string {
	for len(digits) > 1 && digits[0] == 0 {
		digits = digits[1:]
	}
	return strings.Trim(fmt.Sprint(digits), "[]")
}

// spellLink writes a link as "P(6,48)→P(6,47)".
func spellLink(l curve.Link) string {
	return fmt.Sprintf("P(%d,%v)→P(%[1]d,%[3]v)", l.Level, l.From, l.To)
}

// valid unwraps the result of a call whose arguments were checked before.
func valid[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
