package contact

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/position"
	"github.com/dragoncross/dragoncross/internal/search/rowtext"
)

// A block holds consecutive contacts of a list. They are packed without pointers: as a slice of
// Contact, they make the garbage collector add half to the time of a list.
type block struct {
	level, places int
	speller       *rowtext.Speller

	packed []packedContact
	words  []big.Word // of the indices
	text   []byte     // of the positions
}

type packedContact struct {
	kind  Kind
	words [3]int32 // its two indices lie between these offsets
	text  [5]int32 // and its four coordinates between these
}

func newBlock(level, places int) *block {
	return &block{level: level, places: places, speller: rowtext.NewSpeller(places)}
}

func (b *block) Keep(n int) {
	first := b.packed[n]
	b.packed, b.words, b.text = b.packed[:n], b.words[:first.words[0]], b.text[:first.text[0]]
}

func (b *block) Add(row position.Row) {
	c := packedContact{kind: Kind(row.Kind)}
	c.words[0], c.text[0] = int32(len(b.words)), int32(len(b.text))
	for n, index := range [2]*big.Int{row.I, row.J} {
		b.words = append(b.words, index.Bits()...)
		c.words[n+1] = int32(len(b.words))
	}
	for n, end := range row.Ends {
		b.text = rowtext.AppendUnits(b.text, end.X, b.places)
		c.text[2*n+1] = int32(len(b.text))
		b.text = rowtext.AppendUnits(b.text, end.Y, b.places)
		c.text[2*n+2] = int32(len(b.text))
	}
	b.packed = append(b.packed, c)
}

func (b *block) AddAll(rows *position.Rows) {
	b.speller.Spell(rows)
	words, text, x, y := b.words, b.text, &b.speller.X, &b.speller.Y
	addIndex := func(index int64) int32 {
		for shift := 0; shift < 64; shift += bits.UintSize {
			words = append(words, big.Word(index>>shift))
		}
		return int32(len(words))
	}
	addText := func(n *rowtext.Numeral) int32 {
		text = append(text, n.Text()...)
		return int32(len(text))
	}
	for n, kind := range rows.Kinds {
		c := packedContact{kind: Kind(kind)}
		c.words[0], c.text[0] = int32(len(words)), int32(len(text))
		c.words[1], c.words[2] = addIndex(rows.I[n]), addIndex(rows.J[n])
		c.text[1], c.text[2] = addText(&x[n]), addText(&y[n])
		if c.kind == Overlap {
			c.text[3], c.text[4] = addText(&x[rows.Ends[n]]), addText(&y[rows.Ends[n]])
		}
		b.packed = append(b.packed, c)
	}
	b.words, b.text = words, text
}

// all yields the contacts, which are then the caller's own. A few of them share each allocation.
func (b *block) all(yield func(Contact) bool) {
	for some := range slices.Chunk(b.packed, 64) {
		first, last := &some[0], &some[len(some)-1]
		firstWord, firstByte := first.words[0], first.text[0]
		words := slices.Clone(b.words[firstWord:last.words[2]])
		text := string(b.text[firstByte:max(last.text[2], last.text[4])])
		indices := make([][2]big.Int, len(some))
		for n := range some {
			p := &some[n]
			index := func(k int) *big.Int {
				return indices[n][k].SetBits(slices.Clip(words[p.words[k]-firstWord : p.words[k+1]-firstWord]))
			}
			coordinate := func(k int) string { return text[p.text[k]-firstByte : p.text[k+1]-firstByte] }
			c := Contact{Level: b.level, I: index(0), J: index(1), Kind: p.kind}
			c.At = Point{coordinate(0), coordinate(1)}
			if c.Kind == Overlap {
				c.To = Point{coordinate(2), coordinate(3)}
			}
			if !yield(c) {
				return
			}
		}
	}
}
