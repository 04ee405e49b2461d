package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// The right angle and the flat strip, in degrees. They are never changed.
var right, straight = big.NewRat(90, 1), big.NewRat(180, 1)

// A cell is an interval of angles in the search. Until it is settled or split, it has
// no outcome and no halves.
type cell struct {
	lo, hi *big.Rat
	inherited
	atLo, atHi firstContacts // as far as they are known, until it is settled

	outcome              certificate.Line
	level                int    // of a polygon that the outcome proves to meet itself, or 0
	reason               string // why the search has left it without outcome or halves
	parent, lower, upper *cell

	obstacle  tree.Node // the node that kept its trees from closing, if they were tried
	effort    int       // the symbols of all trees that were tried for it
	fruitless int       // how many halvings in a row, down to it, have settled neither half
}

// inherited is what a cell takes over from the cells around it.
type inherited struct {
	open    []tree.Node        // what they have left to do
	discs   *certificate.Discs // what they have shown to hold the curve, or nil
	anchors *forecast.Anchors
}

// leaveOpen replaces the open nodes by those that trees have left in a cell.
func (in *inherited) leaveOpen(f *forecast.Cell, open []tree.Node) {
	nodes := make([]*fold.Node, len(open))
	for k, n := range open {
		nodes[k] = n.Node
	}
	in.open, in.anchors = open, f.AnchorsFor(nodes)
}

func (s *search) newRoot(lo, hi *big.Rat) *cell {
	return &cell{lo: lo, hi: hi, inherited: inherited{open: tree.Roots(s.Scope)}}
}

func (c *cell) split() {
	at := splitPoint(c.lo, c.hi)
	c.lower = &cell{lo: c.lo, hi: at, inherited: c.inherited, atLo: c.atLo, parent: c}
	c.upper = &cell{lo: at, hi: c.hi, inherited: c.inherited, atHi: c.atHi, parent: c}
}

// splitPoint returns a short decimal near the middle. It prefers 90° and 60°,
// where contacts change their kind and the checker computes exactly.
func splitPoint(lo, hi *big.Rat) *big.Rat {
	for _, special := range []*big.Rat{right, big.NewRat(60, 1)} {
		if lo.Cmp(special) < 0 && special.Cmp(hi) < 0 {
			return special
		}
	}
	return rational.Shortest(lo, hi, 2, 3, 5)
}

func (c *cell) isPoint() bool { return c.lo.Cmp(c.hi) == 0 }

func (c *cell) width() *big.Float { return rational.Width(c.lo, c.hi) }

func (c *cell) verdict() contact.Verdict {
	switch c.outcome {
	case nil:
		return contact.Undecided
	case certificate.Simple, certificate.Alternate:
		return contact.Simple
	}
	return contact.Intersects
}

// holds reports whether some part of the cell has a verdict.
func (c *cell) holds(verdict contact.Verdict) bool {
	if c.lower == nil {
		return c.verdict() == verdict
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
