package explorer

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A shownPair is the chosen pair in a picture.
type shownPair struct {
	Edges  [2]string      `json:"edges"`
	Places [2]*[4]float64 `json:"places"` // null for an edge off the screen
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

// addPair places the pair, and marks its contact where no others are marked.
func (p *picture) addPair(ctx context.Context, s *scene.Scene, i, j *big.Int) (err error) {
	if p.Pair, err = hiddenPair(ctx, s.Curve, i, j); err != nil {
		return err
	}
	start, err := s.Curve.Pin(ctx, s.View, i)
	if err != nil {
		return err
	}
	p.Pair.Start = exportPinned(start)
	for n, k := range [2]*big.Int{i, j} {
		edge, err := s.Edge(ctx, k)
		if err != nil {
			return err
		}
		if shown, ok := s.Screen.Box().Clip(edge); ok {
			p.Pair.Places[n] = new(exportSegment(shown))
		}
	}
	if len(p.Marks) > 0 || p.Pair.Places[0] == nil {
		return nil
	}
	c, err := s.Curve.Between(ctx, i, j)
	if err != nil {
		return err
	}
	own, err := s.AppendMark(nil, c)
	for _, m := range own {
		p.Marks = append(p.Marks, exportMark(m))
	}
	return err
}
