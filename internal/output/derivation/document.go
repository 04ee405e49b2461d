package derivation

import (
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"
)

// A document is Markdown or LaTeX. Its text is what both share: plain words,
// and mathematics between dollar signs.
type document struct {
	text  []byte
	latex bool
}

// longNumber matches one that may have to break across lines.
var longNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d{25,}`) })

// Formulas are set as ragged paragraphs, because TeX breaks those at each plus
// and minus and never breaks a display.
const preamble = `\documentclass[a4paper]{article}
\usepackage{amsmath,longtable}
\usepackage[margin=25mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1.2ex}
\clubpenalty=10000
\widowpenalty=10000
\setlength{\lineskip}{3pt}
\setlength{\tabcolsep}{4pt}
\newcommand{\formula}[1]{{\nopagebreak\vspace{-0.5ex}\leftskip=2em\hangindent=2em$\displaystyle #1$\par}}
\begin{document}
\raggedright
`

func (d *document) writeTo(w io.Writer) (err error) {
	if d.latex {
		_, err = fmt.Fprintf(w, "%s%s\\end{document}\n", preamble, d.text)
	} else {
		_, err = w.Write(d.text)
	}
	return err
}

// block writes text between the marks of Markdown or of LaTeX.
func (d *document) block(open, shut, openLaTeX, shutLaTeX, text string) {
	if d.latex {
		open, shut, text = openLaTeX, shutLaTeX, breakable(text)
	} else {
		// Some viewers read a backslash before punctuation as Markdown's escape.
		text = strings.NewReplacer(`\,`, " ", `\;`, "", `\allowbreak`, "").Replace(text)
	}
	d.text = append(d.text, open+text+shut+"\n\n"...)
}

// breakable lets long numbers break, and keeps source lines within TeX's buffer.
func breakable(text string) string {
	if len(text) > 1000 {
		text = strings.NewReplacer(" + ", "\n+ ", " - ", "\n- ", "$, $", "$,\n$").Replace(text)
	}
	return longNumber().ReplaceAllStringFunc(text, func(digits string) string {
		var groups []string
		for ; len(digits) > 10; digits = digits[10:] {
			groups = append(groups, digits[:10])
		}
		return strings.Join(append(groups, digits), `\allowbreak `)
	})
}

func (d *document) title(text string) { d.block("# ", "", `{\Large `, `\par}`, text) }

func (d *document) heading(text string) { d.block("## ", "", `\subsection*{\boldmath `, "}", text) }

func (d *document) subheading(text string) {
	d.block("### ", "", `\subsubsection*{\boldmath `, "}", text)
}

func (d *document) paragraph(format string, args ...any) {
	d.block("", "", "", "", fmt.Sprintf(format, args...))
}

// item writes one entry of a list.
func (d *document) item(format string, args ...any) {
	d.block("- ", "", `{\small\hangindent=2em `, `\par}`, fmt.Sprintf(format, args...))
}

func (d *document) bold(text string) string {
	if d.latex {
		return `\textbf{` + text + "}"
	}
	return "**" + text + "**"
}

func (d *document) formula(format string, args ...any) {
	d.block("$$\n", "\n$$", `\formula{`, "}", fmt.Sprintf(format, args...))
}

// rows spells the rows of a table. align has l, c or r for each column, and rule is what
// LaTeX has under the first row.
func (d *document) rows(align, rule string, rows [][]string) string {
	start, between, end := "", " & ", ` \\`
	if !d.latex {
		start, between, end = "| ", " | ", " |"
		rule = "\n|" + strings.NewReplacer("l", "---|", "c", ":-:|", "r", "--:|").Replace(align)
	}
	var lines []string
	for _, row := range rows {
		lines = append(lines, start+strings.Join(row, between)+end)
	}
	lines[0] += rule
	return strings.Join(lines, "\n")
}

// grid writes a few rows that each start with their name.
func (d *document) grid(rows [][]string) {
	columns := len(rows[0]) - 1
	d.block("", "", fmt.Sprintf("{\\small\\begin{tabular}{l|*{%d}{r}}\n", columns), "\n\\end{tabular}}",
		d.rows("l"+strings.Repeat("r", columns), "", rows))
}

// table writes rows, of which the first is the header, over as many pages as they need. If
// long numbers would not fit a page, each row becomes a paragraph.
func (d *document) table(align string, rows [][]string) {
	if !d.latex || !isTooWide(rows) {
		d.block("", "", "{\\small\\begin{longtable}{"+align+"}\n", "\n\\end{longtable}}",
			d.rows(align, "\n\\hline\\endhead", rows))
		return
	}
	for _, row := range rows[1:] {
		var parts []string
		for k, field := range row {
			if field != "" {
				parts = append(parts, rows[0][k]+": "+field)
			}
		}
		d.paragraph("%s.", strings.Join(parts, "; "))
	}
}

// isTooWide estimates the width of a table in digits, counting a command as one.
func isTooWide(rows [][]string) bool {
	const digitsInLine, gap = 92, 2
	command, markup := regexp.MustCompile(`\\[a-z]+`), regexp.MustCompile(`[${}^_]`)
	total := 0
	for k := range rows[0] {
		widest := 0
		for _, row := range rows {
			widest = max(widest, len(markup.ReplaceAllString(command.ReplaceAllString(row[k], "0"), "")))
		}
		total += widest + gap
	}
	return total > digitsInLine
}
