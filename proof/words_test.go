package proof

import (
	"bytes"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// longWord meets itself at 101.480747826229°, and is simple from 101.480747826237° up.
const longWord = "LLRLRRRRLLRLRRLRRLLRLLLLRLRLLRRLRLLRRLRLLRLRRLRRRR" +
	"LRLRRLRRLRLLRRRLRLRRLLLLLLRRRRRLRLLRLRRLRRRRRLRRLL"

func TestEveryCrossingGetsItsCertificate(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	words := []string{"LRLLLLLRRLLRLRLRRRRR"}
	for range longtest.Pick(4, 30) {
		words = append(words, randomWord(random, 20+random.IntN(81)))
	}
	crossings := 0
	for _, word := range words {
		result, err := Check(t.Context(), mustRange(t, "100.2"), Options{Folds: curve.Folds(word)})
		if err != nil || result.Certificate == nil {
			t.Errorf("%s: %v has no certificate, since %q, %v", word, result.Verdict, result.Reason, err)
		}
		if result.Witness != nil {
			crossings++
		}
	}
	if crossings < 2 {
		t.Errorf("only %d words meet themselves", crossings)
	}
}

// The level that a winding number names must have a contact, by the exact search.
func TestWindingNumbersProveRangesOfLongWords(t *testing.T) {
	strip := contact.Strip{Folds: "LRLLLLLRRLLRLRLRRRRR"}
	r := mustRange(t, "100.2..100.28")
	m, err := Atlas(t.Context(), r, Options{Folds: strip.Folds})
	if err != nil || len(m.Spans) != 1 || !bytes.Contains(m.Certificate, []byte("\nwind ")) || len(m.Certificate) > 5000 {
		t.Fatalf("got %v in %d bytes, %v", m.Spans, len(m.Certificate), err)
	}
	for _, step := range m.Steps {
		for _, a := range []angle.Angle{step.From, step.To} {
			if found, err := strip.CheckLevel(t.Context(), a, step.Level); err != nil || found.Verdict != contact.Intersects {
				t.Errorf("level %d at %v: %v, %v", step.Level, a, found.Verdict, err)
			}
		}
	}
}

func TestAtlasesOfLongWordsLeaveLittleUndecided(t *testing.T) {
	longtest.Only(t)
	// Near 100.37° its pieces run side by side for many levels before they cross.
	const crowded = "LRLRRRLLRLLRLLRLRLRLLRRLLLRRRRLRRLRLRRRLRRRLLLLLRR" +
		"LLRLRRRLRRLRLLRLRLLRLLLRLRLRRRLLLLLRLLLRRLRRLRRLRL"
	for _, word := range []curve.Folds{"LLRLRRRRLLRLRRLRRLLR", longWord, crowded} {
		m, err := Atlas(t.Context(), mustRange(t, "91..180"), Options{Folds: word, Resolution: rational.Unit(6)})
		if err != nil || m.Unfinished || m.Undecided.Cmp(rational.Unit(3)) > 0 {
			t.Errorf("%s: %v is undecided, %v", word, m.Undecided, err)
		}
	}
}

func TestThresholdsOfLongWords(t *testing.T) {
	longtest.Only(t)
	for _, c := range []struct {
		word   curve.Folds
		digits int
		upper  string
	}{{longWord, 2, "101.49"}, {longWord, 12, "101.480747826237"}, {curve.Folds(longWord[:50]), 2, "100.31"}} {
		b, err := Threshold(t.Context(), c.digits, ThresholdOptions{Folds: c.word})
		apart := new(big.Rat).Sub(b.Upper.Degrees(), b.Lower.Degrees())
		if err != nil || b.Unfinished || b.Upper.String() != c.upper || apart.Cmp(rational.Unit(c.digits)) > 0 {
			t.Errorf("%d letters, %d digits: %v and %v, %v", len(c.word), c.digits, b.Lower, b.Upper, err)
		}
	}
}

func TestAlternateFoldingNeedsNoSearch(t *testing.T) {
	near := "90." + strings.Repeat("0", 200) + "1"
	for _, opts := range []Options{{Folds: "LR"}, {Folds: "RLRL", Limit: true}, {Folds: "RL", Level: new(500)}} {
		for text, want := range map[string]contact.Verdict{
			near: contact.Simple, near + "..180": contact.Simple, "90.." + near: contact.Mixed, "90": contact.Intersects,
		} {
			result, err := Check(t.Context(), mustRange(t, text), opts)
			if err != nil || result.Verdict != want || len(result.Certificate) > 2000 {
				t.Errorf("%.9s, %+v: %v in %d bytes, %v", text, opts, result.Verdict, len(result.Certificate), err)
			}
			mustVerify(t, result.Certificate)
		}
	}
	for _, limit := range []bool{false, true} {
		b, err := Threshold(t.Context(), 30, ThresholdOptions{Folds: "LR", Limit: limit})
		if err != nil || b.Unfinished || !b.Exact || b.Upper.String() != "90."+strings.Repeat("0", 29)+"1" {
			t.Errorf("got %v and %v, %v", b.Lower, b.Upper, err)
		}
	}
}

func TestEveryLimitMeetsItselfUpToARightAngle(t *testing.T) {
	for _, folds := range []curve.Folds{"R", "LR", longWord, curve.AnyFolds} {
		result, err := Check(t.Context(), mustRange(t, "60.000001..90"), Options{Folds: folds, Limit: true})
		if err != nil || result.Verdict != contact.Intersects {
			t.Errorf("%s: %v, %v", folds, result.Verdict, err)
		}
	}
}
