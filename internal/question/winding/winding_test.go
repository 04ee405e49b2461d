package winding

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// The lower end of the threshold's enclosure, where Q_604 is the first to cross.
const belowThreshold = "95.97005472422359137024513331899601322913757250541581" +
	"08971537789786871486618743333456637221698904210636"

var dragonsLimit = certificate.NewScope(fold.Dragon, certificate.LimitCurve)

func degrees(t testing.TB, text string) *big.Rat {
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		t.Fatalf("%q is no number", text)
	}
	return r
}

// proves reports whether a line is proposed for a cell, which the checker must then accept.
func proves(ctx context.Context, t testing.TB, scope certificate.Scope, lo, hi *big.Rat) bool {
	cell := forecast.NewCell(lo, hi, nil)
	discs := tree.ProposeDiscs(scope, cell)
	if discs == nil {
		return false
	}
	line, found := Propose(ctx, scope, cell, discs, tree.Roots(scope))
	if found {
		w := certificate.Writer{Scope: scope}
		w.Write(certificate.Range{From: lo, To: hi}, discs, line)
		if _, err := w.Check(t.Context(), certificate.Claim{From: lo, To: hi}); err != nil {
			t.Errorf("%v from %v to %v: %v", scope, lo, hi, err)
		}
	}
	return found
}

func TestSingleAnglesAreSettled(t *testing.T) {
	angles := []string{"90.000000001", "90.01", "91", "95.8", "95.86745391", "95.9", "95.97005", belowThreshold}
	random := rand.New(rand.NewPCG(5, 6))
	for range longtest.Pick(8, 40) {
		angles = append(angles, fmt.Sprintf("%.6f", 90+5.8*random.Float64()))
	}
	for _, text := range angles {
		if at := degrees(t, text); !proves(t.Context(), t, dragonsLimit, at, at) {
			t.Errorf("nothing is proposed at %s°", text)
		}
	}
}

func TestEveryScopeGetsLines(t *testing.T) {
	lo, hi := degrees(t, "93"), degrees(t, "93.001")
	for _, word := range []fold.Word{"R", "LLR", "LRLLLLLRRLLRLRLRRRRR", fold.Any} {
		for _, level := range []int{certificate.LimitCurve, certificate.AllLevels, 60} {
			if !proves(t.Context(), t, certificate.NewScope(word, level), lo, hi) {
				t.Errorf("nothing is proposed for %s, level %d", word, level)
			}
		}
	}
}

func TestNothingIsProposedWhereTheLimitIsSimple(t *testing.T) {
	for _, c := range [][2]string{
		{"95.88", "95.88"}, {"95.94", "95.94"}, {"95.9701", "95.9701"}, {"120", "120"}, {"180", "180"},
		{"95.8674", "95.86746"}, {"95.97", "95.97006"}, // with a simple upper end
	} {
		if proves(t.Context(), t, dragonsLimit, degrees(t, c[0]), degrees(t, c[1])) {
			t.Errorf("a line is proposed from %s° to %s°", c[0], c[1])
		}
	}
}

func TestFewCellsCoverARange(t *testing.T) {
	cells := 0
	var cover func(lo, hi *big.Rat)
	cover = func(lo, hi *big.Rat) {
		cells++
		if cells > 400 {
			t.Fatalf("400 cells reach only to %s°", lo.FloatString(6))
		}
		if !proves(t.Context(), t, dragonsLimit, lo, hi) {
			middle := rational.Part(lo, hi, 1, 2)
			cover(lo, middle)
			cover(middle, hi)
		}
	}
	cover(big.NewRat(91, 1), big.NewRat(95, 1))
}

func TestACancelledSearchProposesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if at := big.NewRat(93, 1); proves(ctx, t, dragonsLimit, at, at) {
		t.Error("a line is proposed")
	}
}

func BenchmarkBelowThreshold(b *testing.B) {
	at := degrees(b, belowThreshold)
	for b.Loop() {
		proves(b.Context(), b, dragonsLimit, at, at)
	}
}
