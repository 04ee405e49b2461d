package contact

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/listing"
)

// A block holds consecutive contacts of a list, either ready or packed. Packed ones have no
// pointers, which would keep the garbage collector busy.
type block struct {
	level, places int

	ready  []Contact
	packed []packedContact
	text   []byte
}

type packedContact struct {
	i, j int64
	kind Kind
	cuts [5]int32 // its four coordinates lie between these places of the text
}

func (b *block) Keep(n int) {
	b.ready = b.ready[:min(n, len(b.ready))]
	if n < len(b.packed) {
		b.packed, b.text = b.packed[:n], b.text[:b.packed[n].cuts[0]]
	}
}

func (b *block) AddWide(row listing.WideRow) {
	b.ready = append(b.ready, fromWideRow(row, b.level, b.places))
}

func (b *block) Add(rows *listing.Rows) {
	text, spelled := b.text, &rows.Spelled
	add := func(n *listing.Numeral) int32 {
		text = append(text, n.Text()...)
		return int32(len(text))
	}
	for n, kind := range rows.Kinds {
		c := packedContact{i: rows.I[n], j: rows.J[n], kind: Kind(kind)}
		c.cuts[0] = int32(len(text))
		c.cuts[1] = add(&spelled.X[n])
		c.cuts[2] = add(&spelled.Y[n])
		c.cuts[3], c.cuts[4] = c.cuts[2], c.cuts[2]
		if c.kind == Overlap {
			c.cuts[3] = add(&spelled.X[rows.Ends[n]])
			c.cuts[4] = add(&spelled.Y[rows.Ends[n]])
		}
		b.packed = append(b.packed, c)
	}
	b.text = text
}

// all yields the contacts, which are then the caller's own.
func (b *block) all(yield func(Contact) bool) {
	for _, c := range b.ready {
		if !yield(c) {
			return
		}
	}
	// A few contacts share two allocations: one for the indices, and one for the text.
	for some := range slices.Chunk(b.packed, 64) {
		start := some[0].cuts[0]
		text := string(b.text[start:some[len(some)-1].cuts[4]])
		indices := make([][2]wordIndex, len(some))
		for n := range some {
			p := &some[n]
			part := func(k int) string { return text[p.cuts[k]-start : p.cuts[k+1]-start] }
			c := Contact{Level: b.level, I: indices[n][0].set(p.i), J: indices[n][1].set(p.j), Kind: p.kind}
			c.At, c.To = Point{part(0), part(1)}, Point{part(2), part(3)}
			if !yield(c) {
				return
			}
		}
	}
}

// A wordIndex is a big.Int with room of its own for 64 bits.
type wordIndex struct {
	big.Int
	room [64 / bits.UintSize]big.Word
}

func (w *wordIndex) set(index int64) *big.Int {
	for n := range w.room {
		w.room[n] = big.Word(index >> (n * bits.UintSize))
	}
	return w.SetBits(w.room[:])
}
