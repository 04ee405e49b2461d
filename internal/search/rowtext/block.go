// Package rowtext writes the rows of a list of contacts as text, quickly. The words between
// the numbers are up to the caller.
package rowtext

import (
	"bytes"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A Layout is all of a row but its numbers. BeforeX may have 32 bytes, and each of the other
// texts 16, Between and BeforeI together. Between ends with the only line break.
type Layout struct {
	Between            string // what stands between two rows
	Width              int    // to which an index is padded, at most 18
	BeforeI, BeforeJ   string
	BeforeX            func(kind descent.Kind) string
	BeforeY, AfterY    string
	BeforeX2, BeforeY2 string // in an overlap, these take the place of AfterY
	AfterY2            string
}

// A Block holds consecutive rows as text.
type Block struct {
	Text []byte // each row starts with what stands between two rows
	Rows int

	layout                          *Layout
	start, beforeJ, beforeY, afterY phrase
	beforeX2, beforeY2, afterY2     phrase
	beforeX                         [descent.Overlap + 1]phrase

	places    int
	positions *Speller
	indices   style
	i, j      [position.MostRows]Numeral
}

// A phrase is a short text. To copy all its room is faster than to copy just the text.
type phrase struct {
	room   [32]byte
	length uint8
}

func newPhrase(text string) (p phrase) {
	p.length = uint8(copy(p.room[:len(text)], text))
	return p
}

// NewBlock returns an empty block, for positions with so many places.
func NewBlock(layout *Layout, places int) *Block {
	b := &Block{
		layout:    layout,
		start:     newPhrase(layout.Between + layout.BeforeI),
		beforeJ:   newPhrase(layout.BeforeJ),
		beforeY:   newPhrase(layout.BeforeY),
		afterY:    newPhrase(layout.AfterY),
		beforeX2:  newPhrase(layout.BeforeX2),
		beforeY2:  newPhrase(layout.BeforeY2),
		afterY2:   newPhrase(layout.AfterY2),
		places:    places,
		positions: NewSpeller(places),
	}
	for kind := range b.beforeX {
		b.beforeX[kind] = newPhrase(layout.BeforeX(descent.Kind(kind)))
	}
	b.indices.init(func(text, digits []byte) []byte { return appendPadded(text, digits, layout.Width) })
	return b
}

// Keep drops all rows but the first n, which are fewer than it has.
func (b *Block) Keep(n int) {
	end := 0
	for range n + 1 {
		end += bytes.IndexByte(b.Text[end:], '\n') + 1
	}
	b.Text, b.Rows = b.Text[:end-len(b.layout.Between)], n
}

func (p *phrase) appendTo(text []byte) []byte { return append(text, p.room[:p.length]...) }

// Add adds a row of any size. It is the plain twin of AddAll.
func (b *Block) Add(row position.Row) {
	width, places := b.layout.Width, b.places
	text := appendIndex(b.start.appendTo(b.Text), row.I, width)
	text = appendIndex(b.beforeJ.appendTo(text), row.J, width)
	text = AppendUnits(b.beforeX[row.Kind].appendTo(text), row.Ends[0].X, places)
	text = AppendUnits(b.beforeY.appendTo(text), row.Ends[0].Y, places)
	end := &b.afterY
	if row.Kind == descent.Overlap {
		text = AppendUnits(b.beforeX2.appendTo(text), row.Ends[1].X, places)
		text = AppendUnits(b.beforeY2.appendTo(text), row.Ends[1].Y, places)
		end = &b.afterY2
	}
	b.Text = end.appendTo(text)
	b.Rows++
}

// A line has room for a row of numerals, and for what is copied past its end. A row must have
// under 256 bytes, as an overlap in JSON has. Offsets are bytes, so that no write needs a check.
type line [256 + len(Numeral{})]byte

// putHalf copies half a phrase's room, which is the most that the compiler copies without a call.
func (l *line) putHalf(at uint8, text []byte) { *(*[16]byte)(l[at:]) = [16]byte(text) }

func (l *line) put(at uint8, text *[32]byte) {
	*(*[16]byte)(l[at:]) = [16]byte(text[:])
	*(*[16]byte)(l[at:][16:]) = [16]byte(text[16:])
}

// putField writes a phrase that fits in half its room, and a number. It returns where they end.
func (l *line) putField(at uint8, before *phrase, n *Numeral) uint8 {
	l.putHalf(at, before.room[:])
	l.put(at+before.length, (*[32]byte)(n))
	return at + before.length + n.Len()
}

// AddAll adds many rows at a time.
func (b *Block) AddAll(rows *position.Rows) {
	b.positions.Spell(rows)
	b.indices.spell(b.i[:], rows.I)
	b.indices.spell(b.j[:], rows.J)

	const leastRoom = 1 << 19 // most blocks need no more
	room := len(rows.Kinds) * len(line{})
	if cap(b.Text)-len(b.Text) < room {
		b.Text = append(make([]byte, 0, max(2*len(b.Text)+room, leastRoom)), b.Text...)
	}
	text, end, spelled := b.Text[:cap(b.Text)], len(b.Text), b.positions
	for n, kind := range rows.Kinds[:min(len(rows.Kinds), position.MostRows)] {
		l, beforeX := (*line)(text[end:]), &b.beforeX[kind]
		at := l.putField(0, &b.start, &b.i[n])
		at = l.putField(at, &b.beforeJ, &b.j[n])
		l.put(at, &beforeX.room)
		at += beforeX.length
		l.put(at, (*[32]byte)(&spelled.X[n]))
		at = l.putField(at+spelled.X[n].Len(), &b.beforeY, &spelled.Y[n])
		last := &b.afterY
		if kind == descent.Overlap {
			at = l.putField(at, &b.beforeX2, &spelled.X[rows.Ends[n]])
			at = l.putField(at, &b.beforeY2, &spelled.Y[rows.Ends[n]])
			last = &b.afterY2
		}
		l.putHalf(at, last.room[:])
		end += int(at + last.length)
	}
	b.Text = text[:end]
	b.Rows += len(rows.Kinds)
}
