package proof

import (
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
)

const (
	// If the first contact at one end of a cell is farApart at the other, in edge
	// lengths, later ones are not tried: they move faster still.
	farApart = 4
	// mostTries bounds the lines of one kind that the checker is asked about.
	mostTries = 8
)

// findMeet looks for edges that meet throughout a cell, among the contacts at its ends.
func (s *search) findMeet(c *cell, lower, upper *end) *certificate.Meet {
	if meet := s.sameEdges(c, upper.first(), upper, lower); meet != nil || len(upper.first()) == 0 {
		return meet
	}
	if len(lower.first()) == 0 {
		return nil
	}
	// The end whose contacts come later has the fewer to choose from.
	here, there, tried := upper, lower, len(upper.first())
	if lower.first()[0].Level > upper.first()[0].Level {
		here, there, tried = lower, upper, 0
	}
	if forecast.Length(there.Map(there.node(here.first()[0])).B.Centre) > farApart {
		return nil
	}
	if meet := s.sameEdges(c, here.all()[tried:], here, there); meet != nil {
		return meet
	}
	for _, meet := range runs(here, there) {
		if s.accepts(c, meet) {
			return &meet
		}
	}
	return nil
}

// sameEdges returns the first of some contacts at one end of a cell whose edges meet all
// the way to the other end, or nil.
func (s *search) sameEdges(c *cell, contacts []certificate.Edges, here, there *end) *certificate.Meet {
	width, tries := c.width(), 0
	for _, edges := range contacts {
		node := here.node(edges)
		position := there.Position(node)
		if !position.Meets() {
			continue
		}
		meet := certificate.Meet{Edges: edges, Run: 1}
		tries++
		if here.StaysCrossed(node, position, width) || tries <= mostTries && s.accepts(c, meet) {
			return &meet
		}
	}
	return nil
}

// runs proposes lines in which an edge is the same at both ends of a cell, and its
// partner moves on by one. They carry a proof across an angle where a crossing slides
// over a vertex.
func runs(here, there *end) (runs []certificate.Meet) {
	var step big.Int
	for _, a := range here.all() {
		for _, b := range there.all() {
			if a.Level != b.Level || a.Folds != b.Folds {
				continue
			}
			ofA, ofB := [2]*big.Int{a.I, a.J}, [2]*big.Int{b.I, b.J}
			for same, moved := range [2]int{1, 0} {
				if len(runs) == mostTries || ofA[same].Cmp(ofB[same]) != 0 || step.Sub(ofA[moved], ofB[moved]).BitLen() != 1 {
					continue
				}
				// The line of each partner must cut the edge throughout (Lemma 7).
				if there.Position(there.node(a)).IsCut(same) && here.Position(here.node(b)).IsCut(same) {
					meet := certificate.Meet{Edges: a, Run: 2}
					meet.I, meet.J = ofA[same], slices.MinFunc([]*big.Int{ofA[moved], ofB[moved]}, (*big.Int).Cmp)
					runs = append(runs, meet)
				}
			}
		}
	}
	return runs
}

// accepts asks the checker whether a line that needs no discs proves a cell to intersect.
func (s *search) accepts(c *cell, outcome certificate.Line) bool {
	w := certificate.Writer{Scope: s.Scope}
	w.Write(certificate.Range{From: c.lo, To: c.hi}, outcome)
	_, err := w.Check(s.ctx, certificate.Claim{From: c.lo, To: c.hi})
	return err == nil
}
