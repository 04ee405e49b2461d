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
	byCommas, byBlanks := divides(comma, first), divides(blank, first) != undivided
	for _, sep := range []separator{tab, semicolon, bar, ampersand} {
		// Under a header with commas, a semicolon is part of some remark.
		if by := divides(sep, first); by == withHeader || by == rowsOnly && byCommas != withHeader {
			return sep, nil
		}
	}
	switch {
	case byCommas != undivided && !(byBlanks && hasOnlyDecimalCommas(first)):
		return comma, nil
	case byBlanks && isAligned(first):
		return gap, nil
	case byBlanks:
		return blank, nil
	}
	return r.settleTwoReadings(lines)
}

// A division tells how much of a file a separator makes a table of.
type division int

const (
	undivided division = iota
	rowsOnly
	withHeader
)

// divides counts only a table that no single column could be mistaken for.
func divides(sep separator, lines []line) division {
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
			named = named || rows == 0 && isHeaderOf(sep, l)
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
	switch {
	case certain > 0 && named:
		return withHeader
	case certain > 0 && 2*divided > rows:
		return rowsOnly
	}
	return undivided
}

// isHeaderOf reports whether a line names several columns, the angles among them. Blanks,
// and a comma with a blank, also divide the words of a title.
func isHeaderOf(sep separator, l line) bool {
	cells := sep.split(l.text)
	if sep == blank || sep == comma && strings.Contains(l.text, ", ") {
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
			if isHeaderOf(comma, l) {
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
		case width == 0 && isHeaderOf(gap, l):
			width = len(cells)
		case width > 0 && (len(cells) != width || !hasValue(cells)):
			return false
		}
	}
	return width > 0
}
