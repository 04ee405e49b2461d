package anglefile

import (
	"slices"
	"strings"
)

// A separator divides a line into fields.
type separator string

const (
	none      separator = "\n" // which no line holds
	tab       separator = "\t"
	semicolon separator = ";"
	bar       separator = "|" // Markdown
	ampersand separator = "&" // LaTeX
	comma     separator = ","
	gap       separator = "  " // two or more blanks, between aligned columns
	blank     separator = " "
)

// separators are tried in this order, from the least likely to stand within a field.
var separators = []separator{tab, semicolon, bar, ampersand, comma, gap, blank}

func (s separator) isBlank() bool { return s == blank || s == gap }

func (s separator) isIn(lines []line) bool {
	return slices.ContainsFunc(sample(lines), func(l line) bool { return strings.Contains(l.text, string(s)) })
}

var (
	quotedStart = pattern(`^ *"([^"]|"")*"`)
	quoted      = pattern(`^=?"(.*)"$`, `^'(.*?)'?$`, "^(?:[“‘`]|\\*\\*)(.*)(?:[”’`]|\\*\\*)$")
	// Blanks do not divide "alpha = 90", "8 pi / 15", "95 to 96", "(8 Pi)/15" or "time (s)".
	openEnd    = pattern(`(^| )([=/*]|<-|->|in)$`, `\d (-|–|\.\.+|to)$`, `\([^)]*$`)
	joinsLeft  = pattern(`^([=/*]|<-|->|\.\.|to|in|E-\d+|\[(in|\pL+\]))$`)
	arcMinutes = pattern(`^[\d.,]+('|′|’|"|″|'')$`)
)

// split returns the fields of a line, without quotes and padding, and without empty ones at
// its end.
func (s separator) split(text string) []string {
	switch s {
	case none:
		text = strings.TrimRight(strings.ReplaceAll(strings.ReplaceAll(text, `,""`, ""), `;""`, ""), ",;\t ")
	case bar:
		text = strings.TrimPrefix(trim(text), "|")
	case ampersand:
		text, _, _ = strings.Cut(strings.TrimPrefix(text, "{}"), `\\`)
	case blank, gap:
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\t", "  "), "\u00a0", " ")
	}
	var fields []string
	for more := true; more; {
		if s.isBlank() {
			text = strings.TrimLeft(text, " ")
		}
		hidden := 0 // no separator counts within quotes
		if strings.HasPrefix(strings.TrimLeft(text, " "), `"`) {
			hidden = len(quotedStart().FindString(text))
		}
		var field, rest string
		field, rest, more = strings.Cut(text[hidden:], string(s))
		field, text = text[:hidden]+field, rest
		if s == blank {
			field = strings.TrimRight(field, ",;") // as in "95,8, 90"
		}
		if last := len(fields) - 1; s == blank && last >= 0 && joins(fields[last], field) {
			fields[last] += " " + field
		} else {
			fields = append(fields, unquote(field))
		}
	}
	for len(fields) > 0 && fields[len(fields)-1] == "" {
		fields = fields[:len(fields)-1]
	}
	return fields
}

// joins reports whether the blank between two pieces lies within one field.
func joins(left, right string) bool {
	const longest = 100 // so that a long line of prose is not copied over and over
	switch {
	case len(left) > longest, isBareNumber(left) && isBareNumber(right), strings.HasPrefix(right, `"`):
		return false
	case openEnd().MatchString(left), joinsLeft().MatchString(right),
		strings.HasPrefix(right, "(") && !isNumber(left) && !hasDigit(right),
		strings.Contains(left, "°") && arcMinutes().MatchString(right):
		return true
	case isUnit(right):
		return isNumber(left) || meaningOf(left).has(theAngle|anAngle) && !meaningOf(left).has(units)
	}
	// "fold angle", "turning angle"
	return meaningOf(right) == theAngle && meaningOf(left).only(filler|otherAngles&^beta) && meaningOf(left) != 0
}

// unquote removes the padding and quotes round a field.
func unquote(field string) string {
	if field = trim(field); !strings.ContainsAny(field, "\"'“‘`*") {
		return field
	}
	return trim(strings.ReplaceAll(quoted().ReplaceAllString(field, "$1$2$3"), `""`, `"`))
}

// whole returns a line as one field.
func whole(l line) string { return at(none.split(l.text), 0) }

// at returns a field, counted from 0, or "" if the row is shorter.
func at(fields []string, column int) string {
	if column < len(fields) {
		return fields[column]
	}
	return ""
}

func hasValue(fields []string) bool { return slices.ContainsFunc(fields, isValue) }

// guessSeparator returns the first separator that divides over half of the lines, or else the
// one that divides the most. A line that is one value, such as 95,8, counts against the comma.
func guessSeparator(lines []line) separator {
	best, mostDivided := none, 0
	isIndexed := len(lines) > 1 && countsUp(table{rows: lines, separator: blank}.column(0)) // as "1 pi/2" is
	for _, s := range []separator{tab, semicolon, bar, ampersand, comma, blank} {
		divided, doubtful := 0, 0
		for _, l := range sample(lines) {
			switch fields := s.split(l.text); {
			case len(fields) < 2 || !hasValue(fields):
			case isValue(whole(l)) && !(s == blank && isIndexed) || s == comma && hasOnlyDecimalCommas(l):
				doubtful++
			default:
				divided++
			}
		}
		if divided > mostDivided && 2*mostDivided <= len(sample(lines)) && (divided >= doubtful || s != comma) {
			best, mostDivided = s, divided
		}
	}
	return best
}

// hasOnlyDecimalCommas reports whether the commas of a line stand within numbers that blanks
// separate, as in "95,8 18".
func hasOnlyDecimalCommas(l line) bool {
	withComma := slices.DeleteFunc(blank.split(l.text), func(f string) bool { return !strings.Contains(f, ",") })
	return len(withComma) > 0 && every(withComma, isNumber) && !isHeading(l)
}
