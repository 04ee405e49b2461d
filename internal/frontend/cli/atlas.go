package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

func atlasCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "atlas",
		Short: "Divide a range of angles into proved spans",
		Long: `Divide a range of angles, by default 90..180, into adjoining spans that are
simple, intersect or are undecided. A verdict holds for every real angle of its
span, ends included. A change of verdict always leaves a sliver undecided.

--folds and --level limit choose another curve, as in check.`,
		Example: `  dragoncross atlas --output atlas.svg
  dragoncross atlas 95.8..96 --resolution 1e-12 --certificate atlas.cert
  dragoncross atlas 95..96 --level 18
  dragoncross atlas 95..105 --folds LLR --resolution 1e-4
  dragoncross atlas 91..180 --level limit --resolution 1e-4`,
		SuggestFor: strings.Fields("map scan sweep range ranges"),
	}
	subjectFlags := addSubject(cmd, "map level `N` only; \"limit\" means the limit curve")
	resolution := cmd.Flags().String("resolution", "1e-9",
		"split undecided cells until they are narrower than `DEGREES`")
	drawing := addFigureFlags(cmd, con, "draw the atlas")
	format := addFormat(cmd, "csv")
	certificate := addCertificate(cmd, con)
	timeout := addSearchTimeout(cmd)
	hint.Declare(cmd, hint.OptionalRange)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		subject := subjectFlags.read()
		angles, err := angle.ParseRange(append(args, "90..180")[0])
		if err != nil {
			return err
		}
		finest, err := angle.Parse(*resolution)
		if err != nil {
			return badinput.Errorf("--resolution cannot be %s: give degrees from 1e-%d to 180, such as 1e-9",
				badinput.Quote(*resolution), limits.ProofDigits)
		}
		if drawing.wanted() && angles.From.Cmp(angles.To) == 0 {
			return badinput.Errorf("one angle makes no picture: give a range such as 95..96")
		}
		checkSize := func(l figure.Layout) error { return figure.CheckAtlas(l, proofOptions(subject, nil)) }
		if err := drawing.prepare(checkSize); err != nil {
			return err
		}
		if err := certificate.prepare(); err != nil {
			return err
		}

		ctx, cancel := timeout.start(cmd.Context())
		defer cancel()
		opts := proofOptions(subject, con.Progress("proving"))
		opts.Resolution = finest.Degrees()
		m, err := proof.Atlas(ctx, angles, opts)
		if err != nil {
			return err
		}
		if err := printResult(con, *format, report.Atlas{Subject: subject, Angles: angles, Map: m}); err != nil {
			return err
		}
		status := certificate.finish(outcome{
			certificate: m.Certificate,
			unfinished:  m.Unfinished,
			undecided:   m.Certificate == nil,
		})
		if drawing.wanted() {
			if err := drawing.saveAtlas(ctx, m, opts); err != nil {
				return err
			}
		}
		return status
	}
	return cmd
}
