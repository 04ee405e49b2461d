package rowtext

import (
	"bytes"
	"strconv"

	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A Numeral holds the text of a number from its start, and the length in its last byte. To
// copy all of it is faster than to copy just the text.
type Numeral [32]byte

// Len returns the length of the text.
func (n *Numeral) Len() uint8 { return n[len(n)-1] }

// Text returns just the text.
func (n *Numeral) Text() []byte { return n[:n.Len()] }

// set takes text that was appended to n[:0].
func (n *Numeral) set(text []byte) { n[len(n)-1] = uint8(len(text)) }

// A Speller spells the positions of [position.Rows].
type Speller struct {
	X, Y [2 * position.MostRows]Numeral // the text of the last rows, laid out as their numbers are

	units style
}

// NewSpeller returns the speller for positions with so many places.
func NewSpeller(places int) *Speller {
	s := new(Speller)
	if places <= position.MostPlaces { // else there are no Rows, and the text would not fit in a Numeral
		s.units.init(func(text, digits []byte) []byte { return appendDigits(text, digits, places) })
	}
	return s
}

// Spell sets X and Y.
func (s *Speller) Spell(rows *position.Rows) {
	s.units.spell(s.X[:], rows.X)
	s.units.spell(s.Y[:], rows.Y)
}

// A style is a way to write numbers, in which the place of each digit depends only on how
// many there are and on the sign.
type style struct {
	write     func(text, digits []byte) []byte
	templates [templateDigits + 1][2]template // by the zeros in front, and by the sign
	digits    [20]byte                        // a buffer
}

// templateDigits is the length to which the vector kernel fills a number with zeros in front.
const templateDigits = 16

// A template makes a numeral. Each byte is that of the text, plus the value of a digit.
type template struct {
	digit [len(Numeral{})]uint8 // which one, or noDigit
	text  Numeral
}

const noDigit = 0x80

// init finds the templates: it writes numbers with letters for digits, and sees where those go.
func (s *style) init(write func(text, digits []byte) []byte) {
	const letters = "ABCDEFGHIJKLMNOP"
	s.write = write
	for zeros := range s.templates {
		for negative, sign := range []string{"", "-"} {
			digits := sign + letters[zeros:]
			if zeros == len(letters) {
				digits = "0"
			}
			t := &s.templates[zeros][negative]
			t.text.set(write(t.text[:0], []byte(digits)))
			for n := range t.digit {
				t.digit[n] = noDigit
			}
			for n, letter := range t.text.Text() {
				if place := bytes.IndexByte([]byte(letters), letter); place >= 0 {
					t.digit[n], t.text[n] = uint8(place), '0'
				}
			}
		}
	}
}

// spellPlain is the twin of the vector kernel.
func (s *style) spellPlain(to []Numeral, numbers []int64) {
	for k, n := range numbers {
		to[k].set(s.write(to[k][:0], strconv.AppendInt(s.digits[:0], n, 10)))
	}
}
