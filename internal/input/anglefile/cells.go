package anglefile

import (
	"slices"
	"strings"
)

// A cell is the text between two separators, without padding and quotes.
type cell struct {
	text   string
	quoted bool
}

func (c cell) isValue() bool { return isValue(c.text) }

// isName reports whether the cell could stand in a header.
func (c cell) isName() bool { return c.text == "" || !isDigit(c.text[0]) && !c.isValue() }

func hasValue(cells []cell) bool { return slices.ContainsFunc(cells, cell.isValue) }

// A separator divides a line into cells.
type separator string

const (
	none      separator = ""
	tab       separator = "\t"
	semicolon separator = ";"
	bar       separator = "|" // Markdown
	ampersand separator = "&" // LaTeX
	comma     separator = ","
	gap       separator = "  " // two or more blanks, between aligned columns
	blank     separator = " "
)

func (s separator) isBlank() bool { return s == blank || s == gap }

// split returns the cells of a line, but for empty ones at its end.
func (s separator) split(text string) []cell {
	switch s {
	case bar:
		text = strings.TrimPrefix(trim(text), "|")
	case ampersand:
		text, _, _ = strings.Cut(text, `\\`)
	case blank, gap:
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\t", "  "), "\u00a0", " ")
	}
	cells := make([]cell, 0, 4)
	for more := true; more; {
		if s.isBlank() {
			text = strings.TrimLeft(text, " ")
		}
		var c cell
		var field string
		field, text, more = s.cut(text)
		if s == blank {
			field = strings.TrimSuffix(field, ",") // as in "95,8, 90"
		}
		c.text, c.quoted = unwrap(field)
		if last := len(cells) - 1; last >= 0 && s.joins(cells[last], c) {
			cells[last].text += " " + c.text
			continue
		}
		cells = append(cells, c)
	}
	for len(cells) > 0 && cells[len(cells)-1].text == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// cut is strings.Cut at the first separator that no quotes hide.
func (s separator) cut(text string) (field, rest string, found bool) {
	start := 0
	if inner, quoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); quoted {
		start = len(text) - len(inner) + closingQuote(inner) + 1
	}
	end := strings.Index(text[start:], string(s))
	if end < 0 {
		return text, "", false
	}
	return text[:start+end], text[start+end+len(s):], true
}

// closingQuote returns the index of the first quote that is not doubled, or -1.
func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if !strings.HasPrefix(text[i:], `""`) {
			return i
		}
		i++
	}
	return -1
}

var minutes = pattern(`^[\d.,]+('|′|’|"|″|'')$`)

// joins reports whether a blank between two pieces lies within one cell, as in
// "95.8 deg", "95° 48'", "alpha = 90", "angle (rad)" and "fold angle".
func (s separator) joins(left, right cell) bool {
	if s != blank || left.quoted || right.quoted || left.text == "" || right.text == "" {
		return false
	}
	const longest = 100 // so that a long line of prose is not copied over and over
	if len(left.text) > longest || isBareNumber(left.text) && isBareNumber(right.text) {
		return false
	}
	isOperator := func(text string) bool { return text == "=" || text == "/" || text == "*" }
	lastWord := strings.ToLower(left.text[strings.LastIndexByte(left.text, ' ')+1:])
	switch {
	case isUnit(right.text), right.text == "in", isOperator(right.text), isOperator(lastWord):
		return true
	case strings.Count(left.text, "(") > strings.Count(left.text, ")"):
		return true
	case strings.Contains(left.text, "°"):
		return minutes().MatchString(right.text)
	}
	return fillers()[lastWord] && angleWords()[strings.ToLower(right.text)]
}
