package scene

import (
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// An edge is an edge in pixels. All of one level have the same length.
type edge struct {
	from, heading complex128 // |heading| = 1
	index
}

func (e edge) segment(length float64) plane.Segment {
	return plane.Segment{From: e.from, To: e.from + plane.Scale(e.heading, length)}
}

// fold is [wideEdge.fold] in float64, with the turns of [Curve.turns]. The legs
// have the given length.
func (e edge) fold(turns *[2]complex128, length float64) [2]edge {
	turn := turns[e.tail&1]
	first := e.heading * turn
	return [2]edge{
		{e.from, first, e.child(0)},
		{e.from + plane.Scale(first, length), e.heading * cmplx.Conj(turn), e.child(1)},
	}
}

// An index is the number of an edge: the binary digits of one of a few shared
// stems, and then at most tailDigits more.
type index struct{ stem, tail uint32 }

const tailDigits = 31

func (k index) odd() bool              { return k.tail&1 == 1 }
func (k index) child(bit uint32) index { return index{k.stem, k.tail<<1 | bit} }

// A numbering gives the indices of one level their meaning.
type numbering struct {
	stems  []*big.Int
	digits uint // of a tail; at least 1 after the first fold
}

func (n *numbering) number(k index) *big.Int {
	number := new(big.Int).Lsh(n.stems[k.stem], n.digits)
	return number.Or(number, big.NewInt(int64(k.tail)))
}

// leading returns a function that drops so many last digits of an index. What
// remains must fit a word.
func (n *numbering) leading(dropped uint) func(index) uint64 {
	var head big.Int
	heads := make([]uint64, len(n.stems))
	for i, stem := range n.stems {
		heads[i] = head.Rsh(head.Lsh(stem, n.digits), dropped).Uint64()
	}
	return func(k index) uint64 { return heads[k.stem] | uint64(k.tail>>dropped) }
}

// follows reports whether b is the edge after a.
func (n *numbering) follows(a, b index) bool {
	if a.stem == b.stem {
		return a.tail+1 == b.tail
	}
	gap := new(big.Int).Sub(n.stems[b.stem], n.stems[a.stem])
	return a.tail+1 == 1<<n.digits && b.tail == 0 && gap.IsUint64() && gap.Uint64() == 1
}

// makeRoom moves full tails into the stems, all but their last digit. The
// indices are at(0) to at(count-1), in rising order.
func (n *numbering) makeRoom(count int, at func(int) *index) {
	if n.digits < tailDigits {
		return
	}
	var stems []*big.Int
	var parent index
	for i := range count {
		k := at(i)
		if next := (index{k.stem, k.tail >> 1}); i == 0 || next != parent {
			stem := n.number(*k)
			parent, stems = next, append(stems, stem.Rsh(stem, 1))
		}
		*k = index{uint32(len(stems) - 1), k.tail & 1}
	}
	n.stems, n.digits = stems, 1
}
