package report

import (
	"encoding/json"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/listing"
)

func TestRowsInWordsAreWrittenLikeWideOnes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	number := func() int64 { return int64(random.Uint64()) >> random.IntN(64) }
	spot := func(u descent.Units) descent.Spot { return descent.Spot{X: big.NewInt(u.X), Y: big.NewInt(u.Y)} }
	for _, format := range []string{"text", "csv", "json"} {
		for _, places := range []int{-4, 0, 3, 12, 16, 30} {
			layout := Contacts{Level: random.IntN(64)}.layout(format)
			tuned, plain := newTextBlock(&layout, places), newTextBlock(&layout, places)
			var lengths []int
			for range 300 {
				row := descent.Row{
					I: random.Uint64() >> random.IntN(64), J: uint64(number()), Kind: descent.Kind(1 + random.IntN(3)),
					At: descent.Units{X: number(), Y: number()}, To: descent.Units{X: number(), Y: number()},
				}
				edges := descent.Contact{I: new(big.Int).SetUint64(row.I), J: new(big.Int).SetUint64(row.J), Kind: row.Kind}
				lengths = append(lengths, len(plain.text))
				tuned.Add([]descent.Row{row})
				plain.AddWide(listing.WideRow{Contact: edges, At: spot(row.At), To: spot(row.To)})
			}
			for _, rows := range []int{299, 17, 1, 0} {
				tuned.Keep(rows)
				if got, want := string(tuned.text), string(plain.text[:lengths[rows]]); got != want {
					t.Fatalf("%s to %d places, %d rows: got\n%s\nwant\n%s", format, places, rows, got, want)
				}
			}
		}
	}
}

func TestAWrittenListIsThatOfTheLibrary(t *testing.T) {
	for _, list := range []Contacts{
		{Angle: angle.MustParse("75"), Level: 12},
		{Angle: angle.MustParse("60"), Level: 10, Folds: "LLR", Options: contact.Options{Limit: 5000}},
		{Angle: angle.MustParse("45"), Level: 100, Options: contact.Options{Limit: 20}},
		{Angle: angle.MustParse("120"), Level: 12, Folds: "LR"},
	} {
		var want []string
		for c, err := range (contact.Strip{Folds: list.Folds}).List(t.Context(), list.Angle, list.Level, list.Options) {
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
			t.Fatalf("%v: %d rows of %q, said to be %d; want %d", list, len(got.Contacts), got.Folds, rows, len(want))
		}
		for n, c := range got.Contacts {
			row := fmt.Sprintf("%s %s %s %v", c.Edges[0], c.Edges[1], c.Kind, []string{c.X, c.Y, c.X2, c.Y2})
			if row != want[n] {
				t.Fatalf("%v: row %d is %s, want %s", list, n, row, want[n])
			}
		}
	}
}
