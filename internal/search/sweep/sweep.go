// Package sweep finds the contacts of a level in order, in machine words. It is the tuned twin
// of package compose, and finds the same. docs/lists.md has the method.
package sweep

import (
	"context"
	"math"

	"golang.org/x/sync/errgroup"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A Sweep descends along the curve from its start. So the contacts come out sorted, and those
// of any stretch of edges can be found by themselves. A Sweep is immutable; the work is done by
// a [Finder] for each goroutine.
type Sweep struct {
	tree   *descent.Tree // one that never anchors
	wanted uint8         // has a bit for each kind to list
	small  smallCurve

	letters  uint64 // as a node of the last depth has them
	gapReach uint64 // if i xor j is below this, the forms of edges i and j have a gap

	layers   []*descent.Layer // by depth, each with the rows for every k
	steps    [2]floatSteps    // by letter
	choices  choices
	turns    [slots]complex128 // ω^k, by slot
	parallel [slots]bool       // whether that is real
}

// mostLevel keeps every index, and the number of edges, within a word.
const mostLevel = 63

// slots is the length of a table with an entry for each k that a sweep can meet.
const slots = 2*mostLevel + 2

// slot returns where k stands in a table. That is never 0, so that entry stays zero.
func slot(k int32) int { return int(k+slots/2) & (slots - 1) }

// A smallCurve holds the contacts of a lower level. The curve consists of copies
// of that level, so the sweep need only find the contacts between copies.
type smallCurve struct {
	level    int
	contacts [2][]position.Found // in order, in a copy that is walked forward and in one walked backward
}

// HighestLevel returns the highest level that a sweep can serve. The lowest is 2.
// Only speed and memory depend on the two numbers of bits.
func HighestLevel(f *descent.Frame) int {
	const (
		errorBits   = 38 // by which the error of b may grow, with no anchor
		partnerBits = 17 // of the number of pieces that may lie near one
	)
	growthBits := math.Log2(f.Growth) // by level
	level := float64(mostLevel)
	for level*growthBits > errorBits || level*min(1-2*growthBits, 1) > partnerBits {
		level--
	}
	return int(level)
}

// SmallCurveRows returns the number of contacts up to which the small curve of a
// list grows by another level. Only speed and memory depend on it.
func SmallCurveRows(f *descent.Frame, rows float64) float64 {
	share := 1.0 / 128
	if f.Growth < math.Sqrt2 { // most contacts are between copies in any case
		share /= 4
	}
	return min(max(share*rows, 1<<10), 1<<16)
}

// New prepares a sweep for contacts of one kind, or of all, up to the [HighestLevel].
// rows is a guess at how many will be asked for.
func New(ctx context.Context, t *descent.Tree, kind descent.Kind, rows float64) (*Sweep, error) {
	s := &Sweep{tree: t.Unanchored(), small: smallCurve{level: 1}}
	w, turns := s.tree.Walker(ctx), t.Turns()
	for depth := range t.Level {
		layer := w.FullLayer(depth)
		s.layers = append(s.layers, layer)
		s.letters = s.letters<<1 | uint64(layer.Letter)
	}
	for k := -t.Level; k <= t.Level; k++ {
		s.turns[slot(int32(k))] = turns.At(k)
		s.parallel[slot(int32(k))] = t.Root.IsReal(k)
	}
	// Digits that two words start with in common add nothing to their forms.
	for depth := 1; depth <= t.Level && w.HasGap(depth, s.layers[t.Level-1].Tol); depth++ {
		s.gapReach = 1 << depth
	}
	s.steps = [2]floatSteps{fold.L: newFloatSteps(t.Frame, fold.L), fold.R: newFloatSteps(t.Frame, fold.R)}
	s.choices.fill()
	s.wanted = 1<<descent.Cross | 1<<descent.Touch | 1<<descent.Overlap
	if kind != descent.None {
		s.wanted = 1 << kind
	}

	finders := [2]*Finder{s.Finder(ctx), s.Finder(ctx)}
	for s.small.level+2 < t.Level && float64(len(s.small.contacts[0])) <= SmallCurveRows(t.Frame, rows) {
		if err := s.growSmallCurve(finders); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// growSmallCurve sweeps the first two pieces of the next level. One of them runs
// forward and the other backward.
func (s *Sweep) growSmallCurve(finders [2]*Finder) error {
	next := smallCurve{level: s.small.level + 1}
	var group errgroup.Group
	for way, f := range finders {
		group.Go(func() error {
			piece := uint64(way)
			start := piece << next.level
			all := make([]position.Found, 0, 5*len(s.small.contacts[way]))
			err := f.find(s.tree.Level-next.level, piece, start, start+1<<next.level, func(found []position.Found) error {
				all = append(all, found...)
				return nil
			})
			for n := range all {
				all[n].I -= start
				all[n].J -= start
			}
			next.contacts[way] = all
			return err
		})
	}
	err := group.Wait()
	s.small = next
	return err
}
