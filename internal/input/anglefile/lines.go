package anglefile

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A line has no comment and no padding. Tabs stay, since they may stand for empty fields.
type line struct {
	number   int
	text     string
	indented bool
	label    string // what its values are called, as in "angles: 90, 95"
	list     int    // which list in brackets it is part of
}

// A text is a file in lines, and what it says of its own layout.
type text struct {
	lines, comments []line
	separator       separator // if it is settled
	isSheet         bool      // it starts with "sep=,"
	wrapped         bool      // the lines are parts of one list, and no rows
}

// pattern compiles an expression at its first use, so that other commands do not pay for it.
func pattern(expressions ...string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(strings.Join(expressions, "|")) })
}

var (
	separatorLine = pattern(`(?i)^"?sep=(.)"?[,;\t]*$`)
	// What programs print round their data counts as a comment.
	commentLine = pattern(`^(?:#+|"# |//|% |%%|\\\\ )(.*)`, `^[>?]+ \pL\w*$`, `^\\(hline|\w+rule|begin|end\w*|caption|label|centering)\b`, "^```",
		`(?i)^(name: .*, |length: .*, )?dtype: \w+$`, `^[(\[]\d+ rows?( x \d+ columns)?[)\]]$`,
		`^(\[,\d+\] *)+$`, `^\[\[\d+\]\]$`, `^\d+-element `, `^(<\w+> *)+$`, `^([|│┆ ]+([fiu]\d\d|str|bool))+[|│ ]*$`,
		`^Columns? \d+( (through|and) \d+)?:?$`)
	// A mark starts a comment after a number or between blanks, and so not in "run #3" or "90,#f00".
	lastComment = pattern(`[\d°] *(#.*)`, `[ \t](# [^|].*|//.*)`, `(\(\*.*?\*\))`)
	// In "#N/A" and "#,angle" the mark is part of a field.
	sheetError = pattern(`^#(N/[ADB]|NV|[\p{Lu}¡¿][\p{Lu}/0]+[!?])($|[,;\t |])`)
	indexName  = pattern(`^# ?[,;|] ?[\pL"]`)
	// R, PARI/GP and notebooks number what they print.
	printIndex = pattern(`^(?:(\[\d+\])|\[\d+,\]|%\d+ =|Out\[\d+\](?://\w+)?[=:]) +`)
	// A line of empty fields, or a rule.
	emptyLine = pattern(`^("?"?[,;|\t] *)*("")?$`, `^[-=+|:_ \t─-╿]{3,}$`)
	// A quoted field may run over several lines.
	openQuote    = pattern(`(^|[,;\t])"([^"]|"")+$`)
	closingQuote = pattern(`^([^"]|"")*"($|[,;\t])`)
	quotedHeader = pattern(`^"[^" ,]*(,[^" ,]+)+"$`)
	lookAlikes   = strings.NewReplacer("│", "|", "┆", "|", "，", ", ", "、", ", ", "；", ";", "{,}", ".")
)

// splitLines sets the comments apart, and drops the lines that are empty.
func splitLines(decoded string) text {
	raw := strings.Split(lookAlikes.Replace(decoded), "\n")
	t := text{lines: make([]line, 0, len(raw))}
	for n := 0; n < len(raw); n++ {
		more := continuation(raw[n:])
		l := line{number: n + 1, text: strings.Join(raw[n:n+more+1], " "), indented: strings.HasPrefix(raw[n], " ")}
		n += more
		l.text = strings.TrimFunc(l.text, func(r rune) bool { return r != '\t' && isPadding(r) })
		l.text = t.cutComment(l)
		if startsWithDigit(l.text) { // as most lines do, and none of the kinds below
			t.lines = append(t.lines, l)
			continue
		}
		if found := printIndex().FindStringSubmatch(l.text); found != nil {
			l.text, t.wrapped = l.text[len(found[0]):], t.wrapped || found[1] != ""
		}
		if found := separatorLine().FindStringSubmatch(l.text); found != nil {
			t.separator, t.isSheet = separator(found[1]), true
		} else if l.text == `""` || !emptyLine().MatchString(l.text) {
			t.lines = append(t.lines, l)
		}
	}
	// A spreadsheet that took a CSV file for one column has quoted each whole row.
	if len(t.lines) > 0 && quotedHeader().MatchString(t.lines[0].text) && meaningOf(t.lines[0].text).has(theAngle) {
		for n, l := range t.lines {
			t.lines[n].text = unquote(l.text)
		}
	}
	return t
}

// cutComment keeps the comment of a line, and returns the rest.
func (t *text) cutComment(l line) string {
	whole := trim(l.text)
	if (!startsWithDigit(whole) || strings.HasSuffix(whole, ":")) && !sheetError().MatchString(whole) && !indexName().MatchString(whole) {
		if found := commentLine().FindStringSubmatch(whole); found != nil {
			t.comments = append(t.comments, line{number: l.number, text: trim(cmp.Or(found[1], whole))})
			return ""
		}
	}
	if !strings.ContainsAny(whole, "#/*") {
		return l.text
	}
	found := lastComment().FindStringSubmatch(l.text)
	if found == nil {
		return l.text
	}
	comment := cmp.Or(found[1:]...)
	before, after, _ := strings.Cut(l.text, comment)
	inQuotes := strings.Count(before, `"`)%2 == 1 && strings.Contains(comment, `"`)
	if inQuotes || sheetError().MatchString(comment) {
		return l.text
	}
	t.comments = append(t.comments, line{number: l.number, text: comment})
	return trim(before + after)
}

// continuation counts the further lines that a quoted field of the first runs over.
func continuation(raw []string) int {
	const longest = 50
	if strings.Count(raw[0], `"`)%2 == 0 || !openQuote().MatchString(raw[0]) {
		return 0
	}
	for n := 1; n < min(longest, len(raw)); n++ {
		if closingQuote().MatchString(raw[n]) {
			return n
		}
	}
	return 0
}

func isPadding(r rune) bool {
	return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)
}

func trim(text string) string { return strings.TrimFunc(text, isPadding) }

// sample returns the lines that a layout is told from. A later one that does not fit it is an
// error row.
func sample[T any](all []T) []T { return all[:min(len(all), 500)] }

// most reports whether more than half of all are so.
func most[T any](all []T, is func(T) bool) bool { return 2*len(only(all, is)) > len(all) }

func every[T any](all []T, is func(T) bool) bool {
	return !slices.ContainsFunc(all, func(each T) bool { return !is(each) })
}

func only[T any](all []T, is func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(each T) bool { return !is(each) })
}
