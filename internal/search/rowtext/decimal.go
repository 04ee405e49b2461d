package rowtext

import (
	"math/big"
	"strconv"
)

// AppendUnits writes n·10^-places, with an exponent where that saves a long row of zeros.
func AppendUnits(text []byte, n *big.Int, places int) []byte {
	var room [20]byte
	return appendDigits(text, digitsOf(room[:0], n), places)
}

// appendIndex writes a whole number, after as many blanks as make it so wide.
func appendIndex(text []byte, n *big.Int, width int) []byte {
	var room [20]byte
	return appendPadded(text, digitsOf(room[:0], n), width)
}

// digitsOf appends n in decimals. For a small number it allocates nothing, unlike big.Int.
func digitsOf(text []byte, n *big.Int) []byte {
	if n.IsInt64() {
		return strconv.AppendInt(text, n.Int64(), 10)
	}
	return n.Append(text, 10)
}

func appendPadded(text, digits []byte, width int) []byte {
	for range width - len(digits) {
		text = append(text, ' ')
	}
	return append(text, digits...)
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
