// Package winding proposes the lines "wind" of a certificate, which prove that two pieces
// of a curve meet (Lemma 15). It rests on forecasts, and the checker decides.
//
// Two pieces are likely to cross if, a few levels down, smaller pieces of theirs lie
// nearly on top of each other. The descent finds those (candidates.go). The search marks
// points on both pieces (curve.go), sees from each mark which stretches of the other piece
// keep clear of it, and looks for two arcs between marks that wind about each other (grid.go).
package winding

import (
	"context"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A search looks for a winding number in one cell.
type search struct {
	certificate.Scope
	ctx    context.Context
	cell   *forecast.Cell
	discs  *certificate.Discs
	lambda forecast.Ball
}

// An effort says how hard a search tries.
type effort struct {
	candidates int
	marks      func(*curve) []float64 // the parameters of the marks on a piece, rising from 0 to 1
	halvings   int                    // in one stretch, as seen from one mark
}

var (
	usual = effort{16, func(*curve) []float64 { return evenMarks(16) }, 200}
	// Well below 90° the pieces are so dense that only their outermost points can keep
	// clear of anything.
	dense = effort{200, func(c *curve) []float64 { return c.withOutermost(evenMarks(4), 24) }, 5000}
)

// Propose returns a line that proves the curves of a scope to meet themselves at every
// angle of a cell. The discs hold them there, and all that may meet lies below the open
// nodes. If there is no such line, a narrower cell may have one.
//
// It gives up soon after ctx has ended.
func Propose(
	ctx context.Context, scope certificate.Scope, cell *forecast.Cell, discs *certificate.Discs, open []tree.Node,
) (line certificate.Wind, found bool) {
	s := &search{Scope: scope, ctx: ctx, cell: cell, discs: discs}
	s.lambda, _ = cell.Lambda() // the discs were made from it
	e := usual
	if cell.IsPoint() {
		e.candidates *= 10
	}
	line, found = s.try(open, e)
	if !found && cell.IsPoint() && cell.Hi.Cmp(big.NewRat(90, 1)) < 0 {
		return s.try(open, dense)
	}
	return line, found
}

// try takes one candidate after the other.
func (s *search) try(open []tree.Node, e effort) (certificate.Wind, bool) {
	tried, marked := 0, map[fold.Word]piece{} // by the rotation of the word
	for c := range s.candidates(open) {
		if tried == e.candidates || s.ctx.Err() != nil {
			break
		}
		tried++
		line := certificate.Wind{Edges: c.edges, Phase: c.phase}
		word := c.edges.Folds.Without(c.phase)
		first, known := marked[word]
		if !known {
			shape := newCurve(s.lambda.Centre, s.discs, c.edges.Folds, c.phase)
			first = newPiece(shape, e.marks(shape))
			marked[word] = first
		}
		var found bool
		line.Arcs, found = newGrid(first, c.h.B.Centre, s.cell.Power(c.h.K).Centre, c.blur, e.halvings).findArcs()
		if found && (!s.IsOneLevel() || line.PolygonLevel() <= s.Level) {
			if s.Word == fold.Any {
				line.Folds, line.Phase = word, 0
			}
			return line, true
		}
	}
	return certificate.Wind{}, false
}

// blur forecasts how far the checker's balls let one piece of a node move against the
// other. Besides b, the turn is blurred, and so is λ in the shape of both pieces.
func (s *search) blur(h forecast.Map) float64 {
	const margin, rounding = 1.01, 1e-12
	room := math.Max(1-forecast.Length(s.lambda.Centre)-s.lambda.Radius(), 0)
	shape := s.lambda.Radius() / (room * room)
	return (h.B.Radius()+s.cell.Power(h.K).Radius()/room+2*shape)*margin + rounding
}
