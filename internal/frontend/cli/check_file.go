package cli

import (
	"bufio"
	"context"
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/input/anglefile"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

// checkFile answers every good entry, and only then fails for the bad ones.
func checkFile(
	untimed, ctx context.Context, con *console.Console,
	path, column string, subject report.Subject, format string,
) error {
	file, err := con.Open(untimed, path)
	if err != nil {
		return err
	}
	defer file.Close()
	list, err := anglefile.Read(file, column)
	if err != nil {
		return err
	}
	for _, text := range list.Notes {
		con.Note(text)
	}
	rows, err := checkEntries(ctx, list.Entries, subject, con.Progress("checking"))
	if err != nil {
		return err
	}
	err = printResult(con, format, report.AngleRows{Subject: subject, Rows: rows})
	if err == nil {
		err = con.Flush()
	}
	if status := nameBadRows(con, rows); status != console.Answered {
		return status
	}
	return err
}

// checkEntries shares the entries among the cores. Each takes the next one when it
// is free, since one angle may cost a thousand times as much as another.
func checkEntries(
	ctx context.Context, entries []anglefile.Entry, subject report.Subject, progress func(float64),
) ([]report.AngleRow, error) {
	rows := make([]report.AngleRow, len(entries))
	var taken atomic.Int64
	next := func() int { return int(taken.Add(1)) - 1 }
	var group errgroup.Group
	for range min(runtime.GOMAXPROCS(0), len(entries)) {
		group.Go(func() error {
			for n := next(); n < len(entries); n = next() {
				progress(float64(n) / float64(len(entries)))
				row, err := checkEntry(ctx, entries[n], subject)
				if err != nil {
					return err
				}
				rows[n] = row
			}
			return nil
		})
	}
	return rows, group.Wait()
}

func checkEntry(ctx context.Context, entry anglefile.Entry, subject report.Subject) (report.AngleRow, error) {
	if entry.Err != nil {
		return report.NewErrorRow(entry.Line, entry.Text, entry.Err), nil
	}
	if ctx.Err() != nil {
		return report.NewAngleRow(entry.Line, entry.Text, entry.Angle, proof.Result{}), nil
	}
	result, err := decideAngle(ctx, entry.Angle, subject)
	if badinput.Is(err) { // this angle is refused, which the others need not be
		return report.NewErrorRow(entry.Line, entry.Text, err), nil
	}
	return report.NewAngleRow(entry.Line, entry.Text, entry.Angle, result), err
}

// nameBadRows repeats the errors on standard error, and returns the exit status.
func nameBadRows(con *console.Console, rows []report.AngleRow) console.Status {
	messages := bufio.NewWriter(con.Err)
	defer messages.Flush()
	status := console.Answered
	for _, row := range rows {
		if row.Error != "" {
			fmt.Fprintf(messages, "dragoncross: line %d: %s\n", row.Line, row.Error)
			status = console.BadInput
		} else if row.Verdict == contact.Undecided.String() && status == console.Answered {
			status = console.Undecided
		}
	}
	return status
}
