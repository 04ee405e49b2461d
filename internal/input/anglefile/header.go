package anglefile

import (
	"cmp"
	"slices"
	"strings"
)

var (
	// The header that pandas gives to columns without names: 0, or 0,1,2 and so on.
	defaultHeader = pattern(`^[\s,;|&{}"]*0([\s,;|&"]+1([\s,;|&"]+2\b.*)?)?[\s|"\\]*$`)
	numberedTitle = pattern(`^\pL+ #?\d+:?$`) // "Run 3" is never a row
)

// findTable divides the lines into rows and what stands above them. A header that names the
// angles settles where the rows start. Of several with no row between them, the last counts.
func (r *reader) findTable() (t table) {
	namesAngles := func(name string) bool { return r.score(name) > unnamed && !isValue(name) }
	for n, l := range sample(r.lines) {
		if under := r.tableAt(n); !r.wrapped && under.readHeader(namesAngles, r.separator) {
			t = under
		}
		if t.names != nil && hasValue(t.fields(l)) {
			break
		}
	}
	if t.names != nil {
		return t
	}
	if r.cutLabels() || r.wrapped {
		return table{rows: r.lines, separator: cmp.Or(r.separator, guessSeparator(r.lines))}
	}
	t = r.tableAt(r.firstRow())
	headed, isAny := t, func(string) bool { return true }
	if headed.readHeader(isAny, r.separator) && (headed.separator != blank || len(t.rows) > 1) {
		return headed
	}
	t.separator = cmp.Or(r.separator, guessSeparator(t.rows))
	return t
}

// tableAt returns the table whose rows start at a line. Its header may be the line above or,
// unless that names the angle, a comment between the two.
func (r *reader) tableAt(start int) table {
	t := table{above: r.lines[:start], rows: r.lines[start:]}
	if start > 0 {
		t.header = r.lines[start-1]
	}
	if len(t.rows) == 0 || isAngleName(t.header.text) && !isPlural(t.header.text) {
		return t
	}
	for _, l := range sample(r.comments) {
		isBetween := t.header.number < l.number && l.number < t.rows[0].number
		if isBetween && (start == 0 || meaningOf(l.text).has(theAngle|anAngle|degrees)) {
			t.header = l
		}
	}
	return t
}

// firstRow returns the index of the first line that is no title, date or name.
func (r *reader) firstRow() int {
	start, least := 0, 0
	for n, l := range sample(r.lines) {
		if n == start && numberedTitle().MatchString(l.text) && meaningOf(l.text).has(noAngle) {
			least = n + 1
		}
		if n == start && defaultHeader().MatchString(l.text) && !mayBeIndexed(r.lines[n:]) {
			return n + 1
		}
		if n == start && isHeading(l) || rank(whole(l)) == exact && !hasDigit(l.text) {
			start = n + 1
		} else if startsWithDigit(l.text) || isValue(whole(l)) {
			break
		}
	}
	// Rows that start with words or a date look like titles, but have the shape of a later row.
	t := table{separator: guessSeparator(r.lines[start:])}
	if start == len(sample(r.lines)) {
		t.separator = guessSeparator(r.lines[least:])
		if rows := only(r.lines[least:start], func(l line) bool { return t.isLike(l, l) }); len(rows) > 0 {
			return least + slices.IndexFunc(r.lines[least:], func(l line) bool { return t.isLike(l, rows[len(rows)-1]) })
		}
		return start
	}
	for start > least && t.isLike(r.lines[start-1], r.lines[start]) {
		start--
	}
	return start
}

// isLike reports whether two lines have several fields, and a value in the same column. Where
// blanks divide them, all their values must be.
func (t table) isLike(a, b line) bool {
	ofA, ofB := t.fields(a), t.fields(b)
	for column, field := range ofA {
		if len(ofA) > 1 && isValue(field) && isValue(at(ofB, column)) {
			return t.separator != blank || slices.EqualFunc(ofA, ofB, func(x, y string) bool { return isValue(x) == isValue(y) })
		}
	}
	return false
}

// readHeader reports whether the header has a name for each column, and one that is wanted.
// It sets the names, and the separator, unless the file has settled on another.
func (t *table) readHeader(isWanted func(name string) bool, settled separator) bool {
	text, said := t.header.text, meaningOf(t.header.text)
	if len(t.rows) == 0 || startsWithDigit(text) && !defaultHeader().MatchString(text) {
		return false
	}
	isSure := said.has(setting|counter) && !said.has(unknown) && !hasDigit(text) // as "angle level" is
	for _, s := range separators {
		t.names, t.separator = s.split(text), s
		if !strings.Contains(text, string(s)) || !slices.ContainsFunc(t.names, isWanted) {
			continue
		}
		if !s.isIn(t.rows) && (isSure || len(t.above) == 0) { // NumPy leaves its comment to the user
			t.separator = guessSeparator(t.rows)
		}
		if t.separator == none {
			t.separator = comma
		}
		// A title, too, may be divided by blanks or by a comma and a blank, or have empty fields.
		mayBeTitle := !isSure && !strings.Contains(text, `"`) &&
			(s == blank || s == comma && strings.Contains(text, ", ") || len(t.names) == 1 && strings.Contains(t.names[0], " "))
		if cmp.Or(settled, t.separator) == t.separator && t.fitNames(s) && !(mayBeTitle && t.hasTitle()) {
			return true
		}
	}
	return false
}

// hasTitle decides on a header that may be prose.
func (t table) hasTitle() bool {
	text := t.header.text
	isProse := isPlural(text) && !meaningOf(text).has(setting) || holdsNumber(t.header) && !startsWithDigit(text)
	return isProse || t.separator != guessSeparator(t.rows) || len(t.names) < t.width() || t.rises()
}

// fitNames reports whether the names, which the separator divided, are those of the columns. It
// adds those that are left empty: the first, in R and pandas, and the last, in a spreadsheet.
func (t *table) fitNames(s separator) bool {
	// Only a pivot table and pandas have numbers for names.
	isPivot := isAngleName(t.names[0]) && !s.isBlank() && isNumber(at(t.fields(t.rows[0]), 0))
	if hasValue(t.names) && !isPivot && !defaultHeader().MatchString(t.header.text) {
		return false
	}
	width := t.width()
	if s != bar && strings.HasSuffix(t.header.text, string(s)) {
		t.names = append(t.names, make([]string, max(1, width-len(t.names)))...)
	} else if len(t.names) == width-1 && t.hasRowLabels() {
		t.names = slices.Insert(t.names, 0, "")
	}
	isAsWide := func(l line) bool { return len(t.fields(l)) == len(t.names) || t.continuesHeader(l) }
	switch {
	case len(t.names) < 2, hasValue(t.names) && len(t.names) != width:
		return false
	case t.separator == gap:
		return every(sample(t.rows), isAsWide)
	case t.separator == blank || t.separator != s:
		return len(t.names) == width
	}
	return s.isIn(t.rows)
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
	return isMarked && most(first, isDigits) ||
		countsUp(first) && !meaningOf(t.names[0]).has(counter) && !mayBeDecimal
}

// continuesHeader spots a line of units under the names, or pandas' name of the index.
func (t table) continuesHeader(l line) bool {
	fields := t.fields(l)
	return l == t.rows[0] && !hasValue(fields) &&
		(slices.ContainsFunc(fields, isUnit) || len(fields) == 1 && at(t.names, 0) == "" && t.separator != comma)
}
