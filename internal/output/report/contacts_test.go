package report

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/listing"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

func randomRows(random *rand.Rand, count int) *position.Rows {
	var rows position.Rows
	number := func() int64 { return int64(random.Uint64()) >> random.IntN(64) }
	for range 2 * count {
		rows.X, rows.Y = append(rows.X, number()), append(rows.Y, number())
	}
	for n := range count {
		rows.I, rows.J = append(rows.I, random.Int64()>>random.IntN(63)), append(rows.J, random.Int64N(1e9))
		rows.Kinds = append(rows.Kinds, descent.Kind(1+random.IntN(3)))
		rows.Ends = append(rows.Ends, uint16(count+n))
	}
	// The longest row that there can be.
	rows.I[0], rows.J[0], rows.Kinds[0] = math.MaxInt64, math.MaxInt64, descent.Overlap
	rows.X[0], rows.X[count] = -math.MaxInt64, -math.MaxInt64
	rows.Y[0], rows.Y[count] = -math.MaxInt64, -math.MaxInt64
	return &rows
}

func TestRowsInWordsAreWrittenLikeWideOnes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, format := range []string{"text", "csv", "json"} {
		for _, places := range []int{-10000, -4, 0, 3, 12, 16, 18} {
			layout := Contacts{Level: random.IntN(64)}.layout(format)
			tuned, plain := newTextBlock(&layout, places), newTextBlock(&layout, places)
			rows := new(listing.Rows)
			listing.NewSpeller(layout.width, places).Spell(rows, randomRows(random, position.MostRows))
			tuned.Add(rows)

			var lengths []int
			spot := func(n int) position.Spot {
				return position.Spot{X: big.NewInt(rows.X[n]), Y: big.NewInt(rows.Y[n])}
			}
			for n, kind := range rows.Kinds {
				lengths = append(lengths, len(plain.text))
				i, j := big.NewInt(rows.I[n]), big.NewInt(rows.J[n])
				edges := descent.Contact{I: i, J: j, Kind: kind}
				plain.AddWide(listing.WideRow{Contact: edges, At: spot(n), To: spot(int(rows.Ends[n]))})
			}
			for _, kept := range []int{position.MostRows - 1, 17, 1, 0} {
				tuned.Keep(kept)
				if got, want := string(tuned.text), string(plain.text[:lengths[kept]]); got != want {
					t.Fatalf("%s to %d places, %d rows: got\n%s\nwant\n%s", format, places, kept, got, want)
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
