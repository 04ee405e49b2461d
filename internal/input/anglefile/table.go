package anglefile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A table is the lines of data, the way to divide them, and what stands above them.
type table struct {
	above, rows []line
	separator   separator
	header      line     // the last of those above
	names       []string // nil if it does not name the columns
}

func (t table) fields(l line) []string { return t.separator.split(l.text) }

// column returns the first fields of a column, counted from 0, in the rows that have a value.
func (t table) column(n int) (fields []string) {
	for _, l := range sample(t.rows) {
		if row := t.fields(l); hasValue(row) {
			fields = append(fields, at(row, n))
		}
	}
	return fields
}

// width is the commonest number of fields in a row with a value.
func (t table) width() int {
	counts, best := map[int]int{}, 0
	for _, l := range sample(t.rows) {
		if fields := t.fields(l); hasValue(fields) {
			counts[len(fields)]++
			if counts[len(fields)] >= counts[best] {
				best = len(fields)
			}
		}
	}
	return best
}

// readTable makes an entry for each row, and notes the numbers that it leaves out.
func (r *reader) readTable(t table) error {
	chosen, err := r.chooseColumn(t)
	if err != nil {
		return err
	}
	if t.names != nil {
		r.takeName(t.header, at(t.names, chosen))
	}
	width := cmp.Or(len(t.names), t.width())
	hasNumbers := map[int]bool{}
	var summaries []line
	for _, l := range t.rows {
		fields := t.fields(l)
		field, next := at(fields, chosen), at(fields, chosen+1)
		switch {
		case strings.EqualFold(l.text, t.header.text): // files that were joined
		case t.names != nil && t.continuesHeader(l):
			r.headings = append(r.headings, l)
		case !hasDigit(l.text) && len(fields) > 1 && slices.ContainsFunc(fields, isAngleName):
			return badinput.Errorf("line %d starts another table, %s: give each table a file of its own",
				l.number, badinput.Quote(l.text))
		case chosen > 0 && dictionary()[strings.ToLower(strings.TrimSuffix(at(fields, 0), ":"))].has(summary):
			summaries = append(summaries, l)
		case !t.fits(l, fields, chosen, width):
			r.reject(l, "has %d fields where the table has %d: fill each column, "+
				"and put quotes round a field that holds the separator", len(fields), width)
		default:
			if isUnit(next) && !meaningOf(next).has(degrees) {
				field += " " + next
			}
			r.add(l, field)
			for column, field := range fields {
				hasNumbers[column] = hasNumbers[column] || hasDigit(field)
			}
		}
	}
	r.noteColumns(t, chosen, hasNumbers)
	r.noteLines(summaries, "taken for a summary, and left out")
	r.noteLines(only(r.comments, holdsNumber), "a comment, or ends in one")
	return nil
}

// fits reports whether a row's field is surely in the column that it seems to be in.
func (t table) fits(l line, fields []string, column, width int) bool {
	switch {
	case len(fields) == width:
		return true
	case t.separator.isBlank(): // any field may be the missing one, or have several words
		return column == 0 && !l.indented || len(fields) > width && every(fields[:min(column, len(fields))], isValue)
	case t.separator == comma && len(fields) > width: // any comma may be a decimal one
		return column == 0 && !(isDigits(fields[0]) && isDigits(at(fields, 1)))
	}
	return true
}

// countsUp reports whether fields count from 0 or 1, as an index does.
func countsUp(fields []string) bool {
	first := 0.0
	for n, field := range fields {
		number, err := strconv.ParseFloat(strings.Trim(field, ".():"), 64)
		if n == 0 && number == 1 {
			first = 1
		}
		if err != nil || number != first+float64(n) {
			return false
		}
	}
	return true
}

func (t table) isIndex(column int) bool {
	return column == 0 && (countsUp(t.column(0)) || t.names != nil && t.names[0] == "" && every(t.column(0), isDigits))
}

// describe shows a column by its number, and its name or else its first field.
func (t table) describe(column int) string {
	if name := at(t.names, column); name != "" && !isDigits(name) {
		return fmt.Sprintf("column %d (%s)", column+1, badinput.Quote(name))
	}
	return fmt.Sprintf("column %d (from %s down)", column+1, badinput.Quote(at(t.fields(t.rows[0]), column)))
}
