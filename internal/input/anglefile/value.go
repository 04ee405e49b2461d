package anglefile

import (
	"errors"
	"strings"
	"unicode"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

var (
	// A name and its value: "alpha = 95.8", "α: 95.8", "angle <- 95.8".
	assignment = pattern(`^([\pL\\$][^=:,;]*?) *(?::=|=|:|<-|->|→|≈) *(.+)$`)
	bullet     = pattern(`^[-*•] +`)
	// Two numbers that angle.Parse would join, as in "90, 4", "1. 95" and "2,pi/3".
	twoNumbers = pattern(`\d[.,][\pZ\t]+\d`, `\d[\pZ\t]+[.,]\d`, `\t`, `^,`, `,[^\d}]`)
	isRange    = pattern(`^[\d.,/πp]*[\dπi]°? ?(\.\.+|…|\p{Pd}|to) ?[\d.,/πpi]+°?$`, `^[\d.,]+°?\.\.$`)
	// What programs print for a number that they lack.
	missing = pattern(`^`+sheetError+`$`, `(?i)^(nan|inf|infinity|na|n/a|<na>|null|none|indeterminate|missing)$`)
	// A number that is not part of a word, as 64 is in float64.
	freeNumber = pattern(`(^|[^\pL\d_])\d`)
	date       = pattern(`^(\d{1,4}([-/]\d{1,2}[-/]|\.\d{1,2}\.)\d{1,4}|\d{4}-\d\d\b|\d{1,2}:\d\d|\d{4}年)`,
		`^\d\d?/20\d\d$`, `^\d{1,2}(st|nd|rd|th|\.)?[- ](of |de )?\pL{3,}\.?,?[- ](de )?\d{2,4}\b`,
		`^\pL.*\b(19|20)\d\d$`)
	// A badly written angle: "about 95.8", "a = 90", "ArcCos[1/3]".
	slip = pattern(`^[^\pL\d]*\d`, `^(\pL+)\W*\d[\d.,/]*°?$`, `^\pL+[(\[].*\d`, `\d[.,]\d+°?$`)
)

const (
	digits     = "0123456789"
	sheetError = `#(N/[ADB]|NV|[\p{Lu}¡¿][\p{Lu}/0]+[!?])`
)

func startsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }
func holdsNumber(l line) bool          { return freeNumber().MatchString(l.text) }
func hasDigit(text string) bool        { return strings.ContainsAny(text, digits) }
func isDigits(text string) bool        { return text != "" && strings.Trim(text, digits) == "" }

// isBareNumber spots the commonest fields, such as 95 and 95.8, at no cost.
func isBareNumber(text string) bool {
	rest := strings.Trim(text, digits)
	return startsWithDigit(text) && (rest == "" || rest == "." || rest == "," && !strings.HasSuffix(text, ","))
}

// parseValue reads an angle, which may have a bullet or its name in front.
func parseValue(text string) (angle.Angle, error) {
	name, value := "", text
	if !startsWithDigit(text) {
		value = bullet().ReplaceAllString(text, "")
		if parts := assignment().FindStringSubmatch(value); parts != nil && isAngleName(parts[1]) {
			name, value = parts[1], parts[2]
		}
	}
	if text == "" {
		return angle.Angle{}, badinput.Errorf("an empty field is %w: fill it in, or remove the row",
			badinput.ErrNoAngle)
	}
	if strings.ContainsAny(value, ", \t\u00a0") && !isBareNumber(value) && twoNumbers().MatchString(value) {
		return angle.Angle{}, badinput.Errorf("%s is %w: give one number, such as 95.8, "+
			"and the same columns in each line", badinput.Quote(text), badinput.ErrNoAngle)
	}
	a, err := angle.Parse(strings.TrimSuffix(value, "L")) // as R marks a whole number
	switch {
	case err != nil && isRange().MatchString(value) && !date().MatchString(value):
		return a, badinput.Errorf("%s is a range, and a file holds single angles: "+
			"give it to dragoncross check by itself, written A..B", badinput.Quote(text))
	case err == nil && name != "":
		err = refuseForeign(badinput.Quote(text), meaningOf(name), hasUnit(value))
	}
	return a, err
}

// isNumber reports whether text is spelled as an angle or a range, too large or not.
func isNumber(text string) bool {
	if isBareNumber(strings.TrimSuffix(text, "°")) {
		return true
	}
	if !strings.ContainsFunc(text, unicode.IsDigit) && !hasUnit(text) {
		return false
	}
	if len(text) > 3*limits.AngleDigits { // a long row, which angle.Parse would refuse only for its length
		return false
	}
	_, err := parseValue(text)
	return !errors.Is(err, badinput.ErrNoAngle)
}

// isValue reports whether text is a number, or stands for one that is missing.
func isValue(text string) bool { return isNumber(text) || missing().MatchString(text) }

// isHeading tells titles and dates from data, and from what may be a badly written angle, which
// gets an error row.
func isHeading(l line) bool {
	text := whole(l)
	if date().MatchString(text) || isPlural(text) && !assignment().MatchString(text) {
		return true
	}
	found := slip().FindStringSubmatch(text)
	return text != "" && !isValue(text) && (found == nil || meaningOf(found[1]).has(noAngle))
}
