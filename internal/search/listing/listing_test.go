package listing

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"runtime"
	"slices"
	"testing"
	"testing/synctest"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A testRow ends where it starts, unless it is an overlap.
type testRow struct {
	i, j   int64
	kind   descent.Kind
	at, to [2]int64
}

type rowBlock struct{ rows []testRow }

func (b *rowBlock) Keep(n int) { b.rows = b.rows[:n] }

func (b *rowBlock) AddAll(rows *position.Rows) {
	for n, kind := range rows.Kinds {
		end := rows.Ends[n]
		at, to := [2]int64{rows.X[n], rows.Y[n]}, [2]int64{rows.X[end], rows.Y[end]}
		b.rows = append(b.rows, testRow{rows.I[n], rows.J[n], kind, at, to})
	}
}

func (b *rowBlock) Add(row position.Row) {
	units := func(s position.Spot) [2]int64 { return [2]int64{s.X.Int64(), s.Y.Int64()} }
	at, to := units(row.Ends[0]), units(row.Ends[len(row.Ends)-1])
	b.rows = append(b.rows, testRow{row.I.Int64(), row.J.Int64(), row.Kind, at, to})
}

func newJob(degrees int64, level int) Job {
	return Job{Degrees: big.NewRat(degrees, 1), Level: level, TooLarge: func(practical int) error {
		return fmt.Errorf("the practical level is %d", practical)
	}}
}

func sweepAll(level int) plan { return plan{digits: level, level: level} }

// runPlan makes a list in a given way.
func runPlan(ctx context.Context, job Job, p plan, take func([]testRow) error) error {
	l, err := newList(job)
	if err != nil {
		return err
	}
	l.newBlock = func() Block { return new(rowBlock) }
	l.take = func(b Block) error { return take(b.(*rowBlock).rows) }
	if err := l.follow(ctx, p); !errors.Is(err, errLimitReached) {
		return err
	}
	return nil
}

func collect(t *testing.T, job Job, p plan) (all []testRow) {
	t.Helper()
	err := runPlan(t.Context(), job, p, func(rows []testRow) error {
		if len(rows) == 0 || len(rows) > blockRows {
			t.Errorf("a block has %d rows", len(rows))
		}
		all = append(all, rows...)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestRowsDependOnNeitherPlanNorCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, job := range []Job{newJob(45, 9), newJob(85, 14), newJob(93, 20)} {
		want := collect(t, job, plan{})
		if len(want) < 3*blockRows {
			t.Fatalf("%v°: only %d rows", job.Degrees, len(want))
		}
		for _, cores := range longtest.Pick([]int{3}, []int{1, 2, 7}) {
			runtime.GOMAXPROCS(cores)
			for _, p := range []plan{sweepAll(job.Level), {job.Level, job.Level, 1e9}, {}} {
				if !slices.Equal(collect(t, job, p), want) {
					t.Errorf("%v°: the rows differ on %d cores with %+v", job.Degrees, cores, p)
				}
			}
		}
		for _, job.Limit = range []int{1, blockRows, blockRows + 1, len(want), len(want) + 1} {
			if !slices.Equal(collect(t, job, sweepAll(job.Level)), want[:min(job.Limit, len(want))]) {
				t.Errorf("%v°: the first %d rows differ", job.Degrees, job.Limit)
			}
		}
	}
}

// A bubble of synctest fails if a goroutine is left waiting.
func TestAListStopsCleanly(t *testing.T) {
	errFull := errors.New("the disk is full")
	for _, p := range []plan{{}, sweepAll(16)} {
		for _, want := range []error{errFull, context.Canceled} {
			synctest.Test(t, func(t *testing.T) {
				ctx, cancel := context.WithCancel(t.Context())
				defer cancel()
				blocks := 0
				err := runPlan(ctx, newJob(88, 16), p, func([]testRow) error {
					blocks++
					if blocks < 12 {
						return nil
					}
					synctest.Wait() // until the workers are as far ahead as they may be
					if want == errFull {
						return errFull
					}
					cancel()
					return nil
				})
				if !errors.Is(err, want) || blocks != 12 {
					t.Errorf("%+v: got %v after %d blocks, want %v after 12", p, err, blocks, want)
				}
			})
		}
	}
}

func TestProgressRisesToTheEnd(t *testing.T) {
	for _, p := range []plan{{}, sweepAll(14)} {
		var told []float64
		job := newJob(85, 14)
		job.Progress = func(done float64) { told = append(told, done) }
		collect(t, job, p)
		if len(told) < 5 || !slices.IsSorted(told) || told[len(told)-1] < 0.9 || told[len(told)-1] > 1 {
			t.Errorf("%+v: progress was %v", p, told)
		}
	}
}

func TestPlan(t *testing.T) {
	for _, c := range []struct {
		degrees              int64
		level, limit, digits int
		sweep                bool
	}{
		{75, 16, 0, 0, true}, {91, 23, 0, 0, true}, {20, 11, 0, 0, true}, {60, 12, 0, 0, true},
		{75, 30, 1e6, 0, true}, {75, 14, 0, 16, true}, {75, 12, 0, 30, true},
		{91, 64, 1e5, 0, true}, {91, 1000, 1e5, 0, true}, {85, 64, 1e6, 0, true},
		{75, 16, 10, 0, false}, {100, 40, 0, 0, false}, {100, 70, 1e5, 0, false},
	} {
		job := newJob(c.degrees, c.level)
		job.Limit, job.Digits = c.limit, c.digits
		l, err := newList(job)
		if err != nil {
			t.Fatal(err)
		}
		if p, err := l.plan(t.Context()); err != nil || (p.level > 0) != c.sweep {
			t.Errorf("%+v: got %+v, %v", c, p, err)
		}
	}
}

func TestADeepListIsSweptAsFarAsItCanBe(t *testing.T) {
	for _, c := range []struct {
		degrees int64
		folds   string
	}{{93, "L"}, {90, "LLR"}, {80, "LR"}, {95, "LRRLL"}} {
		for _, level := range longtest.Pick([]int{67}, []int{64, 67, 128}) {
			job := newJob(c.degrees, level)
			job.Folds, job.Limit = c.folds, 3000
			l, err := newList(job)
			if err != nil {
				t.Fatal(err)
			}
			widest, err := l.widestSweep(t.Context())
			if err != nil || widest.level == 0 {
				t.Fatalf("%v, level %d: no sweep, %v", c, level, err)
			}
			want := collect(t, job, plan{})
			// The second sweep ends before the limit, and the rest is composed.
			for _, p := range []plan{widest, {digits: 8, level: widest.level}} {
				if !slices.Equal(collect(t, job, p), want) {
					t.Errorf("%v, level %d: the rows differ with %+v", c, level, p)
				}
			}
		}
	}
}

func TestAKindThatIsAbsentNeedsNoSearch(t *testing.T) {
	for _, c := range []struct {
		degrees int64
		level   int
		kind    descent.Kind
		lacks   bool
	}{
		{60, 30, descent.Cross, true}, {60, 10_000, descent.Cross, true}, {90, 300, descent.Overlap, true},
		{93, 20, descent.Overlap, true}, {60, 30, descent.Touch, false}, {45, 1000, descent.Cross, false},
	} {
		job := newJob(c.degrees, c.level)
		job.Kind = c.kind
		l, err := newList(job)
		if err != nil {
			t.Fatal(err)
		}
		if lacks, err := l.lacksKind(t.Context()); err != nil || lacks != c.lacks {
			t.Errorf("%+v: got %v, %v", c, lacks, err)
		}
	}
}
