package cli

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"runtime"
	"strconv"
	"strings"
	"sync/atomic"
	"text/tabwriter"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/anglefile"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/proof"
)

// An angleRow is the answer to one line of a list of angles.
type angleRow struct {
	Line    int          `json:"line"`
	Input   string       `json:"input"`
	Angle   string       `json:"angle,omitempty"`
	Verdict string       `json:"verdict"` // or "error"
	Witness *witnessJSON `json:"witness,omitempty"`
	Error   string       `json:"error,omitempty"`
}

func newAngleRow(line int, input string, a angle.Angle, result proof.Result) angleRow {
	return angleRow{line, input, a.String(), result.Verdict.String(), toWitnessJSON(result.Witness), ""}
}

// checkFile answers every good line, and only then fails for the bad ones.
func checkFile(ctx context.Context, cmd *cobra.Command, path string, level *int, format string) error {
	file, err := openInput(cmd, path)
	if err != nil {
		return err
	}
	defer file.Close()
	headings, lines, err := anglefile.Read(file)
	if err != nil {
		return err
	}
	for _, h := range headings {
		fmt.Fprintf(cmd.ErrOrStderr(), "note: line %d is taken for a heading: %s\n", h.Number, guard.Quote(h.Text))
	}
	rows, err := checkLines(ctx, cmd, lines, level)
	if err != nil {
		return err
	}
	switch out := cmd.OutOrStdout(); format {
	case "json":
		err = writeJSON(out, map[string]any{"rows": rows})
	case "csv":
		err = writeRowsCSV(out, rows)
	default:
		err = writeRowsText(out, rows)
	}
	if err == nil {
		err = flush(cmd)
	}
	status := exitAnswered
	for _, row := range rows {
		if row.Error != "" {
			fmt.Fprintf(cmd.ErrOrStderr(), "dragoncross: line %d: %s\n", row.Line, row.Error)
			status = exitBadInput
		} else if row.Verdict == contact.Undecided.String() && status == exitAnswered {
			status = exitUndecided
		}
	}
	if status != exitAnswered {
		return exitStatus(status)
	}
	return err
}

func checkLines(ctx context.Context, cmd *cobra.Command, lines []anglefile.Line, level *int) ([]angleRow, error) {
	bar := startProgress(cmd, "checking")
	defer bar.stop()
	rows := make([]angleRow, len(lines))
	var group errgroup.Group
	var done atomic.Int64
	group.SetLimit(runtime.GOMAXPROCS(0))
	for n, line := range lines {
		if line.Err != nil {
			rows[n] = angleRow{Line: line.Number, Input: line.Text, Verdict: "error", Error: line.Err.Error()}
		} else if ctx.Err() != nil {
			rows[n] = newAngleRow(line.Number, line.Text, line.Angle, proof.Result{})
		} else {
			group.Go(func() error {
				result, err := checkAngle(ctx, line.Angle, level)
				rows[n] = newAngleRow(line.Number, line.Text, line.Angle, result)
				bar.set(float64(done.Add(1)) / float64(len(lines)))
				return err
			})
		}
	}
	return rows, group.Wait()
}

func (r angleRow) witnessCells() []string {
	if w := r.Witness; w != nil {
		return []string{strconv.Itoa(w.Level), w.Edges[0], w.Edges[1], w.Kind.String()}
	}
	return make([]string, 4)
}

func writeRowsCSV(w io.Writer, rows []angleRow) error {
	records := [][]string{{"line", "input", "angle", "verdict", "level", "i", "j", "kind", "error"}}
	for _, r := range rows {
		record := append([]string{strconv.Itoa(r.Line), defuse(r.Input), r.Angle, r.Verdict}, r.witnessCells()...)
		records = append(records, append(record, defuse(r.Error)))
	}
	return csv.NewWriter(w).WriteAll(records)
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

func writeRowsText(w io.Writer, rows []angleRow) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "line\tangle\tverdict\tfirst contact")
	for _, r := range rows {
		shown, detail := r.Angle, "-"
		if c := r.Witness; c != nil {
			detail = fmt.Sprintf("level %d: edges %s and %s %v", c.Level, c.Edges[0], c.Edges[1], c.Kind)
		} else if r.Error != "" {
			shown = guard.Quote(r.Input)
		}
		fmt.Fprintf(table, "%d\t%s\t%s\t%s\n", r.Line, shown, r.Verdict, detail)
	}
	return table.Flush()
}
