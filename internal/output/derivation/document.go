package derivation

import (
	"fmt"
	"io"
	"regexp"
	"strings"
)

// A document is Markdown or LaTeX. Its text is what both share: plain words,
// and mathematics between dollar signs.
type document struct {
	w     io.Writer
	latex bool
	long  *regexp.Regexp // numbers that may have to break across lines
	err   error          // the first failed write
}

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

func newDocument(w io.Writer, latex bool, title string) *document {
	d := &document{w: w, latex: latex, long: regexp.MustCompile(`\d{25,}`)}
	if latex {
		d.write(preamble)
	}
	d.block("# ", "", `{\Large `, `\par}`, title)
	return d
}

func (d *document) close() error {
	if d.latex {
		d.write("\\end{document}\n")
	}
	return d.err
}

func (d *document) write(text string) {
	if d.err == nil {
		_, d.err = io.WriteString(d.w, text)
	}
}

// block writes text between the marks of Markdown or of LaTeX.
func (d *document) block(open, shut, openLaTeX, shutLaTeX, text string) {
	if d.latex {
		open, shut, text = openLaTeX, shutLaTeX, d.breakable(text)
	} else {
		// Some viewers read a backslash before punctuation as Markdown's escape.
		text = strings.NewReplacer(`\,`, " ", `\;`, "", `\allowbreak`, "").Replace(text)
	}
	d.write(open + text + shut + "\n\n")
}

// breakable lets long numbers break, and keeps source lines within TeX's buffer.
func (d *document) breakable(text string) string {
	if len(text) > 1000 {
		text = strings.NewReplacer(" + ", "\n+ ", " - ", "\n- ", "$, $", "$,\n$").Replace(text)
	}
	return d.long.ReplaceAllStringFunc(text, func(digits string) string {
		var groups []string
		for ; len(digits) > 10; digits = digits[10:] {
			groups = append(groups, digits[:10])
		}
		return strings.Join(append(groups, digits), `\allowbreak `)
	})
}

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

// grid writes a few rows that each start with their name.
func (d *document) grid(rows [][]string) {
	var lines []string
	columns := len(rows[0]) - 1
	for k, row := range rows {
		if d.latex {
			lines = append(lines, strings.Join(row, " & ")+` \\`)
			continue
		}
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
		if k == 0 {
			lines = append(lines, "|---|"+strings.Repeat("--:|", columns))
		}
	}
	d.block("", "", fmt.Sprintf("{\\small\\begin{tabular}{l|*{%d}{r}}\n",
		columns), "\n\\end{tabular}}", strings.Join(lines, "\n"))
}

// table writes rows under a header, over as many pages as they need. align has l, c or r
// for each column. If long numbers would not fit a page, each row becomes a paragraph.
func (d *document) table(align string, header []string, rows [][]string) {
	if d.latex && isTooWide(header, rows) {
		for _, row := range rows {
			var parts []string
			for k, field := range row {
				if field != "" {
					parts = append(parts, header[k]+": "+field)
				}
			}
			d.paragraph("%s.", strings.Join(parts, "; "))
		}
		return
	}
	line := func(fields []string) string { return "| " + strings.Join(fields, " | ") + " |" }
	rule := "|" + strings.NewReplacer("l", "---|", "c", ":-:|", "r", "--:|").Replace(align)
	if d.latex {
		line = func(fields []string) string { return strings.Join(fields, " & ") + ` \\` }
		rule = `\hline\endhead`
	}
	lines := []string{line(header), rule}
	for _, row := range rows {
		lines = append(lines, line(row))
	}
	d.block("", "", "{\\small\\begin{longtable}{"+align+"}\n", "\n\\end{longtable}}", strings.Join(lines, "\n"))
}

// isTooWide estimates the width of a table in digits, counting a command as one.
func isTooWide(header []string, rows [][]string) bool {
	const digitsInLine, gap = 92, 2
	command, markup := regexp.MustCompile(`\\[a-z]+`), regexp.MustCompile(`[${}^_]`)
	total := 0
	for k := range header {
		widest := 0
		for _, row := range append([][]string{header}, rows...) {
			widest = max(widest, len(markup.ReplaceAllString(command.ReplaceAllString(row[k], "0"), "")))
		}
		total += widest + gap
	}
	return total > digitsInLine
}
