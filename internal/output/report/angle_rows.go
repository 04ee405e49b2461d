package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/proof"
)

// AngleRows are the verdicts on a list of angles.
type AngleRows struct {
	Subject Subject
	Rows    []AngleRow
}

// JSON repeats of the question only the folding and the limit.
func (a AngleRows) JSON() any {
	return struct {
		Rows []AngleRow `json:"rows"`
		subjectJSON
	}{a.Rows, Subject{Limit: a.Subject.Limit, Folds: a.Subject.Folds}.json()}
}

// An AngleRow is the answer to one line of a list of angles.
type AngleRow struct {
	Line    int      `json:"line"`
	Input   string   `json:"input"`
	Angle   string   `json:"angle,omitempty"`
	Verdict string   `json:"verdict"` // or "error"
	Witness *Witness `json:"witness,omitempty"`
	Pieces  *Pieces  `json:"pieces,omitempty"`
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
	}
}

// NewErrorRow is the row of a line that gets no verdict.
func NewErrorRow(line int, input string, err error) AngleRow {
	return AngleRow{Line: line, Input: input, Verdict: "error", Error: err.Error()}
}

func (a AngleRows) writeText(w io.Writer) {
	evidence := "first contact"
	if a.Subject.Limit {
		evidence = "where"
	}
	if a.Subject.Limit || !isDragon(a.Subject.Folds) {
		fmt.Fprintf(w, "The verdicts are %s.\n%s", a.Subject.scope(), a.Subject.legend())
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "line\tangle\tverdict\t"+evidence)
	for _, r := range a.Rows {
		shown, detail := r.Angle, "-"
		if r.Witness != nil {
			detail = fmt.Sprintf("%s: %v", r.Witness.inLevel(), r.Witness.NamedContact)
		} else if r.Pieces != nil {
			detail = r.Pieces.String()
		} else if r.Error != "" {
			shown = badinput.Quote(r.Input)
		}
		fmt.Fprintf(table, "%d\t%s\t%s\t%s\n", r.Line, shown, r.Verdict, detail)
	}
	table.Flush()
}

func (a AngleRows) records() [][]string {
	header := []string{"line", "input", "angle", "verdict", "level", "i", "j", "kind", "error"}
	if a.Subject.isAny() {
		header = append(header, "folds")
	}
	records := [][]string{header}
	for _, r := range a.Rows {
		record := []string{strconv.Itoa(r.Line), defuse(r.Input), r.Angle, r.Verdict}
		record = append(record, r.witnessCells()...)
		record = append(record, defuse(r.Error))
		if a.Subject.isAny() {
			record = append(record, r.witnessFolds())
		}
		records = append(records, record)
	}
	return records
}

func (r AngleRow) witnessFolds() string {
	if r.Witness == nil {
		return ""
	}
	return string(r.Witness.Folds)
}

func (r AngleRow) witnessCells() []string {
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
	cellStart := true
	for _, r := range text {
		if cellStart && strings.ContainsRune("=+-@＝＋－＠", r) {
			out.WriteByte('\'')
		}
		out.WriteRune(r)
		cellStart = r == ';' || r == '\t' || cellStart && (r == ' ' || r == '"')
	}
	return out.String()
}
