package proof

import (
	"math/big"
	"testing"
)

// A forecast from an anchor must agree with wide balls, to within its noise.
func TestForecastsAgreeWithBalls(t *testing.T) {
	s := newSweep(t.Context(), dragon, simpleAbove{})
	s.narrowTo(decimalUnit(40))
	anchored := 0
	for _, c := range s.found {
		f := newForecaster(c.lo, c.hi, c.anchor)
		for _, n := range c.open {
			got, want := f.floatMotion(n.Node).B, forecastOf(f.wideMaps().of(n.Node).B)
			astray := length(got.z-want.z) > got.noise+want.noise
			if astray || got.radius() < want.blur/widening || got.blur > 1.01*want.blur {
				t.Errorf("from %v, depth %d: %v, but the ball is %v", c.lo.FloatString(45), n.Depth, got, want)
			}
		}
		if c.anchor != nil {
			anchored++
		}
	}
	if anchored < len(s.found)/2 {
		t.Errorf("%d of %d cells have an anchor", anchored, len(s.found))
	}
}

func TestTilesAreFewerThanCells(t *testing.T) {
	s := newSearch(t.Context(), dragon, decimalUnit(15))
	root := s.newRoot(big.NewRat(9597005472423, 1e11), big.NewRat(96, 1))
	s.refine(root, nil, func() bool { return false })
	leaves := root.leaves(nil)
	if tiles := s.tiles(leaves); 4*len(tiles) > 3*len(leaves) {
		t.Errorf("%d tiles for %d cells", len(tiles), len(leaves))
	}
}
