package figure

import (
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/proof"
)

// rows returns the range of all the steps, and then up to two narrower ones, each
// within the last: ten degrees about the first simple angle, and the part where
// the verdict changes to and fro.
func (a *Atlas) rows() []angle.Range {
	steps := a.Steps
	rows := []angle.Range{{From: steps[0].From, To: steps[len(steps)-1].To}}
	first := slices.IndexFunc(steps, func(s proof.Span) bool { return s.Verdict == contact.Simple })
	if first < 0 || len(steps) == 1 {
		return rows
	}
	low := steps[first].From.Degrees()
	whole := new(big.Int).Quo(low.Num(), low.Denom()).Int64()
	rows = appendEnlarged(rows, big.NewRat(whole-6, 1), big.NewRat(whole+4, 1))

	last := len(steps) - 1
	for last > first && steps[last].Verdict != contact.Intersects {
		last--
	}
	if last == first {
		return rows
	}
	high := steps[last].To.Degrees()
	width := new(big.Rat).Sub(high, low)
	low.Sub(low, new(big.Rat).Mul(width, big.NewRat(3, 2)))
	high.Add(high, new(big.Rat).Mul(width, big.NewRat(1, 2)))
	return appendEnlarged(rows, low, high)
}

// appendEnlarged adds the part of the last row from low to high, if it is small
// enough to be worth a row.
func appendEnlarged(rows []angle.Range, low, high *big.Rat) []angle.Range {
	row := rows[len(rows)-1]
	outer := angleAxis(row, plane.Box{Max: 1})
	if share := outer.at(high) - outer.at(low); share <= 0 || share >= 0.25 {
		return rows
	}
	// An end that is no angle lies outside the row.
	if from, err := angle.New(low); err == nil && from.Cmp(row.From) > 0 {
		row.From = from
	}
	if to, err := angle.New(high); err == nil && to.Cmp(row.To) < 0 {
		row.To = to
	}
	return append(rows, row)
}

// within returns the parts of the spans that lie in a range.
func within(spans []proof.Span, r angle.Range) []proof.Span {
	var parts []proof.Span
	for _, s := range spans {
		if s.From.Cmp(r.From) < 0 {
			s.From = r.From
		}
		if s.To.Cmp(r.To) > 0 {
			s.To = r.To
		}
		if s.From.Cmp(s.To) < 0 {
			parts = append(parts, s)
		}
	}
	return parts
}
