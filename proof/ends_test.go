package proof

import (
	"math/big"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
)

// Each case has a contact that ends between two angles. The test closes in on that
// end by exact verdicts, and asks for the ranges on both sides of it.
func TestRangesNextToTheEndOfAContact(t *testing.T) {
	for _, c := range []struct {
		folds  curve.Folds
		level  int
		around string
		places int
	}{
		{"L", 2, "59..61", 12},
		{"L", 2, "59..61", 100},
		{"L", 4, "89..91", 100},
		{"L", 7, "89..91", 20},
		{"L", 9, "93..94", 16}, // a touch ends
		{"L", 10, "95..96", 100},
		{"L", 18, "95.8..95.9", 40},
		{"LR", 3, "89..91", 40},
		{curve.AnyFolds, 2, "59..61", 40},
	} {
		opts, r := Options{Folds: c.folds, Level: &c.level}, mustRange(t, c.around)
		below, above := r.From.Degrees(), r.To.Degrees()
		for new(big.Rat).Sub(above, below).Cmp(decimalUnit(c.places)) > 0 {
			middle := shortest(below, above, 2, 3, 5)
			found, err := contact.Strip{Folds: c.folds}.CheckLevel(t.Context(), toAngle(middle), c.level)
			if err != nil {
				t.Fatal(err)
			}
			if found.Verdict == contact.Simple {
				above = middle
			} else {
				below = middle
			}
		}
		justBelow, justAbove := toAngle(below.Sub(below, decimalUnit(c.places))), toAngle(above)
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

func TestWhatCannotBeProvedIsUndecided(t *testing.T) {
	for _, c := range []struct {
		text string
		opts Options
	}{
		{"90..90.5", Options{Limit: true}},                   // the limit only touches itself at 90°
		{"60.001..63", Options{Limit: true}},                 // no disc holds it
		{"90.01..90.02", Options{Folds: "LR"}},               // its pieces hardly part
		{"95.8..96", Options{Folds: "LRRLR", Level: new(8)}}, // both sides of one angle are simple
	} {
		result, err := Check(t.Context(), mustRange(t, c.text), c.opts)
		if err != nil || result.Verdict != contact.Undecided || result.Unfinished {
			t.Errorf("%s: %v, unfinished %v, %v", c.text, result.Verdict, result.Unfinished, err)
		}
	}
}
