package anglefile

import (
	"slices"
	"strings"
)

var (
	// The start of a list in Mathematica, Python, JSON, Julia, MATLAB or R.
	listStart = pattern(`^(?:[\pL_][\pL\w.\[\]]* *(?:=|:=|<-|:) *)?(?:(?:np\.|numpy\.)?array\(|c)?([\[{(])`)
	// What may stand between and after lists.
	listFiller = pattern(`^([\s,;()]|dtype=\w+)*$`)
	// R prints a vector as lines that start with the number of their first element.
	vectorLine = pattern(`^\[\d+\] +(\S.*)$`)
)

// bracketedRows reads a file that is a list, such as {95.8, 90}, or several of
// them. Each innermost list is a row, and may run over many lines. For any other
// file rows is nil.
func bracketedRows(lines []line) (titles []line, rows []row) {
	for n, l := range sample(lines) {
		if isOneValue(l.text) {
			break
		}
		if vectorLine().MatchString(l.text) {
			return lines[:n], vectorRows(lines[n:])
		}
		if found := listStart().FindStringSubmatchIndex(l.text); found != nil && !isUnit(l.text) {
			body := slices.Clone(lines[n:])
			body[0].text = l.text[found[2]:]
			if name := trim(l.text[:found[2]]); readName(name).unit != "" {
				titles = append(titles, line{number: l.number, text: name})
			}
			return slices.Concat(lines[:n], titles), innermostLists(body)
		}
		if !isTitle(l.text) {
			break
		}
	}
	return nil, nil
}

// tableOfLists takes a first list of names for the header.
func tableOfLists(rows []row) table {
	if first := rows[0]; len(first.cells) > 1 && namesAnAngle(first.cells) && !hasValue(first.cells) {
		return table{separator: comma, header: first, rows: rows[1:]}
	}
	return table{separator: comma, rows: rows}
}

func vectorRows(lines []line) []row {
	var rows []row
	for _, l := range lines {
		parts := vectorLine().FindStringSubmatch(l.text)
		if parts == nil {
			return nil
		}
		rows = append(rows, row{l, blank.split(parts[1])})
	}
	return oneToARow(rows)
}

// innermostLists returns nil unless the lines hold lists and nothing else.
func innermostLists(lines []line) []row {
	opening, closing := "[{", "]}"
	if strings.HasPrefix(lines[0].text, "(") {
		opening, closing = "(", ")"
	}
	var lists [][]line // each in its pieces, one to a line
	var pieces []line
	inside := false
	for _, l := range lines {
		for rest := l.text; rest != ""; {
			end := strings.IndexAny(rest, opening+closing)
			if end < 0 {
				end = len(rest)
			}
			piece := line{number: l.number, text: rest[:end]}
			opens := end < len(rest) && strings.Contains(opening, rest[end:end+1])
			closes := end < len(rest) && !opens
			rest = rest[min(end+1, len(rest)):]
			if inside {
				pieces = append(pieces, piece)
			} else if !listFiller().MatchString(piece.text) {
				return nil
			}
			if opens && slices.ContainsFunc(pieces, func(p line) bool { return trim(p.text) != "" }) {
				return nil
			}
			if closes && inside {
				lists = append(lists, pieces)
			}
			if opens || closes {
				pieces, inside = nil, opens
			}
		}
	}
	if inside {
		return nil
	}
	return listRows(lists)
}

func listRows(lists [][]line) []row {
	if len(lists) == 1 {
		return singleListRows(lists[0])
	}
	var rows []row
	for _, pieces := range lists {
		var texts []string
		for _, piece := range pieces {
			texts = append(texts, piece.text)
		}
		whole := line{number: pieces[0].number, text: strings.Join(texts, " ")}
		rows = append(rows, row{whole, listCells(whole.text)})
	}
	return rows
}

// singleListRows gives each element a row of its own, unless the list is a
// matrix as MATLAB and Julia write it: [95.8 18; 90 4].
func singleListRows(pieces []line) []row {
	var rows []row
	isMatrix := false
	for _, piece := range pieces {
		isMatrix = isMatrix || strings.Contains(piece.text, ";")
		for text := range strings.SplitSeq(piece.text, ";") {
			if cells := listCells(text); len(cells) > 0 {
				rows = append(rows, row{line{number: piece.number, text: trim(text)}, cells})
			}
		}
	}
	if isMatrix {
		return rows
	}
	return oneToARow(rows)
}

// listCells splits at commas, or at blanks if there is no comma. Within brackets
// a comma is never a decimal comma, unless it is quoted.
func listCells(text string) []cell {
	if strings.Contains(text, ",") || isNumber(trim(text)) {
		return comma.split(text)
	}
	return blank.split(text)
}

func oneToARow(rows []row) []row {
	var single []row
	for _, r := range rows {
		for _, c := range r.cells {
			single = append(single, row{line{number: r.number, text: c.text}, []cell{c}})
		}
	}
	return single
}
