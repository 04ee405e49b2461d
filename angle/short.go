package angle

import (
	"math"
	"math/big"
	"strconv"
)

// Long lists of angles hold short decimals. This file reads and writes those in
// machine words, and abstains from all else.

// wordDigits is the number of decimal digits that always fit a uint64.
const wordDigits = 19

// parseShort reads a bare decimal of up to 19 digits that is a valid angle.
func parseShort(text string) (*big.Rat, bool) {
	var top uint64
	digits, places, pointed := 0, 0, false
scan:
	for i := range len(text) {
		switch c := text[i]; {
		case '0' <= c && c <= '9' && digits < wordDigits:
			top = 10*top + uint64(c-'0')
			digits++
			if pointed {
				places++
			}
		case (c == '.' || c == ',') && !pointed:
			pointed = true
		case (c == 'e' || c == 'E') && digits > 0:
			exponent, err := strconv.ParseInt(text[i+1:], 10, 8)
			if err != nil {
				return nil, false
			}
			places -= int(exponent)
			break scan
		default:
			return nil, false
		}
	}
	if top == 0 || places < 0 || places > wordDigits {
		return nil, false
	}
	bottom := uint64(1)
	for range places {
		bottom *= 10
	}
	if (top-1)/bottom >= 180 {
		return nil, false
	}
	for top%2 == 0 && bottom%2 == 0 {
		top, bottom = top/2, bottom/2
	}
	for top%5 == 0 && bottom%5 == 0 {
		top, bottom = top/5, bottom/5
	}
	r := new(big.Rat).SetUint64(top)
	r.Denom().SetUint64(bottom) // in lowest terms already
	return r, true
}

// spellShort writes r by long division, if that ends within 19 places.
func spellShort(r *big.Rat) (string, bool) {
	if !r.Num().IsUint64() || !r.Denom().IsUint64() {
		return "", false
	}
	top, bottom := r.Num().Uint64(), r.Denom().Uint64()
	if bottom > math.MaxUint64/10 {
		return "", false
	}
	text := strconv.AppendUint(make([]byte, 0, 2*wordDigits+2), top/bottom, 10)
	rest := top % bottom
	if rest != 0 {
		text = append(text, '.')
	}
	for places := 0; rest != 0; places++ {
		if places == wordDigits {
			return "", false
		}
		text = append(text, '0'+byte(10*rest/bottom))
		rest = 10 * rest % bottom
	}
	return string(text), true
}
