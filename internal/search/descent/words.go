package descent

import (
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Words are the two words of a node, of Depth digits each.
// The first digit is the highest bit.
type Words struct {
	V, W    *big.Int
	Letters *big.Int // has a 1 where the digits use the letter R
	Depth   int
}

// EdgeWords returns the words of edges i and j of a level.
func (f *Frame) EdgeWords(level int, i, j *big.Int) Words {
	return Words{fold.Gray(new(big.Int), i), fold.Gray(new(big.Int), j), f.letters(level), level}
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
func (w Words) Step(n int) fold.Step {
	return fold.Step{X: int(w.V.Bit(n)), Y: int(w.W.Bit(n)), Letter: fold.Letter(w.Letters.Bit(n))}
}

// Folds returns the fold word under which the words name two edges.
func (w Words) Folds() fold.Word {
	letters := make([]fold.Letter, w.Depth)
	for n := range letters {
		letters[n] = w.Step(w.Depth - 1 - n).Letter
	}
	return fold.FromDigits(letters)
}

// Trimmed drops the digits that the words start with in common, by lowering
// Depth. They do not change the relative map.
func (w Words) Trimmed() Words {
	first, second := w.V.Bits(), w.W.Bits()
	limb := func(word []big.Word, n int) uint {
		if n < len(word) {
			return uint(word[n])
		}
		return 0
	}
	w.Depth = 0
	for n := max(len(first), len(second)) - 1; n >= 0 && w.Depth == 0; n-- {
		if differ := limb(first, n) ^ limb(second, n); differ != 0 {
			w.Depth = n*bits.UintSize + bits.Len(differ)
		}
	}
	return w
}
