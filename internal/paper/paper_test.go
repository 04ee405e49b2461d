package paper

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

func testEdges(t testing.TB, level int, i, j string) Edges {
	index := func(text string) *big.Int {
		k, _ := new(big.Int).SetString(text, 0)
		return k
	}
	return valid(NewEdges(t.Context(), level, index(i), index(j)))
}

func testTable(t testing.TB, e Edges, angles, step string, places int) *Table {
	return valid(NewTable(e, valid(angle.ParseRange(angles)), angle.MustParse(step).Degrees(), places))
}

func TestEveryClaimAgreesAndAWrongOneDoesNot(t *testing.T) {
	claims := Published()
	right := len(claims)
	for _, claim := range Published() {
		last := strings.LastIndexAny(claim.Published, "0123456789")
		wrong := []byte(claim.Published)
		wrong[last] ^= 1 // another digit
		claims = append(claims, Claim{Name: claim.Name, Published: string(wrong)})
	}
	report := valid(Recompute(t.Context(), append(claims, Claim{Name: "not computed"})))
	for k, claim := range report.Claims {
		if claim.Agrees != (k < right) {
			t.Errorf("%s: published %q, computed %q, agrees %t", claim.Name, claim.Published, claim.Computed, claim.Agrees)
		}
	}
	if report.Agrees {
		t.Error("the report agrees as a whole")
	}
}

func TestTableAgreesWithThePair(t *testing.T) {
	for _, e := range []Edges{testEdges(t, 18, "114167", "179694"), testEdges(t, 4, "5", "11"), testEdges(t, 6, "42", "0")} {
		table := testTable(t, e, "3..180", "3", 20)
		k := 0
		for row, err := range table.Rows(t.Context()) {
			want := valid(e.At(t.Context(), table.Angle(k), 20))
			if err != nil || row.S != want.S || row.T != want.T || angle.MustParse(row.Alpha).Cmp(table.Angle(k)) != 0 {
				t.Fatalf("edges %v and %v: got %v, %v; want %v", e.I, e.J, row, err, want)
			}
			k++
		}
		if k != 60 {
			t.Errorf("got %d rows, want 60", k)
		}
	}
}

func TestJSONIsWholeAcrossBlocks(t *testing.T) {
	e := testEdges(t, 10, "446", "701")
	for angles, want := range map[string]int{"60": 1, "60.01..70": 1000, "60..70": 1001, "60..85.005": 2501} {
		var text strings.Builder
		var got struct{ Rows []Row }
		err := errors.Join(testTable(t, e, angles, "0.01", PaperPlaces).Write(t.Context(), &text, "json", false), json.Unmarshal([]byte(text.String()), &got))
		if err != nil || len(got.Rows) != want {
			t.Errorf("%s: got %d rows, %v; want %d", angles, len(got.Rows), err, want)
		}
	}
}

func TestSpanWords(t *testing.T) {
	in, out := Bound{Exact: true, Included: true}, Bound{Exact: true, Kind: contact.Touch}
	for want, span := range map[string]Span{
		"60° < α ≤ 72°":              {From: "60", To: "72", Lower: out, Upper: in},
		"1.5° ≤ α < 540/7°":          {From: "1.5", To: "540/7", Upper: out},
		"α = 90°":                    {From: "90", To: "90", Single: true, Lower: in, Upper: in},
		"one α with 1.5° < α < 1.6°": {From: "1.6", To: "1.5", Single: true},
	} {
		if span.String() != want {
			t.Errorf("got %q, want %q", span, want)
		}
	}
}

func TestDerivationsFitThePage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	for name, e := range map[string]Edges{
		"paper":      testEdges(t, 18, "114167", "179694"),
		"level 41":   testEdges(t, 41, "957638735581", "1507390353086"),
		"level 120":  testEdges(t, 120, "0x"+strings.Repeat("f", 30), "0x"+strings.Repeat("5", 30)),
		"parallel":   testEdges(t, 4, "5", "11"),
		"neighbours": testEdges(t, 1, "1", "0"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var text strings.Builder
			dir := t.TempDir()
			if err := errors.Join(e.Derive(t.Context(), &text, true, 120), os.WriteFile(filepath.Join(dir, "proof.tex"), []byte(text.String()), 0o600)); err != nil {
				t.Fatal(err)
			}
			cmd := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-halt-on-error", "proof.tex")
			cmd.Dir = dir
			if log, err := cmd.Output(); err != nil || strings.Contains(string(log), "Overfull") {
				t.Errorf("pdflatex: %v\n%s", err, log)
			}
		})
	}
}

func TestCancel(t *testing.T) {
	e := testEdges(t, 10, "446", "701")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Recompute(ctx, nil)
	for _, err := range []error{err, e.Derive(ctx, io.Discard, false, 4), testTable(t, e, "1..180", "0.001", 4).Write(ctx, io.Discard, "csv", false)} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want context.Canceled", err)
		}
	}
}

func BenchmarkTable(b *testing.B) {
	table := testTable(b, testEdges(b, 18, "114167", "179694"), "90.001..100", "0.001", PaperPlaces)
	for b.Loop() {
		if err := table.Write(b.Context(), io.Discard, "csv", false); err != nil {
			b.Fatal(err)
		}
	}
}
