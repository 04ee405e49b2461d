package descent

import (
	"math"
	"math/big"
)

// A Tree is the descent at one angle down to one level. It is immutable.
type Tree struct {
	*Frame
	level  int
	hulls  []hull
	radius float64 // of the curve at every level of the tree
	period int     // steps between anchors
}

// Tree returns the descent down to a level.
func (f *Frame) Tree(level int) *Tree {
	t := &Tree{Frame: f, level: level, hulls: f.hulls(level), period: 60}
	t.radius = t.hull(level).radius()
	if f.growth > 1 {
		// Let errors grow by about 2^22. Only speed depends on this.
		t.period = int(min(60, 22/math.Log2(f.growth)))
	}
	return t
}

// Endless returns the descent through all levels. If a front of it dies out
// with no hit, no level has a contact.
func (f *Frame) Endless() *Tree { return f.Tree(math.MaxInt32) }

// hull bounds a piece that has so many levels still to come.
func (t *Tree) hull(levels int) hull {
	return t.hulls[min(levels, len(t.hulls)-1)]
}

// anchors reports whether nodes get fresh values before they leave a depth.
// The depths are counted from the last level, where nodes are most numerous.
// A node has at most period + 2 digits of its own, which fit in 64 bits.
func (t *Tree) anchors(depth int) bool {
	return depth > loopDepth && (t.level-depth)%t.period == 0
}

// A Node is a pair of words whose pieces of the curve may meet. Its depth is
// known from the batch that it is in. The zero value is the pair of empty words.
type Node struct {
	b    complex128 // the kernel reads b and k by their offsets
	k    int32
	role role
	v, w uint64  // the digits since from
	from *anchor // nil for the start of the words
}

// An anchor is an ancestor whose map is known in wide arithmetic.
type anchor struct {
	Pair
	Map
}

// A role places a node relative to the junction, the vertex that the two halves
// of the curve share.
type role uint8

const (
	apart  role = iota
	spine       // (0,1), (01,11) or their parent: two neighbouring edges
	looped      // below (01,11), and so repeated once at every later level
)

// loopDepth is the depth of (01,11), the node that is its own child (0,0).
const loopDepth = 2

// Halves returns the node at depth 0 whose descendants are the pairs of edges
// from different halves of the curve, with the loop at the junction cut.
func Halves() Node { return Node{role: spine} }

// Looped reports whether the node lies below the junction. Then a contact
// (i, j) at level n recurs at each later level m, moved by 2^(m-1) - 2^(n-1).
func (n *Node) Looped() bool { return n.role == looped }

// words sets v and w to the node's words.
func (n *Node) words(depth int, v, w *big.Int) Pair {
	v.SetUint64(n.v)
	w.SetUint64(n.w)
	if a := n.from; a != nil {
		var high big.Int
		v.Or(v, high.Lsh(a.V, uint(depth-a.Depth)))
		w.Or(w, high.Lsh(a.W, uint(depth-a.Depth)))
	}
	return Pair{v, w, depth}
}

// Edges sets i and j to the indices of the node's edges.
func (n *Node) Edges(depth int, i, j *big.Int) {
	n.words(depth, i, j)
	ungray(i)
	ungray(j)
}
