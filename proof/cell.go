package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

// A cell is a range of angles and its part of the proof. Until it is settled or
// split, its verdict is Undecided and it has no halves.
type cell struct {
	lo, hi *end
	open   []*node // what the cells around it have left to do
	bound  *disc   // what they have proved to hold the curve

	steps        []string // its "disc" and "grow" lines
	verdict      contact.Verdict
	meeting      meeting // if the verdict is Intersects
	lower, upper *cell
}

func newRoot(lo, hi *big.Rat, level int) *cell {
	c := &cell{lo: &end{degrees: lo}, hi: &end{degrees: hi}}
	if c.isPoint() {
		c.hi = c.lo
	}
	if level != 0 {
		c.open = []*node{{y: 1, depth: 1, spine: true}}
	}
	return c
}

func (c *cell) width() *big.Rat { return new(big.Rat).Sub(c.hi.degrees, c.lo.degrees) }
func (c *cell) isPoint() bool   { return c.lo.degrees.Cmp(c.hi.degrees) == 0 }

func (c *cell) split(at *big.Rat) {
	mid := &end{degrees: at}
	c.lower = &cell{lo: c.lo, hi: mid, open: c.open, bound: c.bound}
	c.upper = &cell{lo: mid, hi: c.hi, open: c.open, bound: c.bound}
	c.open = nil
}

// holds reports whether some part of the cell has a verdict.
func (c *cell) holds(verdict contact.Verdict) bool {
	if c.lower == nil {
		return c.verdict == verdict
	}
	return c.upper.holds(verdict) || c.lower.holds(verdict)
}

// leaves appends the cell's undivided parts, in order.
func (c *cell) leaves(spans []Span) []Span {
	if c.lower != nil {
		return c.upper.leaves(c.lower.leaves(spans))
	}
	r := angle.Range{From: toAngle(c.lo.degrees), To: toAngle(c.hi.degrees)}
	return append(spans, Span{r, c.verdict, c.meeting.level})
}

// joined merges adjoining spans that have one verdict and, if byLevel, one level.
func joined(spans []Span, byLevel bool) (out []Span) {
	for _, s := range spans {
		if n := len(out) - 1; n >= 0 && out[n].Verdict == s.Verdict && (!byLevel || out[n].Level == s.Level) {
			out[n].To, out[n].Level = s.To, max(out[n].Level, s.Level)
		} else {
			out = append(out, s)
		}
	}
	return out
}

func (c *cell) meet(m meeting) {
	c.verdict, c.meeting, c.open = contact.Intersects, m, nil
}
