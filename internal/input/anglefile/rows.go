package anglefile

import (
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// readDown makes an entry for each row, from one column.
func (r *reader) readDown(t table, column int) error {
	columns := len(t.header.cells)
	if columns == 0 || t.lastNameIsEmpty() {
		columns = max(columns, width(t.rows))
	}
	for _, each := range t.rows {
		text := each.at(column)
		startsWithDigit := text != "" && isDigit(text[0])
		switch {
		case !startsWithDigit && t.repeatsHeader(each):
		case !startsWithDigit && len(each.cells) > 1 && namesAnAngle(each.cells) && !hasValue(each.cells):
			return badinput.Errorf("line %d starts another table, %s: give each table a file of its own",
				each.number, badinput.Quote(each.text))
		case column > 0 && isSummary(each):
			r.note("line %d is taken for a summary, and left out: %s", each.number, badinput.Quote(each.text))
		case !t.fits(each, column, columns):
			r.reject(each.line, "%s has %d cells where the table has %d: fill each column, and put quotes "+
				"round a cell that holds the separator", badinput.Quote(each.text), len(each.cells), columns)
		case hasOtherUnit(each.at(column + 1)):
			r.add(each.number, text+" "+each.at(column+1))
		default:
			r.add(each.number, text)
		}
	}
	return nil
}

// repeatsHeader spots the header of a file that was joined to the first.
func (t table) repeatsHeader(r row) bool {
	return t.header.text != "" && strings.EqualFold(r.text, t.header.text)
}

func isSummary(r row) bool {
	return summaryWords()[strings.ToLower(strings.TrimSuffix(r.at(0), ":"))]
}

func hasOtherUnit(text string) bool { return isUnit(text) && readName(text).unit != "" }

// fits reports whether a row's cell is surely in the column that it seems to be in.
func (t table) fits(r row, column, columns int) bool {
	isText := func(c cell) bool { return !c.isValue() }
	switch {
	case len(r.cells) == columns:
		return true
	case len(r.cells) < columns: // between blanks, any cell may be the missing one
		return !t.separator.isBlank() || column == 0 && !r.indented
	case t.separator == comma && isDigits(r.at(column)) && isDigits(r.at(column+1)): // a decimal comma?
		return false
	case t.separator == comma:
		return column == 0 || t.header.cells == nil && !isDigits(r.at(column))
	case t.separator.isBlank(): // a label of several words would shift the rest
		return !slices.ContainsFunc(r.cells[:min(column, len(r.cells))], isText)
	}
	return true
}

// rowsOfAngles returns the rows of a table that runs across: its only row, or
// those that start with an angle's name. For a table that runs down it returns nil.
func (t table) rowsOfAngles() []row {
	if len(t.header.cells) > 1 {
		return nil
	}
	if only := t.rows[0]; len(t.rows) == 1 && len(only.cells) > 1 && t.startsAcross(only) {
		return t.rows
	}
	var named []row
	for _, r := range t.rows {
		label := r.at(0)
		switch {
		case len(r.cells) < 2 || !r.cells[0].isName():
			return nil
		case readName(label).rank == exact:
			named = append(named, r)
		case !otherWords()[strings.ToLower(strings.TrimSuffix(label, ":"))]:
			return nil
		}
	}
	return named
}

// startsAcross reports whether a lone row is a list of angles, and not one record
// such as "a,95.8" or, under the heading "angle", R's "1" 95.8.
func (t table) startsAcross(only row) bool {
	isRecord := t.header.cells != nil && len(only.cells) == 2 && t.startsWithIndex()
	return !isRecord && (only.cells[0].isValue() || len(only.cells) > 3)
}

// readAcross makes an entry for each cell of the rows.
func (r *reader) readAcross(t table, rows []row) {
	r.name = t.header.line
	for _, each := range rows {
		cells := each.cells
		if cells[0].isName() && readName(cells[0].text).rank != unrelated {
			r.name, cells = line{number: each.number, text: cells[0].text}, cells[1:]
		}
		for _, c := range cells {
			if c.text != "" {
				r.add(each.number, c.text)
			}
		}
	}
	if count := len(r.Entries); len(rows) == 1 {
		r.note("line %d is read as a row of %d angles; --column takes just one of its cells",
			rows[0].number, count)
	} else if count > len(rows) || len(rows) < len(t.rows) {
		r.note("the rows that start with an angle's name are read across; --column takes one column instead")
	}
}
