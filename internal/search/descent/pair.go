package descent

import (
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Pair is two words of Depth digits. The first digit is the highest bit.
type Pair struct {
	V, W    *big.Int
	Letters *big.Int // has a 1 where the digits use the letter R
	Depth   int
}

func NewPair() Pair { return Pair{V: new(big.Int), W: new(big.Int), Letters: new(big.Int)} }

// EdgePair returns the words of edges i and j of a level.
func (f *Frame) EdgePair(level int, i, j *big.Int) Pair {
	return Pair{fold.Gray(new(big.Int), i), fold.Gray(new(big.Int), j), f.letters(level), level}
}

// letters returns the Letters of a pair of edges of a level.
func (f *Frame) letters(level int) *big.Int {
	letters := new(big.Int)
	for a := level - 1; a >= 0; a-- {
		if f.Folds.Letter(a) == fold.R {
			letters.SetBit(letters, a, 1)
		}
	}
	return letters
}

// Step returns the step that has n more after it.
func (p Pair) Step(n int) fold.Step {
	return fold.Step{X: int(p.V.Bit(n)), Y: int(p.W.Bit(n)), Letter: fold.Letter(p.Letters.Bit(n))}
}

// Folds returns the fold word under which the pair is two edges.
func (p Pair) Folds() fold.Word {
	letters := make([]fold.Letter, p.Depth)
	for n := range letters {
		letters[n] = p.Step(p.Depth - 1 - n).Letter
	}
	return fold.FromDigits(letters)
}

// Trimmed drops the digits that the words start with in common, by lowering
// Depth. They do not change the relative map.
func (p Pair) Trimmed() Pair {
	v, w := p.V.Bits(), p.W.Bits()
	limb := func(word []big.Word, n int) uint {
		if n < len(word) {
			return uint(word[n])
		}
		return 0
	}
	p.Depth = 0
	for n := max(len(v), len(w)) - 1; n >= 0 && p.Depth == 0; n-- {
		if differ := limb(v, n) ^ limb(w, n); differ != 0 {
			p.Depth = n*bits.UintSize + bits.Len(differ)
		}
	}
	return p
}
