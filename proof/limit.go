package proof

import (
	"context"
	"math/big"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/question/winding"
)

// findWinding looks for pieces of the limit curve that meet throughout a cell.
func (s *search) findWinding(c *cell) (meeting, bool) {
	if c.bound == nil {
		return meeting{}, false
	}
	d := c.bound.at(0)
	around := winding.Disc{Centre: d.centre, Radius: d.radius, Line: c.bound.line()}
	line, found := winding.Propose(s.ctx, c.lo, c.hi, around)
	if !found {
		return meeting{}, false
	}
	// The checker has accepted "wind LEVEL I S T COVER J …" or "coincide LEVEL I J".
	words := strings.Fields(line)
	second := words[3]
	if words[0] == "wind" {
		second = words[6]
	}
	m := meeting{line: line}
	m.level, _ = strconv.Atoi(words[1])
	m.i, _ = new(big.Int).SetString(words[2], 10)
	m.j, _ = new(big.Int).SetString(second, 10)
	return m, true
}

// isHopeless reports whether halving a cell cannot settle the limit curve.
func (s *search) isHopeless(c *cell) bool {
	// At 90° it only touches itself, so no cell that holds more than that angle is proved.
	if s.wholeRange && c.lo.Cmp(right) <= 0 && right.Cmp(c.hi) <= 0 && c.narrowerThan(big.NewRat(1, 5)) {
		return true
	}
	// Near 60° no disc is found to hold it.
	return c.bound == nil && s.proposeBound(newForecaster(c.hi, c.hi, nil)) == nil
}

// isDense reports whether the pieces overlap so much in a cell that each search for a
// winding number takes up to a second.
func isDense(c *cell) bool { return c.bound != nil && c.hi.Cmp(big.NewRat(67, 1)) <= 0 }

// decideLimit goes through the checker, since a verdict on the polygons is none on
// their limit, in either direction.
func (s scope) decideLimit(ctx context.Context, degrees *big.Rat) (point, error) {
	c := s.newRoot(degrees, degrees)
	newSearch(ctx, s, nil).settle(c)
	p := point{degrees: degrees, verdict: c.verdict, proof: []tile{c.tile()}}
	if _, err := s.certify(ctx, p.proof); err != nil {
		return point{}, err
	}
	if m := c.meeting; c.verdict == contact.Intersects {
		p.pieces = &Pieces{m.level, m.i, m.j}
	}
	return p, ctx.Err()
}
