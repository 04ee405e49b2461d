package fold

import (
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// A Letter is the way of one fold. The zero value is L.
type Letter uint8

const (
	L Letter = iota
	R
)

// Sign returns σ: 1 for L and -1 for R.
func (l Letter) Sign() int { return 1 - 2*int(l) }

// String returns "L" or "R".
func (l Letter) String() string { return "LR"[l : l+1] }

// OnRight reports on which side this fold erects the triangle over an edge, as
// in Definition 1 of the paper: sides alternate, and L starts on the right.
func (l Letter) OnRight(oddEdge bool) bool { return (l == L) != oddEdge }

// A Word is the letters f_0 f_1 …, repeated without end, or [Any]. The turn at
// vertex 2^a is f_a, so f_0 is the fold made last. The empty word is the dragon.
// Words from outside come through [Parse].
type Word string

const (
	Dragon Word = "L"
	Any    Word = "any" // every folding at once
)

// Parse reads a word in either case, or "any". Blanks around it are ignored.
func Parse(text string) (Word, error) {
	const mend = "give the letters L and R, as in LLR"
	text = strings.TrimSpace(text)
	if strings.EqualFold(text, string(Any)) {
		return Any, nil
	}
	if text == "" {
		return "", badinput.Errorf("the fold word is empty: %s", mend)
	}
	for n, letter := range []rune(text) {
		if !strings.ContainsRune("LRlr", letter) {
			return "", badinput.Errorf("the fold word %s has %q at place %d: %s", badinput.Quote(text), letter, n+1, mend)
		}
	}
	if len(text) > limits.Level {
		return "", badinput.Errorf("the fold word has %d letters: give at most %d, one for each level",
			len(text), limits.Level)
	}
	return Word(strings.ToUpper(text)), nil
}

// Check is [Parse] for the value of an option, which is empty for the dragon.
func Check(option string) (Word, error) {
	if option == "" {
		return Dragon, nil
	}
	return Parse(option)
}

// CheckSingle refuses [Any], for a question about one curve.
func (w Word) CheckSingle() error {
	if w == Any {
		return badinput.Errorf(`"any" is every folding, and this needs one curve: give a fold word, such as LLR`)
	}
	return nil
}

// Letter returns f_a. The word must not be [Any].
func (w Word) Letter(a int) Letter {
	if w != "" && w[a%len(w)] == 'R' {
		return R
	}
	return L
}

var bothLetters = []Letter{L, R}

// Letters returns what f_a may be: one letter or, for [Any], both.
func (w Word) Letters(a int) []Letter {
	if w == Any {
		return bothLetters
	}
	letter := w.Letter(a)
	return bothLetters[letter : letter+1]
}

// Shortest returns the shortest word that repeats to the same letters.
func (w Word) Shortest() Word {
	switch w {
	case "":
		return Dragon
	case Any:
		return Any
	}
	period := 1 + strings.Index(string(w + w)[1:], string(w))
	return w[:period]
}

// Period returns the number of phases: the length of the shortest word, or 1
// for [Any].
func (w Word) Period() int {
	if w == Any {
		return 1
	}
	return len(w.Shortest())
}

// IsDragon reports whether every letter is L.
func (w Word) IsDragon() bool { return w.Shortest() == Dragon }

// Alternates reports whether the word is LR, RL or a repetition of one.
func (w Word) Alternates() bool {
	shortest := w.Shortest()
	return shortest == "LR" || shortest == "RL"
}

// Without returns the word of the same strip before its last n folds were made.
// Level m of that word has every 2^n-th vertex of level m + n of w.
func (w Word) Without(n int) Word {
	if w == "" || w == Any {
		return w
	}
	n %= len(w)
	return w[n:] + w[:n]
}

// FromDigits returns the word whose level len(letters) uses these letters for
// its digits, from the first to the last.
func FromDigits(letters []Letter) Word {
	var word strings.Builder
	for _, letter := range slices.Backward(letters) {
		word.WriteString(letter.String())
	}
	return Word(word.String())
}
