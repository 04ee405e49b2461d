package anglefile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// guessTable returns the data of a file in which no header names the angles.
func (r *reader) guessTable() (table, error) {
	start := r.firstRow()
	t := table{rows: r.lines[start:], separator: cmp.Or(r.separator, guessSeparator(r.lines[start:]))}
	// A row that starts with words or a date looks like a heading, but has the shape of the next.
	for start > 0 && len(t.rows) > 0 && t.isLike(r.lines[start-1], t.rows[0]) {
		start--
		t.rows = r.lines[start:]
	}
	r.headings = append(r.headings, r.lines[:start]...)
	headed, ok := r.tableUnder(start, func(string) bool { return true })
	if ok && (headed.separator != blank || len(t.rows) > 1) {
		return headed, nil
	}
	t.header = headed.header
	return t, r.settleCommas(&t)
}

var startsLow = pattern(`^[01],`)

// firstRow returns the index of the first line that is no heading.
func (r *reader) firstRow() int {
	start := 0
	for n, l := range sample(r.lines) {
		isIndexed := l.text == "0,1" && n+1 < len(r.lines) && startsLow().MatchString(r.lines[n+1].text)
		switch {
		case r.wrapped:
			return 0
		case n == start && defaultHeader().MatchString(l.text) && !isIndexed:
			return n + 1
		case n == start && isHeading(l), rank(whole(l)) == exact && !hasDigit(l.text):
			start = n + 1
		case startsWithDigit(l.text) || isValue(whole(l)):
			return start
		}
	}
	if start == len(sample(r.lines)) { // every line starts with words or a date
		s := guessSeparator(r.lines)
		if n := slices.IndexFunc(r.lines, func(l line) bool { return hasValue(s.split(l.text)) }); n >= 0 {
			return n
		}
	}
	return start
}

// isLike reports whether two lines have several fields, and their values in the same columns.
func (t table) isLike(a, b line) bool {
	fields := t.fields(a)
	return len(fields) > 1 && hasValue(fields) && !defaultHeader().MatchString(a.text) &&
		slices.EqualFunc(fields, t.fields(b), func(x, y string) bool { return isValue(x) == isValue(y) })
}

var pair = pattern(`^\d+,\d*$`)

// settleCommas decides on a file in which every number looks like 90,4.
func (r *reader) settleCommas(t *table) error {
	isPair := func(l line) bool { return pair().MatchString(l.text) }
	if t.separator != none || !every(t.rows, func(l line) bool { return isPair(l) || !isNumber(whole(l)) }) ||
		!slices.ContainsFunc(t.rows, func(l line) bool { return isPair(l) && isBareNumber(l.text) }) {
		return nil
	}
	halves := table{rows: t.rows, separator: comma}
	firsts, seconds := halves.column(0), halves.column(1)
	neverRepeats := len(slices.Compact(firsts)) == len(seconds)
	// Against an index speaks a sweep such as 1,5 2,5 3,5.
	mayBeIndex := neverRepeats && startsLow().MatchString(t.rows[0].text) && slices.Min(seconds) != slices.Max(seconds)
	// No program writes 95,10 beside 90,4, and people do so only within one degree.
	unlikePlaces := neverRepeats && !every(seconds, func(s string) bool { return len(s) == len(seconds[0]) }) &&
		slices.ContainsFunc(seconds, func(s string) bool { return len(s) > 1 && strings.HasSuffix(s, "0") })
	oneName, first := r.score(t.header.text) >= exact, badinput.Quote(t.rows[0].text)
	switch {
	case r.column == "2" || r.column == All, !oneName && (r.column != "" || len(t.rows) > 1 && halves.rises()):
		t.separator = comma
	case mayBeIndex, !oneName && (unlikePlaces || strings.Contains(t.header.text, ",")):
		return badinput.Errorf("line %d, %s, may be one angle with a decimal comma, or two columns: for columns "+
			"give --column 1 or --column 2; for decimals write points, or put each angle in quotes",
			t.rows[0].number, first)
	case !oneName:
		r.note("line %d, %s, is read as one angle with a decimal comma; for two columns give --column 1 or 2, "+
			"and for two angles --column all", t.rows[0].number, first)
	}
	return nil
}
