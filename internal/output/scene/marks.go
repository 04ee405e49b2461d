package scene

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// A Mark is a contact and its place on the screen. Only an overlap has length.
type Mark struct {
	Contact contact.Contact
	plane.Segment
}

// Marks returns the contacts on the screen: all of them, or where edges lie on
// top of each other, enough to show each kind at each place. It returns none, and
// false, if it would have to go through more than most to find them: to mark only
// some would suggest that the rest of the curve has none.
func (s *Scene) Marks(ctx context.Context, most int) ([]Mark, bool, error) {
	const fewPairs = 32 // deciding so many one by one is quicker than listing the level
	pairs, found := s.closePairs(slices.Chunk(s.edges, 1), len(s.edges), most)
	if !found || len(pairs) > fewPairs {
		marks, complete, err := s.listMarks(ctx, most)
		if complete || err != nil {
			return marks, complete, err
		}
	}
	// One decision takes time in proportion to the level, at least.
	decisions := min(most, max(32*most/max(s.Drawn, 1), fewPairs))
	if !found {
		return s.markPiles(ctx, decisions)
	}
	if len(pairs) > decisions {
		return nil, false, nil
	}
	contacts, err := s.decide(ctx, pairs...)
	return s.MarksOf(contacts...), err == nil, err
}

// Between tells exactly what two edges of the curve share.
func (c Curve) Between(ctx context.Context, i, j *big.Int) (contact.Contact, error) {
	return contact.Strip{Folds: c.Folds}.Between(ctx, c.Angle, c.Level, i, j)
}

// decide returns the exact contact of each pair of drawn edges, which must be the curve's own.
func (s *Scene) decide(ctx context.Context, pairs ...indexPair) (contacts []contact.Contact, err error) {
	for _, pair := range pairs {
		c, err := s.Curve.Between(ctx, s.number(pair[0]), s.number(pair[1]))
		if err != nil {
			return nil, err
		}
		contacts = append(contacts, c)
	}
	return contacts, nil
}

// Distinct drops each mark that lies on an earlier one of its kind, as the four
// touches at a double point do.
func Distinct(marks []Mark) (distinct []Mark) {
	type look struct {
		kind     contact.Kind
		from, to complex128
	}
	seen := map[look]bool{}
	for _, m := range marks {
		from, to := rounded(m.From), rounded(m.To)
		if !seen[look{m.Contact.Kind, from, to}] && !seen[look{m.Contact.Kind, to, from}] {
			seen[look{m.Contact.Kind, from, to}] = true
			distinct = append(distinct, m)
		}
	}
	return distinct
}

// rounded returns the nearest point with whole coordinates.
func rounded(z complex128) complex128 { return complex(math.Round(real(z)), math.Round(imag(z))) }

// listMarks picks the contacts on the screen from those of the whole level.
func (s *Scene) listMarks(ctx context.Context, most int) (marks []Mark, complete bool, err error) {
	strip := contact.Strip{Folds: s.Curve.Folds}
	// The contacts of a level stay in both halves of the next, so their number at
	// least doubles: a low level may show at small cost that there are too many.
	for level := min(s.Curve.Level, 16); ; level = min(level+level/2, s.Curve.Level) {
		room := most >> (s.Curve.Level - level)
		var contacts []contact.Contact
		for c, err := range strip.List(ctx, s.Curve.Angle, level, contact.Options{Limit: room + 1}) {
			if _, tooLarge := errors.AsType[*contact.TooLargeError](err); tooLarge {
				return nil, false, nil
			} else if err != nil {
				return nil, false, err
			}
			contacts = append(contacts, c)
		}
		if len(contacts) > room {
			return nil, false, nil
		}
		if level == s.Curve.Level {
			return s.MarksOf(contacts...), true, nil
		}
	}
}

// MarksOf places those of the pairs that are in contact on the screen.
func (s *Scene) MarksOf(pairs ...contact.Contact) (marks []Mark) {
	for _, c := range pairs {
		if c.Kind == contact.None {
			continue
		}
		from := s.read(c.At)
		to := from
		if c.Kind == contact.Overlap {
			to = s.read(c.To)
		}
		if shown, ok := s.Screen.Box().Clip(plane.Segment{From: from, To: to}); ok {
			marks = append(marks, Mark{c, shown})
		}
	}
	return marks
}

// read places a point. Package contact writes plain decimals, so it cannot fail.
func (s *Scene) read(p contact.Point) complex128 {
	bits := s.Curve.bits(0, s.pixel)
	x, _ := number(bits).SetString(p.X)
	y, _ := number(bits).SetString(p.Y)
	return s.place(point{x, y})
}
