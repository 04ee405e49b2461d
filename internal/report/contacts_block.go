package report

import (
	"bytes"
	"math/big"
	"strconv"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/listing"
)

// A textBlock holds rows of a list as text. Each starts with what stands between two rows.
type textBlock struct {
	text []byte
	rows int

	layout *listLayout
	places int

	start, beforeJ, beforeY, afterY, beforeX2, beforeY2, afterY2 phrase
	beforeX                                                      [contact.Overlap + 1]phrase
}

const blanks = "                                "

// A phrase is a short text. To copy all its room is faster than to copy just the text, and
// leaves blanks that may pad an index.
type phrase struct {
	room   [32]byte
	length uint8
}

func newPhrase(text string) (p phrase) {
	copy(p.room[:], blanks)
	p.length = uint8(copy(p.room[:len(text)], text))
	return p
}

func (p *phrase) bytes() []byte { return p.room[:p.length] }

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

// AddWide adds a row of any size. It is the plain twin of Add.
func (b *textBlock) AddWide(row listing.WideRow) {
	b.addIndex(&b.start, row.I)
	b.addIndex(&b.beforeJ, row.J)
	b.addUnits(&b.beforeX[row.Kind], row.At.X)
	b.addUnits(&b.beforeY, row.At.Y)
	end := &b.afterY
	if row.Kind == descent.Overlap {
		b.addUnits(&b.beforeX2, row.To.X)
		b.addUnits(&b.beforeY2, row.To.Y)
		end = &b.afterY2
	}
	b.text = append(b.text, end.bytes()...)
	b.rows++
}

func (b *textBlock) addIndex(before *phrase, index *big.Int) {
	var room [20]byte
	var digits []byte
	if index.IsUint64() { // big.Int would allocate
		digits = strconv.AppendUint(room[:0], index.Uint64(), 10)
	} else {
		digits = index.Append(nil, 10)
	}
	b.text = append(b.text, before.bytes()...)
	b.text = append(b.text, blanks[:max(b.layout.width-len(digits), 0)]...)
	b.text = append(b.text, digits...)
}

func (b *textBlock) addUnits(before *phrase, units *big.Int) {
	b.text = listing.AppendUnits(append(b.text, before.bytes()...), units, b.places)
}

// A line has room for a row in machine words, and for what is copied past its end. The longest
// row, an overlap in JSON, has under 256 bytes. With a byte for a place, no write needs a check.
type line [256 + listing.NumeralRoom]byte

// put writes so much of some text, and returns where it ends.
func (l *line) put(at uint8, text *[32]byte, length uint8) uint8 {
	*(*[16]byte)(l[at:]) = [16]byte(text[:16]) // the longest copy that is not a call
	if length > 16 {
		*(*[16]byte)(l[at:][16:]) = [16]byte(text[16:])
	}
	return at + length
}

func (l *line) putPhrase(at uint8, p *phrase) uint8 { return l.put(at, &p.room, p.length) }

func (l *line) putNumber(at uint8, n *listing.Numeral) uint8 { return l.put(at, n.Text(), n.Len()) }

// Add adds rows in machine words.
func (b *textBlock) Add(rows *listing.Rows) {
	const leastRoom = 1 << 19 // most blocks need no more
	room := len(rows.Kinds) * len(line{})
	if cap(b.text)-len(b.text) < room {
		b.text = append(make([]byte, 0, max(2*len(b.text)+room, leastRoom)), b.text...)
	}
	text, end := b.text[:cap(b.text)], len(b.text)
	spelled, width := &rows.Spelled, b.layout.width
	for n, kind := range rows.Kinds[:min(len(rows.Kinds), descent.MostRows)] {
		l, i, j := (*line)(text[end:]), &spelled.I[n], &spelled.J[n]
		at := l.put(0, &b.start.room, b.start.length+padding(i, width))
		at = l.putNumber(at, i)
		at = l.put(at, &b.beforeJ.room, b.beforeJ.length+padding(j, width))
		at = l.putNumber(at, j)
		at = l.putPhrase(at, &b.beforeX[kind%4])
		at = l.putNumber(at, &spelled.X[n])
		at = l.putPhrase(at, &b.beforeY)
		at = l.putNumber(at, &spelled.Y[n])
		if kind != descent.Overlap {
			end += int(l.putPhrase(at, &b.afterY))
			continue
		}
		at = l.putPhrase(at, &b.beforeX2)
		at = l.putNumber(at, &spelled.X[rows.Ends[n]])
		at = l.putPhrase(at, &b.beforeY2)
		at = l.putNumber(at, &spelled.Y[rows.Ends[n]])
		end += int(l.putPhrase(at, &b.afterY2))
	}
	b.text = text[:end]
	b.rows += len(rows.Kinds)
}

func padding(n *listing.Numeral, width int) uint8 { return uint8(max(width-int(n.Len()), 0)) }
