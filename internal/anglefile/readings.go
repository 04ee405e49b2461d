package anglefile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/guard"
)

// settleTwoReadings decides on a file whose lines can each be read as one angle,
// though "90,4" and "2 pi/3" can also be two cells.
func (r *reader) settleTwoReadings(lines []line) (separator, error) {
	start := slices.IndexFunc(lines, func(l line) bool { return isOneValue(l.text) })
	if start < 0 {
		return none, nil
	}
	heading := r.lineAbove(lines, start).text
	if spaced := findPairs(blank, lines[start:]); spaced.everyLine {
		if isPlainHeader(blank.split(heading)) || r.column == "2" {
			return blank, nil
		}
		if spaced.startWithCount(1) {
			return none, guard.Errorf("line %d, %s, may be a product or two columns: write * in a product, or give --column 2",
				spaced.rows[0].number, guard.Quote(spaced.rows[0].text))
		}
	}
	if slices.ContainsFunc(sample(lines), isCommaHeader) {
		return comma, nil
	}
	p := findPairs(comma, lines[start:])
	if len(p.rows) == 0 {
		return none, nil
	}
	names := comma.split(heading)
	headingSplits := len(names) > 1 && !isUnit(names[1].text)
	isCSV := (headingSplits || len(names) == 1 && strings.Count(heading, ",") == strings.Count(p.rows[0].text, ",")) &&
		!strings.Contains(heading, ", ")
	oneName := !headingSplits && (readName(heading).rank == exact || strings.EqualFold(heading, r.column) && heading != "")
	twoReadings := "line " + strconv.Itoa(p.rows[0].number) + ", " + guard.Quote(p.rows[0].text) +
		", may be one angle with a decimal comma, or two columns"
	switch {
	case isPlainHeader(names):
		return comma, nil
	case !p.everyLine && !headingSplits:
		return none, nil
	case !p.everyLine:
	case isCSV, isPlainHeader(blank.split(heading)), r.column != "" && !oneName, r.column == "2":
		return comma, nil
	case headingSplits, p.startWithCount(9), !oneName && p.unlikeDecimals():
		return none, guard.Errorf("%s: for columns give --column 1 or --column 2; "+
			"for decimals write points, or put each angle in quotes", twoReadings)
	case oneName:
		return none, nil
	}
	r.note("%s. It is read as one angle; for columns, give --column or a header such as angle,level",
		twoReadings)
	return none, nil
}

func isCommaHeader(l line) bool {
	if isBareNumber(l.text) {
		return false
	}
	return isPlainHeader(comma.split(l.text))
}

// lineAbove returns the line or comment that stands last before lines[n].
func (r *reader) lineAbove(lines []line, n int) line {
	if n > 0 {
		return lines[n-1]
	}
	var above line
	for _, comment := range r.comments {
		if comment.number < lines[0].number {
			above = comment
		}
	}
	return above
}

// pairs are the lines that are one number, and also two.
type pairs struct {
	rows      []row // a sample
	everyLine bool  // no number lacks the separator
}

func findPairs(sep separator, lines []line) pairs {
	var p pairs
	for _, l := range sample(lines) {
		if !strings.Contains(l.text, string(sep)) {
			continue
		}
		cells := sep.split(l.text)
		if len(cells) == 2 && isDigits(cells[0].text) && isNumber(cells[1].text) {
			p.rows = append(p.rows, row{l, cells})
		}
	}
	isAlone := func(l line) bool { return !strings.Contains(l.text, string(sep)) && isNumber(l.text) }
	p.everyLine = len(p.rows) > 0 && !slices.ContainsFunc(lines, isAlone)
	return p
}

// startWithCount reports whether the first halves look like the numbers of rows:
// they rise from at most the given start, and the second halves are not those of a
// sweep such as 1,5 2,5 3,5.
func (p pairs) startWithCount(start int) bool {
	last, varied := -1, false
	for n, r := range p.rows {
		count, err := strconv.Atoi(r.cells[0].text)
		if err != nil || count <= last || n == 0 && count > start {
			return false
		}
		last = count
		varied = varied || r.cells[1].text != p.rows[0].cells[1].text
	}
	return varied
}

// unlikeDecimals reports whether the second halves are written as no program
// writes places: with a zero at the end, as in 95,10, yet of different lengths.
func (p pairs) unlikeDecimals() bool {
	padded, uneven := false, false
	for _, r := range p.rows {
		places := r.cells[1].text
		padded = padded || len(places) > 1 && strings.HasSuffix(places, "0") && isDigits(places)
		uneven = uneven || len(places) != len(p.rows[0].cells[1].text)
	}
	return padded && uneven
}
