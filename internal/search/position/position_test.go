package position

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// The second stage must round as the balls do, and the first must be within a unit of them.
func TestStagesAgreeWithBalls(t *testing.T) {
	for _, c := range []struct {
		degrees       string
		folds         fold.Word
		level, places int
	}{
		{"75", "L", 12, 14}, {"75", "L", 12, 30}, {"60", "RRL", 8, 18}, {"90", "LR", 10, 19}, {"45", "R", 7, 200},
		{"20", "L", 7, 9}, {"1e-9", "LRRL", 5, -40}, {"89.99999999999999999999", "L", 8, 12}, {"80", "LLR", 300, 40},
		{"95.970054724", "L", 130, 28}, // the indices do not fit in a word
	} {
		degrees, _ := new(big.Rat).SetString(c.degrees)
		tree := descent.NewFrame(degrees).Folded(c.folds).Tree(c.level)
		l, onLines := NewLocator(t.Context(), tree.Frame, c.level, c.places), 0
		for _, contact := range composed(t, tree, longtest.Pick(150, 3000)) {
			newRow := func() Row {
				row := Row{contact, []Spot{{new(big.Int), new(big.Int)}}}
				if contact.Kind == descent.Overlap {
					row.Ends = append(row.Ends, Spot{new(big.Int), new(big.Int)})
				}
				return row
			}
			want, got := newRow(), newRow()
			if err := l.inBalls(want); err != nil {
				t.Fatal(err)
			}
			if l.onLines(got) {
				if onLines++; fmt.Sprint(got) != fmt.Sprint(want) {
					t.Fatalf("%v: the lines give %v, want %v", c, got, want)
				}
			}
			if l.inFloats(got) && !slices.EqualFunc(got.Ends, want.Ends, withinOneUnit) {
				t.Fatalf("%v: float64 gives %v, want %v", c, got, want)
			}
		}
		if onLines < 50 {
			t.Errorf("%v: the second stage served only %d contacts", c, onLines)
		}
	}
}

func withinOneUnit(a, b Spot) bool {
	return new(big.Int).Sub(a.X, b.X).BitLen() <= 1 && new(big.Int).Sub(a.Y, b.Y).BitLen() <= 1
}

func TestCarryAgreesWithItsPlainTwin(t *testing.T) {
	check := func(tuned *points, count int, r *route) {
		t.Helper()
		plain := *tuned
		carryAll(tuned, count, r)
		carryPlain(&plain, count, r)
		if !slices.Equal(tuned.x[:count], plain.x[:count]) || !slices.Equal(tuned.y[:count], plain.y[:count]) {
			t.Errorf("the twins differ on %d points and %d digits", count, r.digits)
		}
	}
	random := rand.New(rand.NewPCG(5, 6))
	var p points
	for _, count := range []int{0, 1, 8, 13, 2 * MostRows} {
		for n := range count {
			p.along[n], p.words[n] = random.Float64(), random.Uint64()
		}
		r := route{scale: complex(2e14, -1e14), width: 0.5} // the last bits show
		for n := range r.heights {
			r.heights[n] = random.Float64() - 0.5
		}
		for r.digits = range mostDigits {
			check(&p, count, &r)
		}
	}

	ties := p.along[:0]
	for _, whole := range []float64{0, 1, 2, 1e12, 0x1p50} {
		ties = append(ties, whole, whole+0.5, math.Nextafter(whole+0.5, 0), math.Nextafter(whole+0.5, math.Inf(1)))
	}
	check(&p, len(ties), &route{scale: 1 - 1i})
}

// composed returns the first contacts, or all.
func composed(t *testing.T, tree *descent.Tree, limit int) (all []descent.Contact) {
	t.Helper()
	err := compose.List(t.Context(), tree, compose.Query{Limit: limit}, func(c descent.Contact) bool {
		all = append(all, c)
		return true
	})
	if err != nil {
		t.Fatal(err)
	}
	return all
}
