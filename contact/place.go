package contact

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/listing"
)

// place gives one contact of a level its position.
func place(ctx context.Context, frame *descent.Frame, level int, c descent.Contact) (Contact, error) {
	places := frame.Places(level)
	ends, err := frame.Locator(level, places).Locate(ctx, c.I, c.J)
	if err != nil {
		return Contact{}, err
	}
	return fromWideRow(listing.WideRow{Contact: c, At: ends[0], To: ends[1]}, level, places), nil
}

func fromWideRow(row listing.WideRow, level, places int) Contact {
	c := Contact{Level: level, I: row.I, J: row.J, Kind: Kind(row.Kind), At: newPoint(row.At, places)}
	if c.Kind == Overlap {
		c.To = newPoint(row.To, places)
	}
	return c
}

func newPoint(s descent.Spot, places int) Point {
	var room [64]byte
	x := listing.AppendUnits(room[:0], s.X, places)
	both := string(listing.AppendUnits(x, s.Y, places))
	return Point{both[:len(x)], both[len(x):]}
}

// A block holds consecutive contacts of a list.
type block struct {
	level, places int
	contacts      []Contact

	speller *listing.Speller // made on demand
	text    []byte           // room for the coordinates of some rows
	ends    []int            // and for where each ends
}

func (b *block) Keep(n int) { b.contacts = b.contacts[:n] }

func (b *block) AddWide(row listing.WideRow) {
	b.contacts = append(b.contacts, fromWideRow(row, b.level, b.places))
}

// Add makes two allocations for all the rows: one for the indices, and one for the text.
func (b *block) Add(rows []descent.Row) {
	text, ends := b.spell(rows), b.ends
	start := 0
	nextPoint := func() Point {
		p := Point{text[start:ends[0]], text[ends[0]:ends[1]]}
		start, ends = ends[1], ends[2:]
		return p
	}
	indices := make([][2]wordIndex, len(rows))
	for n := range rows {
		row := &rows[n]
		b.contacts = append(b.contacts, Contact{})
		c := &b.contacts[len(b.contacts)-1]
		c.Level, c.Kind, c.At = b.level, Kind(row.Kind), nextPoint()
		c.I, c.J = indices[n][0].set(row.I), indices[n][1].set(row.J)
		if c.Kind == Overlap {
			c.To = nextPoint()
		}
	}
}

// spell returns all coordinates in one string, and sets b.ends.
func (b *block) spell(rows []descent.Row) string {
	if b.speller == nil {
		b.speller = listing.NewSpeller(b.places)
	}
	b.text, b.ends = b.text[:0], b.ends[:0]
	for n := range rows {
		b.spellUnits(rows[n].At.X)
		b.spellUnits(rows[n].At.Y)
		if rows[n].Kind == descent.Overlap {
			b.spellUnits(rows[n].To.X)
			b.spellUnits(rows[n].To.Y)
		}
	}
	return string(b.text)
}

func (b *block) spellUnits(units int64) {
	at := len(b.text)
	b.text = slices.Grow(b.text, len(listing.Field{}))
	b.text = b.text[:at+b.speller.Units((*listing.Field)(b.text[at:cap(b.text)]), units)]
	b.ends = append(b.ends, len(b.text))
}

// A wordIndex is a big.Int with room of its own for 64 bits.
type wordIndex struct {
	big.Int
	room [64 / bits.UintSize]big.Word
}

func (w *wordIndex) set(index uint64) *big.Int { return w.SetBits(w.room[:0]).SetUint64(index) }
