package anglefile

import (
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

var pair = pattern(`^\d+,\d*$`)

// settleCommas decides on a file in which every number looks like 90,4.
func (r *reader) settleCommas(t *table) error {
	isPair := func(l line) bool { return pair().MatchString(l.text) }
	if t.separator != none || !every(t.rows, func(l line) bool { return isPair(l) || !isNumber(whole(l)) }) ||
		!slices.ContainsFunc(t.rows, func(l line) bool { return isPair(l) && isBareNumber(l.text) }) {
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
	case r.column == "2" || r.column == All, !oneName && (r.column != "" || len(t.rows) > 1 && halves.rises()):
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
