package proof

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/verify"
)

// A meeting says that edge i meets one of the run edges from j on. A run of two
// carries a proof across an angle where a crossing slides over a vertex.
type meeting struct {
	level int
	i, j  *big.Int
	run   int
}

func (m meeting) line() string { return fmt.Sprint("meet ", m.level, " ", m.i, " ", m.j, " ", m.run) }

// An end is an angle that bounds cells, and some contacts at that very angle.
type end struct {
	degrees *big.Rat

	once     sync.Once
	frame    *descent.Frame
	contacts []descent.Contact // by level, then in order
	depth    int               // the last level that was looked at
}

const (
	sampleLevels   = 5 // beyond the first that has a contact
	sampleContacts = 40
)

func (e *end) sample(ctx context.Context, level int) []descent.Contact {
	e.once.Do(func() {
		e.frame = descent.NewFrame(e.degrees)
		tree, last := e.frame.Endless(), guard.Level
		if level != verify.AllLevels {
			tree, last = e.frame.Tree(level), level
		}
		for front := tree.Front(ctx); len(e.contacts) < sampleContacts; e.depth = front.Depth {
			found, err := front.First(last)
			if err != nil || len(found) == 0 {
				e.depth = front.Depth
				return
			}
			last = min(last, front.Depth+sampleLevels)
			e.contacts = append(e.contacts, found...)
		}
	})
	return e.contacts
}

// has reports whether two edges are in contact at the end.
func (e *end) has(ctx context.Context, i, j *big.Int) bool {
	if j.BitLen() <= e.depth {
		return slices.ContainsFunc(e.contacts, func(c descent.Contact) bool { return c.I.Cmp(i) == 0 && c.J.Cmp(j) == 0 })
	}
	kind, err := e.frame.Classify(ctx, descent.EdgePair(j.BitLen(), i, j))
	return err == nil && kind != descent.None
}

// findMeeting looks for edges that meet at both ends of a cell, and asks the
// checker whether they meet all the way between.
func (s *search) findMeeting(c *cell) (meeting, bool) {
	if len(c.hi.sample(s.ctx, s.level)) == 0 || len(c.lo.sample(s.ctx, s.level)) == 0 {
		return meeting{}, false
	}
	// The end whose contacts come later has the fewer to choose from.
	scarce, other := c.hi, c.lo
	if other.contacts[0].J.BitLen() > scarce.contacts[0].J.BitLen() {
		scarce, other = other, scarce
	}
	const mostTries = 8
	var tries, runs []meeting
	for n, found := range scarce.contacts {
		level := found.J.BitLen()
		if level > other.depth && n >= mostTries {
			break
		}
		if found.Kind != descent.Overlap && other.has(s.ctx, found.I, found.J) {
			tries = append(tries, meeting{level, found.I, found.J, 1})
		}
		for _, near := range other.contacts {
			runs = appendRun(runs, level, found.I, near.I, found.J, near.J)
			runs = appendRun(runs, level, found.J, near.J, found.I, near.I)
		}
	}
	for _, m := range slices.Concat(tries[:min(len(tries), mostTries)], runs[:min(len(runs), mostTries)]) {
		if s.accepts(c, m) {
			return m, true
		}
	}
	return meeting{}, false
}

// appendRun adds a meeting if an edge is the same at both ends of a cell, and
// its partner moves on by one.
func appendRun(runs []meeting, level int, edge, same, partner, next *big.Int) []meeting {
	if edge.Cmp(same) != 0 || new(big.Int).Sub(partner, next).BitLen() != 1 {
		return runs
	}
	return append(runs, meeting{level, edge, slices.MinFunc([]*big.Int{partner, next}, (*big.Int).Cmp), 2})
}

func (s *search) accepts(c *cell, m meeting) bool {
	trial := &cell{lo: c.lo, hi: c.hi}
	trial.meet(m)
	_, err := certify(s.ctx, s.level, trial.leaves(nil), trial)
	return err == nil
}
