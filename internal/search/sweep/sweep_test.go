package sweep

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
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
		{"60", "L", 6, 15}, {"90", "L", 9, 18}, {"45", "LR", 6, 17}, {"75", "L", 9, 19}, {"60", "L", 6, 30},
		// Many of these are ties.
		{"90", "L", 9, 3}, {"90", "L", 8, 1}, {"60", "L", 6, 1}, {"20", "L", 6, 1},
		{"90", "LR", 10, 0}, {"60", "RRL", 7, 0}, {"97", "LLR", 16, 0}, {"45", "R", 6, 0}, {"15", "LRRL", 6, 0},
	}
	random := rand.New(rand.NewPCG(13, 1))
	for range longtest.Pick(6, 40) {
		hundredths := 1 + random.IntN(9500)
		folds := []fold.Word{"L", "LR", "RLL", "LLLRR"}[random.IntN(4)]
		cases = append(cases, sweepCase{fmt.Sprint(hundredths, "/100"), folds, 5 + hundredths*hundredths/15e6, 0})
	}
	return cases
}

// A testRow has the units of its first and last end in decimals.
type testRow struct {
	I, J   uint64
	Kind   descent.Kind
	At, To [2]string
}

func newTestRow(row position.Row) testRow {
	spell := func(s position.Spot) [2]string { return [2]string{s.X.String(), s.Y.String()} }
	return testRow{row.I.Uint64(), row.J.Uint64(), row.Kind, spell(row.Ends[0]), spell(row.Ends[len(row.Ends)-1])}
}

type testRows []testRow

func (r *testRows) Add(row position.Row) { *r = append(*r, newTestRow(row)) }

func (r *testRows) AddAll(rows *position.Rows) {
	spell := func(n int) [2]string {
		return [2]string{strconv.FormatInt(rows.X[n], 10), strconv.FormatInt(rows.Y[n], 10)}
	}
	for n, kind := range rows.Kinds {
		*r = append(*r, testRow{uint64(rows.I[n]), uint64(rows.J[n]), kind, spell(n), spell(int(rows.Ends[n]))})
	}
}

// plainRows lists the first rows, or all, without a sweep.
func plainRows(t *testing.T, tree *descent.Tree, places, limit int) (rows testRows) {
	t.Helper()
	locator := position.NewLocator(t.Context(), tree.Frame, tree.Level, places)
	for _, c := range composed(t, tree, limit) {
		row, err := locator.Locate(c)
		if err != nil {
			t.Fatal(err)
		}
		rows.Add(row)
	}
	return rows
}

// sweptRows lists the stretches between some edges.
func sweptRows(t *testing.T, tree *descent.Tree, kind descent.Kind, places int, cuts ...uint64) (all testRows) {
	t.Helper()
	if tree.Level > HighestLevel(tree.Frame) {
		t.Fatal("there can be no sweep")
	}
	sweep, err := New(t.Context(), tree, kind, 0)
	if err != nil {
		t.Fatal(err)
	}
	finder := sweep.Finder(t.Context())
	batch := position.NewBatch(position.NewLocator(t.Context(), tree.Frame, tree.Level, places), tree)
	cuts = slices.Compact(slices.Sorted(slices.Values(cuts)))
	for n := range len(cuts) - 1 {
		_, err := finder.Find(cuts[n], cuts[n+1], func(found []position.Found) error {
			return batch.LocateAll(found, &all)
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
		edges, locator := uint64(1)<<c.level, position.NewLocator(t.Context(), tree.Frame, c.level, places)
		rows := sweptRows(t, tree, descent.None, places, edges-2000, edges)
		if len(rows) < 20 {
			t.Errorf("%v: only %d rows", c, len(rows))
		}
		for _, row := range rows[:min(len(rows), 500)] {
			i, j := new(big.Int).SetUint64(row.I), new(big.Int).SetUint64(row.J)
			kind, _ := tree.Classify(t.Context(), tree.EdgeWords(c.level, i, j))
			want, _ := locator.Locate(descent.Contact{I: i, J: j, Kind: kind})
			if row != newTestRow(want) {
				t.Fatalf("%v: got %v, want %v", c, row, newTestRow(want))
			}
		}
	}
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
