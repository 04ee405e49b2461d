// Package fixed computes with binary fractions of a fixed length, in place and without
// allocating. It keeps no error bounds: each operation says by how many units of the last
// place it may be off, and the caller adds those up.
package fixed

import (
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// A Number lies in [-1/2, 1/2). It is in two's complement, with the lowest word first.
// The operands of one call have the same length, and the result must be in range.
type Number []uint64

// SetBall sets z to x·2^-shift, where shift is at most the number of z's bits. It reports
// whether x is so narrow that z is off by less than 2 units.
func (z Number) SetBall(x ball.Real, shift int) bool {
	x = x.MulInt(new(big.Int).Lsh(big.NewInt(1), uint(64*len(z)-shift)))
	rest, word, mask := x.Round(), new(big.Int), new(big.Int).SetUint64(1<<64-1)
	for n := range z {
		z[n] = word.And(rest, mask).Uint64()
		rest.Rsh(rest, 64)
	}
	return x.Within(0)
}

// signOf returns a word that is filled with the highest bit of another.
func signOf(word uint64) uint64 { return uint64(int64(word) >> 63) }

// IsNegative reports whether z < 0.
func (z Number) IsNegative() bool { return int64(z[len(z)-1]) < 0 }

// Less reports whether z < a. Their difference must be in range.
func (z Number) Less(a Number) bool {
	var difference, borrow uint64
	for n := range z {
		difference, borrow = bits.Sub64(z[n], a[n], borrow)
	}
	return int64(difference) < 0
}

// Exceeds reports whether |z| > |a|, by their highest words alone.
func (z Number) Exceeds(a Number) bool {
	zHigh, aHigh := z[len(z)-1], a[len(z)-1]
	return zHigh^signOf(zHigh) > aHigh^signOf(aHigh)
}

// Add sets z to a + b, exactly.
func (z Number) Add(a, b Number) {
	var carry uint64
	a, b = a[:len(z)], b[:len(z)]
	for n := range z {
		z[n], carry = bits.Add64(a[n], b[n], carry)
	}
}

// Sub sets z to a - b, exactly.
func (z Number) Sub(a, b Number) {
	var borrow uint64
	a, b = a[:len(z)], b[:len(z)]
	for n := range z {
		z[n], borrow = bits.Sub64(a[n], b[n], borrow)
	}
}

// Mul sets z to a·b, off by less than 2·len(z) units. z must be neither a nor b.
func (z Number) Mul(a, b Number) {
	if len(z) == 2 {
		z[1], z[0] = mulTwoWords(a[1], a[0], b[1], b[0])
		return
	}
	a, b = a[:len(z)], b[:len(z)]
	last := len(z) - 1
	signA, signB := signOf(a[last]), signOf(b[last])

	// The products of words are summed by columns. Those below z are left out, but for
	// the high words of the first.
	var low, high, carry uint64
	for t := range a {
		product, _ := bits.Mul64(a[t], b[last-t])
		low, carry = bits.Add64(low, product, 0)
		high += carry
	}
	for n := range z {
		// Read without its sign, a negative factor is too large by 1.
		excess, carry := bits.Add64(b[n]&signA, a[n]&signB, 0)
		low, excess = bits.Sub64(low, excess, 0)
		high -= carry + excess
		top := signOf(high)
		for t := n + 1; t < len(a); t++ {
			productHigh, productLow := bits.Mul64(a[t], b[len(b)+n-t])
			low, carry = bits.Add64(low, productLow, 0)
			high, carry = bits.Add64(high, productHigh, carry)
			top += carry
		}
		z[n], low, high = low, high, top
	}
}

// MulTwo is Mul for two numbers that follow each other in a, and their products in z.
func MulTwo(z, a []uint64, b Number) {
	if len(b) == 2 {
		z, a := (*[4]uint64)(z), (*[4]uint64)(a)
		z[1], z[0] = mulTwoWords(a[1], a[0], b[1], b[0])
		z[3], z[2] = mulTwoWords(a[3], a[2], b[1], b[0])
		return
	}
	Number(z[:len(b)]).Mul(a[:len(b)], b)
	Number(z[len(b):]).Mul(a[len(b):], b)
}

// mulTwoWords is Mul for the usual length, without loops.
func mulTwoWords(aHigh, aLow, bHigh, bLow uint64) (high, low uint64) {
	signA, signB := signOf(aHigh), signOf(bHigh)
	high, low = bits.Mul64(aHigh, bHigh)
	first, _ := bits.Mul64(aHigh, bLow)
	second, _ := bits.Mul64(aLow, bHigh)
	low, firstCarry := bits.Add64(low, first, 0)
	low, secondCarry := bits.Add64(low, second, 0)
	low, firstBorrow := bits.Sub64(low, bLow&signA, 0)
	low, secondBorrow := bits.Sub64(low, aLow&signB, 0)
	return high + firstCarry + secondCarry - firstBorrow - secondBorrow - bHigh&signA - aHigh&signB, low
}

// RoundSum sets z to the integer nearest to a + b, whose lowest words are taken to lie after the
// point. It reports whether the sum is more than margin units of the last place from a tie.
func RoundSum(z *big.Int, a, b Number, margin uint64) bool {
	var room [4]uint64
	sum := append(Number(room[:0]), a...)
	sum.Add(sum, b)

	// A negative sum is negated by inverting its bits, which is off by one unit.
	sign, words := signOf(sum[len(sum)-1]), z.Bits()[:0]
	carry := (sum[0] ^ sign) >> 63
	for _, word := range sum[1:] {
		word, carry = bits.Add64(word^sign, 0, carry)
		for shift := 0; shift < 64; shift += bits.UintSize {
			words = append(words, big.Word(word>>shift))
		}
	}
	if z.SetBits(words); sign != 0 {
		z.Neg(z)
	}
	return isClear(sum[0], margin)
}

// RoundSum64 is [RoundSum] for a result that fits in one word. It reads two words of a and b.
func RoundSum64(a, b []uint64, margin uint64) (int64, bool) {
	fraction, carry := bits.Add64(a[0], b[0], 0)
	return int64(a[1] + b[1] + carry + fraction>>63), isClear(fraction, margin)
}

func isClear(fraction, margin uint64) bool { return fraction-(1<<63-margin) > 2*margin }
