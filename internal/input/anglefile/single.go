package anglefile

import (
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// readSingleColumn reads a file with one angle to a line.
func (r *reader) readSingleColumn(lines []line) error {
	textOf := func(l line) string {
		if isBareNumber(l.text) {
			return l.text
		}
		text, _ := unwrap(withoutEmptyCells(l.text))
		return text
	}
	// All words above a line such as "angle" are titles, whatever numbers they hold.
	named := -1
	for n, l := range sample(lines) {
		if isOneValue(l.text) {
			break
		}
		if readName(l.text).rank == exact && !strings.ContainsAny(l.text, "0123456789") {
			named = n
		}
	}
	start := 0
	for ; start < len(lines) && (start <= named || isTitle(lines[start].text)); start++ {
		heading := line{number: lines[start].number, text: textOf(lines[start])}
		if start == named {
			r.name = heading
		} else {
			r.titles = append(r.titles, heading)
		}
	}
	if r.column != "" && r.column != "1" && !r.hasHeading(r.column) {
		return badinput.Errorf("there is no column %s: the list has only one, so leave out --column",
			badinput.Quote(r.column))
	}
	for _, l := range lines[start:] {
		text := textOf(l)
		if named >= 0 && strings.EqualFold(text, r.name.text) { // files that were joined
			continue
		}
		r.add(l.number, text)
	}
	return nil
}

func (r *reader) hasHeading(wanted string) bool {
	matches := func(l line) bool { return isCalled(l.text, wanted) }
	return matches(r.name) || slices.ContainsFunc(r.titles, matches) || slices.ContainsFunc(r.comments, matches)
}
