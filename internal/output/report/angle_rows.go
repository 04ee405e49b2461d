package report

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/proof"
)

// An AngleRow is the answer to one line of a list of angles.
type AngleRow struct {
	Line    int      `json:"line"`
	Input   string   `json:"input"`
	Angle   string   `json:"angle,omitempty"`
	Verdict string   `json:"verdict"` // or "error"
	Witness *Witness `json:"witness,omitempty"`
	Pieces  *Pieces  `json:"pieces,omitempty"`
	Reason  string   `json:"reason,omitempty"` // why it is undecided
	Error   string   `json:"error,omitempty"`
}

// NewAngleRow is the row of a line that was read as the angle a.
func NewAngleRow(line int, input string, a angle.Angle, result proof.Result) AngleRow {
	return AngleRow{
		Line:    line,
		Input:   input,
		Angle:   a.String(),
		Verdict: result.Verdict.String(),
		Witness: NewWitness(result.Witness),
		Pieces:  NewPieces(result.Pieces),
		Reason:  result.Reason,
	}
}

// NewErrorRow is the row of a line that gets no verdict.
func NewErrorRow(line int, input string, err error) AngleRow {
	return AngleRow{Line: line, Input: input, Verdict: "error", Error: err.Error()}
}

// AngleRows spells the verdicts on a list of angles piece by piece, so that each row can be
// printed when it is done: the head, the rows, of which there must be one, and the tail.
type AngleRows struct {
	Subject Subject
	Format  string // "text", "json" or "csv"
	// The widths of the first two columns of the text.
	LineWidth, AngleWidth int
}

// Head returns what stands before the first row.
func (a AngleRows) Head() string {
	switch a.Format {
	case "json":
		return "{\n  \"rows\": [\n"
	case "csv":
		return a.record([]string{"line", "input", "angle", "verdict", "level", "i", "j", "kind", "error"}, "folds")
	}
	scope, evidence := "", "first contact"
	if a.Subject.Limit || !isDragon(a.Subject.Folds) {
		scope = fmt.Sprintf("The verdicts are %s.\n%s", a.Subject.scope(), a.Subject.legend())
	}
	if a.Subject.Limit {
		evidence = "where"
	}
	return scope + a.textLine("line", "angle", "verdict", evidence)
}

// Row returns one row, and what parts it from the next unless it is the last.
func (a AngleRows) Row(r AngleRow, last bool) string {
	switch a.Format {
	case "json":
		row := "    " + indentedJSON(r, "    ")
		if last {
			return row + "\n"
		}
		return row + ",\n"
	case "csv":
		fields := append([]string{strconv.Itoa(r.Line), defuse(r.Input), r.Angle, r.Verdict}, r.witnessFields()...)
		return a.record(append(fields, defuse(r.Error+r.Reason)), r.witnessFolds())
	}
	shown, detail := r.Angle, cmp.Or(r.Reason, "-")
	switch {
	case r.Witness != nil:
		detail = fmt.Sprintf("%s: %v", r.Witness.inLevel(), r.Witness.NamedContact)
	case r.Pieces != nil:
		detail = r.Pieces.String()
	case r.Error != "":
		shown = badinput.Quote(r.Input)
	}
	return a.textLine(strconv.Itoa(r.Line), shown, r.Verdict, detail)
}

// Tail returns what follows the last row. JSON repeats of the question only the folding and
// the limit.
func (a AngleRows) Tail() string {
	if a.Format != "json" {
		return ""
	}
	question := indentedJSON(Subject{Limit: a.Subject.Limit, Folds: a.Subject.Folds}.json(), "")
	if question == "{}" {
		return "  ]\n}\n"
	}
	return "  ]," + strings.TrimPrefix(question, "{") + "\n"
}

func (a AngleRows) textLine(line, angle, verdict, detail string) string {
	return fmt.Sprintf("%-*s  %-*s  %-*s  %s\n", max(a.LineWidth, len("line")), line,
		max(a.AngleWidth, len("angle")), angle, len("intersects"), verdict, detail)
}

// record spells a line of CSV. It has the last field only where a row may name a word.
func (a AngleRows) record(fields []string, folds string) string {
	if a.Subject.isAny() || a.Subject.Limit && !isDragon(a.Subject.Folds) {
		fields = append(fields, folds)
	}
	for n, field := range fields {
		if strings.ContainsAny(field, ",\"\r\n") {
			fields[n] = `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
		}
	}
	return strings.Join(fields, ",") + "\n"
}

// indentedJSON spells a value that holds only numbers and strings, and so cannot fail.
func indentedJSON(value any, margin string) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetIndent(margin, "  ")
	encoder.SetEscapeHTML(false)
	encoder.Encode(value)
	return strings.TrimSuffix(text.String(), "\n")
}

func (r AngleRow) witnessFolds() string {
	switch {
	case r.Witness != nil:
		return string(r.Witness.Folds)
	case r.Pieces != nil:
		return string(r.Pieces.Folds)
	}
	return ""
}

func (r AngleRow) witnessFields() []string {
	if w := r.Witness; w != nil {
		return []string{strconv.Itoa(w.Level), w.Edges[0], w.Edges[1], w.Kind.String()}
	}
	if p := r.Pieces; p != nil {
		return []string{strconv.Itoa(p.Level), p.Edges[0], p.Edges[1], ""}
	}
	return make([]string, 4)
}

// defuse keeps a spreadsheet from taking echoed text for a formula, also one
// that splits the line at semicolons or tabs.
func defuse(text string) string {
	var out strings.Builder
	fieldStart := true
	for _, r := range text {
		if fieldStart && strings.ContainsRune("=+-@＝＋－＠", r) {
			out.WriteByte('\'')
		}
		out.WriteRune(r)
		fieldStart = r == ';' || r == '\t' || fieldStart && (r == ' ' || r == '"')
	}
	return out.String()
}
