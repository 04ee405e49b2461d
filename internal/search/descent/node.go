package descent

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Node is two pieces of the curve that may meet, each named by a word. Its depth is
// known from the batch that it is in. The zero value has two empty words.
type Node struct {
	B       complex128 // the kernel reads b and k by their offsets
	K       int32
	role    role
	V, W    uint64  // the digits since the anchor
	Letters uint64  // and their letters, as in Words
	Anchor  *Anchor // nil if there is none yet
}

// An Anchor is an ancestor whose map is known in balls, so that the errors of float64
// start afresh from it.
type Anchor struct {
	Words
	ballMap
}

// A role places a node relative to the junction, the vertex that the two halves
// of the curve share.
type role uint8

const (
	apart  role = iota
	spine       // (0,1), (01,11) or their parent: two neighbouring edges
	looped      // below (01,11), and so repeated once at every later level
)

// Halves returns the node at depth 0 whose descendants are the pairs of edges
// from different halves of the curve, with the loop at the junction cut.
func Halves() Node { return Node{role: spine} }

// Looped reports whether the node lies below the junction. Then its contact
// recurs at each later level, as [fold.Word.Recur] says.
func (n *Node) Looped() bool { return n.role == looped }

// Words returns the node's words.
func (n *Node) Words(depth int) Words {
	word := func(digits uint64) *big.Int { return new(big.Int).SetUint64(digits) }
	w := Words{word(n.V), word(n.W), word(n.Letters), depth}
	if a := n.Anchor; a != nil {
		own := uint(depth - a.Depth)
		prefix(w.V, a.V, own)
		prefix(w.W, a.W, own)
		prefix(w.Letters, a.Letters, own)
	}
	return w
}

// prefix puts the digits of head before the given number of digits of word.
func prefix(word, head *big.Int, digits uint) {
	if head.Sign() != 0 {
		var high big.Int
		word.Or(word, high.Lsh(head, digits))
	}
}

// Edges sets i and j to the indices of the node's two pieces.
func (n *Node) Edges(depth int, i, j *big.Int) {
	i.SetUint64(n.V)
	j.SetUint64(n.W)
	if a := n.Anchor; a != nil {
		prefix(i, a.V, uint(depth-a.Depth))
		prefix(j, a.W, uint(depth-a.Depth))
	}
	fold.Ungray(i)
	fold.Ungray(j)
}
