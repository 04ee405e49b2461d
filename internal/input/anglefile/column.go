package anglefile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// readTable takes the angles from their column, or from their row.
func (r *reader) readTable(t table) error {
	if len(t.rows) == 0 {
		return nil
	}
	for _, stray := range t.strays {
		r.reject(stray.line, "%s stands above the header in line %d: move it below",
			badinput.Quote(stray.text), t.header.number)
	}
	if rows := t.rowsOfAngles(); r.column == "" && rows != nil {
		r.readAcross(t, rows)
		return nil
	}
	if err := r.alignHeader(&t); err != nil {
		return err
	}
	column, err := r.chooseColumn(t)
	if err != nil {
		return err
	}
	r.name = line{number: t.header.number, text: t.header.at(column)}
	return r.readDown(t, column)
}

// alignHeader deals with a header that is one name short. R and pandas leave out
// the name of the first column, which labels the rows.
func (r *reader) alignHeader(t *table) error {
	names := t.header.cells
	if len(names) == 0 || len(names) != width(t.rows)-1 || names[0].text == "" || t.lastNameIsEmpty() {
		return nil
	}
	all := func(is func(row) bool) bool {
		return !slices.ContainsFunc(sample(t.rows), func(r row) bool { return !is(r) })
	}
	quotedLabels := all(func(r row) bool { return len(r.cells) > 1 && r.cells[0].quoted }) && names[0].quoted &&
		!all(func(r row) bool { return r.cells[len(r.cells)-1].quoted && r.cells[1].quoted })
	wholeLabels := all(func(r row) bool { return isDigits(r.at(0)) })
	wordLabels := !t.holdsNumbers(0)
	firstIsAngle := readName(names[0].text).rank != unrelated
	namesIndex := slices.Contains([]string{"n", "i", "id", "no", "nr", "index"}, strings.ToLower(names[0].text))
	// In "1,95,8" the extra cell may come from a decimal comma.
	mayBeDecimal := t.separator == comma && len(names) > 1 &&
		all(func(r row) bool { return isDigits(r.at(len(names)-1)) && isDigits(r.at(len(names))) })
	switch {
	case quotedLabels && (wholeLabels || wordLabels),
		wordLabels && firstIsAngle,
		t.separator.isBlank() && t.header.indented && (wholeLabels || wordLabels),
		t.startsWithIndex() && !namesIndex && !mayBeDecimal:
		t.header.cells = slices.Concat([]cell{{}}, names)
	case isDigits(r.column):
		t.header = row{}
	case len(names) == 1: // a title
		r.titles = append(r.titles, t.header.line)
		t.header = row{}
	case wholeLabels || wordLabels:
		return badinput.Errorf("the header in line %d has %d names, but the rows have %d cells: give --column "+
			"NUMBER, or name each column and put any decimal commas in quotes",
			t.header.number, len(names), len(names)+1)
	}
	return nil
}

// chooseColumn returns the column of the angles, counted from 0.
func (r *reader) chooseColumn(t table) (int, error) {
	columns := len(t.header.cells)
	for _, each := range sample(t.rows) {
		columns = max(columns, len(each.cells))
	}
	if r.column != "" {
		return r.wantedColumn(t, columns)
	}
	if columns == 1 {
		return 0, nil
	}
	named := t.namedColumns()
	candidates := named
	if len(named) == 0 {
		candidates = t.numberColumns(columns)
	}
	if len(candidates) != 1 {
		cause := "no column is named as an angle"
		if len(named) > 0 {
			cause = "several columns are named as angles"
		}
		return 0, badinput.Errorf("%s: choose with --column NAME or NUMBER among %s",
			cause, t.describeAll(columns))
	}
	column := candidates[0]
	if !t.isEvident(column) {
		r.note("the angles are taken from column %s; --column chooses another", t.describe(column))
	}
	return column, nil
}

// namedColumns returns the columns that are best named as angles. Degrees are
// preferred to other units.
func (t table) namedColumns() []int {
	var best []int
	bestScore := 0
	for column, c := range t.header.cells {
		name := readName(c.text)
		if name.rank == unrelated {
			continue
		}
		score := int(name.rank)
		if name.unit == "" && t.holdsNumbers(column) {
			score += int(exact)
		}
		if score > bestScore {
			best, bestScore = nil, score
		}
		if score == bestScore {
			best = append(best, column)
		}
	}
	// "Dragon angles" or "Monday angles" over two columns of numbers is a title.
	if len(best) == 1 && t.mayBeTitle() && slices.Contains(wordsOf(t.header.text), "angles") {
		return nil
	}
	return best
}

// mayBeTitle reports whether the header could be a phrase that happens to have
// as many parts as the table has columns.
func (t table) mayBeTitle() bool {
	text := t.header.text
	dividedLikeRows := !t.separator.isBlank() && strings.Contains(text, string(t.separator)) &&
		!strings.Contains(text, ", ")
	return !dividedLikeRows && t.separator != gap && !strings.Contains(text, `"`) &&
		!isPlainHeader(t.header.cells) &&
		len(wordsOf(text)) > 1
}

// isEvident reports whether the choice of a column needs no note.
func (t table) isEvident(column int) bool {
	for other, c := range t.header.cells {
		if name := readName(c.text); other != column && name.rank != unrelated && name.unit == "" {
			return false
		}
	}
	return readName(t.header.at(column)).rank == exact && !t.mayBeTitle()
}

// numberColumns returns the columns of numbers, but for an index and those that
// are named as something else.
func (t table) numberColumns(columns int) []int {
	var found []int
	for column := range columns {
		isIndex := column == 0 && (t.startsWithIndex() || t.header.cells != nil && t.header.at(0) == "")
		isOther := otherWords()[strings.ToLower(t.header.at(column))]
		if !isIndex && !isOther && t.holdsNumbers(column) {
			found = append(found, column)
		}
		if len(found) > 1 {
			break
		}
	}
	return found
}

// wantedColumn finds the column that --column gives.
func (r *reader) wantedColumn(t table, columns int) (int, error) {
	var found []int
	if number, err := strconv.Atoi(r.column); err == nil {
		if 1 <= number && number <= columns {
			return number - 1, nil
		}
	} else {
		for column, c := range t.header.cells {
			if strings.EqualFold(c.text, r.column) {
				found = append(found, column)
			}
		}
		inFull := len(found) > 0
		for column, c := range t.header.cells {
			if !inFull && isCalled(c.text, r.column) {
				found = append(found, column)
			}
		}
	}
	switch len(found) {
	case 0:
		return 0, badinput.Errorf("there is no column %s: give --column a name or number among %s",
			badinput.Quote(r.column), t.describeAll(columns))
	case 1:
		return found[0], nil
	}
	return 0, badinput.Errorf("several columns are called %s: give --column a number among %s",
		badinput.Quote(r.column), t.describeAll(columns))
}

// isCalled reports whether a heading is the wanted one, in any case and with or
// without its unit.
func isCalled(heading, wanted string) bool {
	if isDigits(wanted) {
		return false
	}
	if strings.EqualFold(heading, wanted) {
		return true
	}
	size := len(wanted)
	return len(heading) > size && strings.EqualFold(heading[:size], wanted) && isUnit(trim(heading[size:]))
}

// describe shows a column by its number, and its name or else its first cell.
func (t table) describe(column int) string {
	if name := t.header.at(column); name != "" && !isDigits(name) {
		return fmt.Sprintf("%d (%s)", column+1, badinput.Quote(name))
	}
	return fmt.Sprintf("%d (from %s down)", column+1, badinput.Quote(t.rows[0].at(column)))
}

func (t table) describeAll(columns int) string {
	const mostShown = 8
	var shown []string
	for column := range min(columns, mostShown) {
		shown = append(shown, t.describe(column))
	}
	if columns > mostShown {
		shown = append(shown, fmt.Sprintf("… %d", columns))
	}
	return strings.Join(shown, ", ")
}
