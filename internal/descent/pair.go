package descent

import (
	"math/big"
	"math/bits"
)

// A Pair is two words of Depth digits. The first digit is the highest bit.
type Pair struct {
	V, W  *big.Int
	Depth int
}

// EdgePair returns the words of edges i and j of a level.
func EdgePair(level int, i, j *big.Int) Pair {
	return Pair{gray(new(big.Int), i), gray(new(big.Int), j), level}
}

// gray sets word to the word of edge i.
func gray(word, i *big.Int) *big.Int {
	if i.IsUint64() {
		return word.SetUint64(i.Uint64() ^ i.Uint64()>>1)
	}
	return word.Xor(word.Rsh(i, 1), i)
}

// ungray turns a word into the index of its edge, in place.
func ungray(word *big.Int) *big.Int {
	if word.IsUint64() {
		return word.SetUint64(ungray64(word.Uint64()))
	}
	var shifted big.Int
	for by := 1; by < word.BitLen(); by *= 2 {
		word.Xor(word, shifted.Rsh(word, uint(by)))
	}
	return word
}

func ungray64(word uint64) uint64 {
	for by := 1; by < 64; by *= 2 {
		word ^= word >> by
	}
	return word
}

// digits returns the digits that have n more after them.
func (p Pair) digits(n int) (x, y int) {
	return int(p.V.Bit(n)), int(p.W.Bit(n))
}

// trimmed drops the digits that the words start with in common, by lowering
// Depth. They do not change the relative map.
func (p Pair) trimmed() Pair {
	v, w := p.V.Bits(), p.W.Bits()
	limb := func(word []big.Word, n int) uint {
		if n < len(word) {
			return uint(word[n])
		}
		return 0
	}
	for n := max(len(v), len(w)) - 1; n >= 0; n-- {
		if differ := limb(v, n) ^ limb(w, n); differ != 0 {
			return Pair{p.V, p.W, n*bits.UintSize + bits.Len(differ)}
		}
	}
	return Pair{p.V, p.W, 0}
}
