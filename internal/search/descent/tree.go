package descent

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Tree is the descent at one angle down to one level. It is immutable.
//
// Its nodes are pairs of edges at the depths that differ from its level by a
// multiple of the fold word's period. So the lower levels of other phases each
// need a tree of their own: see [Levels].
type Tree struct {
	*Frame
	Level       int
	hulls       *hulls
	anchorEvery int // so many steps lie between anchors
	// If there is a reach, the descent looks for edges within so many edge lengths of each
	// other, in place of contacts. It is at most 1, and may be lowered between batches. It needs
	// α > 60°: then later edges are shorter, and so nothing is lost with pieces that are out of reach.
	reach *float64
}

// Tree returns the descent down to a level.
func (f *Frame) Tree(level int) *Tree {
	t := &Tree{Frame: f, Level: level, hulls: f.hulls(level), anchorEvery: 60}
	if f.Growth > 1 {
		// Let errors grow by about 2^22. Only speed depends on this.
		t.anchorEvery = int(min(60, 22/math.Log2(f.Growth)))
	}
	return t
}

// Endless returns the descent through all levels. If it dies out in every phase
// with no hit, no level has a contact.
func (f *Frame) Endless() *Tree { return f.Tree(endless) }

const endless = math.MaxInt32

// Lower returns the descent down to a level that is not above t's own.
func (t *Tree) Lower(level int) *Tree {
	lower := *t
	lower.Level = level
	return &lower
}

// Unanchored returns the same tree without anchors. Its errors grow without end, so
// it suits low levels only.
func (t *Tree) Unanchored() *Tree {
	unanchored := *t
	unanchored.anchorEvery = math.MaxInt
	return &unanchored
}

// Radius bounds |z| on the curve of a level that is not above the tree's own.
func (t *Tree) Radius(level int) float64 { return t.hulls.of(level).radius() }

// InPhase returns the deepest tree within t that holds the edges of a level.
func (t *Tree) InPhase(level int) *Tree {
	return t.Lower(t.Level - (t.Level-level)%t.Phases)
}

// holdsEdges reports whether the nodes of a depth are pairs of edges of the level
// of that number.
func (t *Tree) holdsEdges(depth int) bool { return (t.Level-depth)%t.Phases == 0 }

// lettersAt returns the letters of the steps that leave a depth. The first step
// needs only one letter, since the mirror image of a folding has the same contacts.
func (t *Tree) lettersAt(depth int) []fold.Letter {
	letters := t.Folds.Letters(t.Level - 1 - depth)
	if depth == 0 {
		return letters[:1]
	}
	return letters
}

// anchors reports whether the nodes of a depth become anchors before they are expanded. Such
// depths are counted up from the last level, where nodes are most numerous and anchors would
// cost most. So a node has at most anchorEvery + 2 digits of its own, which fit in 64 bits.
func (t *Tree) anchors(depth int) bool {
	from := t.Level
	if from > endless/2 { // there is no last level
		from = 0
	}
	return depth > fold.JunctionDepth && (from-depth)%t.anchorEvery == 0
}
