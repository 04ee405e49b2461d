package contact_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func pairRanges(t testing.TB, level int, i, j *big.Int) (*contact.Pair, []contact.Range) {
	t.Helper()
	pair, err := contact.NewPair(t.Context(), level, i, j)
	if err != nil {
		t.Fatal(err)
	}
	ranges, err := pair.Ranges(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return pair, ranges
}

func spellRanges(t *testing.T, ranges []contact.Range, places int) []string {
	t.Helper()
	var spelled []string
	for _, r := range ranges {
		from, to, err := r.Decimals(t.Context(), places)
		if err != nil {
			t.Fatal(err)
		}
		spelled = append(spelled, fmt.Sprint(r.Kind, " ", from, "..", to))
	}
	return spelled
}

func TestPairReferenceRanges(t *testing.T) {
	for _, c := range []struct {
		level  int
		i, j   int64
		places int
		want   string
	}{
		{18, 114167, 179694, 30, "cross 95.751760273765480156701826050122..95.828299233151608080959122709244"},
		{18, 114167, 179694, 30, "cross 0..38.218222393814892805366911505272"},
		{18, 179694, 114167, 4, "cross 95.7518..95.8282"},
		{18, 114167, 179694, 0, "cross 95.76..95.82"}, // too narrow for fewer places
		{10, 446, 701, 18, "cross 93.645004573109062608..95.126909556559239944"},
		{9, 223, 351, 18, "touch 90..93.064474338413036129"},
		{4, 5, 11, 4, "overlap 60..60"},
		{2, 0, 3, 4, "touch 0..60"},
	} {
		_, ranges := pairRanges(t, c.level, big.NewInt(c.i), big.NewInt(c.j))
		if got := spellRanges(t, ranges, c.places); !slices.Contains(got, c.want) {
			t.Errorf("level %d, edges %d and %d: got %q, want %q among them", c.level, c.i, c.j, got, c.want)
		}
	}
}

// kindInRanges reads the kind at an angle that has fewer than 20 places, and is
// not within 10^-20 of an irrational end.
func kindInRanges(t *testing.T, ranges []contact.Range, degrees *big.Rat) contact.Kind {
	for k, spelled := range spellRanges(t, ranges, 20) {
		from, to, _ := strings.Cut(strings.Fields(spelled)[1], "..")
		lo, _ := new(big.Rat).SetString(from)
		hi, _ := new(big.Rat).SetString(to)
		r, above, below := ranges[k], degrees.Cmp(lo), hi.Cmp(degrees)
		if (above > 0 || above == 0 && r.From.Kind == r.Kind) && (below > 0 || below == 0 && r.To.Kind == r.Kind) {
			return r.Kind
		}
	}
	return contact.None
}

func TestPairRangesAgreeWithList(t *testing.T) {
	level := longtest.Pick(4, 5)
	r := rand.New(rand.NewPCG(4, 4))
	angles := []string{"30", "36", "45", "60", "72", "90", "120", "180", "180/7", "360/7", "540/7"}
	for range 6 {
		angles = append(angles, fmt.Sprintf("%d/1000", 1+r.IntN(92_000)))
	}
	listed := map[string]contact.Kind{}
	for _, text := range angles {
		for c, err := range contact.List(t.Context(), angle.MustParse(text), level, contact.Options{}) {
			if err != nil {
				t.Fatal(err)
			}
			listed[fmt.Sprint(text, " ", c.I, " ", c.J)] = c.Kind
		}
	}
	for j := range int64(1) << level {
		for i := range j {
			first, second := big.NewInt(i), big.NewInt(j)
			if r.IntN(2) == 0 {
				first, second = second, first
			}
			pair, ranges := pairRanges(t, level, first, second)
			for _, text := range angles {
				a, want := angle.MustParse(text), listed[fmt.Sprint(text, " ", i, " ", j)]
				meeting, err := pair.At(t.Context(), a, 2)
				if got := kindInRanges(t, ranges, a.Degrees()); err != nil || got != want || meeting.Kind != want {
					t.Fatalf("edges %v and %v at %s°: ranges say %v, At says %v (%v), List says %v", first, second, text, got, meeting.Kind, err, want)
				}
			}
		}
	}
}

// Each printed end is in its range, and one unit further out is not.
func TestPairEndsAreSharp(t *testing.T) {
	const places = 60
	r := rand.New(rand.NewPCG(5, 5))
	unit, _ := new(big.Rat).SetString("1e-" + strconv.Itoa(places))
	checked := 0
	for range longtest.Pick(60, 150) {
		level := 6 + r.IntN(25)
		i, j := big.NewInt(r.Int64N(1<<level)), big.NewInt(r.Int64N(1<<level))
		if i.Cmp(j) == 0 {
			continue
		}
		_, ranges := pairRanges(t, level, i, j)
		if i.Cmp(j) > 0 {
			i, j = j, i
		}
		expect := func(degrees *big.Rat, kind contact.Kind, same bool) {
			a, err := angle.New(degrees)
			if err != nil {
				t.Fatal(err)
			}
			if c, err := contact.Between(t.Context(), a, level, i, j); err != nil || (c.Kind == kind) != same {
				t.Fatalf("level %d, edges %v and %v at %v°: Between says %v, %v; want %v to be %t", level, i, j, a, c.Kind, err, kind, same)
			}
			checked++
		}
		for _, span := range ranges {
			from, to, err := span.Decimals(t.Context(), places)
			if err != nil {
				t.Fatal(err)
			}
			for side, end := range []contact.End{span.From, span.To} {
				at, _ := new(big.Rat).SetString([]string{from, to}[side])
				switch {
				case end.Degrees == nil && span.Single():
					expect(at, span.Kind, false)
				case end.Degrees == nil:
					expect(at, span.Kind, true)
					expect(at.Add(at, new(big.Rat).Mul(unit, big.NewRat(int64(2*side-1), 1))), span.Kind, false)
				case at.Sign() > 0:
					expect(at, end.Kind, true)
				}
			}
		}
	}
	if checked < 100 {
		t.Errorf("only %d ends were checked", checked)
	}
}

func TestPairSolutionMatchesTheConstruction(t *testing.T) {
	const level = 8
	a := angle.MustParse("83.1")
	points, err := curve.Construct(a, level)
	if err != nil {
		t.Fatal(err)
	}
	r := rand.New(rand.NewPCG(6, 6))
	for range 200 {
		i := r.Int64N(1 << level)
		j := (i + 1 + r.Int64N(1<<level-1)) % (1 << level)
		pair, _ := pairRanges(t, level, big.NewInt(i), big.NewInt(j))
		meeting, err := pair.At(t.Context(), a, 14)
		if err != nil {
			t.Fatal(err)
		}
		parallel := curve.Run(big.NewInt(i)) == curve.Run(big.NewInt(j))
		if _, _, ok := pair.Solution(); ok == parallel || (meeting.S == "") != parallel {
			t.Fatalf("edges %d and %d: parallel is %t, but s = %q", i, j, parallel, meeting.S)
		}
		if parallel {
			continue
		}
		s, _ := strconv.ParseFloat(meeting.S, 64)
		tt, _ := strconv.ParseFloat(meeting.T, 64)
		gap := points[i+1] - complex(s, 0)*(points[i+1]-points[i]) - points[j] - complex(tt, 0)*(points[j+1]-points[j])
		if math.Hypot(real(gap), imag(gap)) > 1e-10 {
			t.Fatalf("edges %d and %d: s = %v and t = %v name points %v apart", i, j, s, tt, gap)
		}
	}
}

func TestPairAtTheLastDigit(t *testing.T) {
	pair, _ := pairRanges(t, 18, big.NewInt(114167), big.NewInt(179694))
	for text, want := range map[string]contact.Meeting{
		"95.82829923315160808": {Kind: contact.Cross, S: "1.0000", T: "0.2779"},
		"95.82829923315160809": {Kind: contact.None, S: "1.0000", T: "0.2779"},
		"60":                   {}, // a pole of s and t
		"180":                  {},
	} {
		if got, err := pair.At(t.Context(), angle.MustParse(text), 4); err != nil || got != want {
			t.Errorf("%s°: got %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestPairRefusals(t *testing.T) {
	for _, c := range [][3]int64{{4, 3, 3}, {4, 16, 3}, {4, 3, -1}, {0, 0, 1}, {-1, 0, 1}, {limits.PairLevel + 1, 0, 2}} {
		if _, err := contact.NewPair(t.Context(), int(c[0]), big.NewInt(c[1]), big.NewInt(c[2])); !badinput.Is(err) {
			t.Errorf("level and edges %v: got %v, want a refusal", c, err)
		}
	}
	_, ranges := pairRanges(t, 18, big.NewInt(114167), big.NewInt(179694))
	for k, r := range []contact.Range{{}, {To: ranges[1].To}, {From: ranges[1].To, To: ranges[1].From}} {
		if _, _, err := r.Decimals(t.Context(), 0); !badinput.Is(err) {
			t.Errorf("malformed range %d: got %v, want a refusal", k, err)
		}
	}
}

func TestPairCancel(t *testing.T) {
	pair, ranges := pairRanges(t, 18, big.NewInt(114167), big.NewInt(179694))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, errRanges := pair.Ranges(ctx)
	_, errAt := pair.At(ctx, angle.MustParse("95.8"), 4)
	_, _, errDecimals := ranges[0].Decimals(ctx, 100)
	for _, err := range []error{errRanges, errAt, errDecimals} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want context.Canceled", err)
		}
	}
}

func BenchmarkPairRanges(b *testing.B) {
	for _, level := range []int{18, 100, 300, limits.PairLevel} {
		r := rand.New(rand.NewPCG(7, 7))
		random, alternating := new(big.Int), new(big.Int)
		for bit := range level {
			random.SetBit(random, bit, r.UintN(2))
			alternating.SetBit(alternating, bit, uint(bit%2))
		}
		for _, c := range []struct {
			name string
			i, j *big.Int
		}{
			{"random", random, new(big.Int).Xor(random, alternating)},
			{"most-roots", big.NewInt(1), alternating},
		} {
			b.Run(fmt.Sprint(level, "/", c.name), func(b *testing.B) {
				for b.Loop() {
					pairRanges(b, level, c.i, c.j)
				}
			})
		}
	}
}
