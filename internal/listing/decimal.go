package listing

import (
	"math/big"
	"strconv"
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
