package contact

import (
	"context"
	"math/big"
	"math/bits"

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
	text          []byte // room for the coordinates of some rows
}

func (b *block) Keep(n int) { b.contacts = b.contacts[:n] }

func (b *block) AddWide(row listing.WideRow) {
	b.contacts = append(b.contacts, fromWideRow(row, b.level, b.places))
}

// Add makes two allocations for all the rows: one for the indices, and one for the text.
func (b *block) Add(rows *listing.Rows) {
	xs, ys := rows.Spelled.X[:len(rows.X)], rows.Spelled.Y[:len(rows.Y)]
	var starts [2 * descent.MostRows]int
	b.text = b.text[:0]
	for n := range xs {
		starts[n] = len(b.text)
		b.text = append(append(b.text, xs[n].Text()...), ys[n].Text()...)
	}
	text := string(b.text)
	point := func(n int) Point {
		middle := starts[n] + int(xs[n].Len())
		return Point{text[starts[n]:middle], text[middle : middle+int(ys[n].Len())]}
	}

	indices := make([][2]wordIndex, len(rows.Kinds))
	for n, kind := range rows.Kinds {
		b.contacts = append(b.contacts, Contact{})
		c := &b.contacts[len(b.contacts)-1]
		c.Level, c.Kind, c.At = b.level, Kind(kind), point(n)
		c.I, c.J = indices[n][0].set(rows.I[n]), indices[n][1].set(rows.J[n])
		if c.Kind == Overlap {
			c.To = point(int(rows.Ends[n]))
		}
	}
}

// A wordIndex is a big.Int with room of its own for 64 bits.
type wordIndex struct {
	big.Int
	room [64 / bits.UintSize]big.Word
}

func (w *wordIndex) set(index int64) *big.Int { return w.SetBits(w.room[:0]).SetInt64(index) }
