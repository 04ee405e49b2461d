package verify

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
)

// A cycleLine is the outcome "cycle", with the lines that belong to it.
type cycleLine struct {
	factor polynomial // F(v)
	rounds []words    // one for each branch
	near   trial

	stride       *big.Int // nil without "windows"
	windows      []trial  // one that is clear and one that crosses, or none
	below, above []trial  // both empty, or neither
}

// words are digits to add to the two words of a node. They are equally many.
type words struct{ first, second string }

// A trial is a line "near", "clear" or "cross": a test below the branches for
// all u in a disc.
type trial struct {
	number  int
	keyword string
	disc
	trees  string // unless it crosses
	branch int    // if it does
	words
}

func (p *parser) cycleLine() (l cycleLine, err error) {
	values, err := p.take("cycle", len(p.rest[0].values))
	if err != nil {
		return l, err
	}
	if err := p.since(3, `"cycle"`); err != nil {
		return l, err
	}
	if p.folds == anyFolds || p.level != AllLevels {
		return l, errors.New(`"cycle" stands only under a fold word and "level all"`)
	}
	l.factor, err = parsePolynomial(values)
	if err != nil {
		return l, err
	}
	for len(l.rounds) == 0 || p.next() == "round" {
		round, err := p.roundLine()
		if err != nil {
			return l, err
		}
		l.rounds = append(l.rounds, round)
	}
	l.near, err = p.nearLine()
	if err != nil {
		return l, err
	}
	switch p.next() {
	case "windows":
		l.stride, l.windows, err = p.windowsLines()
	case "below":
		l.below, err = p.sideLines("below")
		if err != nil {
			return l, err
		}
		l.above, err = p.sideLines("above")
	}
	return l, err
}

func (p *parser) roundLine() (words, error) {
	values, err := p.take("round", 2)
	if err != nil {
		return words{}, err
	}
	return parseWords(values[0], values[1])
}

func (p *parser) nearLine() (trial, error) {
	values, err := p.take("near", 2)
	if err != nil {
		return trial{}, err
	}
	d, err := parseDisc([]string{"0", "0", values[0]})
	if err != nil {
		return trial{}, err
	}
	if d.r.Sign() <= 0 {
		return trial{}, errors.New("the radius must be above 0")
	}
	return trial{number: p.taken.number, keyword: "near", disc: d, trees: values[1]}, nil
}

func (p *parser) windowsLines() (stride *big.Int, trials []trial, err error) {
	values, err := p.take("windows", 1)
	if err != nil {
		return nil, nil, err
	}
	stride, err = parseWhole(values[0])
	if err != nil {
		return nil, nil, err
	}
	for _, keyword := range []string{"clear", "cross"} {
		t, err := p.trialLine(keyword)
		if err != nil {
			return nil, nil, err
		}
		trials = append(trials, t)
	}
	return stride, trials, nil
}

// sideLines takes "below" or "above", and the trials of one kind after it.
func (p *parser) sideLines(side string) ([]trial, error) {
	if _, err := p.take(side, 0); err != nil {
		return nil, err
	}
	keyword := "clear"
	if p.next() == "cross" {
		keyword = "cross"
	}
	var trials []trial
	for len(trials) == 0 || p.next() == keyword {
		t, err := p.trialLine(keyword)
		if err != nil {
			return nil, err
		}
		trials = append(trials, t)
	}
	return trials, nil
}

// trialLine takes a line "clear" or "cross".
func (p *parser) trialLine(keyword string) (trial, error) {
	count := 4
	if keyword == "cross" {
		count = 6
	}
	values, err := p.take(keyword, count)
	if err != nil {
		return trial{}, err
	}
	t := trial{number: p.taken.number, keyword: keyword}
	t.disc, err = parseDisc(values[:3])
	if err != nil {
		return trial{}, err
	}
	if keyword == "clear" {
		t.trees = values[3]
		return t, nil
	}
	t.branch, err = parseBetween(values[3], 0, maxOpen)
	if err != nil {
		return trial{}, err
	}
	t.words, err = parseWords(values[4], values[5])
	return t, err
}

func parseWords(first, second string) (words, error) {
	if !consistsOf(first+second, "01") || len(first) != len(second) {
		return words{}, errors.New("expected two words of the digits 0 and 1, equally long")
	}
	if len(first) > maxRangeLevel {
		return words{}, pastLimit("the words are too long: they may have %d digits", maxRangeLevel)
	}
	return words{first, second}, nil
}

func parsePolynomial(values []string) (polynomial, error) {
	if len(values) > maxRangeLevel {
		return nil, pastLimit("the polynomial is too long: it may have %d coefficients", maxRangeLevel)
	}
	coefficients := make(polynomial, len(values))
	for n, word := range values {
		unsigned, isNegative := strings.CutPrefix(word, "-")
		size, err := parseWhole(unsigned)
		if err != nil {
			return nil, err
		}
		if isNegative {
			size.Neg(size)
		}
		coefficients[n].Set(size)
	}
	if len(values) < 2 || coefficients[len(values)-1].Sign() == 0 {
		return nil, errors.New("a polynomial needs two or more coefficients, of which the last is not 0")
	}
	return coefficients, nil
}

// cycleClaim takes "claim cycle A B" and what may follow.
func (p *parser) cycleClaim() (Cycle, error) {
	values, err := p.take("claim", max(len(p.rest[0].values), 3))
	if err != nil {
		return Cycle{}, err
	}
	if err := p.since(3, `"claim cycle"`); err != nil {
		return Cycle{}, err
	}
	var c Cycle
	c.From, c.To, err = parseAngles(values[1], values[2])
	if err != nil {
		return Cycle{}, err
	}
	switch more := values[3:]; {
	case len(more) == 1 && more[0] == "windows":
		c.Windows = true
	case len(more) == 2 && isVerdict(more[0]) && isVerdict(more[1]):
		c.Sides = &Sides{SimpleBelow: more[0] == "simple", SimpleAbove: more[1] == "simple"}
	case len(more) > 0:
		return Cycle{}, fmt.Errorf(`a claim of a cycle may add "windows" or two verdicts, and not %.40q`,
			strings.Join(more, " "))
	}
	return c, nil
}

func isVerdict(word string) bool { return word == "simple" || word == "intersects" }
