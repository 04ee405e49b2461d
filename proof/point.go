package proof

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/verify"
)

// A point is one angle with its verdict.
type point struct {
	degrees *big.Rat
	verdict contact.Verdict
	witness *contact.Contact
	pieces  *Pieces
	proof   []tile // if the verdict came from a certificate
}

// decide proves the verdict on one angle, or leaves it Undecided.
func (s scope) decide(ctx context.Context, degrees *big.Rat) (point, error) {
	strip := contact.Strip{Folds: curve.Folds(s.word)}
	var found contact.Result
	var err error
	switch {
	case s.limit:
		return s.decideLimit(ctx, degrees)
	case s.level == verify.AllLevels:
		found, err = strip.Check(ctx, toAngle(degrees))
	default:
		found, err = strip.CheckLevel(ctx, toAngle(degrees), s.level)
	}
	return point{degrees: degrees, verdict: found.Verdict, witness: found.Witness}, err
}

// pointTiles returns one tile for a decided angle. It is Undecided if no
// certificate can say why the verdict holds.
func (s scope) pointTiles(ctx context.Context, p point) []tile {
	if p.proof != nil {
		return p.proof
	}
	c, search := s.newRoot(p.degrees, p.degrees), newSearch(ctx, s, nil)
	if p.verdict == contact.Simple {
		search.onlySimple = true
		search.settle(c)
	} else if m, found := search.findMeeting(c); found {
		c.verdict, c.meeting = contact.Intersects, m
	}
	return []tile{c.tile()}
}

// witnessOf returns the contact that a meeting of two edges has at one of its angles.
func (s scope) witnessOf(ctx context.Context, m meeting, a angle.Angle) (*contact.Contact, error) {
	word := s.word
	if word == fold.Any {
		word = m.folds
	}
	witness, err := contact.Strip{Folds: curve.Folds(word)}.Between(ctx, a, m.level, m.i, m.j)
	witness.Folds = curve.Folds(m.folds)
	return &witness, err
}
