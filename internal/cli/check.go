package cli

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/proof"
)

func checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check ANGLE|RANGE",
		Short: "Decide whether the curve meets itself, at one angle or over a range",
		Long: `Decide whether the curve meets itself. Without --level the verdict is about all
levels at once. Over a range A..B it is proved for every real angle, ends included.

The verdict is simple, intersects, mixed (a range with angles of both sorts) or
undecided (exit status 3). Angles are exact degrees, such as 95.8, 95,8, 479/5,
95°48' or 8pi/15.`,
		Example: `  dragoncross check 95.8
  dragoncross check 95.752..95.828 --level 18
  dragoncross check 95.9701..180 --certificate simple.cert
  dragoncross check --angles angles.txt --format csv`,
	}
	levelFlag := addLevel(cmd, "speak of this level only")
	format := addFormat(cmd, "csv")
	angles := cmd.Flags().String("angles", "", "check each line of `FILE`, or of standard input for -")
	proving := addProving(cmd)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if !cmd.Flags().Changed("angles") {
			return expect(1, 1)(cmd, args)
		} else if len(args) > 0 || proving.wanted() {
			return guard.Errorf("--angles goes with no other angle and no --certificate: check those on their own")
		}
		return nil
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, cancel, err := proving.start()
		if err != nil {
			return err
		}
		defer cancel()
		level := givenLevel(cmd, levelFlag)
		if len(args) == 0 {
			return checkFile(ctx, cmd, *angles, level, *format)
		}
		r, err := angle.ParseRange(args[0])
		if err != nil {
			return err
		}
		single := r.From.Cmp(r.To) == 0
		if *format == "csv" && !single {
			return guard.Errorf("the verdict on a range has no rows: use --format json, or atlas --format csv")
		}

		bar := startProgress(cmd, "checking")
		var result proof.Result
		if single && !proving.wanted() {
			result, err = checkAngle(ctx, r.From, level)
		} else {
			result, err = proof.Check(ctx, r, proof.Options{Level: level, Progress: bar.set})
		}
		if bar.stop(); err != nil {
			return err
		}

		switch out := cmd.OutOrStdout(); {
		case *format == "json":
			err = writeJSON(out, toCheckJSON(r, level, result))
		case *format == "csv":
			err = writeRowsCSV(out, []angleRow{newAngleRow(1, args[0], r.From, result)})
		case single:
			printAngleVerdict(out, r.From, level, result)
		default:
			printRangeVerdict(out, r, level, result)
		}
		if err != nil {
			return err
		}
		return proving.finish(result.Certificate, result.Unfinished, result.Verdict == contact.Undecided)
	}
	return cmd
}

// checkAngle decides one angle without making a certificate.
func checkAngle(ctx context.Context, a angle.Angle, level *int) (proof.Result, error) {
	var found contact.Result
	var err error
	if level == nil {
		found, err = contact.Check(ctx, a)
	} else {
		found, err = contact.CheckLevel(ctx, a, *level)
	}
	if err != nil && ctx.Err() != nil {
		return proof.Result{Unfinished: true}, nil
	}
	return proof.Result{Verdict: found.Verdict, Witness: found.Witness}, err
}

type checkJSON struct {
	Verdict      contact.Verdict `json:"verdict"`
	Witness      *witnessJSON    `json:"witness,omitempty"`
	Level        *int            `json:"level,omitempty"`
	Angle        *angle.Angle    `json:"angle,omitempty"`
	From         *angle.Angle    `json:"from,omitempty"`
	To           *angle.Angle    `json:"to,omitempty"`
	SimpleAt     *angle.Angle    `json:"simple_at,omitempty"`
	IntersectsAt *angle.Angle    `json:"intersects_at,omitempty"`
	Throughout   bool            `json:"throughout,omitempty"`
	Spans        []spanJSON      `json:"spans,omitempty"`
}

func toCheckJSON(r angle.Range, level *int, result proof.Result) checkJSON {
	out := checkJSON{Verdict: result.Verdict, Witness: toWitnessJSON(result.Witness), Level: level}
	if r.From.Cmp(r.To) == 0 {
		out.Angle = &r.From
		return out
	}
	out.From, out.To, out.Spans = &r.From, &r.To, spansJSON(result.Spans)
	out.SimpleAt, out.IntersectsAt, out.Throughout = result.SimpleAt, result.IntersectsAt, result.Throughout
	return out
}

func printAngleVerdict(w io.Writer, a angle.Angle, level *int, result proof.Result) {
	fmt.Fprintf(w, "%v: at %v° ", result.Verdict, a)
	switch witness := result.Witness; {
	case witness != nil:
		fmt.Fprintf(w, "the curve first meets itself at level %d.\n", witness.Level)
		fmt.Fprintf(w, "Edges %s.\n", describeContact(witness))
		if level != nil && *level > witness.Level {
			fmt.Fprintf(w, "The same two edges %v at every later level, so also at level %d.\n", witness.Kind, *level)
		} else {
			fmt.Fprintf(w, "The same two edges %v at every later level.\n", witness.Kind)
		}
	case result.Verdict == contact.Simple && level == nil:
		fmt.Fprintln(w, "the curve never meets itself, at any level.")
	case result.Verdict == contact.Simple:
		fmt.Fprintln(w, theCurve(level), "does not meet itself.")
	case result.Unfinished:
		fmt.Fprintln(w, "nothing was proved before the search was stopped.")
	default:
		fmt.Fprintf(w, "no level up to %d meets itself, but later ones might.\n", guard.Level)
	}
}

func printRangeVerdict(w io.Writer, r angle.Range, level *int, result proof.Result) {
	span := fmt.Sprintf("from %v° to %v°", r.From, r.To)
	never := "never meets itself, at any level"
	if level != nil {
		never = "does not meet itself"
	}
	switch result.Verdict {
	case contact.Simple:
		fmt.Fprintf(w, "simple: at every angle %s, %s %s.\n", span, theCurve(level), never)
	case contact.Intersects:
		fmt.Fprintf(w, "intersects: at every angle %s, %s meets itself", span, theCurve(level))
		if level == nil {
			fmt.Fprintf(w, " by level %d", result.Spans[0].Level)
		}
		fmt.Fprintln(w, ".")
	case contact.Mixed:
		fmt.Fprintf(w, "mixed: %s there are angles of both sorts.\n", span)
		fmt.Fprintf(w, "At %v°, %s %s.\n", result.SimpleAt, theCurve(level), never)
	default:
		fmt.Fprintf(w, "undecided: not every angle %s is settled.\n", span)
		printSpans(w, result.Spans)
		return
	}
	if c := result.Witness; c != nil {
		fmt.Fprintf(w, "At %v°, in level %d, edges %s.\n", result.IntersectsAt, c.Level, describeContact(c))
	}
	if result.Throughout {
		fmt.Fprintln(w, "The same two edges meet at every angle of the range.")
	}
}
