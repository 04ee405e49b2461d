package anglefile

import (
	"slices"
	"strings"
)

// The header that pandas gives to columns without names: 0, or 0,1,2 and so on.
var defaultHeader = pattern(`^[\s,;|&{}"]*0([\s,;|&"]+1([\s,;|&"]+2\b.*)?)?[\s|"\\]*$`)

// findNamedTable looks for a header of several names, one of them the angle's. Of several with
// no data between them it takes the last. Facts may stand above it, but no angles.
func (r *reader) findNamedTable() (t table, found bool) {
	isWanted := func(name string) bool { return r.score(name) > unnamed && !isValue(name) }
	start := 0
	for n, l := range sample(r.lines) {
		if under, ok := r.tableUnder(n, isWanted); ok {
			t, found, start = under, true, n
		}
		if found && hasValue(t.fields(l)) {
			break
		}
	}
	for _, l := range r.lines[:max(start-1, 0)] {
		if every(t.fields(l), isNumber) && !isHeading(l) {
			r.reject(l, "stands above the header in line %d: move it below", t.header.number)
		} else {
			r.headings = append(r.headings, l)
		}
	}
	if found && t.continuesHeader(t.rows[0]) {
		r.headings, t.rows = append(r.headings, t.rows[0]), t.rows[1:]
	}
	return t, found
}

// continuesHeader spots a line of units or types under the names, or pandas' name of the index.
func (t table) continuesHeader(l line) bool {
	fields := t.fields(l)
	isUnitOrType := func(field string) bool { return isUnit(field) || field == "<dbl>" || field == "f64" }
	return !hasValue(fields) &&
		(slices.ContainsFunc(fields, isUnitOrType) || len(fields) == 1 && t.names[0] == "" && t.separator != comma)
}

// lineAbove returns the line before lines[n], or before the first line the last comment.
func (r *reader) lineAbove(n int) (above line) {
	if n > 0 {
		return r.lines[n-1]
	}
	for _, comment := range r.comments {
		if comment.number < r.lines[0].number {
			above = comment
		}
	}
	return above
}

// tableUnder returns the table whose rows start at a line, if the line above has a name for each
// column, and one that is wanted.
func (r *reader) tableUnder(start int, isWanted func(name string) bool) (table, bool) {
	t := table{header: r.lineAbove(start), rows: r.lines[start:]}
	text, said := t.header.text, meaningOf(t.header.text)
	if r.wrapped || start >= len(r.lines) || startsWithDigit(text) && !defaultHeader().MatchString(text) {
		return t, false
	}
	isSure := said.has(setting|counter) && !said.has(unknown) && !hasDigit(text) // as "angle level" is
	for _, s := range separators {
		names := s.split(text)
		if !strings.Contains(text, string(s)) || !slices.ContainsFunc(names, isWanted) {
			continue
		}
		// A title, too, may be divided by blanks or by a comma and a blank, or have empty fields.
		mayBeTitle := !isSure && !strings.Contains(text, `"`) &&
			(s == blank || s == comma && strings.Contains(text, ", ") || len(names) == 1 && strings.Contains(names[0], " "))
		ofRows := []separator{s}
		if isSure || start == 0 && !mayBeTitle { // NumPy leaves the comment to the user
			ofRows = append(ofRows, separators...)
		}
		for _, t.separator = range ofRows {
			t.names = names
			if r.separator != "" && t.separator != r.separator || !t.fitNames(s) {
				continue
			}
			if !mayBeTitle || !slices.Contains(wordsOf(text), "angles") && !isValue(whole(t.rows[0])) && !t.rises() {
				return t, true
			}
		}
	}
	return t, false
}

// fitNames reports whether the names, which the separator divided, are those of the columns. It
// adds those that are left empty: the first, in R and pandas, and the last, in a spreadsheet.
func (t *table) fitNames(s separator) bool {
	width := t.width()
	// A pivot table has numbers for names, but for the first.
	isPivot := isAngleName(t.names[0]) && !s.isBlank() && len(t.names) == width && every(t.column(0), isNumber)
	if hasValue(t.names) && !isPivot && !defaultHeader().MatchString(t.header.text) {
		return false
	}
	if s != bar && strings.HasSuffix(t.header.text, string(s)) {
		t.names = append(t.names, make([]string, max(1, width-len(t.names)))...)
	} else if len(t.names) == width-1 && t.hasRowLabels() {
		t.names = slices.Insert(t.names, 0, "")
	}
	isAsWide := func(l line) bool { return len(t.fields(l)) == len(t.names) || t.continuesHeader(l) }
	switch {
	case len(t.names) < 2:
		return false
	case t.separator == gap:
		return every(sample(t.rows), isAsWide)
	case t.separator == blank || t.separator != s:
		return len(t.names) == width
	}
	return slices.ContainsFunc(sample(t.rows), func(l line) bool { return strings.Contains(l.text, string(s)) })
}

// hasRowLabels reports whether a first column that has no name labels the rows.
func (t table) hasRowLabels() bool {
	first, last := t.column(0), len(t.names)
	isQuoted := strings.HasPrefix(t.header.text, `"`) && strings.HasPrefix(t.rows[0].text, `"`)
	isMarked := isQuoted || t.separator.isBlank() && t.header.indented
	if !hasValue(first) {
		return isMarked || isAngleName(t.names[0])
	}
	// In "1,95,8" the extra field may come from a decimal comma.
	mayBeDecimal := t.separator == comma && every(append(t.column(last-1), t.column(last)...), isDigits)
	return isMarked && every(first, isDigits) ||
		countsUp(first) && !meaningOf(t.names[0]).has(counter) && !mayBeDecimal
}
