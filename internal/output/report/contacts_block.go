package report

import (
	"bytes"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/listing"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A textBlock holds rows of a list as text. Each starts with what stands between two rows.
type textBlock struct {
	text []byte
	rows int

	layout *listLayout
	places int

	start, beforeJ, beforeY, afterY phrase
	beforeX2, beforeY2, afterY2     phrase
	beforeX                         [contact.Overlap + 1]phrase // only these may fill more than half their room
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

func newTextBlock(layout *listLayout, places int) *textBlock {
	b := &textBlock{
		layout:   layout,
		places:   places,
		start:    newPhrase(layout.between + layout.beforeI),
		beforeJ:  newPhrase(layout.beforeJ),
		beforeY:  newPhrase(layout.beforeY),
		afterY:   newPhrase(layout.afterY),
		beforeX2: newPhrase(layout.beforeX2),
		beforeY2: newPhrase(layout.beforeY2),
		afterY2:  newPhrase(layout.afterY2),
	}
	for kind := range b.beforeX {
		b.beforeX[kind] = newPhrase(layout.beforeX(contact.Kind(kind).String()))
	}
	return b
}

// Keep drops all rows but the first n.
func (b *textBlock) Keep(n int) {
	// Each row has one line break, at the end of what stands before it.
	end := 0
	for range n + 1 {
		end += bytes.IndexByte(b.text[end:], '\n') + 1
	}
	b.text, b.rows = b.text[:end-len(b.layout.between)], n
}

func (p *phrase) appendTo(text []byte) []byte { return append(text, p.room[:p.length]...) }

// AddWide adds a row of any size. It is the plain twin of Add.
func (b *textBlock) AddWide(row listing.WideRow) {
	text := listing.AppendIndex(b.start.appendTo(b.text), row.I, b.layout.width)
	text = listing.AppendIndex(b.beforeJ.appendTo(text), row.J, b.layout.width)
	text = listing.AppendUnits(b.beforeX[row.Kind].appendTo(text), row.At.X, b.places)
	text = listing.AppendUnits(b.beforeY.appendTo(text), row.At.Y, b.places)
	end := &b.afterY
	if row.Kind == descent.Overlap {
		text = listing.AppendUnits(b.beforeX2.appendTo(text), row.To.X, b.places)
		text = listing.AppendUnits(b.beforeY2.appendTo(text), row.To.Y, b.places)
		end = &b.afterY2
	}
	b.text = end.appendTo(text)
	b.rows++
}

// A line has room for a row in machine words, and for what is copied past its end. The longest
// row, an overlap in JSON, has under 256 bytes. With a byte for a place, no write needs a check.
type line [256 + len(listing.Numeral{})]byte

// putHalf copies half a phrase's room, which is the most that the compiler copies without a call.
func (l *line) putHalf(at uint8, text []byte) { *(*[16]byte)(l[at:]) = [16]byte(text) }

func (l *line) put(at uint8, text *[32]byte) {
	*(*[16]byte)(l[at:]) = [16]byte(text[:])
	*(*[16]byte)(l[at:][16:]) = [16]byte(text[16:])
}

// putField writes a phrase that fits in half its room, and a number. It returns where they end.
func (l *line) putField(at uint8, before *phrase, n *listing.Numeral) uint8 {
	l.putHalf(at, before.room[:])
	l.put(at+before.length, (*[32]byte)(n))
	return at + before.length + n.Len()
}

// Add adds rows in machine words.
func (b *textBlock) Add(rows *listing.Rows) {
	const leastRoom = 1 << 19 // most blocks need no more
	room := len(rows.Kinds) * len(line{})
	if cap(b.text)-len(b.text) < room {
		b.text = append(make([]byte, 0, max(2*len(b.text)+room, leastRoom)), b.text...)
	}
	text, end, spelled := b.text[:cap(b.text)], len(b.text), &rows.Spelled
	for n, kind := range rows.Kinds[:min(len(rows.Kinds), position.MostRows)] {
		l, beforeX := (*line)(text[end:]), &b.beforeX[kind]
		at := l.putField(0, &b.start, &spelled.I[n])
		at = l.putField(at, &b.beforeJ, &spelled.J[n])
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
	b.text = text[:end]
	b.rows += len(rows.Kinds)
}
