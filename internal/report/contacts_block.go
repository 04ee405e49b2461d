package report

import (
	"bytes"
	"math/big"
	"slices"
	"strconv"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/listing"
)

// A textBlock holds rows of a list as text. Each starts with what stands between two rows.
type textBlock struct {
	text []byte
	rows int

	layout  *listLayout
	places  int
	speller *listing.Speller // made on demand

	start, beforeJ, beforeY, afterY, beforeX2, beforeY2, afterY2 phrase
	beforeX                                                      [contact.Overlap + 1]phrase
}

// A phrase is a short text. To copy all its room is faster than to copy just the text.
type phrase struct {
	room   [32]byte
	length int
}

func newPhrase(text string) (p phrase) {
	p.length = copy(p.room[:len(text)], text)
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

const blanks = "                "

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

// A line has room for any row in machine words, with all that is written past its end.
type line [512]byte

// put writes a phrase, and returns where it ends.
func (l *line) put(at int, p *phrase) int {
	*(*[32]byte)(l[at:]) = p.room
	return at + p.length
}

func (l *line) field(at int) *listing.Field { return (*listing.Field)(l[at:]) }

// Add adds rows in machine words.
func (b *textBlock) Add(rows []descent.Row) {
	if b.speller == nil {
		b.speller = listing.NewSpeller(b.places)
	}
	text, speller := b.text, b.speller
	for n := range rows {
		row := &rows[n]
		if cap(text)-len(text) < len(line{}) {
			text = slices.Grow(text, max(len(text), 1<<19))
		}
		l := (*line)(text[len(text):cap(text)])
		at := b.putIndex(l, l.put(0, &b.start), row.I)
		at = b.putIndex(l, l.put(at, &b.beforeJ), row.J)
		at = l.put(at, &b.beforeX[row.Kind])
		at += speller.Units(l.field(at), row.At.X)
		at = l.put(at, &b.beforeY)
		at += speller.Units(l.field(at), row.At.Y)
		end := &b.afterY
		if row.Kind == descent.Overlap {
			at = l.put(at, &b.beforeX2)
			at += speller.Units(l.field(at), row.To.X)
			at = l.put(at, &b.beforeY2)
			at += speller.Units(l.field(at), row.To.Y)
			end = &b.afterY2
		}
		text = text[:len(text)+l.put(at, end)]
	}
	b.text = text
	b.rows += len(rows)
}

// putIndex writes a padded index, and returns where it ends.
func (b *textBlock) putIndex(l *line, at int, index uint64) int {
	length := b.speller.Whole(l.field(at), index)
	if missing := b.layout.width - length; missing > 0 {
		copy(l[at:], blanks)
		b.speller.Whole(l.field(at+missing), index)
		length += missing
	}
	return at + length
}
