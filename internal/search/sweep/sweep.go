package sweep

import (
	"context"
	"math"

	"golang.org/x/sync/errgroup"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A Sweep lists the contacts of a level in machine words. It is the tuned twin of
// [Tree.List] and the [Locator], and gives the same rows. docs/lists.md explains it.
//
// It descends along the curve from its start, so rows come out sorted, and any
// stretch of edges can be listed by itself. A Sweep is immutable; the work is done
// by a [Sweeper] for each goroutine.
type Sweep struct {
	tree   *descent.Tree // one that never anchors
	wanted uint8         // has a bit for each kind to list
	places int
	small  smallCurve

	letters  uint64 // as a node of the last depth has them
	gapReach uint64 // if i xor j is below this, the forms of edges i and j have a gap

	stages   []*descent.Stage // by depth, each with the rows for every k
	steps    [2]floatSteps    // by letter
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

// A smallCurve holds the contacts of a lower level. The curve consists of copies
// of that level, so the sweep need only find the contacts between copies.
type smallCurve struct {
	level    int
	meetings [2][]position.Found // in order, in a copy that is walked forward and in one walked backward
}

// CanSweep reports whether a level, with positions to so many places, suits a [Sweep].
func Suits(f *descent.Frame, level, places int) bool {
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
func SmallCurveRows(f *descent.Frame, rows float64) float64 {
	share := 1.0 / 128
	if f.Growth < math.Sqrt2 { // most contacts are between copies in any case
		share /= 4
	}
	return min(max(share*rows, 1<<10), 1<<16)
}

// Sweep prepares a sweep for contacts of one kind, or of all, if [Frame.CanSweep].
// rows is a guess at how many will be asked for.
func New(ctx context.Context, t *descent.Tree, kind descent.Kind, places int, rows float64) (*Sweep, error) {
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
	s.steps = [2]floatSteps{fold.L: newFloatSteps(t.Frame, fold.L), fold.R: newFloatSteps(t.Frame, fold.R)}
	s.choices.fill()
	s.wanted = 1<<descent.Cross | 1<<descent.Touch | 1<<descent.Overlap
	if kind != descent.None {
		s.wanted = 1 << kind
	}

	finders := [2]*finder{s.finder(ctx), s.finder(ctx)}
	for s.small.level+2 < t.Level && float64(len(s.small.meetings[0])) <= SmallCurveRows(t.Frame, rows) {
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
			all := make([]position.Found, 0, 5*len(s.small.meetings[way]))
			err := f.find(s.tree.Level-next.level, piece, start, start+1<<next.level, func(found []position.Found) error {
				all = append(all, found...)
				return nil
			})
			for n := range all {
				all[n].I -= start
				all[n].J -= start
			}
			next.meetings[way] = all
			return err
		})
	}
	err := group.Wait()
	s.small = next
	return err
}

// A Sweeper lists stretches of a [Sweep]. It is for one goroutine.
type Sweeper struct {
	finder *finder
	placer *position.Placer
}

// Sweeper returns a new sweeper, which stops when ctx is done.
func (s *Sweep) Sweeper(ctx context.Context) *Sweeper {
	return &Sweeper{finder: s.finder(ctx), placer: position.NewPlacer(ctx, s.tree, s.places)}
}

// Rows hands over, in order and a few at a time, the contacts whose first edge is
// at least from and below to. The next rows overwrite them. It also returns the
// number of nodes that it has expanded.
func (w *Sweeper) Rows(from, to uint64, take func(*position.Rows) error) (nodes int, err error) {
	err = w.finder.find(0, 0, from, to, func(found []position.Found) error { return w.placer.Place(found, take) })
	return w.finder.expanded, err
}
