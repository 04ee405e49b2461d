package curve

import "github.com/dragoncross/dragoncross/internal/search/fold"

// Folds is a way to fold a strip: a word f_0 f_1 … of the letters L and R, which
// repeats without end. The turn at vertex 2^a·(2j + 1) is f_a for even j, and the
// other letter for odd j. So f_0 is the fold made last.
//
// The dragon is "L", and so is the zero value. "LR" is alternate paperfolding.
type Folds string

// AnyFolds speaks of all foldings at once.
const AnyFolds Folds = "any"

// ParseFolds reads a word of up to 10,000 letters in either case, or "any".
func ParseFolds(text string) (Folds, error) {
	word, err := fold.Parse(text)
	return Folds(word), err
}

// single returns the word of f, which must be one folding.
func (f Folds) single() (fold.Word, error) {
	word, err := fold.Check(string(f))
	if err != nil {
		return "", err
	}
	return word, word.CheckSingle()
}
