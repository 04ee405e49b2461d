package anglefile

import (
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// isList reports whether all fields are angles, as against those of one column.
func (r *reader) isList(t table) bool {
	hasWord := func(l line) bool {
		return slices.ContainsFunc(t.fields(l), func(field string) bool { return field != "" && !isValue(field) })
	}
	// A row may be as long as the first with the empty fields at its end, or without them.
	isAsLong := func(l line) bool {
		first, s := t.rows[0], string(t.separator)
		return len(t.fields(l)) == len(t.fields(first)) ||
			!t.separator.isBlank() && strings.Count(l.text, s) == strings.Count(first.text, s)
	}
	switch {
	case r.wrapped || r.score(r.name.text) >= asked:
		return true
	case t.names != nil:
		return false
	case t.width() < 2:
		return true
	case r.column != "":
		return r.column == All
	case len(t.rows) == 1:
		// Its only number may stand beside words, a date, or pandas' index 0.
		numbers := only(t.fields(t.rows[0]), func(f string) bool {
			return isNumber(f) || startsWithDigit(f) && !date().MatchString(f)
		})
		return len(numbers) > 2 || len(numbers) == 2 && numbers[0] != "0"
	case most(sample(t.rows), hasWord) || len(t.rows) > 2 && countsUp(t.column(0)):
		return false
	}
	return t.rises() || !every(t.rows, isAsLong)
}

// rises reports whether the rows hold only angles, which go up from field to field.
func (t table) rises() bool {
	var angles []angle.Angle
	for _, l := range sample(t.rows) {
		for _, field := range t.fields(l) {
			a, err := parseValue(field)
			if err != nil || len(angles) > 0 && a.Cmp(angles[len(angles)-1]) <= 0 {
				return false
			}
			angles = append(angles, a)
		}
	}
	return true
}

// readList makes an entry of each field. A line that is mostly words is one entry.
func (r *reader) readList(t table) error {
	if r.column != "" && r.column != "1" && r.column != All && r.score(r.name.text) < asked {
		return badinput.Errorf("there is no column %s: the list has only one, so leave out --column",
			badinput.Quote(r.column))
	}
	isColumn, empty := r.name.text != "" && t.separator == none, []line(nil)
	for n, l := range t.rows {
		for _, field := range t.listFields(l) {
			if field == "" || !strings.EqualFold(field, r.name.text) { // the name recurs in files that were joined
				r.add(l, field)
			}
		}
		if isColumn && n > 0 && l.number > t.rows[n-1].number+1 && (r.comments == nil || r.comments[0].number > l.number) {
			empty = append(empty, line{number: l.number - 1})
		}
	}
	if len(r.Entries) > len(t.rows) && !r.wrapped {
		r.note("the file is read as a list of %d angles; --column NUMBER takes just one column", len(r.Entries))
	}
	mayBeRow := func(l line) bool {
		return isColumn && isNumber(l.text) || t.separator != none && r.separator != tab && holdsNumber(l)
	}
	r.noteLines(only(r.comments, mayBeRow), "a comment, or ends in one")
	r.noteLines(empty, "empty, so an angle may be missing")
	return nil
}

// listFields divides a line of a list, in which people mix their separators.
func (t table) listFields(l line) []string {
	if isBareNumber(l.text) && t.separator != comma {
		return []string{l.text}
	}
	fields := t.separator.split(strings.Replace(l.text, " and ", string(t.separator), 1))
	if len(fields) < 2 && !isValue(whole(l)) {
		fields = guessSeparator([]line{l}).split(l.text)
	}
	fields = slices.DeleteFunc(fields, func(field string) bool { return field == "" })
	if !most(fields, isValue) && t.separator != tab {
		return []string{whole(l)}
	}
	return fields
}

var twoParts = pattern(`^\d+,\d*$`)

// settleCommas decides on a file in which every number looks like 90,4.
func (r *reader) settleCommas(t *table) error {
	hasTwoParts := func(l line) bool { return twoParts().MatchString(l.text) }
	if t.separator != none || !every(t.rows, func(l line) bool { return hasTwoParts(l) || !isNumber(whole(l)) }) ||
		!slices.ContainsFunc(t.rows, func(l line) bool { return hasTwoParts(l) && isBareNumber(l.text) }) {
		return nil
	}
	halves := table{rows: t.rows, separator: comma}
	seconds := halves.column(1)
	// No program writes 95,10 beside 90,4, and people do so only within one degree.
	unlikePlaces := len(slices.Compact(halves.column(0))) == len(seconds) &&
		!every(seconds, func(s string) bool { return len(s) == len(seconds[0]) }) &&
		slices.ContainsFunc(seconds, func(s string) bool { return len(s) > 1 && strings.HasSuffix(s, "0") })
	oneName, first := r.score(t.header.text) >= exact, badinput.Quote(t.rows[0].text)
	switch {
	case r.column == "2" || r.column == All, !every(seconds, isDigits) && countsUp(halves.column(0)) && every(seconds, isNumber),
		!oneName && (r.column != "" || len(t.rows) > 1 && halves.rises()):
		t.separator = comma
	case mayBeIndexed(t.rows), !oneName && (unlikePlaces || strings.Contains(t.header.text, ",")):
		return badinput.Errorf("line %d, %s, may be one angle with a decimal comma, or two columns: for columns "+
			"give --column 1 or --column 2; for decimals write points, or put each angle in quotes",
			t.rows[0].number, first)
	case !oneName:
		r.note("line %d, %s, is read as one angle with a decimal comma; for two columns give --column 1 or 2, "+
			"and for two angles --column all", t.rows[0].number, first)
	}
	return nil
}

// mayBeIndexed reports whether an index stands before the commas, as in 0,90 1,95 but not in
// 1,5 2,5.
func mayBeIndexed(rows []line) bool {
	halves := table{rows: rows, separator: comma}
	firsts, seconds := halves.column(0), halves.column(1)
	return len(firsts) > 1 && (firsts[0] == "0" || firsts[0] == "1") && every(firsts, isDigits) &&
		len(slices.Compact(firsts)) == len(seconds) && len(slices.Compact(seconds)) > 1
}
