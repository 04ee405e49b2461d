package anglefile

import (
	"slices"
	"strings"
)

// sampleSize is the number of lines that the layout of a file is told from. A
// later line that does not fit the layout is an error row.
const sampleSize = 500

func sample[T any](all []T) []T { return all[:min(len(all), sampleSize)] }

// isOneValue reports whether a whole line is a single value.
func isOneValue(text string) bool {
	if isBareNumber(text) {
		return true
	}
	inner, _ := unwrap(withoutEmptyCells(text))
	return isValue(inner)
}

// findSeparator returns none for a file of one column. The separators that can
// also stand within an angle come last.
func (r *reader) findSeparator(lines []line) (separator, error) {
	first := sample(lines)
	for _, sep := range []separator{tab, semicolon, bar, ampersand} {
		if divides(sep, first) {
			return sep, nil
		}
	}
	byBlanks := divides(blank, first)
	switch {
	case divides(comma, first) && !(byBlanks && hasOnlyDecimalCommas(first)):
		return comma, nil
	case byBlanks && isAligned(first):
		return gap, nil
	case byBlanks:
		return blank, nil
	}
	return r.settleTwoReadings(lines)
}

// divides reports whether sep makes a table of the lines, in a way that no single
// column could be mistaken for.
func divides(sep separator, lines []line) bool {
	isAlone := func(l line) bool { return isOneValue(l.text) && len(sep.split(l.text)) == 1 }
	skipsTitles := slices.ContainsFunc(lines, func(l line) bool { return isOneValue(l.text) })
	named := false                    // by a header that sep divides
	rows, divided, certain := 0, 0, 0 // lines with a value; with several cells too; and no other reading
	for _, l := range lines {
		if !sep.isBlank() && !strings.Contains(l.text, string(sep)) && !isAlone(l) {
			continue
		}
		cells := sep.split(l.text)
		if !hasValue(cells) {
			named = named || rows == 0 && isHeaderOf(sep, cells)
			continue
		}
		if rows == 0 && skipsTitles && !named && isTitle(l.text) {
			continue
		}
		rows++
		if len(cells) > 1 {
			divided++
		}
		switch {
		case len(cells) > 1 && !isOneValue(l.text):
			certain++
		case named && sep != comma && sep != blank && strings.Contains(l.text, string(sep)):
			certain++
		}
	}
	return certain > 0 && (named || 2*divided > rows)
}

// isHeaderOf reports whether cells name several columns, the angles among them.
func isHeaderOf(sep separator, cells []cell) bool {
	if sep == blank {
		return isPlainHeader(cells)
	}
	return len(cells) > 1 && namesAnAngle(cells)
}

// hasOnlyDecimalCommas reports whether the commas of a table can be taken to
// stand within numbers that blanks separate, as in "95,8 18".
func hasOnlyDecimalCommas(lines []line) bool {
	within := false
	for _, l := range lines {
		cells := blank.split(l.text)
		if !hasValue(cells) || isTitle(l.text) {
			if names := comma.split(l.text); isHeaderOf(comma, names) && !strings.Contains(l.text, ", ") {
				return false
			}
			continue
		}
		for _, c := range cells {
			if !c.quoted && strings.Contains(c.text, ",") {
				if !isNumber(c.text) {
					return false
				}
				within = true
			}
		}
	}
	return within
}

// isAligned reports whether a header and all rows under it have the same number
// of cells between wide gaps. Such cells may hold single blanks.
func isAligned(lines []line) bool {
	width := 0
	for _, l := range lines {
		cells := gap.split(l.text)
		switch {
		case width == 0 && isHeaderOf(gap, cells):
			width = len(cells)
		case width > 0 && (len(cells) != width || !hasValue(cells)):
			return false
		}
	}
	return width > 0
}
