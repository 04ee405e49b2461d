package anglefile

import (
	"slices"
	"strconv"
	"strings"
)

// A row is a line of a table.
type row struct {
	line
	cells []cell
}

// at returns the text of a column, counted from 0.
func (r row) at(column int) string {
	if column < len(r.cells) {
		return r.cells[column].text
	}
	return ""
}

// A table is a file of several columns, or of lists.
type table struct {
	separator separator
	header    row   // without cells if there is none
	strays    []row // what looks like data, above the header
	rows      []row
}

// width is the commonest number of cells in a row with a value.
func width(rows []row) int {
	counts, best := map[int]int{}, 0
	for _, r := range sample(rows) {
		if !hasValue(r.cells) {
			continue
		}
		counts[len(r.cells)]++
		if counts[len(r.cells)] >= counts[best] {
			best = len(r.cells)
		}
	}
	return best
}

// newTable splits the lines, and sets the titles and the header apart.
func (r *reader) newTable(lines []line, sep separator) table {
	rows := make([]row, len(lines))
	for n, l := range lines {
		rows[n] = row{l, sep.split(l.text)}
	}
	t := table{separator: sep}
	columns := width(rows)
	if at := r.namedHeader(rows, sep, columns); at >= 0 {
		t.header, t.rows = rows[at], rows[at+1:]
		for _, above := range rows[:at] {
			if isAllAngles(above.cells) {
				t.strays = append(t.strays, above)
			} else {
				r.titles = append(r.titles, above.line)
			}
		}
		t.takeUnitRow()
		return t
	}

	start := 0
	for start < len(rows) && isAboveData(rows[start], sep, columns) {
		r.titles = append(r.titles, rows[start].line)
		start++
	}
	t.rows = rows[start:]
	if len(t.rows) > 1 && numbersItsColumns(t.rows[0], t.rows[1]) {
		t.header, t.rows = t.rows[0], t.rows[1:]
		r.titles = append(r.titles, t.header.line)
		return t
	}
	if len(t.rows) > 0 {
		t.header = headerFrom(r.lineAbove(lines, start), sep, columns)
	}
	if start > 0 && t.header.cells != nil {
		r.titles = r.titles[:start-1]
	}
	return t
}

// namedHeader returns the index of the row that names the angles, or -1. Of
// several with no data between them, it is the last.
func (r *reader) namedHeader(rows []row, sep separator, columns int) int {
	found := -1
	for n, candidate := range sample(rows) {
		cells := candidate.cells
		isPivot := n+1 < len(rows) && namesAnAngle(cells[:min(1, len(cells))]) && isNumber(rows[n+1].at(0)) &&
			len(cells) == columns && !sep.isBlank()
		if hasValue(cells) && !isPivot {
			if found >= 0 && len(rows[found].cells) >= min(2, columns) {
				break
			}
			continue
		}
		if found >= 0 && isUnitRow(candidate) {
			continue
		}
		isWanted := func(c cell) bool { return r.column != "" && isCalled(c.text, r.column) }
		fits := len(cells) > 1 || columns <= 2 && n+1 < len(rows)
		if sep == blank {
			fits = len(cells) == columns || len(cells) == columns-1 || isPlainHeader(cells)
		}
		isData := func(above row) bool { return hasValue(above.cells) }
		isTooLate := len(cells) < 2 && slices.ContainsFunc(rows[:n], isData)
		if fits && !isTooLate && (namesAnAngle(cells) || slices.ContainsFunc(cells, isWanted)) {
			found = n
		}
	}
	return found
}

func isAllAngles(cells []cell) bool {
	isOther := func(c cell) bool {
		_, err := parseValue(c.text)
		return err != nil
	}
	return len(cells) > 0 && !slices.ContainsFunc(cells, isOther)
}

// isAboveData reports whether a row at the top of a table is a title or header.
func isAboveData(r row, sep separator, columns int) bool {
	if !hasValue(r.cells) {
		return isTitle(r.text) || !slices.ContainsFunc(r.cells, func(c cell) bool { return !c.isName() })
	}
	return len(r.cells) != columns && isTitle(r.text)
}

// numbersItsColumns spots the header that pandas gives to columns without names:
// 0,1,2, after an empty cell if there is an index.
func numbersItsColumns(first, second row) bool {
	cells := first.cells
	if len(cells) < 2 || first.at(0) == "0" && second.at(0) == "1" {
		return false
	}
	if first.at(0) == "" {
		cells = cells[1:]
	}
	for n, c := range cells {
		if c.text != strconv.Itoa(n) {
			return false
		}
	}
	return true
}

// headerFrom reads the line or comment above the data as its header, if it has a
// name for each column. NumPy leaves it to the user how those are separated.
func headerFrom(above line, sep separator, columns int) row {
	for _, s := range []separator{sep, comma, semicolon, gap, blank} {
		cells := s.split(above.text)
		areNames := isPlainHeader(cells) || len(cells) == 1 && readName(above.text).rank == exact
		if areNames && len(cells) == columns-1 { // "#" itself heads the index
			return row{above, cells}
		}
		if len(cells) == columns && !hasValue(cells) {
			return row{above, cells}
		}
	}
	return row{}
}

// isUnitRow spots a second line of a header, with units or R's types: "deg", "<dbl>".
func isUnitRow(r row) bool {
	hasUnit := slices.ContainsFunc(r.cells, func(c cell) bool { return isUnit(c.text) || c.text == "<dbl>" })
	return hasUnit && !hasValue(r.cells)
}

// takeUnitRow moves the units under a header into it.
func (t *table) takeUnitRow() {
	if len(t.rows) == 0 || !isUnitRow(t.rows[0]) {
		return
	}
	units := t.rows[0]
	t.rows = t.rows[1:]
	for n := range t.header.cells {
		// Between blanks, an empty cell leaves no trace of which column a unit is for.
		unit := units.at(n)
		if t.separator.isBlank() && len(units.cells) == 1 && readName(t.header.at(n)).rank != unrelated {
			unit = units.at(0)
		}
		if isUnit(unit) {
			t.header.cells[n].text += " " + unit
		}
	}
}

func (t table) lastNameIsEmpty() bool {
	return !t.separator.isBlank() && t.separator != bar && strings.HasSuffix(t.header.text, string(t.separator))
}

// startsWithIndex reports whether the first column counts the rows, from 0 or 1.
func (t table) startsWithIndex() bool {
	first := 0
	for n, r := range sample(t.rows) {
		count, err := strconv.ParseFloat(strings.TrimRight(r.at(0), ".):"), 64)
		if n == 0 && count == 1 {
			first = 1
		}
		if err != nil || count != float64(first+n) {
			return false
		}
	}
	return true
}

// holdsNumbers reports whether a column has a number in some row.
func (t table) holdsNumbers(column int) bool {
	return slices.ContainsFunc(sample(t.rows), func(r row) bool { return isNumber(r.at(column)) })
}
