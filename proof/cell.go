package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/contact"
)

// A cell is a range of angles in the search. Until it is settled or split, its
// verdict is Undecided and it has no halves.
type cell struct {
	lo, hi *big.Rat
	remainder
	atLo, atHi *sample // the first contacts at its ends, until it has been tried

	verdict              contact.Verdict
	meeting              meeting // if the verdict is Intersects
	parent, lower, upper *cell
	effort               int // the symbols of all trees that were tried for it
	barren               int // how many halvings in a row, down to it, have settled neither half
}

func (s scope) newRoot(lo, hi *big.Rat) *cell {
	c := &cell{lo: lo, hi: hi, remainder: remainder{open: s.roots()}}
	c.atLo = s.sample(c, lo)
	c.atHi = c.atLo
	if !c.isPoint() {
		c.atHi = s.sample(c, hi)
	}
	return c
}

func (s scope) split(c *cell, at *big.Rat) {
	between := s.sample(c, at)
	c.lower = &cell{lo: c.lo, hi: at, remainder: c.remainder, atLo: c.atLo, atHi: between, parent: c}
	c.upper = &cell{lo: at, hi: c.hi, remainder: c.remainder, atLo: between, atHi: c.atHi, parent: c}
}

func (c *cell) isPoint() bool { return c.lo.Cmp(c.hi) == 0 }

// isWide reports whether a cell, being over 0.005° wide, may gain from discs of its own.
func isWide(lo, hi *big.Rat) bool { return difference(hi, lo).Cmp(big.NewFloat(0.00500001)) > 0 }

// narrowerThan compares the cell's width exactly.
func (c *cell) narrowerThan(width *big.Rat) bool {
	return !fractionOf(width).atMost(mix(1, fractionOf(c.hi), -1, fractionOf(c.lo), 1))
}

// holds reports whether some part of the cell has a verdict.
func (c *cell) holds(verdict contact.Verdict) bool {
	if c.lower == nil {
		return c.verdict == verdict
	}
	return c.upper.holds(verdict) || c.lower.holds(verdict)
}

// leaves appends the cell's undivided parts, in order.
func (c *cell) leaves(leaves []*cell) []*cell {
	if c.lower == nil {
		return append(leaves, c)
	}
	return c.upper.leaves(c.lower.leaves(leaves))
}
