package contact

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

func mustList(t testing.TB, a angle.Angle, level int, opts Options) []Contact {
	t.Helper()
	return mustListOf(t, Strip{}, a, level, opts)
}

func mustListOf(t testing.TB, s Strip, a angle.Angle, level int, opts Options) (all []Contact) {
	t.Helper()
	for c, err := range s.List(t.Context(), a, level, opts) {
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, c)
	}
	return all
}

func named(c Contact) string { return fmt.Sprint(c.I, c.J, c.Kind) }

func sameEdges(a, b []Contact) bool {
	return slices.EqualFunc(a, b, func(a, b Contact) bool { return named(a) == named(b) })
}

// isFaithful reports whether text is within one unit of its last digit of want.
func isFaithful(text string, want *big.Float) bool {
	mantissa, exponent, _ := strings.Cut(text, "e")
	_, fraction, _ := strings.Cut(mantissa, ".")
	shift, _ := strconv.Atoi(exponent)
	unit, _ := new(big.Rat).SetString(fmt.Sprint("1e", shift-len(fraction)))
	got, ok := new(big.Rat).SetString(text)
	exact, _ := want.Rat(nil)
	return ok && got.Abs(got.Sub(got, exact)).Cmp(unit) < 0
}

// isNear is isFaithful for a position to so many places, which a plain 0 does not show.
func isNear(p Point, x, y *big.Float, places int) bool {
	spelled := func(text string) string {
		if text == "0" {
			return fmt.Sprint("0e", -places)
		}
		return text
	}
	return isFaithful(spelled(p.X), x) && isFaithful(spelled(p.Y), y)
}

func TestDescentAgreesWithBruteForce(t *testing.T) {
	levels := map[string]int{
		"1": 5, "0.00001": 4, "15": 6, "30": 6, "36": 6, "45": 6, "360/7": 6, "59": 6, "60": 7, "540/7": 8,
		"72": 8, "75": 8, "80": 9, "84": 9, "89": 9, "90": 9, "91": 11, "93": 11, "94": 11,
		"108": 8, "120": 8, "180": 6,
		"59.99999999999999999999": 6, "60.00000000000000000001": 6, "72.00000000000000000001": 7,
		"89.99999999999999999999": 8, "90.00000000000000000001": 9, "179.99999999999999999999": 6,
	}
	random := rand.New(rand.NewPCG(18, 958))
	for range longtest.Pick(4, 30) {
		denominator := []int{1, 7, 1000}[random.IntN(3)]
		numerator := 1 + random.IntN(97*denominator)
		levels[fmt.Sprint(numerator, "/", denominator)] = 4 + numerator/denominator/16
	}
	for text, level := range levels {
		t.Run(text, func(t *testing.T) {
			t.Parallel()
			checkAgainstBruteForce(t, Strip{}, angle.MustParse(text), level-longtest.Pick(2, 0))
		})
	}
}

func checkAgainstBruteForce(t *testing.T, s Strip, a angle.Angle, level int) {
	want, got := bruteContacts(a.Degrees(), level, string(s.Folds)), mustListOf(t, s, a, level, Options{})
	if len(got) != len(want) {
		t.Fatalf("level %d: %d contacts, want %d", level, len(got), len(want))
	}
	precise := mustListOf(t, s, a, level, Options{Digits: 40, Limit: 200})
	places := []int{position.Places(descent.NewFrame(a.Degrees()), level), 40}
	var tally [Overlap + 1]int
	var witness *Contact
	for n, w := range want {
		tally[w.kind]++
		for k, c := range append(got[n:n+1:n+1], precise[min(n, len(precise)):min(n+1, len(precise))]...) {
			if named(c) != fmt.Sprint(w.i, w.j, w.kind) {
				t.Fatalf("level %d: contact %d is %s, want %d %d %v", level, n, named(c), w.i, w.j, w.kind)
			}
			if !isNear(c.At, w.ends[0].x.Float, w.ends[0].y.Float, places[k]) {
				t.Fatalf("%s is at %v, want %.45g", named(c), c.At, w.ends[0])
			}
			if w.kind == Overlap && !isNear(c.To, w.ends[1].x.Float, w.ends[1].y.Float, places[k]) {
				t.Fatalf("%s ends at %v, want %.45g", named(c), c.To, w.ends[1])
			}
		}
		if witness == nil || got[n].J.BitLen() < witness.J.BitLen() {
			witness = &got[n]
		}
	}

	counts, err := s.Count(t.Context(), a, level, Options{})
	wantCounts := fmt.Sprint(tally[Cross], tally[Touch], tally[Overlap])
	if err != nil || fmt.Sprint(counts.Cross, counts.Touch, counts.Overlap) != wantCounts {
		t.Errorf("Count = %v, %v; want %v", counts, err, tally[1:])
	}
	switch result, err := s.CheckLevel(t.Context(), a, level); {
	case err != nil:
		t.Error(err)
	case witness == nil && result.Verdict != Simple:
		t.Errorf("verdict %v, want simple", result.Verdict)
	case witness != nil && (result.Verdict != Intersects || named(*result.Witness) != named(*witness)):
		t.Errorf("result %v, want the witness %s", result, named(*witness))
	}

	for kind := range Overlap + 1 {
		ofKind := slices.DeleteFunc(slices.Clone(got), func(c Contact) bool {
			return kind != None && c.Kind != kind
		})
		for _, most := range []int{1, 2, 3, 7, 40, len(ofKind) + 1} {
			first := mustListOf(t, s, a, level, Options{Kind: kind, Limit: most})
			if !sameEdges(first, ofKind[:min(most, len(ofKind))]) {
				t.Errorf("the first %d of kind %v differ from the full list", most, kind)
			}
		}
	}
	for n := 0; n < len(got); n += 1 + len(got)/20 {
		c, err := s.Between(t.Context(), a, level, got[n].J, got[n].I)
		if err != nil || fmt.Sprint(c) != fmt.Sprint(got[n]) {
			t.Errorf("Between = %v, %v; want %v", c, err, got[n])
		}
	}
}

func TestLimitAtDeepLevels(t *testing.T) {
	for text, enough := range map[string]int{
		"1": 6, "45": 7, "60": 8, "61": 9, "75": 10, "85": 12, "90": 12, "91": 16, "95.8": 26, "95.97005": 46,
	} {
		a := angle.MustParse(text)
		deep := mustList(t, a, limits.Level, Options{Limit: 5})
		if shallow := mustList(t, a, enough, Options{})[:5]; !sameEdges(deep, shallow) {
			t.Errorf("%s°: level %d starts with %v, level %d with %v",
				text, limits.Level, named(deep[4]), enough, named(shallow[4]))
		}
	}
}

func TestOutputIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var outputs []string
	for _, cores := range []int{1, 5} {
		runtime.GOMAXPROCS(cores)
		counts, err := Count(t.Context(), angle.MustParse("80"), 15, Options{})
		outputs = append(outputs, fmt.Sprint(counts, err, mustList(t, angle.MustParse("80"), 13, Options{})))
	}
	if outputs[0] != outputs[1] {
		t.Error("one core and five cores disagree")
	}
}

func TestHopelessWorkIsRefused(t *testing.T) {
	longtest.Only(t)
	listError := func(text string, level int, opts Options) error {
		for _, err := range List(t.Context(), angle.MustParse(text), level, opts) {
			return err
		}
		return nil
	}
	countError := func(text string, level int) error {
		_, err := Count(t.Context(), angle.MustParse(text), level, Options{})
		return err
	}
	for n, c := range []struct {
		err         error
		least, most int
	}{
		{countError("95.8", 200), 45, 70},
		{countError("60", 10_000), 100, 3000},
		{listError("45", 40, Options{}), 11, 16},
		{listError("90", 1000, Options{}), 22, 28},
		{listError("95.8", 10_000, Options{Kind: Overlap, Limit: 1}), 30, 60},
	} {
		tooLarge, ok := errors.AsType[*TooLargeError](c.err)
		if !ok || !badinput.Is(c.err) || tooLarge.Practical < c.least || tooLarge.Practical > c.most {
			t.Errorf("case %d: got %v, want a practical level from %d to %d", n, c.err, c.least, c.most)
		}
	}
	if err := listError("45", 40, Options{Force: true}); err != nil {
		t.Errorf("forced: %v", err)
	}
	if err := listError("90", 1000, Options{Kind: Cross}); err != nil {
		t.Errorf("the empty list of crossings at 90°: %v", err)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Count(ctx, angle.MustParse("95.8"), 200, Options{Force: true, Progress: func(float64) { cancel() }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("Count: %v", err)
	}
	if _, err := Check(ctx, angle.MustParse("95.8")); !errors.Is(err, context.Canceled) {
		t.Errorf("Check: %v", err)
	}
}

func TestContactsOfAListAreTheCallersOwn(t *testing.T) {
	a := angle.MustParse("75")
	want := fmt.Sprint(mustList(t, a, 12, Options{}))
	var kept []Contact
	huge := new(big.Int).Lsh(big.NewInt(1), 200)
	for c, err := range List(t.Context(), a, 12, Options{}) {
		if err != nil {
			t.Fatal(err)
		}
		c.I.Add(c.I, huge) // no other index may change with it
		kept = append(kept, c)
	}
	for _, c := range kept {
		c.I.Sub(c.I, huge)
	}
	if fmt.Sprint(kept) != want {
		t.Error("contacts have changed after they were yielded")
	}
}

func BenchmarkList(b *testing.B) {
	rows := 0
	for b.Loop() {
		for _, err := range List(b.Context(), angle.MustParse("75"), 15, Options{}) {
			if err != nil {
				b.Fatal(err)
			}
			rows++
		}
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(rows), "ns/row")
}
