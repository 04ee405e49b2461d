package anglefile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// chooseColumn returns the column of the angles: the one that is asked for, or best named, or
// the only one of numbers.
func (r *reader) chooseColumn(t table) (int, error) {
	width := max(len(t.names), t.width())
	if number, err := strconv.Atoi(r.column); err == nil && 1 <= number && number <= width {
		return number - 1, nil
	}
	var all []string
	var best []int
	highest := unnamed
	for column := range width {
		score := r.score(at(t.names, column))
		if score > unnamed || len(best) < 2 { // else the choice is open already
			score = t.weigh(column, score, r.isSheet)
		}
		if score > highest {
			best, highest = nil, score
		}
		if score == highest {
			best = append(best, column)
		}
		if column < 12 {
			all = append(all, t.describe(column))
		}
	}
	among := strings.Join(all, ", ")
	switch {
	case r.column != "" && highest < asked:
		return 0, badinput.Errorf("there is no column %s: give --column a name or number among %s",
			badinput.Quote(r.column), among)
	case t.names != nil && len(t.names) == t.width()-1:
		return 0, badinput.Errorf("the header in line %d has %d names, but the rows have %d fields: give --column "+
			"NUMBER, or name each column and put any decimal commas in quotes", t.header.number, width-1, width)
	case len(best) != 1 && slices.Contains(t.names, "from") && slices.Contains(t.names, "to"):
		return 0, badinput.Errorf("the rows are ranges, and a file holds single angles: give each range to " +
			"dragoncross check by itself, or take their ends with --column from or --column to")
	case len(best) != 1 && highest > unnamed:
		return 0, badinput.Errorf("several columns are named as angles: choose with --column NUMBER among %s", among)
	case len(best) != 1:
		return 0, badinput.Errorf("no column is named as an angle: if this is a table, choose with --column among "+
			"%s; if it is a list in which every number is an angle, give --column all", among)
	case highest < asked && t.hasMinutesAfter(best[0]):
		return 0, badinput.Errorf("%s may hold the minutes of the angles: join them to the degrees, as in 95°48', "+
			"or give --column %d for the degrees alone", t.describe(best[0]+1), best[0]+1)
	}
	return best[0], nil
}

var smallWhole = pattern(`^[0-5]?\d$`)

// weigh lowers the score of a column's name by what the column holds. A sheet is no wrapped
// list, so there a column of small whole numbers is taken for levels or counts.
func (t table) weigh(column, score int, isSheet bool) int {
	fields := t.column(column)
	hasNumbers := slices.ContainsFunc(fields, isNumber)
	switch {
	case score == unnamed && (!hasNumbers || t.isIndex(column) || isSheet && every(fields, smallWhole().MatchString)):
		return unrelated
	case score < asked && !hasNumbers:
		return min(score, foreign)
	}
	return score
}

func (t table) hasMinutesAfter(column int) bool {
	next := meaningOf(at(t.names, column+1))
	return next.has(minutes) && !next.has(noAngle|unknown) && every(t.column(column), isDigits) ||
		slices.ContainsFunc(t.column(column+1), arcMinutes().MatchString)
}

// noteColumns names the column that is taken, and those with numbers that are left out.
func (r *reader) noteColumns(t table, chosen int, hasNumbers map[int]bool) {
	left, advice := "", "--column chooses another"
	for column := range max(len(hasNumbers), len(t.names)) {
		isSetting := meaningOf(at(t.names, column)).has(setting)
		if isSetting {
			advice = "--level and --folds hold for all rows, and a file cannot set them"
		}
		if column != chosen && (isSetting || hasNumbers[column] && !t.isIndex(column)) {
			left += ", " + t.describe(column)
		}
	}
	if left != "" {
		r.note("the angles are taken from %s, and not from%s; %s", t.describe(chosen), left[1:], advice)
	} else if r.column == "" && rank(r.name.text) != exact {
		r.note("the angles are taken from %s; %s", t.describe(chosen), advice)
	}
}
