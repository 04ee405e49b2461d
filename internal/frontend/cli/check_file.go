package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/input/anglefile"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

// checkFile prints a row for each entry of a file, as soon as it and those before it are done.
// It answers every good entry, and only then fails for the bad ones.
func checkFile(
	ctx context.Context, con *console.Console, path, column string, timeout timeLimit, rows report.AngleRows,
) error {
	entries, err := readEntries(ctx, con, path, column)
	if err != nil {
		return err
	}
	if rows.Format == "text" {
		rows.LineWidth, rows.AngleWidth = len(strconv.Itoa(entries[len(entries)-1].Line)), widestAngle(entries)
	}
	ctx, cancel := timeout.start(ctx)
	defer cancel()

	status, progress := console.Answered, con.Progress("checking")
	complaints := bufio.NewWriter(con.Err)
	flush := func() error { return errors.Join(con.Flush(), complaints.Flush()) }
	fmt.Fprint(con.Out, rows.Head())
	work := func(ctx context.Context, n int) (printedRow, error) {
		row, err := checkEntry(ctx, entries[n], rows.Subject)
		return printedRow{rows.Row(row, n == len(entries)-1), row.Verdict, row.Error}, err
	}
	err = inOrder(ctx, len(entries), work, flush, func(n int, row printedRow) error {
		progress(float64(n) / float64(len(entries)))
		if row.problem != "" {
			fmt.Fprintf(complaints, "dragoncross: line %d: %s\n", entries[n].Line, row.problem)
			status = console.BadInput
		} else if row.verdict == contact.Undecided.String() && status == console.Answered {
			status = console.Undecided
		}
		_, err := io.WriteString(con.Out, row.text)
		return err
	})
	if err == nil {
		fmt.Fprint(con.Out, rows.Tail())
	}
	if err = cmp.Or(err, flush()); status != console.Answered && (err == nil || console.IsClosedPipe(err)) {
		return status
	}
	return err
}

// A printedRow is a row that waits for its turn, and what the exit status needs of it.
type printedRow struct{ text, verdict, problem string }

func readEntries(ctx context.Context, con *console.Console, path, column string) ([]anglefile.Entry, error) {
	file, err := con.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	list, err := anglefile.Read(file, column)
	for _, text := range list.Notes {
		con.Note(text)
	}
	return list.Entries, err
}

// widestAngle returns the width of the text's column of angles. A wider one pushes its row aside.
func widestAngle(entries []anglefile.Entry) int {
	const most = 44
	width := 0
	for _, entry := range entries {
		if len(entry.Text) <= width && strings.Trim(entry.Text, "0123456789.") == "" {
			continue // a plain decimal is shown no longer than it was typed
		}
		shown := badinput.Quote(entry.Text)
		if a, err := entry.Angle(); err == nil {
			shown = a.String()
		}
		width = max(width, utf8.RuneCountInString(shown))
	}
	return min(width, most)
}

func checkEntry(ctx context.Context, entry anglefile.Entry, subject report.Subject) (report.AngleRow, error) {
	a, err := entry.Angle()
	if err != nil {
		return report.NewErrorRow(entry.Line, entry.Text, err), nil
	}
	if ctx.Err() != nil {
		unasked := proof.Result{Reason: "the run was stopped before it came to this angle"}
		return report.NewAngleRow(entry.Line, entry.Text, a, unasked), nil
	}
	result, err := decideAngle(ctx, a, subject)
	if badinput.Is(err) { // this angle is refused, which the others need not be
		return report.NewErrorRow(entry.Line, entry.Text, err), nil
	}
	return report.NewAngleRow(entry.Line, entry.Text, a, result), err
}
