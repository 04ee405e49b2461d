package listing

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"strconv"
	"sync"
)

// AppendUnits writes n·10^-places, with an exponent where that saves a long row of zeros.
func AppendUnits(text []byte, n *big.Int, places int) []byte {
	if n.IsInt64() {
		return appendSmallUnits(text, n.Int64(), places)
	}
	return appendDigits(text, n.Append(nil, 10), places)
}

func appendSmallUnits(text []byte, n int64, places int) []byte {
	var room [20]byte
	return appendDigits(text, strconv.AppendInt(room[:0], n, 10), places)
}

func appendDigits(text, digits []byte, places int) []byte {
	const mostZeros = 20
	if digits[0] == '-' {
		text, digits = append(text, '-'), digits[1:]
	}
	whole := len(digits) - places
	needsExponent := places < 0 || whole < -mostZeros
	switch {
	case needsExponent && digits[0] == '0':
		return append(text, '0')
	case needsExponent:
		text = appendWithPoint(text, digits, 1)
		return strconv.AppendInt(append(text, 'e'), int64(whole-1), 10)
	case whole > 0:
		return appendWithPoint(text, digits, whole)
	}
	text = append(text, "0.00000000000000000000"[:2-whole]...)
	return append(text, digits...)
}

func appendWithPoint(text, digits []byte, whole int) []byte {
	text = append(text, digits[:whole]...)
	if whole == len(digits) {
		return text
	}
	return append(append(text, '.'), digits[whole:]...)
}

// A Field has room for any number that a [Speller] writes.
type Field [64]byte

// A Speller writes the numbers of a [descent.Row], four digits at a time. It is the
// tuned twin of [AppendUnits] and strconv. Its methods return the length of the number,
// and may change the rest of the field.
type Speller struct {
	fours  *[1e4]uint32 // the digits of each number, the first in the low byte
	places int
	one    uint64 // 10^places, or 0 if the places are not from 1 to 16
	pad    uint64 // 10^(16 - places)
}

var fourDigits = sync.OnceValue(func() *[1e4]uint32 {
	fours := new([1e4]uint32)
	for n := range uint32(len(fours)) {
		fours[n] = 0x30303030 + n/1000 + n/100%10<<8 + n/10%10<<16 + n%10<<24
	}
	return fours
})

// NewSpeller returns the speller of positions with so many places.
func NewSpeller(places int) *Speller {
	s := &Speller{fours: fourDigits(), places: places}
	if 1 <= places && places <= 16 {
		s.one = 1
		for range places {
			s.one *= 10
		}
		s.pad = 1e16 / s.one
	}
	return s
}

// eight returns the digits of n < 10^8, with zeros in front.
func (s *Speller) eight(n uint32) uint64 {
	return uint64(s.fours[n/1e4]) | uint64(s.fours[n%1e4])<<32
}

// Whole writes a whole number.
func (s *Speller) Whole(to *Field, n uint64) int {
	if n >= 1e8 {
		length := s.Whole(to, n/1e8)
		binary.LittleEndian.PutUint64(to[length:], s.eight(uint32(n%1e8)))
		return length + 8
	}
	digits := s.eight(uint32(n))
	zeros := bits.TrailingZeros64(digits^0x3030303030303030|1<<56) / 8 // the last digit always stays
	binary.LittleEndian.PutUint64(to[:], digits>>(8*zeros&63))
	return 8 - zeros
}

// Units writes n·10^-places.
func (s *Speller) Units(to *Field, n int64) int {
	if s.one == 0 {
		return len(appendSmallUnits(to[:0], n, s.places))
	}
	to[0] = '-'
	at, size := int(uint64(n)>>63), uint64(max(n, -n))
	whole, fraction := size/s.one, size%s.one*s.pad
	if whole < 10 {
		to[at] = '0' + byte(whole)
		at++
	} else {
		var digits Field
		length := s.Whole(&digits, whole)
		*(*[24]byte)(to[at:]) = [24]byte(digits[:])
		at += length
	}
	rest := to[at&31:][:17]
	rest[0] = '.'
	binary.LittleEndian.PutUint64(rest[1:], s.eight(uint32(fraction/1e8)))
	binary.LittleEndian.PutUint64(rest[9:], s.eight(uint32(fraction%1e8)))
	return at + 1 + s.places
}
