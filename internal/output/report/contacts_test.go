package report

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

func TestAWrittenListIsThatOfTheLibrary(t *testing.T) {
	for _, list := range []Contacts{
		{Angle: angle.MustParse("75"), Level: 12},
		{Angle: angle.MustParse("60"), Level: 10, Folds: "LLR", Options: contact.Options{Limit: 5000}},
		{Angle: angle.MustParse("45"), Level: 100, Options: contact.Options{Limit: 20}},
		{Angle: angle.MustParse("60"), Level: 8, Options: contact.Options{Digits: 18}},
		{Angle: angle.MustParse("60"), Level: 8, Options: contact.Options{Digits: 25}},
		{Angle: angle.MustParse("120"), Level: 12, Folds: "LR"},
	} {
		var want []string
		strip := contact.Strip{Folds: list.Folds}
		for c, err := range strip.List(t.Context(), list.Angle, list.Level, list.Options) {
			if err != nil {
				t.Fatal(err)
			}
			want = append(want, fmt.Sprint(c.I, c.J, c.Kind, []string{c.At.X, c.At.Y, c.To.X, c.To.Y}))
		}
		var text strings.Builder
		rows, err := list.Write(t.Context(), &text, "json")
		if err != nil {
			t.Fatal(err)
		}
		var got struct {
			Folds    string
			Contacts []struct {
				Edges              [2]*json.Number
				Kind, X, Y, X2, Y2 string
			}
		}
		if err := json.Unmarshal([]byte(text.String()), &got); err != nil {
			t.Fatal(err)
		}
		if rows != len(want) || len(got.Contacts) != rows || got.Folds != string(list.Folds) {
			t.Fatalf("%v: %d rows of %q, said to be %d; want %d",
				list, len(got.Contacts), got.Folds, rows, len(want))
		}
		for n, c := range got.Contacts {
			row := fmt.Sprintf("%s %s %s %v", c.Edges[0], c.Edges[1], c.Kind, []string{c.X, c.Y, c.X2, c.Y2})
			if row != want[n] {
				t.Fatalf("%v: row %d is %s, want %s", list, n, row, want[n])
			}
		}
	}
}

func BenchmarkContacts(b *testing.B) {
	for _, format := range []string{"csv", "text", "json"} {
		b.Run(format, func(b *testing.B) {
			rows := 0
			for b.Loop() {
				list := Contacts{Angle: angle.MustParse("75"), Level: 15}
				written, err := list.Write(b.Context(), io.Discard, format)
				if err != nil {
					b.Fatal(err)
				}
				rows += written
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(rows), "ns/row")
		})
	}
}
