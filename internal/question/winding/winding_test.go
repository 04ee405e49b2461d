package winding

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"
)

// The lower end of the threshold's enclosure, where Q_604 is the first to cross.
const belowThreshold = "95.97005472422359137024513331899601322913757250541581" +
	"08971537789786871486618743333456637221698904210636"

func degrees(t testing.TB, text string) *big.Rat {
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		t.Fatalf("%q is no number", text)
	}
	return r
}

// looseDisc returns a disc about the curve's centre of mass, for a narrow cell.
func looseDisc(lo *big.Rat) Disc {
	const digits = 8
	angle, _ := lo.Float64()
	lambda := 1 / (1 - cmplx.Rect(1, -angle*math.Pi/180))
	centre := 1 / (2 - lambda + cmplx.Conj(lambda))
	c := newCurve(lambda, Disc{Centre: centre})
	parts := []part{wholePiece(0, 1)}
	for range digits {
		var halves []part
		for _, p := range parts {
			lower, upper := c.halves(p)
			halves = append(halves, lower, upper)
		}
		parts = halves
	}
	radius := 0.0
	for _, p := range parts {
		radius = max(radius, 1.03*cmplx.Abs(c.centre(p)-centre)/(1-p.size))
	}
	return Disc{centre, radius, fmt.Sprintf("disc %.15f %.15f %.15f %d", real(centre), imag(centre), radius, digits)}
}

func proposeAt(ctx context.Context, angle *big.Rat) (string, bool) {
	return Propose(ctx, angle, angle, looseDisc(angle))
}

func TestSingleAnglesAreSettled(t *testing.T) {
	angles := []string{
		"68", "72", "75", "540/7", "85", "89.999999999", "90.000000001", "90.01", "91", "95.8",
		"95.86745391", "95.9", "95.97005", belowThreshold,
	}
	random := rand.New(rand.NewPCG(5, 6))
	for range 40 {
		angles = append(angles, fmt.Sprintf("%.6f", 80+15.8*random.Float64()))
	}
	for _, angle := range angles {
		if line, ok := proposeAt(t.Context(), degrees(t, angle)); !ok || !strings.HasPrefix(line, "wind ") {
			t.Errorf("at %s°: got %q, %v", angle, line, ok)
		}
	}
}

func TestVerticesCoincideAtARightAngle(t *testing.T) {
	// Level 4 is the first to visit a point twice.
	if line, ok := proposeAt(t.Context(), big.NewRat(90, 1)); !ok || line != "coincide 4 7 11" {
		t.Errorf("got %q, %v", line, ok)
	}
}

func TestNothingIsProposedWhereTheLimitIsSimple(t *testing.T) {
	for _, c := range [][2]string{
		{"95.88", "95.88"}, {"95.94", "95.94"}, {"95.9701", "95.9701"}, {"120", "120"}, {"180", "180"},
		{"95.8674", "95.86746"}, {"95.97", "95.97006"}, // with a simple upper end
	} {
		lo, hi := degrees(t, c[0]), degrees(t, c[1])
		if line, ok := Propose(t.Context(), lo, hi, looseDisc(lo)); ok {
			t.Errorf("from %s° to %s°: got %q", c[0], c[1], line)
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
		if _, ok := Propose(t.Context(), lo, hi, looseDisc(lo)); ok {
			return
		}
		middle := new(big.Rat).Add(lo, hi)
		middle.Quo(middle, big.NewRat(2, 1))
		cover(lo, middle)
		cover(middle, hi)
	}
	cover(big.NewRat(91, 1), big.NewRat(95, 1))
}

func TestACancelledSearchProposesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if line, ok := proposeAt(ctx, big.NewRat(93, 1)); ok {
		t.Errorf("got %q", line)
	}
}

func BenchmarkBelowThreshold(b *testing.B) {
	angle := degrees(b, belowThreshold)
	for b.Loop() {
		proposeAt(b.Context(), angle)
	}
}
