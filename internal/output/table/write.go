package table

import (
	"context"
	"fmt"
	"io"
	"strings"
)

// A layout is one way to print a table. Fields hold only digits, a sign, a point
// and a slash, so none needs quoting.
type layout struct {
	head, foot string
	around     [6]string // what stands before each field, and after the last
	between    string    // two rows
	quote      string
	missing    string // s or t of parallel edges
	comma      string // stands for the decimal point, if that is asked for
	aligned    bool   // pad the fields, and put the names of the columns on top
}

// rowsOnPage is the most that a tabular is trusted with. It cannot break across pages, and
// an article's page holds 45 lines at 10 points and 37 at 12.
const rowsOnPage = 32

func layoutOf(format string, rows int, decimalComma bool) layout {
	joined := func(by, end string) [6]string { return [6]string{"", by, by, by, by, end} }
	switch format {
	case "csv":
		by := ","
		if decimalComma {
			by = ";"
		}
		return layout{head: strings.ReplaceAll("alpha,beta,q,s,t\n", ",", by), around: joined(by, "\n"),
			comma: ","}
	case "json":
		return layout{
			head: "{\n  \"rows\": [\n", foot: "\n  ]\n}\n", between: ",\n", quote: `"`, missing: "null",
			comma: ",", around: [6]string{`    {"alpha": `, `, "beta": `, `, "q": `, `, "s": `, `, "t": `, "}"},
		}
	case "latex":
		const names = "\\hline\n$\\alpha$ & $\\beta$ & $q$ & $s$ & $t$ \\\\\n\\hline\n"
		l := layout{around: joined(" & ", " \\\\\n"), quote: "$", missing: "--", comma: "{,}"}
		l.head, l.foot = "\\begin{tabular}{rrrrr}\n"+names, "\\hline\n\\end{tabular}\n"
		if rows > rowsOnPage {
			l.head = "% This needs \\usepackage{longtable}.\n\\begin{longtable}{rrrrr}\n" +
				names + "\\endhead\n\\hline\n\\endfoot\n"
			l.foot = "\\end{longtable}\n"
		}
		return l
	}
	return layout{around: joined("  ", "\n"), missing: "-", comma: ",", aligned: true}
}

// Write prints the table as "text", "csv", "json" or "latex", in constant memory.
func (t *Table) Write(ctx context.Context, w io.Writer, format string, decimalComma bool) error {
	const blockRows = 1000 // columns are aligned over so many rows, and never shrink
	l := layoutOf(format, t.Len, decimalComma)
	var block [][5]string
	var widths [5]int
	if l.aligned {
		block = append(block, [5]string{"alpha", "beta", "q", "s", "t"})
	}
	text := []byte(l.head)
	for k := range t.Len {
		row, err := t.Row(ctx, k)
		if err != nil {
			return err
		}
		block = append(block, l.spell(row, decimalComma))
		if len(block) < blockRows && k+1 < t.Len {
			continue
		}
		text = l.appendBlock(text, block, &widths)
		if k+1 == t.Len {
			text = append(text[:len(text)-len(l.between)], l.foot...)
		}
		if _, err := w.Write(text); err != nil {
			return err
		}
		text, block = text[:0], block[:0]
	}
	return nil
}

func (l layout) spell(row Row, decimalComma bool) [5]string {
	fields := [5]string{row.Alpha, row.Beta, row.Q, row.S, row.T}
	for k, field := range fields {
		if decimalComma {
			field = strings.Replace(field, ".", l.comma, 1)
		}
		fields[k] = l.quote + field + l.quote
		if field == "" {
			fields[k] = l.missing
		}
	}
	return fields
}

func (l layout) appendBlock(text []byte, block [][5]string, widths *[5]int) []byte {
	for _, fields := range block {
		for k, field := range fields {
			if l.aligned {
				widths[k] = max(widths[k], len(field))
			}
		}
	}
	for _, fields := range block {
		for k, field := range fields {
			text = fmt.Appendf(text, "%s%*s", l.around[k], widths[k], field)
		}
		text = append(append(text, l.around[5]...), l.between...)
	}
	return text
}
