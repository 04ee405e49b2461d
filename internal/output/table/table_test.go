package table

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"math/big"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/project/textest"
)

func valid[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func testEdges(t testing.TB, level int, i, j int64) report.Edges {
	return valid(report.NewEdges(t.Context(), level, big.NewInt(i), big.NewInt(j)))
}

func testTable(t testing.TB, e report.Edges, angles, step string, places int) *Table {
	return valid(New(e, valid(angle.ParseRange(angles)), angle.MustParse(step).Degrees(), places))
}

func TestTableAgreesWithThePair(t *testing.T) {
	for _, e := range []report.Edges{testEdges(t, 18, 114167, 179694), testEdges(t, 4, 5, 11), testEdges(t, 6, 42, 0)} {
		table := testTable(t, e, "3..180", "3", 20)
		for k := range table.Len {
			row, err := table.Row(t.Context(), k)
			want := valid(e.At(t.Context(), table.Angle(k), 20))
			if err != nil || row.S != want.S || row.T != want.T || angle.MustParse(row.Alpha).Cmp(table.Angle(k)) != 0 {
				t.Fatalf("edges %v and %v: got %v, %v; want %v", e.I, e.J, row, err, want)
			}
		}
		if table.Len != 60 {
			t.Errorf("got %d rows, want 60", table.Len)
		}
	}
}

func TestJSONIsWholeAcrossBlocks(t *testing.T) {
	e := testEdges(t, 10, 446, 701)
	for angles, want := range map[string]int{"60": 1, "60.01..70": 1000, "60..70": 1001, "60..85.005": 2501} {
		var text strings.Builder
		var got struct{ Rows []Row }
		err := testTable(t, e, angles, "0.01", PaperPlaces).Write(t.Context(), &text, "json", false)
		err = errors.Join(err, json.Unmarshal([]byte(text.String()), &got))
		if err != nil || len(got.Rows) != want {
			t.Errorf("%s: got %d rows, %v; want %d", angles, len(got.Rows), err, want)
		}
	}
}

func TestALongTableBreaksAcrossPages(t *testing.T) {
	e := testEdges(t, 18, 114167, 179694)
	for angles, environment := range map[string]string{"95.75..95.766": "tabular", "95.75..95.83": "longtable"} {
		var text strings.Builder
		err := testTable(t, e, angles, "0.001", PaperPlaces).Write(t.Context(), &text, "latex", false)
		if err != nil || !strings.HasSuffix(text.String(), `\end{`+environment+"}\n") {
			t.Errorf("%s: got %v and\n%s", angles, err, &text)
		}
		t.Run(environment, func(t *testing.T) {
			textest.Compile(t, `\documentclass[12pt]{article}\usepackage{longtable}\begin{document}`+
				text.String()+`\end{document}`)
		})
	}
}

func TestCancel(t *testing.T) {
	e := testEdges(t, 10, 446, 701)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := testTable(t, e, "1..180", "0.001", 4).Write(ctx, io.Discard, "csv", false); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}

func BenchmarkTable(b *testing.B) {
	table := testTable(b, testEdges(b, 18, 114167, 179694), "90.001..100", "0.001", PaperPlaces)
	for b.Loop() {
		if err := table.Write(b.Context(), io.Discard, "csv", false); err != nil {
			b.Fatal(err)
		}
	}
}
