package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

func checkCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check",
		Short: "Decide whether the curve meets itself, at one angle or over a range",
		Long: `Decide whether the curve meets itself. Without --level the verdict is about all
levels at once. Over a range A..B it is proved for every real angle, ends included.

The verdict is simple, intersects, mixed (a range with angles of both sorts) or
undecided (exit status 3). Angles are exact degrees, such as 95.8, 95,8, 479/5,
95°48' or 8pi/15.

--folds asks about another way to fold the strip. With --folds any, simple means
that every folding is, and intersects that some folding does, which is named.
--level limit asks whether the curve that the levels tend to is a simple arc; it
exists above 60°.

--angles answers a whole file: a list, or a table as pandas, R or a spreadsheet
saves it. Notes name whatever holds a number and gets no row.`,
		Example: `  dragoncross check 95.8
  dragoncross check 95.752..95.828 --level 18
  dragoncross check 95.9701..180 --certificate simple.cert
  dragoncross check 97 --folds LLR
  dragoncross check 102.4395..180 --folds any
  dragoncross check 95.9701..180 --level limit
  dragoncross check --angles angles.txt --format csv
  dragoncross check --angles table.csv --column 2`,
		SuggestFor: strings.Fields("prove test decide intersect intersects simple angle run limit"),
	}
	subjectFlags := addSubject(cmd, "speak of level `N` only; \"limit\" means the limit curve")
	format := addFormat(cmd, "csv")
	angles := cmd.Flags().String("angles", "",
		"check each angle in `FILE`, a list or table, or in standard input for -")
	column := cmd.Flags().String("column", "",
		"with --angles, take the column `NAME|NUMBER`, counted from 1; \"all\" takes every number")
	certificate := addCertificate(cmd, con)
	timeout := addSearchTimeout(cmd)
	hint.Declare(cmd, hint.AngleOrRange)

	oneArgument := cmd.Args
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if cmd.Flags().Changed("column") && (!cmd.Flags().Changed("angles") || *column == "") {
			return badinput.Errorf("--column chooses a column of a table: " +
				"write --angles FILE --column NAME or NUMBER")
		}
		if !cmd.Flags().Changed("angles") {
			return oneArgument(cmd, args)
		}
		if len(args) > 0 || certificate.wanted() {
			return badinput.Errorf("--angles goes with no other angle and no --certificate: check those on their own")
		}
		return nil
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		subject := subjectFlags.read()
		if len(args) == 0 {
			rows := report.AngleRows{Subject: subject, Format: *format}
			err := checkFile(cmd.Context(), con, *angles, *column, *timeout, rows)
			if errors.Is(err, fs.ErrNotExist) && hint.LooksLikeAngles(*angles) {
				return badinput.Errorf("--angles takes a file, and there is none named %s: put the angles in one, "+
					"or give one angle or range with no flag, as in dragoncross check 95.8", badinput.Quote(*angles))
			}
			return err
		}
		ctx, cancel := timeout.start(cmd.Context())
		defer cancel()
		return checkArgument(ctx, cmd, con, args[0], subject, *format, certificate)
	}
	return cmd
}

// checkArgument answers for one angle or one range.
func checkArgument(
	ctx context.Context, cmd *cobra.Command, con *console.Console,
	input string, subject report.Subject, format string, certificate *certificateFlag,
) error {
	angles, err := angle.ParseRange(input)
	if err != nil {
		return cmp.Or(hint.FileForAngle(cmd, input), err)
	}
	single := angles.From.Cmp(angles.To) == 0
	if format == "csv" && !single {
		return badinput.Errorf("the verdict on a range has no rows: use --format json, or atlas --format csv")
	}
	if err := certificate.prepare(); err != nil {
		return err
	}

	progress := con.Progress("checking")
	var result proof.Result
	if single && !certificate.wanted() {
		result, err = decideAngle(ctx, angles.From, subject)
	} else {
		result, err = proof.Check(ctx, angles, proofOptions(subject, progress))
	}
	if err != nil {
		return err
	}

	if format == "csv" {
		rows := report.AngleRows{Subject: subject, Format: format}
		fmt.Fprint(con.Out, rows.Head(), rows.Row(report.NewAngleRow(1, input, angles.From, result), true))
	} else if err := printResult(con, format, report.Check{Subject: subject, Angles: angles, Result: result}); err != nil {
		return err
	}
	return certificate.finish(outcome{
		certificate: result.Certificate,
		unfinished:  result.Unfinished,
		undecided:   result.Verdict == contact.Undecided,
		reason:      result.Reason,
	})
}

// decideAngle settles one angle, by the quickest way. It may give no certificate.
func decideAngle(ctx context.Context, a angle.Angle, subject report.Subject) (proof.Result, error) {
	if subject.Limit || ctx.Err() != nil { // package proof also says that a search was stopped
		return proof.Check(ctx, angle.Range{From: a, To: a}, proofOptions(subject, nil))
	}
	strip := contact.Strip{Folds: subject.Folds}
	var found contact.Result
	var err error
	if subject.Level == nil {
		found, err = strip.Check(ctx, a)
	} else {
		found, err = strip.CheckLevel(ctx, a, *subject.Level)
	}
	if err != nil && ctx.Err() != nil {
		return decideAngle(ctx, a, subject)
	}
	return proof.Result{Verdict: found.Verdict, Witness: found.Witness, Reason: found.Reason}, err
}
