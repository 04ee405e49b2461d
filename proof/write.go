package proof

import (
	"slices"
	"sort"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
)

// certify writes a certificate with a "range" for each row of adjoining cells, and has it
// checked. It returns nil if no cell has a verdict.
func (s *search) certify(rows ...[]*cell) ([]byte, error) {
	claims := claimsOf(rows...)
	if len(claims) == 0 {
		return nil, nil
	}
	return s.write(rows...).Check(s.ctx, claims...)
}

// claimsOf returns what rows of adjoining cells prove.
func claimsOf(rows ...[]*cell) (claims []certificate.Line) {
	for _, row := range rows {
		for _, span := range spansOf(row, false) {
			if span.Verdict != contact.Undecided {
				isSimple := span.Verdict == contact.Simple
				claims = append(claims, certificate.Claim{Simple: isSimple, From: span.From.Degrees(), To: span.To.Degrees()})
			}
		}
	}
	return claims
}

// write returns the lines that prove rows of adjoining cells.
func (s *search) write(rows ...[]*cell) *certificate.Writer {
	w := writer{s, &certificate.Writer{Scope: s.Scope}}
	for _, row := range rows {
		w.out.Write(certificate.Range{From: row[0].lo, To: row[len(row)-1].hi})
		w.row(row, inherited{open: tree.Roots(s.Scope)})
	}
	return w.out
}

// A writer nests a row of cells in splits, and grows their trees for good.
type writer struct {
	*search
	out *certificate.Writer
}

// row writes the cell that adjoining cells make up.
func (w writer) row(row []*cell, in inherited) {
	if len(row) == 1 {
		w.leaf(row[0], in)
		return
	}
	lo, hi := row[0].lo, row[len(row)-1].hi
	if hasSeveralTrees(row) {
		in = w.share(forecast.NewCell(lo, hi, in.anchors), in)
	}
	// A winding number needs the very discs that it was found with. They are written
	// once, as soon as they hold for the whole row.
	if n := slices.IndexFunc(row, (*cell).isWind); n >= 0 {
		if around := row[n].sourceOfDiscs(); around.lo.Cmp(lo) <= 0 && hi.Cmp(around.hi) <= 0 {
			w.useDiscs(around.discs, &in)
		}
	}
	middle := rational.Shortest(lo, hi, 49, 51, 100)
	upper := 1 + sort.Search(len(row)-2, func(n int) bool { return middle.Cmp(row[n].hi) <= 0 })
	w.out.Write(certificate.Split{At: row[upper].lo})
	w.row(row[:upper], in)
	w.row(row[upper:], in)
}

func hasSeveralTrees(row []*cell) bool {
	hasTrees := func(c *cell) bool { return c.outcome == certificate.Simple }
	first := slices.IndexFunc(row, hasTrees)
	return first >= 0 && slices.ContainsFunc(row[first+1:], hasTrees)
}

func (c *cell) isWind() bool {
	_, is := c.outcome.(certificate.Wind)
	return is
}

// sourceOfDiscs returns the cell around c, or c itself, for which its discs were proposed.
func (c *cell) sourceOfDiscs() *cell {
	for c.parent != nil && c.parent.discs == c.discs {
		c = c.parent
	}
	return c
}

// useDiscs writes the line for some discs, unless they are in use already.
func (w writer) useDiscs(discs *certificate.Discs, in *inherited) {
	if discs != in.discs {
		in.discs = discs
		w.out.Write(discs)
	}
}

// share writes what the trees within a cell have in common, and returns what is left.
func (w writer) share(f *forecast.Cell, in inherited) inherited {
	w.useDiscs(w.bestDiscs(f, in.discs), &in)
	if !w.canClose(in.discs) || len(in.open) == 0 {
		return in
	}
	trees, left := w.grower(f, in.discs).Advance(in.open)
	// For each "grow" the checker goes all the way down to the open nodes again, while
	// trees that are put off recur in every cell. The sum of the two is least if a line
	// waits until its new symbols are about the square root of what that way costs.
	if added, way := len(trees)-len(left), 4*in.open[0].Depth+60; added*added >= way {
		w.out.Write(trees)
	} else {
		left = in.open
	}
	in.leaveOpen(f, left)
	return in
}

func (w writer) leaf(c *cell, in inherited) {
	switch {
	case c.outcome == nil:
		w.out.Write(certificate.Skip)
	case c.outcome == certificate.Simple:
		w.simple(c, in, spareSplits)
	case c.isWind():
		w.useDiscs(c.discs, &in)
		w.out.Write(c.outcome)
	default:
		w.out.Write(c.outcome)
	}
}

// spareSplits bounds the halvings of a simple cell whose trees do not close after all. That
// is rare: it was widened with other open nodes than the certificate has at this place.
const spareSplits = 6

func (w writer) simple(c *cell, in inherited, splits int) {
	g := w.grower(forecast.NewCell(c.lo, c.hi, in.anchors), in.discs)
	g.Room = pointRoom
	var trees certificate.Trees
	closed := false
	if w.canClose(in.discs) {
		trees, _, closed = g.Close(in.open)
	}
	if !closed && c.discs != nil && c.discs != in.discs {
		w.useDiscs(c.discs, &in)
		g.Discs = c.discs
		trees, _, closed = g.Close(in.open)
	}
	if !closed && splits > 0 {
		halved := *c
		halved.split()
		w.out.Write(certificate.Split{At: halved.lower.hi})
		w.simple(halved.lower, in, splits-1)
		w.simple(halved.upper, in, splits-1)
		return
	}
	if len(trees) > 0 {
		w.out.Write(trees)
	}
	w.out.Write(certificate.Simple)
}
