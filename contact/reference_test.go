package contact

import (
	"fmt"
	"math/big"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// referenceRows reads a table that was computed by programs that share nothing
// with this one.
func referenceRows(t *testing.T, name string) (rows [][]string) {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		rows = append(rows, strings.Fields(line))
	}
	return rows[1:]
}

func TestReferenceCounts(t *testing.T) {
	rows := append(referenceRows(t, "counts.tsv"),
		[]string{"91", "20", "54780", "8190", "0"},
		[]string{"90", "18", "0", "475836", "0"}, // four for each double point in OEIS A003230
		[]string{"90", "100", "0", "2535300891213935521349735572556", "0"},
		[]string{"95.88", "63", "0", "0", "0"},
		[]string{"95.88", "64", "0", "0", "0"},
		[]string{"95.88", "65", "0", "0", "0"},
		[]string{"95.88", "10000", "0", "0", "0"},
		[]string{"45", "0", "0", "0", "0"},
	)
	for _, row := range rows {
		a := angle.MustParse(row[0])
		level, _ := strconv.Atoi(row[1])
		want := strings.Join(row[2:], " ")
		counts, err := Count(t.Context(), a, level, Options{})
		if err != nil || fmt.Sprint(counts.Cross, counts.Touch, counts.Overlap) != want {
			t.Errorf("Count(%v, %d) = %v, %v; want %s", a, level, counts, err, want)
		}
		if total := new(big.Int).Add(counts.Cross, counts.Touch); total.BitLen() > longtest.Pick(15, 32) {
			continue
		}
		var tally [Overlap + 1]int
		for _, c := range mustList(t, a, level, Options{}) {
			tally[c.Kind]++
		}
		if got := fmt.Sprint(tally[Cross], tally[Touch], tally[Overlap]); got != want {
			t.Errorf("List(%v, %d) has %s, want %s", a, level, got, want)
		}
	}
}

func TestReferenceFirstContacts(t *testing.T) {
	for _, row := range referenceRows(t, "first_contact.tsv") {
		result, err := Check(t.Context(), angle.MustParse(row[0]))
		got := result.Verdict.String()
		if w := result.Witness; w != nil {
			got += fmt.Sprint(" ", w.Level, " ", named(*w))
		}
		if want := strings.Join(row[1:], " "); err != nil || got != want {
			t.Errorf("Check(%s) = %s, %v; want %s", row[0], got, err, want)
		}
	}
}

func TestReferenceLists(t *testing.T) {
	for _, c := range []struct {
		angle string
		level int
		kind  Kind
		want  string
	}{
		{"95.8", 18, None, "114166 179695 cross, 114167 179694 cross"},
		{"60", 4, Overlap, "5 11 overlap, 6 12 overlap, 7 10 overlap"},
		{"60", 2, None, "0 2 touch, 0 3 touch"},
	} {
		var got []string
		for _, contact := range mustList(t, angle.MustParse(c.angle), c.level, Options{Kind: c.kind}) {
			got = append(got, named(contact))
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("List(%s, %d) = %q, want %s", c.angle, c.level, got, c.want)
		}
	}
}

func TestBetweenAtTheEndsOfRanges(t *testing.T) {
	for _, c := range []struct {
		angle string
		level int
		i, j  int64
		want  Kind
	}{
		{"95.82829923315160808", 18, 114167, 179694, Cross},
		{"95.82829923315160809", 18, 114167, 179694, None},
		{"95.751760273765480156701826050121534", 18, 114167, 179694, None},
		{"95.751760273765480156701826050121535", 10_000, 114167, 179694, Cross},
		{"90", 9, 223, 351, Touch},
		{"93.064474338413036129", 9, 223, 351, Touch},
		{"93.064474338413036130", 9, 223, 351, None},
		{"45", 3, 4, 5, None},
	} {
		a := angle.MustParse(c.angle)
		got, err := Between(t.Context(), a, c.level, big.NewInt(c.i), big.NewInt(c.j))
		if err != nil || got.Kind != c.want {
			t.Errorf("Between(%s, %d, %d) = %v, %v; want %v", c.angle, c.i, c.j, got.Kind, err, c.want)
		}
		listed := false
		for _, contact := range mustList(t, a, min(c.level, 18), Options{}) {
			listed = listed || contact.I.Int64() == c.i && contact.J.Int64() == c.j
		}
		if listed != (c.want != None) {
			t.Errorf("at %s, (%d, %d) is listed: %v", c.angle, c.i, c.j, listed)
		}
	}
}

func TestUndecidedAtTheLevelLimit(t *testing.T) {
	for _, text := range []string{"95.97005", "95.9701"} {
		result, err := Strip{}.check(t.Context(), angle.MustParse(text), levelRange{last: 20, all: true})
		if err != nil || result.Verdict != Undecided || !strings.Contains(result.Reason, "ends at level 20") {
			t.Errorf("%s° within 20 levels: %v, %v; want undecided", text, result, err)
		}
	}
}

func TestBadArgumentsAreRefused(t *testing.T) {
	a, ctx := angle.MustParse("95.8"), t.Context()
	errs := map[string]error{}
	_, errs["level -1"] = CheckLevel(ctx, a, -1)
	_, errs["level 10^9"] = Count(ctx, a, 1e9, Options{})
	_, errs["equal edges"] = Between(ctx, a, 4, big.NewInt(3), big.NewInt(3))
	_, errs["edge 16"] = Between(ctx, a, 4, big.NewInt(3), big.NewInt(16))
	_, errs["nil edge"] = Between(ctx, a, 4, nil, big.NewInt(1))
	for _, errs["limit -1"] = range List(ctx, a, 18, Options{Limit: -1}) {
	}
	for _, errs["huge coordinates"] = range List(ctx, angle.MustParse("1e-2000"), limits.Level, Options{Limit: 1}) {
	}
	for name, err := range errs {
		if !badinput.Is(err) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func BenchmarkCount40(b *testing.B) {
	for b.Loop() {
		counts, err := Count(b.Context(), angle.MustParse("95.8"), 40, Options{})
		if got := fmt.Sprint(counts.Cross, counts.Touch, counts.Overlap); err != nil || got != "74498920 0 0" {
			b.Fatal(got, err)
		}
	}
}

func BenchmarkCount1000At90(b *testing.B) {
	for b.Loop() {
		if _, err := Count(b.Context(), angle.MustParse("90"), 1000, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	for b.Loop() {
		if result, err := Check(b.Context(), angle.MustParse("95.88")); err != nil || result.Verdict != Simple {
			b.Fatal(result, err)
		}
	}
}

func BenchmarkListDense(b *testing.B) {
	for b.Loop() {
		mustList(b, angle.MustParse("75"), 14, Options{})
	}
}

func BenchmarkCheckManyAngles(b *testing.B) {
	for n := int64(0); b.Loop(); n++ {
		a, _ := angle.New(big.NewRat(19_100_000+n*7919%100_000, 200_000))
		if _, err := Check(b.Context(), a); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkCountNearZero(b *testing.B) {
	for b.Loop() {
		if _, err := Count(b.Context(), angle.MustParse("1e-30"), 10, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
