package scene

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/plane"
)

// A Mark is a contact and its place on the screen. Only an overlap has length.
type Mark struct {
	Contact contact.Contact
	plane.Segment
}

// Marks returns all contacts on the screen. It returns none, and false, if it
// would have to go through more than most to find them: to mark only some would
// suggest that the rest of the curve has none.
func (s *Scene) Marks(ctx context.Context, most int) ([]Mark, bool, error) {
	const fewPairs = 32 // deciding so many one by one is quicker than listing the level
	pairs, found := s.closePairs(most)
	if !found || len(pairs) > fewPairs {
		marks, complete, err := s.listMarks(ctx, most)
		if complete || err != nil || !found {
			return marks, complete, err
		}
	}
	// One decision takes time in proportion to the level, at least.
	if len(pairs) > fewPairs && len(pairs)*s.Drawn > 32*most {
		return nil, false, nil
	}
	marks, err := s.decideMarks(ctx, pairs)
	return marks, err == nil, err
}

// decideMarks asks for the exact contact of each pair.
func (s *Scene) decideMarks(ctx context.Context, pairs [][2]index) (marks []Mark, err error) {
	for _, pair := range pairs {
		c, err := contact.Between(ctx, s.Curve.Angle, s.Drawn, s.number(pair[0]), s.number(pair[1]))
		if err != nil {
			return nil, err
		}
		if marks, err = s.AppendMark(marks, c); err != nil {
			return nil, err
		}
	}
	return marks, nil
}

// Distinct drops each mark that lies on an earlier one of its kind, as the four
// touches at a double point do.
func Distinct(marks []Mark) (distinct []Mark) {
	type look struct {
		kind     contact.Kind
		from, to complex128
	}
	pixel := func(z complex128) complex128 { return complex(math.Round(real(z)), math.Round(imag(z))) }
	seen := map[look]bool{}
	for _, m := range marks {
		if l := (look{m.Contact.Kind, pixel(m.From), pixel(m.To)}); !seen[l] {
			seen[l], distinct = true, append(distinct, m)
		}
	}
	return distinct
}

// listMarks picks the contacts on the screen from those of the whole level.
func (s *Scene) listMarks(ctx context.Context, most int) (marks []Mark, complete bool, err error) {
	// The contacts of a level stay in both halves of the next, so their number at
	// least doubles: a low level may show at small cost that there are too many.
	for level := min(s.Curve.Level, 16); ; level = min(level+level/2, s.Curve.Level) {
		room := most >> (s.Curve.Level - level)
		var contacts []contact.Contact
		for c, err := range contact.List(ctx, s.Curve.Angle, level, contact.Options{Limit: room + 1}) {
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
		if level < s.Curve.Level {
			continue
		}
		for _, c := range contacts {
			if marks, err = s.AppendMark(marks, c); err != nil {
				return nil, false, err
			}
		}
		return marks, true, nil
	}
}

// AppendMark adds c if it is a contact and on the screen.
func (s *Scene) AppendMark(marks []Mark, c contact.Contact) ([]Mark, error) {
	if c.Kind == contact.None {
		return marks, nil
	}
	from, err := s.read(c.At)
	to := from
	if err == nil && c.Kind == contact.Overlap {
		to, err = s.read(c.To)
	}
	if shown, ok := s.Screen.Box().Clip(plane.Segment{From: from, To: to}); ok && err == nil {
		marks = append(marks, Mark{c, shown})
	}
	return marks, err
}

func (s *Scene) read(p contact.Point) (complex128, error) {
	bits := s.Curve.bits(0, s.pixel)
	x, xOK := number(bits).SetString(p.X)
	y, yOK := number(bits).SetString(p.Y)
	if !xOK || !yOK {
		return 0, fmt.Errorf("cannot read the position (%s, %s)", p.X, p.Y)
	}
	return s.place(point{x, y}), nil
}

// closePairs proposes the pairs of edges that may be in contact on the screen.
// It returns false if the edges are not drawn, or too many are close.
func (s *Scene) closePairs(most int) ([][2]index, bool) {
	const (
		gap       = 1e-2 // pixels; far more than rounding can have moved an edge
		mostEdges = 40_000
		mostTests = 4_000_000
	)
	if s.Drawn < s.Curve.Level || len(s.edges) > mostEdges {
		return nil, false
	}
	var pairs [][2]index
	length, tests := s.EdgeLength(), 0
	cells := map[complex128][]edge{} // the middles of close edges are in neighbouring cells
	for _, e := range s.edges {
		shown, ok := s.Screen.Box().Grow(gap).Clip(e.segment(length))
		if !ok {
			continue
		}
		middle := plane.Scale(shown.At(0.5), 1/(length+2*gap))
		cell := complex(math.Floor(real(middle)), math.Floor(imag(middle)))
		for _, step := range [...]complex128{0, 1, 1 + 1i, 1i, -1 + 1i, -1, -1 - 1i, -1i, 1 - 1i} {
			for _, earlier := range cells[cell+step] {
				if shown.Near(earlier.segment(length), gap) && !s.follows(earlier.index, e.index) {
					pairs = append(pairs, [2]index{earlier.index, e.index})
				}
				if tests++; tests > mostTests || len(pairs) > most {
					return nil, false
				}
			}
		}
		cells[cell] = append(cells[cell], e)
	}
	return pairs, true
}
