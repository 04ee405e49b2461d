package anglefile

import (
	"strings"
	"unicode"
)

// A line is one that is not blank, without its comment and padding. Tabs stay,
// since they may stand for empty cells.
type line struct {
	number   int
	text     string
	indented bool
}

var (
	// A rule is drawn under a header or round a table.
	rule = pattern(`^[-=+|:_ \t─━═┼┬┴├┤┌┐└┘╞╪╡]{3,}$|^` + "```" + `|^\\(hline|(top|mid|bottom)rule|begin|end)\b`)
	// Excel's hint at the separator, and what pandas, psql and PowerShell say of a table.
	remark    = pattern(`(?i)^"?sep=.?"?$|^(name: .*, )?dtype: \w+$|^[(\[]\d+ rows?( x \d+ columns)?[)\]]$`)
	indexName = pattern(`^# ?[,;|] ?[\pL"]`)
	// What a spreadsheet shows for a failed formula, in any language: #N/A, #WERT!, #NAME?.
	sheetError = pattern(`^#(N/[ADB]|NV|[\p{Lu}¡¿][\p{Lu}/0]+[!?])($|[,;\t |])`)
)

// splitLines returns the lines that may hold data, and those that are comments.
func splitLines(text string) (lines, comments []line) {
	raw := strings.Split(text, "\n")
	lines = make([]line, 0, len(raw))
	for n := 0; n < len(raw); n++ {
		l := line{number: n + 1, text: raw[n], indented: strings.HasPrefix(raw[n], " ")}
		if isBareNumber(l.text) {
			lines = append(lines, l)
			continue
		}
		if comment, ok := cutCommentMark(trim(l.text)); ok {
			comments = append(comments, line{number: l.number, text: comment})
			continue
		}
		if more := continuation(raw[n:]); more > 0 {
			l.text = strings.Join(raw[n:n+more+1], " ")
			n += more
		}
		l.text = strings.TrimFunc(cutTrailingComment(l.text),
			func(r rune) bool { return r != '\t' && isPadding(r) })
		if !isEmpty(l.text) {
			lines = append(lines, l)
		}
	}
	return lines, comments
}

func isPadding(r rune) bool {
	return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)
}

func trim(text string) string { return strings.TrimFunc(text, isPadding) }

// isEmpty reports whether a line has only empty cells or decoration.
func isEmpty(text string) bool {
	if text != "" && isDigit(text[0]) {
		return false
	}
	if text == "" || strings.Trim(text, ",;|\t \"") == "" {
		return true
	}
	return rule().MatchString(text) || remark().MatchString(strings.TrimRight(text, "\t"))
}

// cutCommentMark returns what a comment says, if the whole line is one. In
// "#,angle" the mark is the name of a column.
func cutCommentMark(text string) (string, bool) {
	if strings.HasPrefix(text, "#") && (sheetError().MatchString(text) || indexName().MatchString(text)) {
		return "", false
	}
	for _, mark := range []string{"#", "//", "% ", "%%", "(*"} {
		if rest, ok := strings.CutPrefix(text, mark); ok {
			return trim(strings.TrimSuffix(strings.TrimLeft(rest, mark[:1]), "*)")), true
		}
	}
	if rest, ok := strings.CutPrefix(text, `"# `); ok { // a comment that went through a spreadsheet
		return strings.TrimRight(rest, "\",;\t"), true
	}
	return "", false
}

// cutTrailingComment cuts at a mark that follows a number or stands between
// spaces. So "run #3" and the colour in "95.8,#f00" are no comments.
func cutTrailingComment(text string) string {
	if !strings.Contains(text, "#") && !strings.Contains(text, " //") && !strings.Contains(text, "(*") {
		return text
	}
	quoted := false
	for i := range len(text) {
		before, rest := text[:i], text[i:]
		if text[i] == '"' && (quoted || i == 0 || !isDigit(text[i-1])) {
			quoted = !quoted
		}
		if quoted {
			continue
		}
		if strings.HasPrefix(rest, " //") || strings.HasPrefix(rest, "(*") && strings.HasSuffix(rest, "*)") {
			return before
		}
		if text[i] != '#' || sheetError().MatchString(rest) {
			continue
		}
		spaced := strings.HasSuffix(before, " ") && strings.HasPrefix(rest, "# ") &&
			!strings.HasPrefix(rest, "# |")
		if spaced || endsInNumber(before) {
			return before
		}
	}
	return text
}

func endsInNumber(text string) bool {
	text = strings.TrimSuffix(strings.TrimRight(text, " \t"), "°")
	return text != "" && isDigit(text[len(text)-1])
}

// continuation counts the further lines that a quoted cell of the first runs over.
func continuation(raw []string) int {
	const longest = 50
	first := raw[0]
	if strings.Count(first, `"`)%2 == 0 {
		return 0
	}
	unpaired := strings.ReplaceAll(first, `""`, "__")
	open := strings.LastIndexByte(unpaired, '"')
	if open < 0 || open == len(first)-1 || open > 0 && !strings.ContainsAny(first[open-1:open], ",;\t") {
		return 0
	}
	for n := 1; n < min(longest, len(raw)); n++ {
		_, after, closed := strings.Cut(strings.ReplaceAll(raw[n], `""`, ""), `"`)
		if !closed {
			continue
		}
		if after == "" || strings.ContainsAny(after[:1], ",;\t") {
			return n
		}
		break
	}
	return 0
}

// unquoteRows undoes what a spreadsheet does to a CSV file that it took for one
// column: it quotes each whole row, as in "angle,level".
func unquoteRows(lines []line) []line {
	if len(lines) == 0 {
		return nil
	}
	header, quoted := unwrap(lines[0].text)
	names := comma.split(header)
	if !quoted || len(comma.split(lines[0].text)) > 1 || len(names) < 2 || !namesAnAngle(names) {
		return lines
	}
	if strings.Contains(header, ", ") { // a title
		return lines
	}
	for n := range lines {
		lines[n].text, _ = unwrap(lines[n].text)
	}
	return lines
}
