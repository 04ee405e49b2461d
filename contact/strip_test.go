package contact

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// nthFolds spells the binary digits of n as a word of so many letters.
func nthFolds(n, letters int) curve.Folds {
	return curve.Folds(strings.NewReplacer("0", "L", "1", "R").Replace(fmt.Sprintf("%0*b", letters, n)))
}

func randomStrip(random *rand.Rand, letters int) Strip {
	return Strip{nthFolds(random.IntN(1<<letters), letters)}
}

func witnessOf(t *testing.T, result Result, err error) string {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	if result.Witness == nil {
		return result.Verdict.String()
	}
	return fmt.Sprint(result.Witness.Level, " ", named(*result.Witness))
}

func TestReferenceFoldings(t *testing.T) {
	for _, row := range referenceRows(t, "folds.tsv") {
		s, a := Strip{curve.Folds(row[0])}, angle.MustParse(row[1])
		level, _ := strconv.Atoi(row[2])
		counts, err := s.Count(t.Context(), a, level, Options{})
		if got, want := fmt.Sprint(counts.Cross, counts.Touch, counts.Overlap), strings.Join(row[3:6], " "); got != want {
			t.Errorf("%v: counts %s, %v", row, got, err)
		}
		result, err := s.Check(t.Context(), a)
		if got := witnessOf(t, result, err); got != strings.Join(row[6:], " ") {
			t.Errorf("%v: first contact %s", row, got)
		}
	}
}

func TestFoldingsAgreeWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 102))
	special := []string{"60", "90", "45", "72", "540/7", "90.00000000000000000001", "0.00001"}
	for n := range longtest.Pick(14, 56) {
		text := fmt.Sprint(40_000+random.IntN(62_000), "/1000")
		if n%2 == 0 {
			text = special[n/2%len(special)]
		}
		s, a := randomStrip(random, 2+random.IntN(9)), angle.MustParse(text)
		degrees, _ := a.Degrees().Float64()
		t.Run(fmt.Sprint(s.Folds, " at ", text), func(t *testing.T) {
			t.Parallel()
			checkAgainstBruteForce(t, s, a, longtest.Pick(2, 4)+int(degrees)/16)
		})
	}
}

func TestAnyFoldingAgreesWithAllWords(t *testing.T) {
	level := longtest.Pick(6, 9)
	for _, text := range []string{"50", "89", "90", "92.5", "95", "97", "98.5", "100", "101.5", "110"} {
		a := angle.MustParse(text)
		var want *Contact
		for n := range 1 << level {
			result, err := Strip{nthFolds(n, level)}.CheckLevel(t.Context(), a, level)
			if err != nil {
				t.Fatal(err)
			}
			if w := result.Witness; w != nil && (want == nil || w.Level < want.Level) {
				want = w
			}
		}
		got, err := Strip{curve.AnyFolds}.CheckLevel(t.Context(), a, level)
		switch w := got.Witness; {
		case err != nil || (want == nil) != (got.Verdict == Simple):
			t.Errorf("%s°: %v, %v; want the witness %v", text, got, err, want)
		case want != nil:
			again, err := Strip{w.Folds}.Between(t.Context(), a, w.Level, w.I, w.J)
			if err != nil || w.Level != want.Level || again.Kind != w.Kind || again.At != w.At {
				t.Errorf("%s°: the witness is %v, want one of level %d; it is really %v, %v", text, w, want.Level, again, err)
			}
		}
	}
}

func TestVerdictsOnAllLevelsOfFoldings(t *testing.T) {
	for _, c := range []struct {
		folds curve.Folds
		angle string
		want  Verdict
	}{
		{"any", "102.4395", Simple}, {"any", "102.4394", Intersects},
		{"LR", "90.01", Simple}, {"lr", "90", Intersects},
		{"LLR", "100", Simple}, {"LLR", "102.216", Intersects}, {"LLR", "102.217", Simple},
		{"LLRR", "97.0935", Intersects}, {"LLRR", "97.0936", Simple},
	} {
		if got, err := (Strip{c.folds}).Check(t.Context(), angle.MustParse(c.angle)); err != nil || got.Verdict != c.want {
			t.Errorf("%s at %s°: %v, %v; want %v", c.folds, c.angle, got.Verdict, err, c.want)
		}
	}
}

// A long simple stretch puts the first contact deep in a tree that is wide by then.
func TestALateFirstContactInALongWord(t *testing.T) {
	a := angle.MustParse("97")
	for _, lead := range []int{9, 300} {
		s := Strip{curve.Folds(strings.Repeat("L", lead) + strings.Repeat("RLL", 240))}
		result, err := s.CheckLevel(t.Context(), a, 1000)
		if err != nil || result.Verdict != Intersects {
			t.Fatalf("after %d letters: %v, %v", lead, result, err)
		}
		w := result.Witness
		again, err := s.Between(t.Context(), a, w.Level, w.I, w.J)
		if err != nil || again.Kind == None || w.Level <= lead {
			t.Errorf("after %d letters: the witness %v is %v, %v", lead, w, again.Kind, err)
		}
	}
}

func TestPairsOfFoldingsAgreeWithTheDescent(t *testing.T) {
	const level = 6
	random := rand.New(rand.NewPCG(5, 6))
	for range longtest.Pick(5, 20) {
		s, a := randomStrip(random, 1+random.IntN(level)), angle.MustParse(fmt.Sprint(50+random.IntN(36)))
		listed := mustListOf(t, s, a, level, Options{})
		for _, c := range listed[:min(len(listed), 12)] {
			pair, err := s.NewPair(t.Context(), level, c.I, c.J)
			if err != nil {
				t.Fatal(err)
			}
			if got, err := pair.At(t.Context(), a, 3); err != nil || got.Kind != c.Kind {
				t.Errorf("%s at %v°: the pair %s is %v, %v", s.Folds, a, named(c), got.Kind, err)
			}
		}
		k := random.IntN(1<<level + 1)
		vertex, _ := s.Folds.Vertex(t.Context(), level, big.NewInt(int64(k)))
		x, y, err := vertex.Decimals(t.Context(), a, 30)
		if want := bruteVertices(a.Degrees(), level, string(s.Folds))[k]; !isFaithful(x, want.x.Float) || !isFaithful(y, want.y.Float) {
			t.Errorf("%s at %v°: vertex %d is (%s, %s), %v; want %.30g", s.Folds, a, k, x, y, err, want)
		}
	}
}

func TestBadFoldsAreRefused(t *testing.T) {
	a, ctx, zero, two := angle.MustParse("95"), t.Context(), big.NewInt(0), big.NewInt(2)
	for _, s := range []Strip{{"LX"}, {curve.AnyFolds}} {
		errs := map[string]error{}
		_, errs["Count"] = s.Count(ctx, a, 4, Options{})
		_, errs["Between"] = s.Between(ctx, a, 4, zero, two)
		_, errs["NewPair"] = s.NewPair(ctx, 4, zero, two)
		for _, errs["List"] = range s.List(ctx, a, 4, Options{}) {
		}
		if s.Folds != curve.AnyFolds {
			_, errs["Check"] = s.Check(ctx, a)
		}
		for name, err := range errs {
			if !badinput.Is(err) {
				t.Errorf("%s of %q: got %v", name, s.Folds, err)
			}
		}
	}
}

func TestTheLevelThatARefusalNamesIsTheHighestThatRuns(t *testing.T) {
	errStarted := errors.New("started")
	cases := []struct {
		folds curve.Folds
		angle string
	}{{"", "60"}, {"LLR", "97"}, {"", "95.8"}, {"", "91"}, {"", "75"}, {"", "45"}}
	for _, c := range cases[:longtest.Pick(2, len(cases))] {
		// The count reports progress only once it is admitted.
		try := func(level int) error {
			ctx, stop := context.WithCancelCause(t.Context())
			defer stop(nil)
			_, err := Strip{c.folds}.Count(ctx, angle.MustParse(c.angle), level, Options{Progress: func(float64) { stop(errStarted) }})
			return cmp.Or(context.Cause(ctx), err)
		}
		refusal, ok := errors.AsType[*TooLargeError](try(2000))
		if !ok {
			t.Fatalf("%v: level 2000 is not refused", c)
		}
		if err := try(refusal.Practical); err != errStarted {
			t.Errorf("%v: level %d is named, but gives %v", c, refusal.Practical, err)
		}
		if next, ok := errors.AsType[*TooLargeError](try(refusal.Practical + 1)); !ok || next.Practical != refusal.Practical {
			t.Errorf("%v: level %d is named, but the next gives %v", c, refusal.Practical, next)
		}
	}
}

func TestAlternateFoldingIsSimpleHoweverNearTo90(t *testing.T) {
	a := angle.MustParse("90." + strings.Repeat("0", 500) + "1")
	for _, s := range []Strip{{"LR"}, {"RL"}, {"rlrlrl"}} {
		result, err := s.Check(t.Context(), a)
		if err != nil || result.Verdict != Simple {
			t.Errorf("%s: %v, %v", s.Folds, result, err)
		}
		counts, err := s.Count(t.Context(), a, 10_000, Options{})
		if got := fmt.Sprint(counts.Cross, counts.Touch, counts.Overlap); err != nil || got != "0 0 0" {
			t.Errorf("%s: the counts are %s, %v", s.Folds, got, err)
		}
		if got, err := s.Check(t.Context(), angle.MustParse("90")); err != nil || got.Verdict != Intersects {
			t.Errorf("%s at 90°: %v, %v", s.Folds, got, err)
		}
	}
	// The lemma is true, and speaks of no other word.
	near := angle.MustParse("90.001")
	for _, folds := range []curve.Folds{"LR", "RL", "LRL", "LRLRR"} {
		checkAgainstBruteForce(t, Strip{folds}, near, 8)
	}
}

func TestTheLongestWordsAreDecided(t *testing.T) {
	for _, letters := range longtest.Pick([]int{10_000}, []int{9_999, 10_000}) {
		s := Strip{curve.Folds(strings.Repeat("LLRLRRR", 1500)[:letters])}
		if result, err := s.Check(t.Context(), angle.MustParse("120")); err != nil || result.Verdict != Simple {
			t.Errorf("%d letters: %v, %v", letters, result, err)
		}
	}
}
