// Package winding proposes the lines of a certificate which prove that the limit
// of the dragon curve meets itself: "wind" and "coincide" (Lemmas 15 and 16 of
// docs/certificates.md). Floats propose them, and package verify decides.
//
// Where two edges of a polygon meet, the limit is likely to cross itself nearby.
// So the search takes the pairs of pieces about such edges, one after the other
// (pair.go). It marks points on both pieces (curve.go), and sees from each mark
// which stretches of the other piece keep clear of it (view.go). Then it looks for
// two arcs between marks that wind about each other (grid.go).
package winding

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"strings"
	"sync"

	"github.com/dragoncross/dragoncross/verify"
)

// A Disc holds the curve at every angle of a cell.
type Disc struct {
	Centre complex128
	Radius float64
	Line   string // the "disc" line that says so
}

// An effort says how hard one round of the search tries.
type effort struct {
	pairs int              // how many pairs of pieces it looks at
	marks func() []float64 // the parameters of the marks on a piece, rising from 0 to 1
	discs int              // how many may be halved in one stretch, as seen from one mark
}

// Propose returns a line that proves the limit curve to meet itself at every angle
// from lo to hi degrees, where 60 < lo ≤ hi. The checker has accepted it, after the
// disc's line. If there is none, a narrower cell may have one.
//
// It gives up soon after ctx has ended. It is safe for concurrent use.
func Propose(ctx context.Context, lo, hi *big.Rat, disc Disc) (line string, ok bool) {
	c := newCell(ctx, lo, hi, disc)
	if lo.Cmp(hi) == 0 && lo.Cmp(big.NewRat(90, 1)) == 0 {
		return c.coincide()
	}
	even := func() []float64 { return evenMarks(16) }
	if line, ok := c.wind(c.aboutContacts(), effort{pairs: 16, marks: even, discs: 200}); ok {
		return line, true
	}

	// Near 90° the pieces fit together like tiles, and overlap only far below the
	// first contacts. Well below 90° they are so dense that only their outermost
	// points can keep clear of anything.
	outermost := sync.OnceValue(func() []float64 { return c.curve.withOutermost(evenMarks(4), 24) })
	return c.wind(c.deepOverlaps(), effort{pairs: 60, marks: outermost, discs: 5000})
}

// wind tries one pair of pieces after the other.
func (c *cell) wind(pairs iter.Seq[pair], e effort) (line string, ok bool) {
	tried := 0
	for p := range pairs {
		if tried == e.pairs || c.ctx.Err() != nil {
			break
		}
		tried++
		first, second, found := newGrid(c.curve, p.second(), c.blur(p), e).findArcs()
		if !found {
			continue
		}
		line := fmt.Sprint("wind ", p.level, " ", p.i, " ", first, " ", p.j, " ", second)
		if c.accepts(line) {
			return line, true
		}
	}
	return "", false
}

// coincide looks for a vertex that two edges share.
func (c *cell) coincide() (line string, ok bool) {
	for level, contact := range c.contacts() {
		for lane := range int64(4) {
			i := new(big.Int).Add(contact.I, big.NewInt(lane/2))
			j := new(big.Int).Add(contact.J, big.NewInt(lane%2))
			if line := fmt.Sprint("coincide ", level, " ", i, " ", j); c.accepts(line) {
				return line, true
			}
		}
	}
	return "", false
}

// accepts asks the checker whether a line settles the cell.
func (c *cell) accepts(line string) bool {
	angles := c.lo.RatString() + " " + c.hi.RatString()
	certificate := strings.Join([]string{
		"dragoncross certificate 2",
		"folds L",
		"level limit",
		"claim intersects " + angles,
		"range " + angles,
		c.curve.disc.Line,
		line,
		"end",
	}, "\n")
	_, err := verify.Check(c.ctx, strings.NewReader(certificate))
	return err == nil
}
