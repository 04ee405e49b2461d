package listing

import (
	"encoding/binary"
	"strconv"
	"sync"

	"github.com/dragoncross/dragoncross/internal/descent"
)

// A Numeral is the text of a number, in a room of its own.
type Numeral struct {
	room       [NumeralRoom + 8]byte
	start, end uint8
}

// NumeralRoom is more than the length of any [Numeral].
const NumeralRoom = 32

// Text returns the text and what happens to follow it. To copy all of that is faster
// than to copy just the text.
func (n *Numeral) Text() *[NumeralRoom]byte { return (*[NumeralRoom]byte)(n.room[n.start%8:]) }

// Len returns the length of the text.
func (n *Numeral) Len() uint8 { return n.end - n.start }

// Bytes returns just the text.
func (n *Numeral) Bytes() []byte { return n.room[n.start:n.end] }

// put writes eight bytes, the lowest first.
func (n *Numeral) put(at int, eight uint64) { binary.LittleEndian.PutUint64(n.room[at:], eight) }

// set takes text that was appended to the empty room.
func (n *Numeral) set(text []byte) { n.start, n.end = 0, uint8(len(text)) }

// A Speller spells the columns of [descent.Rows]. It is the tuned twin of [AppendUnits]
// and of strconv. Numbers that follow each other mostly have the same shape, and no write
// goes to a place that must first be computed.
type Speller struct {
	fours  *fours
	places int
	shapes []shape // for all sizes, in order
}

// fours holds the four digits of each number below 10^4. It is longer to spare a check.
type fours [1 << 14]uint32

var fourDigits = sync.OnceValue(func() *fours {
	f := new(fours)
	for n := range uint32(1e4) {
		f[n] = 0x30303030 + n/1000 + n/100%10<<8 + n/10%10<<16 + n%10<<24
	}
	return f
})

// eight returns the digits of n < 10^8, with zeros in front.
func (f *fours) eight(n uint32) uint64 {
	return uint64(f[n/1e4%uint32(len(f))]) | uint64(f[n%1e4])<<32
}

// A shape says how to spell the units whose size is at least least, and below least + span.
type shape struct {
	least, span uint64

	pad    uint64 // brings the first digit to be written to the first of 16; 0 if that cannot be
	whole  uint64 // has all bits of the bytes before the point
	after  uint64 // and this of those after it
	point  uint64
	suffix uint64 // the exponent, if there is one
	digits uint8  // the length before the suffix
	length uint8
}

func tenTo(power int) uint64 {
	n := uint64(1)
	for range power {
		n *= 10
	}
	return n
}

// NewSpeller returns the speller of positions with so many places, at most 18.
func NewSpeller(places int) *Speller {
	s := &Speller{fours: fourDigits(), places: places}
	least := uint64(0)
	for digits := max(places, 0) + 1; digits <= 19; digits++ {
		var next shape
		switch {
		case places > 0:
			next = newShape(digits, digits-places, "")
		case places < 0 && digits > 1:
			next = newShape(digits, 1, "e"+strconv.Itoa(digits-1-places))
		}
		next.least, next.span = least, tenTo(digits)-least
		s.shapes = append(s.shapes, next)
		least = tenTo(digits)
	}
	return s
}

// newShape returns the shape that writes so many digits, with a point after some of them.
func newShape(digits, whole int, suffix string) shape {
	var room [8]byte
	if digits > 16 || whole >= len(room) || len(suffix) > len(room) {
		return shape{}
	}
	copy(room[:], suffix)
	return shape{
		pad:    tenTo(16 - digits),
		whole:  1<<(8*whole) - 1,
		after:  ^uint64(0) << (8 * (whole + 1)),
		point:  '.' << (8 * whole),
		suffix: binary.LittleEndian.Uint64(room[:]),
		digits: uint8(digits + 1),
		length: uint8(digits + 1 + len(suffix)),
	}
}

// Spell sets to to some rows and their text.
func (s *Speller) Spell(to *Rows, rows *descent.Rows) {
	to.Rows = *rows
	s.indices(to.Spelled.I[:], rows.I)
	s.indices(to.Spelled.J[:], rows.J)
	s.units(to.Spelled.X[:], rows.X)
	s.units(to.Spelled.Y[:], rows.Y)
}

func abs(n int64) uint64 { return uint64(n ^ n>>63 - n>>63) }

// units spells each n·10^-places.
func (s *Speller) units(to []Numeral, units []int64) {
	for len(units) > 0 {
		shape := s.shapes
		for abs(units[0])-shape[0].least >= shape[0].span {
			shape = shape[1:]
		}
		done := 1
		if shape[0].pad == 0 {
			to[0].set(appendSmallUnits(to[0].room[:0], units[0], s.places))
		} else {
			done = shape[0].spell(to, units, s.fours)
		}
		to, units = to[done:], units[done:]
	}
}

// spell goes on while the units have this shape, and returns how many they were.
func (s *shape) spell(to []Numeral, units []int64, fours *fours) int {
	to = to[:len(units)]
	for k, n := range units {
		size, numeral := abs(n), &to[k]
		if size-s.least >= s.span {
			return k
		}
		// All digits go one byte to the right. Then those before the point come back.
		size *= s.pad
		first, second := fours.eight(uint32(size/1e8)), fours.eight(uint32(size%1e8))
		numeral.room[0] = '-'
		numeral.put(2, first)
		numeral.put(10, second)
		numeral.put(1, first&s.whole|s.point|first<<8&s.after)
		if s.suffix != 0 {
			numeral.put(1+int(s.digits), s.suffix)
		}
		numeral.start, numeral.end = uint8(uint64(^n)>>63), 1+s.length
	}
	return len(units)
}

// indices spells whole numbers.
func (s *Speller) indices(to []Numeral, indices []uint64) {
	to, fours := to[:len(indices)], s.fours
	var least, span uint64 // of the numbers that are as long as the last
	var length uint8
	for k, n := range indices {
		if n-least >= span {
			least, span, length = sameLength(n)
		}
		switch numeral := &to[k]; {
		case length <= 8:
			numeral.put(0, fours.eight(uint32(n)))
			numeral.start, numeral.end = 8-length, 8
		case length <= 16:
			numeral.put(0, fours.eight(uint32(n/1e8)))
			numeral.put(8, fours.eight(uint32(n%1e8)))
			numeral.start, numeral.end = 16-length, 16
		default:
			numeral.set(strconv.AppendUint(numeral.room[:0], n, 10))
		}
	}
}

// sameLength returns the number of digits of n, and some numbers that have as many.
func sameLength(n uint64) (least, span uint64, length uint8) {
	least, length = 1, 1
	for n/10 >= least {
		least *= 10
		length++
	}
	return least, min(least, 1e17) * 9, length // more might overflow
}
