package cli

import (
	"context"
	"fmt"
	"io"
	"math/big"
	"slices"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/figure"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/proof"
)

func atlasCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "atlas [RANGE]",
		Short: "Divide a range of angles into proved spans",
		Long: `Divide a range of angles, by default 90..180, into adjoining spans that are
simple, intersect or are undecided. A verdict holds for every real angle of its
span, ends included. A change of verdict always leaves a sliver undecided.`,
		Example: `  dragoncross atlas --output atlas.svg
  dragoncross atlas 95.8..96 --resolution 1e-12 --certificate atlas.cert
  dragoncross atlas 95..96 --level 18`,
		Args: expect(0, 1),
	}
	levelFlag := addLevel(cmd, "map this level only")
	resolution := cmd.Flags().String("resolution", "1e-9", "split undecided cells until they are narrower than `DEGREES`")
	output := cmd.Flags().StringP("output", "o", "", "draw the atlas to `FILE`, which ends in .svg, .png or .pdf")
	format, proving := addFormat(cmd, "csv"), addProving(cmd)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		r, err := angle.ParseRange(append(args, "90..180")[0])
		if err != nil {
			return err
		}
		finest, err := angle.Parse(*resolution)
		if err != nil {
			return guard.Errorf("--resolution cannot be %s: give degrees from 1e-%d to 180, such as 1e-9", guard.Quote(*resolution), guard.ProofDigits)
		}
		draw := cmd.Flags().Changed("output")
		if draw && r.From.Cmp(r.To) == 0 {
			return guard.Errorf("one angle makes no picture: give a range such as 95..96")
		} else if draw {
			if err := figure.CheckPath(*output); err != nil {
				return err
			}
		}
		ctx, cancel, err := proving.start()
		if err != nil {
			return err
		}
		defer cancel()

		level, bar := givenLevel(cmd, levelFlag), startProgress(cmd, "proving")
		m, err := proof.Atlas(ctx, r, proof.Options{Level: level, Resolution: finest.Degrees(), Progress: bar.set})
		if bar.stop(); err != nil {
			return err
		}
		if err := printAtlas(cmd.OutOrStdout(), *format, r, level, m); err != nil {
			return err
		}
		status := proving.finish(m.Certificate, m.Unfinished, m.Certificate == nil)
		if draw {
			if m.Unfinished {
				*output = besideExisting(*output)
			}
			cmd.SetContext(context.WithoutCancel(ctx)) // an unfinished atlas is drawn too
			if err := saveFigure(cmd, figure.Atlas(m.Steps, level), *output); err != nil {
				return err
			}
		}
		return status
	}
	return cmd
}

func spanWidth(s proof.Span) *big.Rat { return new(big.Rat).Sub(s.To.Degrees(), s.From.Degrees()) }

// spellDegrees writes degrees from 0 to 180 exactly.
func spellDegrees(degrees *big.Rat) string {
	if a, err := angle.New(degrees); err == nil {
		return a.String()
	}
	return "0"
}

func printAtlas(w io.Writer, format string, r angle.Range, level *int, m proof.Map) error {
	switch format {
	case "json":
		return writeJSON(w, struct {
			Spans     []spanJSON `json:"spans"`
			Undecided string     `json:"undecided"`
			Level     *int       `json:"level,omitempty"`
		}{spansJSON(m.Spans), spellDegrees(m.Undecided), level})
	case "csv":
		fmt.Fprintln(w, "from,to,verdict,level")
		for _, s := range m.Spans {
			fmt.Fprintf(w, "%v,%v,%v,", s.From, s.To, s.Verdict)
			if s.Verdict == contact.Intersects {
				fmt.Fprint(w, s.Level)
			}
			fmt.Fprintln(w)
		}
		return nil
	}
	scope := "at all levels"
	if level != nil {
		scope = fmt.Sprint("at level ", *level)
	}
	fmt.Fprintf(w, "From %v° to %v°, %s, %s° in all is undecided.\n", r.From, r.To, scope, spellDegrees(m.Undecided))
	const leading = 7
	if len(m.Spans) > 2*leading {
		widest := slices.Clone(m.Spans)
		slices.SortStableFunc(widest, func(a, b proof.Span) int { return spanWidth(b).Cmp(spanWidth(a)) })
		slices.SortFunc(widest[:leading], func(a, b proof.Span) int { return a.From.Cmp(b.From) })
		fmt.Fprintln(w, "The widest spans:")
		printSpans(w, widest[:leading])
		fmt.Fprintf(w, "\nAll %d spans:\n", len(m.Spans))
	}
	printSpans(w, m.Spans)
	return nil
}
