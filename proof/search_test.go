package proof

import (
	"math/big"
	"testing"

	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
)

// A forecast from an anchor must agree with one from wide balls.
func TestAnchorsKeepForecastsTrue(t *testing.T) {
	s := newTopDown(t.Context(), enclosure{lines: &certificate.Writer{Scope: dragon}})
	s.narrowTo(rational.Unit(longtest.Pick(25, 60)))
	anchored := 0
	for _, c := range s.found {
		f := forecast.NewCell(c.lo, c.hi, c.anchors)
		for _, n := range c.open {
			got, want := f.Map(n.Node).B, f.Sharp(n.Node).B
			isAstray := forecast.Length(got.Centre-want.Centre) > got.Radius()-got.Blur+want.Radius()-want.Blur
			if isAstray || got.Radius() < 0.999*want.Blur || got.Blur > 1.01*want.Blur {
				t.Errorf("from %v, depth %d: %v, but the ball is %v", c.lo.FloatString(45), n.Depth, got, want)
			}
		}
		if c.anchors != nil {
			anchored++
		}
	}
	if anchored < len(s.found)/2 {
		t.Errorf("%d of %d cells have anchors", anchored, len(s.found))
	}
}

func TestWideningLeavesFewerCells(t *testing.T) {
	s := newSearch(t.Context(), dragon, rational.Unit(15))
	root := s.newRoot(big.NewRat(9597005472423, 1e11), big.NewRat(96, 1))
	s.refine(root, nil, func() bool { return false })
	leaves := root.leaves(nil)
	if row := s.widen(leaves); 4*len(row) > 3*len(leaves) {
		t.Errorf("%d cells for %d leaves", len(row), len(leaves))
	}
}
