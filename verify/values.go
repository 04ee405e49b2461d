package verify

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
)

// The values of the grammar, each from its word.

const digits = "0123456789"

// parseRational reads "-12", "1.25" or "5/4", and nothing else.
func parseRational(word string) (*big.Rat, error) {
	unsigned := strings.TrimPrefix(word, "-")
	isFraction := strings.Contains(unsigned, "/")
	separator := "."
	if isFraction {
		separator = "/"
	}
	for _, part := range strings.SplitN(unsigned, separator, 2) {
		// math/big would read "010/3" in octal.
		if !consistsOf(part, digits) || isFraction && part[0] == '0' {
			return nil, fmt.Errorf("%.40q is not a decimal or a fraction", word)
		}
		if len(part) > maxDigits {
			return nil, tooLong(word)
		}
	}
	r, _ := new(big.Rat).SetString(word)
	return r, nil
}

func tooLong(word string) error {
	return pastLimit("the number %.20s… is too long: it may have %d digits in each part", word, maxDigits)
}

// parseWhole reads decimal digits alone.
func parseWhole(word string) (*big.Int, error) {
	if !consistsOf(word, digits) {
		return nil, fmt.Errorf("%.40q is not a whole number", word)
	}
	if len(word) > maxDigits {
		return nil, tooLong(word)
	}
	n, _ := new(big.Int).SetString(word, 10)
	return n, nil
}

func parseBetween(word string, least, most int) (int, error) {
	n, err := parseWhole(word)
	if err != nil {
		return 0, err
	}
	if n.Cmp(whole(least)) < 0 || n.Cmp(whole(most)) > 0 {
		return 0, fmt.Errorf("%.40q is not a whole number from %d to %d", word, least, most)
	}
	return int(n.Int64()), nil
}

func parseLevel(word string, least int) (int, error) {
	n, err := parseWhole(word)
	if err == nil && n.Cmp(whole(maxLevel)) > 0 {
		return 0, pastLimit("level %.40s is too high: it may be up to %d", word, maxLevel)
	}
	return parseBetween(word, least, maxLevel)
}

// parseAngles reads A and B.
func parseAngles(a, b string) (lo, hi *big.Rat, err error) {
	lo, err = parseRational(a)
	if err != nil {
		return nil, nil, err
	}
	hi, err = parseRational(b)
	if err != nil {
		return nil, nil, err
	}
	if lo.Sign() <= 0 || lo.Cmp(hi) > 0 || hi.Cmp(degrees(180)) > 0 {
		return nil, nil, errors.New("angles must rise, from above 0 up to 180")
	}
	return lo, hi, nil
}

func parseFoldWord(word string) (string, error) {
	if !consistsOf(word, "LR") {
		return "", fmt.Errorf("%.40q is not a word of the capitals L and R", word)
	}
	if len(word) > maxLetters {
		return "", pastLimit("the fold word is too long: it may have %d letters", maxLetters)
	}
	return word, nil
}

// parseEdgePair reads LEVEL, I and J.
func parseEdgePair(level, i, j string) (pair edgePair, err error) {
	pair.level, err = parseLevel(level, 2)
	if err != nil {
		return edgePair{}, err
	}
	pair.i, err = parseWhole(i)
	if err != nil {
		return edgePair{}, err
	}
	pair.j, err = parseWhole(j)
	if err != nil {
		return edgePair{}, err
	}
	return pair, nil
}

// parseDisc reads X, Y and R.
func parseDisc(words []string) (disc, error) {
	var numbers []*big.Rat
	for _, word := range words {
		number, err := parseRational(word)
		if err != nil {
			return disc{}, err
		}
		numbers = append(numbers, number)
	}
	return disc{x: numbers[0], y: numbers[1], r: numbers[2]}, nil
}

// parseArc reads S, T and COVER.
func parseArc(s, t, cover string) (arc, error) {
	from, err := parseParameter(s)
	if err != nil {
		return arc{}, err
	}
	to, err := parseParameter(t)
	if err != nil {
		return arc{}, err
	}
	if from >= to {
		return arc{}, errors.New("the parameters of an arc must rise")
	}
	return arc{from, to, cover}, nil
}

func parseParameter(word string) (parameter, error) {
	r, err := parseRational(word)
	if err != nil {
		return 0, err
	}
	units := new(big.Rat).Mul(r, big.NewRat(1<<parameterBits, 1))
	if r.Sign() < 0 || r.Cmp(big.NewRat(1, 1)) > 0 || !units.IsInt() {
		return 0, fmt.Errorf("%.40q is not a whole multiple of 2^-%d from 0 to 1", word, parameterBits)
	}
	return parameter(units.Num().Int64()), nil
}

func whole(n int) *big.Int     { return big.NewInt(int64(n)) }
func degrees(n int64) *big.Rat { return big.NewRat(n, 1) }
