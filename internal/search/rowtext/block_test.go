package rowtext

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// testLayout is as long as that of JSON, which is the longest.
func testLayout(width int) *Layout {
	return &Layout{
		Between: ",\n", Width: width, BeforeI: "the edges are", BeforeJ: "and ",
		BeforeX: func(kind descent.Kind) string { return strings.Repeat("k", 26+int(kind)) },
		BeforeY: " and y = ", AfterY: ".", BeforeX2: " up to x =", BeforeY2: " and y2 = ", AfterY2: "..",
	}
}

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

func TestAddAllAgreesWithItsPlainTwin(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, places := range []int{-10000, -4, 0, 3, 12, 16, 18, 22, position.MostPlaces} {
		layout := testLayout(random.IntN(19))
		tuned, plain := NewBlock(layout, places), NewBlock(layout, places)
		rows := randomRows(random, position.MostRows)
		tuned.AddAll(rows)

		var lengths []int
		spot := func(n int) position.Spot { return position.Spot{X: big.NewInt(rows.X[n]), Y: big.NewInt(rows.Y[n])} }
		for n, kind := range rows.Kinds {
			lengths = append(lengths, len(plain.Text))
			edges := descent.Contact{I: big.NewInt(rows.I[n]), J: big.NewInt(rows.J[n]), Kind: kind}
			plain.Add(position.Row{Contact: edges, Ends: []position.Spot{spot(n), spot(int(rows.Ends[n]))}})
		}
		for _, kept := range []int{position.MostRows - 1, 17, 1, 0} {
			tuned.Keep(kept)
			if got, want := string(tuned.Text), string(plain.Text[:lengths[kept]]); got != want {
				t.Fatalf("to %d places, %d rows: got\n%s\nwant\n%s", places, kept, got, want)
			}
		}
	}
}
