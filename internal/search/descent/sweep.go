package descent

import (
	"context"
	"math"

	"golang.org/x/sync/errgroup"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Sweep lists the contacts of a level in machine words. It is the tuned twin of
// [Tree.List] and the [Locator], and gives the same rows. docs/lists.md explains it.
//
// It descends along the curve from its start, so rows come out sorted, and any
// stretch of edges can be listed by itself. A Sweep is immutable; the work is done
// by a [Sweeper] for each goroutine.
type Sweep struct {
	tree   *Tree // one that never anchors
	wanted uint8 // has a bit for each kind to list
	places int
	small  smallCurve

	letters  uint64 // as a node of the last depth has them
	gapReach uint64 // if i xor j is below this, the forms of edges i and j have a gap

	stages   []*Stage      // by depth, each with the rows for every k
	steps    [2]floatSteps // by letter
	choices  choices
	turns    [slots]complex128 // ω^k, by slot
	parallel [slots]bool       // whether that is real
}

// maxSweepLevel keeps every index, and the number of edges, within a word.
const maxSweepLevel = 63

// slots is the length of a table with an entry for each k that a sweep can meet.
const slots = 2*maxSweepLevel + 2

// slot returns where k stands in a table. That is never 0, where a zero may stand.
func slot(k int32) int { return int(k+slots/2) & (slots - 1) }

// A meeting is a contact that has yet to be placed in the plane.
type meeting struct {
	i, j  uint64
	along [2]float64 // where it starts and ends, on [0, 1] as the image of which edge i is made
	k     int32
	kind  Kind
}

// A smallCurve holds the contacts of a lower level. The curve consists of copies
// of that level, so the sweep need only find the contacts between copies.
type smallCurve struct {
	level    int
	meetings [2][]meeting // in order, in a copy that is walked forward and in one walked backward
}

// CanSweep reports whether a level, with positions to so many places, suits a [Sweep].
func (f *Frame) CanSweep(level, places int) bool {
	const (
		errorBits   = 38 // by which the error of b may grow, with no anchor
		partnerBits = 17 // of the number of pieces that may lie near one
		unitBits    = 61 // of a position
	)
	if level < 2 || level > maxSweepLevel {
		return false
	}
	n, growthBits := float64(level), math.Log2(f.Growth)
	// A vertex is a sum of at most one edge of each level.
	extentBits := max(f.EdgeDigits(level), 0)*math.Log2(10) + math.Log2(n+1)
	if f.Growth > 1.1 {
		extentBits = math.Log2(f.Growth / (f.Growth - 1))
	}
	return n*growthBits <= errorBits &&
		n*min(1-2*growthBits, 1) <= partnerBits &&
		float64(places)*math.Log2(10)+extentBits <= unitBits
}

// smallCurveRows returns the number of contacts up to which the small curve of a
// list grows by another level. Only speed and memory depend on it.
func (f *Frame) smallCurveRows(rows float64) float64 {
	share := 1.0 / 128
	if f.dense() { // most contacts are between copies in any case
		share /= 4
	}
	return min(max(share*rows, 1<<10), 1<<16)
}

// Sweep prepares a sweep for contacts of one kind, or of all, if [Frame.CanSweep].
// rows is a guess at how many will be asked for.
func (t *Tree) Sweep(ctx context.Context, kind Kind, places int, rows float64) (*Sweep, error) {
	s := &Sweep{tree: t.Unanchored(), places: places, small: smallCurve{level: 1}}
	w, turns := s.tree.Walker(ctx), t.Turns()
	for depth := range t.Level {
		stage := w.FullStage(depth)
		s.stages = append(s.stages, stage)
		s.letters = s.letters<<1 | uint64(stage.Letter)
	}
	for k := -t.Level; k <= t.Level; k++ {
		s.turns[slot(int32(k))] = turns.At(k)
		s.parallel[slot(int32(k))] = t.Root.IsReal(k)
	}
	// Digits that two words start with in common add nothing to their forms.
	for depth := 1; depth <= t.Level && w.HasGap(depth, s.stages[t.Level-1].Tol); depth++ {
		s.gapReach = 1 << depth
	}
	s.steps = [2]floatSteps{fold.L: t.floatSteps(fold.L), fold.R: t.floatSteps(fold.R)}
	s.choices.fill()
	s.wanted = 1<<Cross | 1<<Touch | 1<<Overlap
	if kind != None {
		s.wanted = 1 << kind
	}

	finders := [2]*finder{s.finder(ctx), s.finder(ctx)}
	for s.small.level+2 < t.Level && float64(len(s.small.meetings[0])) <= t.smallCurveRows(rows) {
		if err := s.growSmallCurve(finders); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// growSmallCurve sweeps the first two pieces of the next level. One of them runs
// forward and the other backward.
func (s *Sweep) growSmallCurve(finders [2]*finder) error {
	next := smallCurve{level: s.small.level + 1}
	var group errgroup.Group
	for way, f := range finders {
		group.Go(func() error {
			piece := uint64(way)
			start := piece << next.level
			all := make([]meeting, 0, 5*len(s.small.meetings[way]))
			err := f.find(s.tree.Level-next.level, piece, start, start+1<<next.level, func(found []meeting) error {
				all = append(all, found...)
				return nil
			})
			for n := range all {
				all[n].i -= start
				all[n].j -= start
			}
			next.meetings[way] = all
			return err
		})
	}
	err := group.Wait()
	s.small = next
	return err
}

// Rows are some contacts with their positions, in columns of machine words.
type Rows struct {
	I, J  []int64
	Kinds []Kind
	X, Y  []int64  // in units of the last place: where each row starts, and then where overlaps end
	Ends  []uint16 // where in X and Y each row ends
}

// MostRows bounds the number of rows in one [Rows].
const MostRows = sweepBatch

// units is a [Spot] in machine words.
type units struct{ x, y int64 }

func (s Spot) units() units { return units{s.X.Int64(), s.Y.Int64()} }

// A Sweeper lists stretches of a [Sweep]. It is for one goroutine.
type Sweeper struct {
	finder *finder
	placer *rowPlacer
}

// Sweeper returns a new sweeper, which stops when ctx is done.
func (s *Sweep) Sweeper(ctx context.Context) *Sweeper {
	return &Sweeper{finder: s.finder(ctx), placer: s.placer(ctx)}
}

// Rows hands over, in order and a few at a time, the contacts whose first edge is
// at least from and below to. The next rows overwrite them. It also returns the
// number of nodes that it has expanded.
func (w *Sweeper) Rows(from, to uint64, take func(*Rows) error) (nodes int, err error) {
	err = w.finder.find(0, 0, from, to, func(found []meeting) error { return w.placer.place(found, take) })
	return w.finder.expanded, err
}
