package proof

import (
	"math/big"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
)

// Each case has a contact that ends between two angles. The test closes in on that
// end by exact verdicts, and asks for the ranges on both sides of it.
func TestRangesNextToTheEndOfAContact(t *testing.T) {
	for _, c := range some(7, []struct {
		folds  curve.Folds
		level  int
		around string
		places int
	}{
		{"L", 2, "59..61", 12},
		{"L", 2, "59..61", 100},
		{"L", 4, "89..91", 50},
		{"L", 7, "89..91", 20},
		{"L", 9, "93..94", 16}, // a touch ends
		{"L", 10, "95..96", 50},
		{"L", 18, "95.8..95.9", 40},
		{"LR", 3, "89..91", 40},
		{curve.AnyFolds, 2, "59..61", 40},
	}) {
		c.places = longtest.Pick(min(c.places, 16), c.places)
		opts, r := Options{Folds: c.folds, Level: &c.level}, mustRange(t, c.around)
		below, above := r.From.Degrees(), r.To.Degrees()
		for new(big.Rat).Sub(above, below).Cmp(rational.Unit(c.places)) > 0 {
			middle := rational.Shortest(below, above, 2, 3, 5)
			found, err := contact.Strip{Folds: c.folds}.CheckLevel(t.Context(), certificate.Angle(middle), c.level)
			if err != nil {
				t.Fatal(err)
			}
			if found.Verdict == contact.Simple {
				above = middle
			} else {
				below = middle
			}
		}
		justBelow, justAbove := certificate.Angle(below.Sub(below, rational.Unit(c.places))), certificate.Angle(above)
		for want, ranges := range map[contact.Verdict][]angle.Range{
			contact.Intersects: {{From: r.From, To: justBelow}, {From: justBelow, To: justBelow}},
			contact.Simple:     {{From: justAbove, To: r.To}, {From: justAbove, To: justAbove}},
		} {
			for _, r := range ranges {
				result, err := Check(t.Context(), r, opts)
				if err != nil || result.Verdict != want || result.Certificate == nil {
					t.Errorf("%s, level %d, %v: %v, %v; want %v with a proof",
						c.folds, c.level, r, result.Verdict, err, want)
				}
			}
		}
	}
}
