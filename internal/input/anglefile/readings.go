package anglefile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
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
		if spaced.startWithCount() {
			return none, badinput.Errorf("%s may be a product or two columns: write * in a product, or give "+
				"--column 2",
				spaced.example())
		}
	}
	if isCommaHeader(line{text: heading}) || slices.ContainsFunc(sample(lines), isCommaHeader) {
		return comma, nil
	}
	return r.settleCommas(findPairs(comma, lines[start:]), heading)
}

// settleCommas tells decimal commas from separators, by the heading above them.
func (r *reader) settleCommas(p pairs, heading string) (separator, error) {
	names := comma.split(heading)
	severalNames := len(names) > 1 && !isUnit(names[1].text)
	if len(p.rows) == 0 || !p.everyLine && !severalNames {
		return none, nil
	}
	isAskedFor := r.column != "" && strings.EqualFold(heading, r.column)
	oneName := !severalNames && (readName(heading).rank == exact || isAskedFor)
	lastNameIsEmpty := len(names) == 1 && strings.Count(heading, ",") == strings.Count(p.rows[0].text, ",")
	isHeader := (severalNames || lastNameIsEmpty) && !strings.Contains(heading, ", ")

	const twoReadings = "%s may be one angle with a decimal comma, or two columns"
	if p.everyLine {
		switch {
		case isHeader, isPlainHeader(blank.split(heading)), r.column != "" && !oneName, r.column == "2":
			return comma, nil
		case severalNames, p.startWithCount(), !oneName && p.unlikeDecimals():
			return none, badinput.Errorf(twoReadings+": for columns give --column 1 or --column 2; "+
				"for decimals write points, or put each angle in quotes", p.example())
		case oneName:
			return none, nil
		}
	}
	r.note(twoReadings+". It is read as one angle; for columns, give --column or a header such as angle,level",
		p.example())
	return none, nil
}

func isCommaHeader(l line) bool { return !isBareNumber(l.text) && isPlainHeader(comma.split(l.text)) }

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

// example names the first pair, as the subject of a sentence.
func (p pairs) example() string {
	return fmt.Sprintf("line %d, %s,", p.rows[0].number, badinput.Quote(p.rows[0].text))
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

// startWithCount reports whether the first halves look like the numbers of rows: they
// rise from 0 or 1 with few gaps. That is not so in a sweep such as 1,5 2,5 3,5, or
// beside places such as those of 2,05.
func (p pairs) startWithCount() bool {
	last, varied := -1, false
	for n, r := range p.rows {
		count, err := strconv.Atoi(r.at(0))
		if err != nil || count <= last || count > 2*n+1 || len(r.at(1)) > 1 && r.at(1)[0] == '0' {
			return false
		}
		last = count
		varied = varied || r.at(1) != p.rows[0].at(1)
	}
	return varied
}

// unlikeDecimals reports whether the second halves are written as no program writes
// places: with a zero at the end, as in 95,10, yet of different lengths. People do write
// so, when they list angles within one degree.
func (p pairs) unlikeDecimals() bool {
	padded, uneven := false, false
	for n, r := range p.rows {
		if n > 0 && r.at(0) == p.rows[n-1].at(0) {
			return false
		}
		places := r.at(1)
		padded = padded || len(places) > 1 && strings.HasSuffix(places, "0") && isDigits(places)
		uneven = uneven || len(places) != len(p.rows[0].at(1))
	}
	return padded && uneven
}
