package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/paper"
	"github.com/dragoncross/dragoncross/internal/output/safefile"
)

func paperCommand(con *console.Console, published func() []paper.Claim) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "paper",
		Short: "Recompute the paper's results, and compare them claim by claim",
		Long: `Recompute the results of Albers, Guo and Guo, "Intersections of Dragon Curves of
the 18th Iteration", and print each beside the published value. The exit status
is 1 if any disagrees.`,
		Example: `  dragoncross paper
  dragoncross paper --output report`,
		SuggestFor: strings.Fields("reproduce report"),
	}
	output := addPath(cmd, "output", "", "also write the report, table, derivation and figures into `DIR`")
	format := addFormat(cmd, "csv")
	hint.Declare(cmd)
	hint.Absent(cmd, onlyTheDragon, "folds")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		out, saving := con.Out, cmd.Flags().Changed("output")
		switch {
		case !saving:
		case console.NamesStdout(*output):
			con.Note("this is the report alone; the table, the derivation and the figures need --output DIR")
			saving = false
		case console.NamesStderr(*output):
			out, saving = con.Err, false
		default:
			if err := makeReportFolder(*output); err != nil {
				return err
			}
		}

		recomputed, err := paper.Recompute(cmd.Context(), published())
		if err != nil {
			return err
		}
		if saving {
			if err := saveReport(cmd.Context(), con, recomputed, *output); err != nil {
				return err
			}
		}
		if err := recomputed.WriteAs(out, *format); err != nil && !console.IsClosedPipe(err) {
			return err
		}
		if !recomputed.Agrees {
			return console.Failed
		}
		return nil
	}
	return cmd
}

// onlyTheDragon says why the steps of the paper have no --folds.
const onlyTheDragon = "this command follows the paper, and so stays with the dragon; " +
	"pair, list and draw take --folds"

const reportName = "report.txt"

func makeReportFolder(dir string) error {
	if err, ok := errors.AsType[*fs.PathError](os.MkdirAll(dir, 0o777)); ok {
		return badinput.Errorf("cannot make the folder %s: %w; choose a place that you may write",
			badinput.Quote(dir), err.Err)
	}
	return safefile.Check(filepath.Join(dir, reportName))
}

func saveReport(ctx context.Context, con *console.Console, recomputed *paper.Report, dir string) error {
	table := recomputed.Table
	plates, err := figure.Paper(ctx, recomputed.Theorem)
	if err != nil {
		return err
	}
	plot, err := figure.Table(ctx, table, false)
	if err != nil {
		return err
	}
	const caption = "s and t over the angles of Table 1."
	plates = append(plates, figure.Plate{Figure: plot, Name: "table", Caption: caption})

	save := func(name string, fill func(io.Writer) error) error {
		dest, err := con.Destination(filepath.Join(dir, name))
		if err != nil {
			return err
		}
		return dest.Write(fill)
	}
	for _, file := range []struct {
		name string
		fill func(io.Writer) error
	}{
		{reportName, recomputed.Write},
		{"table.csv", func(w io.Writer) error { return table.Write(ctx, w, "csv", false) }},
		{"table.tex", func(w io.Writer) error { return table.Write(ctx, w, "latex", false) }},
		{"derivation.md", func(w io.Writer) error { return table.Derive(ctx, w, false, derivePlaces) }},
		{"derivation.tex", func(w io.Writer) error { return table.Derive(ctx, w, true, derivePlaces) }},
		{"figures.md", func(w io.Writer) error { return writeGallery(w, plates) }},
	} {
		if err := save(file.name, file.fill); err != nil {
			return err
		}
	}
	for _, plate := range plates {
		for _, format := range []canvas.Format{canvas.SVG, canvas.PDF, canvas.PNG} {
			encode := func(w io.Writer) error { return plate.Encode(ctx, w, format) }
			if err := save(plate.Name+"."+string(format), encode); err != nil {
				return err
			}
		}
	}
	fmt.Fprintf(con.Err,
		"wrote the report, the table, the derivation and %d figures into %s\n", len(plates), dir)
	return nil
}

// writeGallery shows each figure above its caption, as Markdown.
func writeGallery(w io.Writer, plates []figure.Plate) error {
	text := "# Figures\n"
	for _, plate := range plates {
		text += fmt.Sprintf("\n![%s](%[1]s.svg)\n\n%s\n", plate.Name, plate.Caption)
	}
	_, err := io.WriteString(w, text)
	return err
}
