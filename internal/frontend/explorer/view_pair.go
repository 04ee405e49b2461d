package explorer

import (
	"cmp"
	"context"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A shownPair is the chosen pair in a picture.
type shownPair struct {
	Edges  [2]string      `json:"edges"`
	Places [2]*[4]float64 `json:"places"` // null for an edge off the screen
	// Gap is the shortest way between two edges that are on the screen and do not meet.
	Gap *[4]float64 `json:"gap,omitempty"`
	// Start is the picture's view and Goal the close-up, both in the frame of the
	// first edge, so the page can fly from one to the other.
	Start pinned `json:"start"`
	Goal  pinned `json:"goal"`
}

// hiddenPair returns a pair that is not in the picture, so a flight must jump.
func hiddenPair(ctx context.Context, c scene.Curve, i, j *big.Int) (*shownPair, error) {
	closeUp, err := c.Around(ctx, i, j)
	if err != nil {
		return nil, err
	}
	goal, err := c.Pin(ctx, closeUp, i)
	return &shownPair{Edges: report.EdgeNames(i, j), Start: exportPinned(goal), Goal: exportPinned(goal)}, err
}

// addPair places the pair, with its gap, or with its contact if no others are marked.
func (p *picture) addPair(ctx context.Context, s *scene.Scene, i, j *big.Int) (err error) {
	if p.Pair, err = hiddenPair(ctx, s.Curve, i, j); err != nil {
		return err
	}
	start, err := s.Curve.Pin(ctx, s.View, i)
	if err != nil {
		return err
	}
	p.Pair.Start = exportPinned(start)
	var edges [2]plane.Segment
	for n, k := range [2]*big.Int{i, j} {
		if edges[n], err = s.Edge(ctx, k); err != nil {
			return err
		}
		if shown, ok := s.Screen.Box().Clip(edges[n]); ok {
			p.Pair.Places[n] = new(exportSegment(shown))
		}
	}
	if p.Pair.Places[0] == nil || p.Pair.Places[1] == nil {
		return nil
	}
	c, err := s.Curve.Between(ctx, i, j)
	if err != nil {
		return err
	}
	if c.Kind == contact.None {
		p.Pair.Gap = new(exportSegment(shortestWay(edges[0], edges[1])))
		return nil
	}
	if len(p.Marks) > 0 {
		return nil
	}
	for _, m := range s.MarksOf(c) {
		p.Marks = append(p.Marks, exportMark(m))
	}
	return nil
}

// shortestWay joins the nearest points of two segments that do not cross. One of
// those points is an end.
func shortestWay(a, b plane.Segment) plane.Segment {
	from := func(end complex128, other plane.Segment) plane.Segment {
		along := other.To - other.From
		share := min(max(real((end-other.From)/along), 0), 1)
		return plane.Segment{From: end, To: other.From + plane.Scale(along, share)}
	}
	ways := []plane.Segment{from(a.From, b), from(a.To, b), from(b.From, a), from(b.To, a)}
	return slices.MinFunc(ways, func(v, w plane.Segment) int {
		return cmp.Compare(cmplx.Abs(v.To-v.From), cmplx.Abs(w.To-w.From))
	})
}
