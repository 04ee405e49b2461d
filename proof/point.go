package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A point is one angle with its verdict.
type point struct {
	degrees *big.Rat
	verdict contact.Verdict
	witness *contact.Contact
	pieces  *Pieces
	proof   *cell  // with an outcome for the certificate, once that is found
	reason  string // why it has no verdict, or no proof
}

// decide proves the verdict on one angle, or leaves it Undecided.
func (s *search) decide(degrees *big.Rat) (*point, error) {
	if s.IsLimit() {
		return s.decideLimit(degrees)
	}
	strip := contact.Strip{Folds: curve.Folds(s.Word)}
	var found contact.Result
	var err error
	if s.IsOneLevel() {
		found, err = strip.CheckLevel(s.ctx, certificate.Angle(degrees), s.Level)
	} else {
		found, err = strip.Check(s.ctx, certificate.Angle(degrees))
	}
	return &point{degrees: degrees, verdict: found.Verdict, witness: found.Witness, reason: found.Reason}, err
}

// decideLimit goes through the checker, since a verdict on the polygons is none on
// their limit, in either direction.
func (s *search) decideLimit(degrees *big.Rat) (*point, error) {
	c := s.newRoot(degrees, degrees)
	if s.settle(c); c.outcome == certificate.Acute && s.Word == fold.Dragon {
		s.findPieces(c)
	}
	if c.outcome == nil {
		return &point{degrees: degrees, reason: reasonLimitPoint}, s.ctx.Err()
	}
	p := &point{degrees: degrees, verdict: c.verdict(), proof: c}
	switch line := c.outcome.(type) {
	case certificate.Wind:
		p.pieces = &Pieces{Level: line.Level, I: line.I, J: line.J}
		if word := line.Folds.Without(line.Phase); word != s.Word {
			p.pieces.Folds = curve.Folds(word)
		}
	case certificate.Coincide:
		p.pieces = &Pieces{Level: line.Level, I: line.I, J: line.J}
	}
	_, err := s.certify([]*cell{c})
	return p, err
}

// findPieces tries to replace the outcome "acute" of one angle of the dragon by one that
// names two pieces.
func (s *search) findPieces(c *cell) {
	f := forecast.NewCell(c.lo, c.hi, nil)
	if c.lo.Cmp(right) < 0 {
		c.discs = tree.ProposeDiscs(s.Scope, f)
		s.findContact(c, f)
		return
	}
	// At 90° two edges that touch have a vertex in common.
	touch, _ := contact.Check(s.ctx, certificate.Angle(right))
	for ends := int64(0); touch.Witness != nil && ends < 4; ends++ {
		w := touch.Witness
		i, j := new(big.Int).Add(w.I, big.NewInt(ends/2)), new(big.Int).Add(w.J, big.NewInt(ends%2))
		if line := (certificate.Coincide{Edges: certificate.Edges{Level: w.Level, I: i, J: j}}); s.accepts(c, line) {
			c.outcome = line
			return
		}
	}
}

// prove gives a decided angle its proof or, if a certificate cannot express one, the reason.
// It reports whether there is a proof.
func (s *search) prove(p *point) bool {
	if p.proof != nil || p.reason != "" {
		return p.proof != nil
	}
	c := s.newRoot(p.degrees, p.degrees)
	switch w := p.witness; {
	case w == nil:
		simple := *s
		simple.onlySimple = true
		simple.settle(c)
	case w.Kind == contact.Cross:
		c.outcome = certificate.Meet{Edges: certificate.Edges{Level: w.Level, I: w.I, J: w.J, Folds: fold.Word(w.Folds)}, Run: 1}
	default:
		f := forecast.NewCell(c.lo, c.hi, nil)
		c.discs = tree.ProposeDiscs(s.Scope, f)
		s.findContact(c, f)
	}
	switch {
	case c.outcome != nil:
		p.proof = c
	case s.ctx.Err() != nil:
		p.reason = reasonStopped
	case p.witness != nil:
		p.reason = reasonNoCrossing(p.witness)
	default:
		p.reason = reasonNoTrees(c)
	}
	return p.proof != nil
}

// witnessOf returns the contact that two edges have at an angle where they meet.
func (s *search) witnessOf(e certificate.Edges, a angle.Angle) (*contact.Contact, error) {
	witness, err := contact.Strip{Folds: curve.Folds(e.Folds)}.Between(s.ctx, a, e.Level, e.I, e.J)
	if s.Word == fold.Any {
		witness.Folds = curve.Folds(e.Folds)
	}
	return &witness, err
}
