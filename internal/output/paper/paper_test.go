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

func TestDerivationsFitThePage(t *testing.T) {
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
			if err := e.Derive(t.Context(), &text, true, 120); err != nil {
				t.Fatal(err)
			}
			compile(t, text.String())
		})
	}
}

func TestALongTableBreaksAcrossPages(t *testing.T) {
	e := testEdges(t, 18, "114167", "179694")
	for angles, environment := range map[string]string{"95.75..95.766": "tabular", "95.75..95.83": "longtable"} {
		var text strings.Builder
		err := testTable(t, e, angles, "0.001", PaperPlaces).Write(t.Context(), &text, "latex", false)
		if err != nil || !strings.HasSuffix(text.String(), `\end{`+environment+"}\n") {
			t.Errorf("%s: got %v and\n%s", angles, err, &text)
		}
		compile(t, `\documentclass[12pt]{article}\usepackage{longtable}\begin{document}`+text.String()+`\end{document}`)
	}
}

// compile expects that pdflatex takes a document, and that all of it fits the pages.
func compile(t *testing.T, document string) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "text.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-halt-on-error", "text.tex")
	cmd.Dir = dir
	if log, err := cmd.Output(); err != nil || strings.Contains(string(log), "Overfull") {
		t.Errorf("pdflatex: %v\n%s", err, log)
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
