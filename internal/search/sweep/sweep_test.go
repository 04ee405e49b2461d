package sweep

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

type sweepCase struct {
	degrees string
	folds   fold.Word
	level   int
	places  int // 0 for the usual
}

func (c sweepCase) tree() (*descent.Tree, int) {
	degrees, _ := new(big.Rat).SetString(c.degrees)
	frame := descent.NewFrame(degrees).Folded(c.folds)
	if c.places == 0 {
		return frame.Tree(c.level), position.Places(frame, c.level)
	}
	return frame.Tree(c.level), c.places
}

func sweepCases() []sweepCase {
	cases := []sweepCase{
		{"60", "L", 2, 0}, {"60", "L", 7, 0}, {"45", "L", 7, 0}, {"30", "L", 6, 0}, {"72", "L", 9, 0},
		{"75", "L", 10, 0}, {"85", "L", 11, 0}, {"90", "L", 11, 0}, {"91", "L", 15, 0}, {"95.8", "L", 25, 0},
		{"120", "L", 12, 0}, {"180", "L", 5, 0}, {"95.97", "L", 44, 0},
		// Here float64 is not enough for some positions, or for all.
		{"89.9", "L", 11, 0}, {"60.001", "L", 7, 0}, {"20", "L", 6, 0}, {"1", "L", 6, 0}, {"1e-9", "L", 5, 0},
		{"89.99999999999999999999", "L", 8, 0}, {"80", "L", 9, 14}, {"80", "L", 9, 17}, {"91", "L", 13, 15},
		// Many of these are ties.
		{"90", "L", 9, 3}, {"90", "L", 8, 1}, {"60", "L", 6, 1}, {"20", "L", 6, 1},
		{"90", "LR", 10, 0}, {"60", "RRL", 7, 0}, {"97", "LLR", 16, 0}, {"45", "R", 6, 0}, {"15", "LRRL", 6, 0},
	}
	random := rand.New(rand.NewPCG(13, 1))
	for range 20 {
		hundredths := 1 + random.IntN(9500)
		folds := []fold.Word{"L", "LR", "RLL", "LLLRR"}[random.IntN(4)]
		cases = append(cases, sweepCase{fmt.Sprint(hundredths, "/100"), folds, 5 + hundredths*hundredths/15e6, 0})
	}
	return cases
}

// A testRow ends where it starts, unless it is an overlap.
type testRow struct {
	I, J   uint64
	Kind   descent.Kind
	At, To units
}

func appendRows(all []testRow, rows *position.Rows) []testRow {
	for n, kind := range rows.Kinds {
		end := rows.Ends[n]
		at, to := units{rows.X[n], rows.Y[n]}, units{rows.X[end], rows.Y[end]}
		all = append(all, testRow{uint64(rows.I[n]), uint64(rows.J[n]), kind, at, to})
	}
	return all
}

// plainRows lists the first rows, or all, without a sweep.
func plainRows(t *testing.T, tree *descent.Tree, places, limit int) (rows []testRow) {
	t.Helper()
	locator := position.NewLocator(tree.Frame, tree.Level, places)
	for c, err := range compose.List(t.Context(), tree, compose.Query{Limit: limit, Progress: func(float64) {}}) {
		if err != nil {
			t.Fatal(err)
		}
		ends, err := locator.Locate(t.Context(), c.I, c.J)
		if err != nil {
			t.Fatal(err)
		}
		row := testRow{c.I.Uint64(), c.J.Uint64(), c.Kind, unitsOf(ends[0]), unitsOf(ends[0])}
		if c.Kind == descent.Overlap {
			row.To = unitsOf(ends[1])
		}
		rows = append(rows, row)
	}
	return rows
}

// sweptRows lists the stretches between some edges.
func sweptRows(t *testing.T, tree *descent.Tree, kind descent.Kind, places int, cuts ...uint64) (all []testRow) {
	t.Helper()
	if !Suits(tree.Frame, tree.Level, places) {
		t.Fatal("there can be no sweep")
	}
	sweep, err := New(t.Context(), tree, kind, places, 0)
	if err != nil {
		t.Fatal(err)
	}
	sweeper := sweep.Sweeper(t.Context())
	cuts = slices.Compact(slices.Sorted(slices.Values(cuts)))
	for n := range len(cuts) - 1 {
		_, err := sweeper.Rows(cuts[n], cuts[n+1], func(rows *position.Rows) error {
			all = appendRows(all, rows)
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return all
}

func checkRows(t *testing.T, got, want []testRow) {
	t.Helper()
	for n := range min(len(got), len(want)) {
		if got[n] != want[n] {
			t.Fatalf("row %d is %v, want %v", n, got[n], want[n])
		}
	}
	if len(got) != len(want) {
		t.Fatalf("%d rows, want %d", len(got), len(want))
	}
}

func TestSweepAgreesWithItsPlainTwin(t *testing.T) {
	for n, c := range sweepCases() {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			t.Parallel()
			tree, places := c.tree()
			want, edges := plainRows(t, tree, places, 0), uint64(1)<<c.level
			checkRows(t, sweptRows(t, tree, descent.None, places, 0, edges), want)

			random := rand.New(rand.NewPCG(uint64(n), 2))
			cuts := []uint64{0, 1, edges - 1, edges}
			for range 10 {
				cuts = append(cuts, random.Uint64N(edges))
			}
			for _, kind := range []descent.Kind{descent.Cross, descent.Touch, descent.Overlap} {
				ofKind := slices.DeleteFunc(slices.Clone(want), func(r testRow) bool { return r.Kind != kind })
				checkRows(t, sweptRows(t, tree, kind, places, cuts...), ofKind)
			}
		})
	}
}

func TestSweepStartsDeepLevelsLikeItsPlainTwin(t *testing.T) {
	for _, c := range []sweepCase{
		{"90", "L", 28, 0}, {"90", "L", 63, 0}, {"93", "L", 63, 0}, {"95.8", "L", 63, 0}, {"80", "LLR", 50, 0},
		{"60", "L", 16, 0}, {"10", "L", 14, 0},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			tree, places := c.tree()
			want := plainRows(t, tree, places, 300)
			got := sweptRows(t, tree, descent.None, places, 0, want[len(want)-1].I+1)
			checkRows(t, got[:min(len(got), len(want))], want)
		})
	}
}

// The far end of a deep level has the longest words, and so the largest errors.
func TestSweepPlacesTheEndOfDeepLevels(t *testing.T) {
	for _, c := range []sweepCase{
		{"90", "L", 27, 0}, {"91", "L", 63, 0}, {"75", "LR", 30, 0}, {"89.9", "L", 50, 0},
	} {
		tree, places := c.tree()
		edges, locator := uint64(1)<<c.level, position.NewLocator(tree.Frame, c.level, places)
		rows := sweptRows(t, tree, descent.None, places, edges-2000, edges)
		if len(rows) < 20 {
			t.Errorf("%v: only %d rows", c, len(rows))
		}
		for _, row := range rows[:min(len(rows), 500)] {
			i, j := new(big.Int).SetUint64(row.I), new(big.Int).SetUint64(row.J)
			kind, _ := tree.Classify(t.Context(), tree.EdgePair(c.level, i, j))
			ends, _ := locator.Locate(t.Context(), i, j)
			if kind != row.Kind || unitsOf(ends[0]) != row.At {
				t.Fatalf("%v: got %v, want kind %d at %v", c, row, kind, ends[0])
			}
		}
	}
}

type units struct{ x, y int64 }

func unitsOf(s position.Spot) units { return units{s.X.Int64(), s.Y.Int64()} }
