package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/proof"
)

// AngleRows are the verdicts on a list of angles.
type AngleRows struct {
	Rows []AngleRow `json:"rows"`
}

// An AngleRow is the answer to one line of a list of angles.
type AngleRow struct {
	Line    int      `json:"line"`
	Input   string   `json:"input"`
	Angle   string   `json:"angle,omitempty"`
	Verdict string   `json:"verdict"` // or "error"
	Witness *Witness `json:"witness,omitempty"`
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
	}
}

// NewErrorRow is the row of a line that gets no verdict.
func NewErrorRow(line int, input string, err error) AngleRow {
	return AngleRow{Line: line, Input: input, Verdict: "error", Error: err.Error()}
}

func (a AngleRows) writeText(w io.Writer) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "line\tangle\tverdict\tfirst contact")
	for _, r := range a.Rows {
		shown, detail := r.Angle, "-"
		if r.Witness != nil {
			detail = fmt.Sprintf("level %d: %v", r.Witness.Level, r.Witness.NamedContact)
		} else if r.Error != "" {
			shown = guard.Quote(r.Input)
		}
		fmt.Fprintf(table, "%d\t%s\t%s\t%s\n", r.Line, shown, r.Verdict, detail)
	}
	table.Flush()
}

func (a AngleRows) records() [][]string {
	records := [][]string{{"line", "input", "angle", "verdict", "level", "i", "j", "kind", "error"}}
	for _, r := range a.Rows {
		record := []string{strconv.Itoa(r.Line), defuse(r.Input), r.Angle, r.Verdict}
		record = append(record, r.witnessCells()...)
		records = append(records, append(record, defuse(r.Error)))
	}
	return records
}

func (r AngleRow) witnessCells() []string {
	if w := r.Witness; w != nil {
		return []string{strconv.Itoa(w.Level), w.Edges[0], w.Edges[1], w.Kind.String()}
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
