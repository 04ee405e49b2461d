package anglefile

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

var (
	// A name and its value: "alpha = 95.8", "α: 95.8", "angle <- 95.8".
	assignment = pattern(`^([\pL\\$][^=:,;]*?) *(?::=|=|:|<-|->|→|≈) *(.+)$`)
	bullet     = pattern(`^[-*•] +`)
	// Two numbers that angle.Parse would join, as in "90, 4", "1. 95" and "2,pi/3".
	twoNumbers = pattern(`\d[.,][\pZ\t]+\d|\d[\pZ\t]+[.,]\d|\t|^,|,[^\d]`)
	date       = pattern(`^(\d{1,4}[-./]\d{1,2}[-./]\d{1,4}|\d{4}-\d\d\b|\d{1,2}:\d\d|\d{4}年|\d\d?/20\d\d$|` +
		`\d{1,2}(st|nd|rd|th|\.)?[- ](of |de )?\pL{3,}\.?,?[- ](de )?\d{2,4}\b)`)
	// A word and the number after it, as in "run 3" and "ca. 95.8".
	wordAndNumber = pattern(`(\pL*)[^\pL\d]*(\d+(?:[.,/:-]\d+)*°?)`)
	formula       = pattern(`(?i)^(pi\b|π)|^[\w.]+[(\[].*\d.*[)\]]`)
)

// missing is what programs print for a number that they lack.
var missing = []string{"nan", "inf", "infinity", "na", "n/a", "<na>", "null", "none", "indeterminate",
	"missing"}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

// isBareNumber spots the commonest cells, such as 95 and 95.8, at no cost.
func isBareNumber(text string) bool {
	point := strings.IndexAny(text, ".,")
	if point < 0 {
		return isDigits(text)
	}
	return isDigits(text[:point]) && isDigits(text[point+1:])
}

// parseValue reads an angle, which may have its name in front.
func parseValue(text string) (angle.Angle, error) {
	if isBareNumber(text) {
		return angle.Parse(text)
	}
	if text == "" {
		return angle.Angle{}, badinput.Errorf("an empty cell is %w: fill it in, or remove the row",
			badinput.ErrNoAngle)
	}
	value := text
	if !isDigit(text[0]) {
		value = withoutName(text)
	}
	if strings.ContainsAny(value, ", \t\u00a0") && twoNumbers().MatchString(value) {
		return angle.Angle{}, badinput.Errorf("%s is %w: give one number, such as 95.8, and the same columns in "+
			"each line",
			badinput.Quote(text), badinput.ErrNoAngle)
	}
	return angle.Parse(value)
}

// withoutName takes a bullet or an angle's name from the front of a value.
func withoutName(text string) string {
	text = bullet().ReplaceAllString(text, "")
	parts := assignment().FindStringSubmatch(text)
	if parts == nil {
		return text
	}
	switch name := readName(parts[1]); {
	case name.rank == unrelated:
		return text
	case name.unit == "radians":
		return parts[2] + " rad"
	case name.unit != "":
		return text
	}
	return parts[2]
}

// isNumber reports whether text is spelled as an angle, in range or not.
func isNumber(text string) bool {
	if isBareNumber(text) {
		return true
	}
	if len(text) > 3*limits.AngleDigits {
		return false // a long row, which angle.Parse would refuse only for its length
	}
	_, err := parseValue(text)
	return !errors.Is(err, badinput.ErrNoAngle)
}

// isValue reports whether text is a number, or stands for one that is missing.
func isValue(text string) bool {
	return isNumber(text) || slices.Contains(missing, strings.ToLower(text)) || sheetError().MatchString(text)
}

// isTitle tells words and dates from what may be a badly written angle, such as
// "9x", "about 95.8" or "a = 90". It errs towards the angle, which gets an error row.
func isTitle(text string) bool {
	text, _ = unwrap(withoutEmptyCells(text))
	if date().MatchString(text) {
		return true
	}
	if isValue(text) || formula().MatchString(text) {
		return false
	}
	start := strings.TrimLeftFunc(text,
		func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if first, _ := utf8.DecodeRuneInString(start); !unicode.IsLetter(first) {
		return false
	}
	words := wordsOf(text)
	if slices.Contains(words, "angles") && !assignment().MatchString(text) {
		return true
	}
	for _, parts := range wordAndNumber().FindAllStringSubmatch(text, -1) {
		word, number := strings.ToLower(parts[1]), parts[2]
		_, err := angle.Parse(number)
		if err != nil || otherWords()[word] {
			continue
		}
		if len(words) == 1 && !isYearLater(text) || !isDigits(number) || assignment().MatchString(text) {
			return false
		}
	}
	return true
}

var endsInYear = pattern(`\b(19|20)\d\d$`)

// isYearLater spots a date that starts with its month, as "December 1, 2026" does.
func isYearLater(text string) bool { return endsInYear().MatchString(text) }

// withoutEmptyCells removes the empty cells that a spreadsheet puts to the right.
func withoutEmptyCells(text string) string {
	for before := ""; before != text; {
		before = text
		text = strings.TrimRight(trim(text), ",;")
		text = strings.TrimSuffix(strings.TrimSuffix(text, `,""`), `;""`)
	}
	return text
}

var quoteMarks = [][2]string{
	{`"`, `"`}, {`="`, `"`}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"`", "`"}, {"**", "**"}, {"'", ""},
}

// unwrap removes the padding and quotes round a cell.
func unwrap(text string) (inner string, quoted bool) {
	text = trim(text)
	if text == "" || isDigit(text[0]) {
		return text, false
	}
	for _, marks := range quoteMarks {
		rest, opened := strings.CutPrefix(text, marks[0])
		inner, closed := strings.CutSuffix(rest, marks[1])
		if opened && closed {
			return trim(strings.ReplaceAll(inner, `""`, `"`)), true
		}
	}
	return text, false
}
