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

// pattern compiles an expression at its first use, so that other commands do not pay for it.
func pattern(expressions ...string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp {
		joined := strings.Join(expressions, "|")
		if every(expressions, func(e string) bool { return strings.HasPrefix(strings.TrimPrefix(e, "(?i)"), "^") }) {
			joined = "^(?:" + joined + ")" // which spares the search at later places
		}
		return regexp.MustCompile(joined)
	})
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
	markInField = pattern(`^`+sheetError+`($|[,;\t |])`, `^# ?[,;|] ?[\pL"]`)
	// R, PARI/GP and notebooks number what they print.
	printIndex = pattern(`^(?:\[\d+,?\]|%\d+ =|Out\[\d+\](?://\w+)?[=:]) +`)
	// A line of empty fields, or a rule.
	emptyLine = pattern(`^("?"?[,;|\t] *)*("")?$`, `^[-=+|:_ \t─-╿]{3,}$`)
	// A quoted field may run over several lines.
	openQuote    = pattern(`(^|[,;\t])"([^"]|"")+$`)
	closingQuote = pattern(`^([^"]|"")*"($|[,;\t])`)
	quotedHeader = pattern(`^"[^" ,]*(,[^" ,]+)+"$`)
	lookAlikes   = strings.NewReplacer("│", "|", "┆", "|", "，", ", ", "、", ", ", "；", ";", "{,}", ".")
)

// splitLines sets the comments apart, and drops the lines that are empty.
func (r *reader) splitLines(decoded string) {
	raw := strings.Split(lookAlikes.Replace(decoded), "\n")
	r.lines = make([]line, 0, len(raw))
	for n := 0; n < len(raw); n++ {
		l := line{number: n + 1, text: raw[n], indented: strings.HasPrefix(raw[n], " ")}
		if strings.Count(l.text, `"`)%2 == 1 && openQuote().MatchString(l.text) {
			more := slices.IndexFunc(raw[n+1:min(n+50, len(raw))], closingQuote().MatchString) + 1
			l.text = strings.Join(raw[n:n+more+1], " ")
			n += more
		}
		l.text = strings.TrimFunc(l.text, func(c rune) bool { return c != '\t' && isPadding(c) })
		l.text = r.cutComment(l)
		if startsWithDigit(l.text) { // as most lines do, and none of the kinds below
			r.lines = append(r.lines, l)
		} else if found := separatorLine().FindStringSubmatch(l.text); found != nil {
			r.separator, r.isSheet = separator(found[1]), true
		} else if l.text == `""` || !emptyLine().MatchString(l.text) {
			r.wrapped = r.wrapped || strings.HasPrefix(l.text, "[1] ")
			l.text = printIndex().ReplaceAllString(l.text, "")
			r.lines = append(r.lines, l)
		}
	}
	// A spreadsheet that took a CSV file for one column has quoted each whole row.
	if len(r.lines) > 0 && quotedHeader().MatchString(r.lines[0].text) && meaningOf(r.lines[0].text).has(theAngle) {
		for n, l := range r.lines {
			r.lines[n].text = unquote(l.text)
		}
	}
}

// cutComment keeps the comment of a line, and returns the rest.
func (r *reader) cutComment(l line) string {
	whole := trim(l.text)
	if isBareNumber(whole) {
		return l.text
	}
	if found := commentLine().FindStringSubmatch(whole); found != nil && !markInField().MatchString(whole) {
		r.comments = append(r.comments, line{number: l.number, text: trim(cmp.Or(found[1], whole))})
		return ""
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
	if strings.Count(before, `"`)%2 == 1 && strings.Contains(comment, `"`) || markInField().MatchString(comment) {
		return l.text
	}
	r.comments = append(r.comments, line{number: l.number, text: comment})
	return trim(before + after)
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
