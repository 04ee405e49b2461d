package anglefile

import (
	"maps"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

const withinParentheses = `(?:[^()\[\]{}]|\([^()]*\))*`

var (
	// Parentheses are a list after R's c, or if they hold a comma and belong to no call.
	roundList = pattern(`\bc\((`+withinParentheses+`)\)`,
		`\B\((`+withinParentheses+`,`+withinParentheses+`)\)`, `^\(([\d\s./]+)\)$`)
	// A token is the bracket of a list, a key, or text whose brackets are not those of a list.
	token = pattern(`\\\[\w+\]`, `(?:Any|List|Real|Float64|Int64|\\)?([\[{;}\]])`,
		`("[^"]*"|(?:[^,;:=\[\]{}"()]|\([^()]*\))*(?:\\?\[\w+\])?) *(?:=|:|<-|->)`,
		`"[^"]*"`, `\\\w+(?:\{[^{}]*\})+`, `\w+\[(?:[^\[\]{}]*\])?`, `\^\{[^{}]*\}`)
)

// unpackBrackets rewrites a file whose data start in brackets. Each innermost list becomes a
// line with tabs, and its key the label. What stands round the lists goes to the headings.
func (r *reader) unpackBrackets() {
	if !slices.ContainsFunc(sample(r.lines), func(l line) bool { return strings.ContainsAny(l.text, "([{") }) {
		return
	}
	var texts []string
	for _, l := range r.lines {
		texts = append(texts, l.text)
	}
	squared := strings.Join(texts, "\n")
	if strings.Contains(squared, "(") {
		squared = roundList().ReplaceAllString(squared, " [$1$2$3]")
	}
	u := unpacker{labels: []string{""}}
	for n, text := range strings.Split(squared, "\n") {
		u.scan(line{number: r.lines[n].number, text: text})
	}
	isData := func(l line) bool { return hasValue(guessSeparator([]line{l}).split(l.text)) }
	if !u.hasData || slices.ContainsFunc(slices.DeleteFunc(u.before, isHeading), isData) {
		return
	}
	r.headings = u.around
	r.lines, r.separator = r.keepBestLabels(u.rows), tab
	r.wrapped = every(r.lines, func(l line) bool { return l.list == r.lines[0].list })
}

// An unpacker parts what stands within lists from what stands round them.
type unpacker struct {
	rows, around []line
	before       []line   // what starts a line outside the lists
	hasData      bool     // some list holds a value
	labels       []string // of the file, and of each list that is open
	key          string   // for the next value or list
	lists        int      // the brackets and semicolons so far
}

func (u *unpacker) scan(l line) {
	start := 0
	for _, found := range token().FindAllStringSubmatchIndex(l.text, -1) {
		isRange := found[4] >= 0 && isNumber(l.text[found[4]:found[5]]) && startsWithDigit(l.text[found[1]:]) // 90:96
		if found[2] < 0 && found[4] < 0 || isRange {
			continue
		}
		u.take(l.number, l.text[start:found[0]], start == 0)
		start = found[1]
		if found[4] >= 0 {
			u.key = unquote(l.text[found[4]:found[5]])
			u.setAside(line{number: l.number, text: strings.TrimLeft(u.key, digits+"%")})
			continue
		}
		switch l.text[found[2]] {
		case '[', '{':
			u.labels = append(u.labels, u.label())
		case ']', '}':
			u.labels = u.labels[:max(1, len(u.labels)-1)]
		}
		u.key = ""
		u.lists++
	}
	u.take(l.number, l.text[start:], start == 0)
}

// setAside keeps what stands round the lists, if it may need a note or a refusal.
func (u *unpacker) setAside(l line) {
	if holdsNumber(l) || meaningOf(l.text).has(foreigners) {
		u.around = append(u.around, l)
	}
}

// label returns the last key, unless that is an index: a number, or a word within the angles.
func (u *unpacker) label() string {
	outer := u.labels[len(u.labels)-1]
	if len(wordsOf(u.key)) == 0 || isAngleName(outer) && !meaningOf(u.key).has(theAngle|foreigners|setting) {
		return outer
	}
	return u.key
}

// take keeps the text between two tokens. Within a list a comma is never a decimal comma.
func (u *unpacker) take(number int, text string, startsLine bool) {
	l := line{number: number, text: trim(text), label: u.label(), list: u.lists}
	if hasDigit(l.text) && !strings.HasSuffix(l.text, "(") {
		u.key = ""
	}
	switch {
	case l.text == "":
	case len(u.labels) == 1 && startsLine && isNumber(l.text) && u.hasData:
		u.rows = append(u.rows, l)
	case len(u.labels) == 1 && startsLine:
		u.before = append(u.before, l)
		fallthrough
	case len(u.labels) == 1:
		u.setAside(l)
	case strings.Trim(l.text, ", ") != "":
		fields := comma.split(strings.Trim(l.text, ", "))
		if len(fields) == 1 && !isValue(fields[0]) {
			fields = blank.split(l.text)
		}
		l.text = strings.Join(fields, "\t")
		u.rows, u.hasData = append(u.rows, l), u.hasData || hasValue(fields)
	}
}

// A label and what follows it: "window 1: 95.88, 95.89", "angle,90,95", "angles 90 95".
var labelled = pattern(`^(\pL[^,;\t|:=]*[:=]|[^\d,;\t|]+[,;\t|]|\D+ |)\s*(.*)$`)

// cutLabels deals with a table on its side, and with other lists that start with a label. It
// reports whether the file is one.
func (r *reader) cutLabels() bool {
	var headings []line
	lines := make([]line, 0, len(r.lines))
	found, said := false, meaning(0)
	for _, l := range r.lines {
		if (!startsWithDigit(l.text) || len(lines) == 0 && date().MatchString(l.text)) && !isValue(whole(l)) {
			parts := labelled().FindStringSubmatch(l.text)
			if strings.HasSuffix(parts[1], ",") { // so the commas that follow are no decimal ones
				parts[2] = strings.Join(comma.split(parts[2]), "\t")
			}
			values := guessSeparator([]line{{text: parts[2]}}).split(parts[2])
			if parts[1] == "" || !most(values, isValue) {
				headings = append(headings, l)
				continue
			}
			l.label, l.text = strings.Trim(parts[1], " \t,;|:=\""), parts[2]
			found = found || len(values) > 1 && (r.score(l.label) > unnamed || strings.HasSuffix(parts[1], ":"))
			said |= meaningOf(l.label)
		}
		lines = append(lines, l)
	}
	if !found && !(said.has(theAngle) && said.has(setting)) || isDigits(r.column) {
		return false
	}
	r.headings = append(r.headings, headings...)
	r.lines = r.keepBestLabels(lines)
	r.wrapped = len(r.lines) == 1
	return true
}

// keepBestLabels drops the lines whose labels name the angles less well than another does.
func (r *reader) keepBestLabels(lines []line) (kept []line) {
	best, left := unrelated, map[string]bool{}
	for _, l := range lines {
		best = max(best, r.score(l.label))
	}
	for _, l := range lines {
		if l.label != "" && r.score(l.label) < best {
			left[badinput.Quote(l.label)] = true
			continue
		}
		kept = append(kept, l)
		if l.label != "" {
			r.takeName(line{number: l.number, text: l.label}, l.label)
		}
	}
	if len(left) > 0 {
		r.note("the values named %s are left out; --column chooses a name",
			strings.Join(slices.Sorted(maps.Keys(left)), ", "))
	}
	return kept
}
