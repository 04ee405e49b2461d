package fold

import "math/big"

// The two halves of a curve share one vertex, the junction. The nodes
// that hold it form the spine: (0,1), (01,11), (010,110), (0100,1100) and so on.
// Their edges are neighbours, so they are no contact, and they never come apart.
const (
	// JunctionDepth is the depth of (01,11), whose map is a rotation about 0.
	JunctionDepth = 2
	// RepeatDepth is the depth of (010,110), which has the same map. A search ends
	// there: all below it repeats what lies below (01,11), one level earlier.
	RepeatDepth = JunctionDepth + 1
)

// SpineLane returns the lane in which the spine goes on from a depth. At depth 0
// it leads from the two empty words to the root (0,1).
func SpineLane(depth int) int {
	switch depth {
	case 0:
		return 1
	case 1:
		return 3
	}
	return 0
}

// Recur sets i and j, two edges below the junction of a level, to the edges that
// lie in the same way at the junction of the next level. They keep their distances
// from it, and change sides if the two levels begin with different letters.
func (w Word) Recur(level int, i, j *big.Int) {
	half := new(big.Int).Lsh(big.NewInt(1), uint(level-1))
	i.Add(i, half)
	j.Add(j, half)
	if w.Letter(level) != w.Letter(level-1) {
		last := half.Lsh(half, 2)
		last.Sub(last, big.NewInt(1))
		mirrored := new(big.Int).Sub(last, i)
		i.Sub(last, j)
		j.Set(mirrored)
	}
}

// A Node is two pieces at or below the root. Their words are its parent's, and one step.
type Node struct {
	Parent *Node // nil at the root
	Step
	Depth int
	Spine bool
}

// Root returns (0,1), the two halves of a level whose first digit uses a letter.
func Root(letter Letter) *Node {
	return &Node{Step: letter.Step(SpineLane(0)), Depth: 1, Spine: true}
}

// Child returns the node one step below n.
func (n *Node) Child(step Step) *Node {
	return &Node{n, step, n.Depth + 1, n.Spine && step.Lane() == SpineLane(n.Depth)}
}

// Repeats reports whether n is (010,110), where a search ends.
func (n *Node) Repeats() bool { return n.Spine && n.Depth == RepeatDepth }
