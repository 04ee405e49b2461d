package discs

import (
	"context"
	"math"
	"math/bits"
	"math/cmplx"
	"slices"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

func descend(t *testing.T, degrees string, word fold.Word, level, last int) []Depth {
	t.Helper()
	depths, err := Descend(t.Context(), angle.MustParse(degrees), word, level, last)
	if err != nil {
		t.Fatal(err)
	}
	return depths
}

// vertices follows the turn rule, and then scales the strip to end at 1.
func vertices(degrees string, word fold.Word, level int) []complex128 {
	alpha, _ := angle.MustParse(degrees).Degrees().Float64()
	points, edge := make([]complex128, 1<<level+1), complex(1, 0)
	for k := 1; k < len(points); k++ {
		points[k] = points[k-1] + edge
		a := bits.TrailingZeros(uint(k))
		sign := word.Letter(a).Sign() * (1 - 2*(k>>(a+1)&1))
		edge *= cmplx.Rect(1, float64(sign)*math.Pi*(1-alpha/180))
	}
	for k := range points {
		points[k] /= points[1<<level]
	}
	return points
}

func TestDiscsHoldTheirPiecesAndCoverTheCurve(t *testing.T) {
	const level, depth = 16, 7
	for degrees, word := range map[string]fold.Word{"95.88": "", "70": "R", "100": "LLR", "91": "LR", "180": "L"} {
		depths := descend(t, degrees, word, level, depth)
		cleared, open := Cover(depths)
		points := vertices(degrees, word, level)
		covered := make([]bool, len(points))
		for _, d := range slices.Concat(cleared, open, depths[fold.RepeatDepth-1].Repeats.Discs[:]) {
			size := 1 << (level - d.Depth)
			first := int(fold.Ungray64(d.Word)) * size
			if d.InSecondHalf() != (first >= 1<<(level-1)) {
				t.Errorf("%s°, %s: %+v is in the wrong half", degrees, word, d)
			}
			for k := first; k <= first+size; k++ {
				covered[k] = true
				if cmplx.Abs(points[k]-d.Centre) > d.Radius+1e-9 {
					t.Fatalf("%s°, %s: vertex %d is outside %+v", degrees, word, k, d)
				}
			}
		}
		if k := slices.Index(covered, false); k >= 0 {
			t.Errorf("%s°, %s: no disc holds vertex %d", degrees, word, k)
		}
	}
}

func TestNodesAreApartJustIfTheirDiscsAre(t *testing.T) {
	gap := func(p *Node) float64 {
		return cmplx.Abs(p.Discs[0].Centre-p.Discs[1].Centre)/p.Discs[0].Radius - 2
	}
	for n, depth := range descend(t, "101", "LLR", 12, 15) {
		if slices.ContainsFunc(depth.Apart, func(p *Node) bool { return gap(p) <= 0 }) {
			t.Errorf("depth %d: discs that overlap are called apart", n+1)
		}
		if slices.ContainsFunc(depth.Open, func(p *Node) bool { return gap(p) > 1e-9 }) {
			t.Errorf("depth %d: discs that are apart stay open", n+1)
		}
	}
}

func TestTheDescentEndsJustAtSimpleAngles(t *testing.T) {
	for degrees, simple := range map[string]bool{
		"180": true, "120": true, "96": true, "95.9701": true, "95.88": true,
		"95.97": false, "95.8": false, "90": false, "61": false,
	} {
		depths := descend(t, degrees, "", 18, limits.DiscDepth)
		if ends := len(depths[len(depths)-1].Open) == 0; ends != simple {
			t.Errorf("%s°: after %d depths, the end is %v", degrees, len(depths), ends)
		}
		for n, p := range Closest(depths) {
			if p.Discs[0].Depth != n+1 {
				t.Errorf("%s°: step %d of the way has the depth %d", degrees, n+1, p.Discs[0].Depth)
			}
		}
	}
}

func TestOnePhaseIsNotEnough(t *testing.T) {
	if depths := descend(t, "97", "LLR", 14, limits.DiscDepth); len(depths[len(depths)-1].Open) > 0 {
		t.Error("the discs of level 14 do not part")
	}
	for degrees, simple := range map[string]bool{"97": false, "101": true} {
		if part, err := AllPart(t.Context(), angle.MustParse(degrees), "LLR"); part != simple || err != nil {
			t.Errorf("%s°: %v, %v", degrees, part, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for degrees, depth := range map[string]int{"60": 5, "96": 0, "97": limits.DiscDepth + 1} {
		if _, err := Descend(t.Context(), angle.MustParse(degrees), "", 9, depth); !badinput.Is(err) {
			t.Errorf("%s° to depth %d: %v", degrees, depth, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Descend(ctx, angle.MustParse("96"), "", 9, 9); err != context.Canceled {
		t.Errorf("after cancelling: %v", err)
	}
}
