package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/output/audit"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/derivation"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/safefile"
)

// A paperFolder is where paper --output writes.
type paperFolder struct {
	con    *console.Console
	dir    string
	layout figure.Layout
	format string // of the figures; empty for all
}

const (
	reportName = "report.txt"
	latexTable = "table.tex"
)

func (p paperFolder) prepare() error {
	if err, ok := errors.AsType[*fs.PathError](os.MkdirAll(p.dir, 0o777)); ok {
		return badinput.Errorf("cannot make the folder %s: %w; choose a place that you may write",
			badinput.Quote(p.dir), err.Err)
	}
	return safefile.Check(filepath.Join(p.dir, reportName))
}

func (p paperFolder) save(name string, fill func(io.Writer) error) error {
	dest, err := p.con.Destination(filepath.Join(p.dir, name))
	if err != nil {
		return err
	}
	return dest.Write(fill)
}

func (p paperFolder) saveAll(ctx context.Context, recomputed *audit.Report) error {
	// All are drawn first, so that a size that one refuses leaves no files.
	plates := figure.Paper(ctx, recomputed)
	var figures []*figure.Figure
	for _, plate := range plates {
		drawn, err := plate.Draw(p.layout)
		if err != nil {
			return fmt.Errorf("%s: %w", plate.Name, err)
		}
		figures = append(figures, drawn)
	}
	for n, plate := range plates {
		if err := p.savePlate(ctx, plate, figures[n]); err != nil {
			return err
		}
	}
	rows, edges := recomputed.Table, recomputed.Table.Edges
	for _, file := range []struct {
		name string
		fill func(io.Writer) error
	}{
		{reportName, func(w io.Writer) error { return report.Write(w, "text", recomputed) }},
		{"table.csv", func(w io.Writer) error { return rows.Write(ctx, w, "csv", false) }},
		{latexTable, func(w io.Writer) error { return rows.Write(ctx, w, "latex", false) }},
		{"derivation.md", func(w io.Writer) error { return derivation.Write(ctx, w, edges, false, derivePlaces) }},
		{"derivation.tex", func(w io.Writer) error { return derivation.Write(ctx, w, edges, true, derivePlaces) }},
		{"figures.md", func(w io.Writer) error { return p.writeGallery(w, plates) }},
	} {
		if err := p.save(file.name, file.fill); err != nil {
			return err
		}
	}
	fmt.Fprintf(p.con.Err,
		"wrote the report, the table, the derivation and %d figures into %s\n", len(plates), p.dir)
	return nil
}

// savePlate writes a figure in each format. Unless TikZ was asked for by name, a figure that
// is too large for it is left out, with a note.
func (p paperFolder) savePlate(ctx context.Context, plate figure.Plate, drawn *figure.Figure) error {
	for _, format := range canvas.Formats {
		if p.format != "" && p.format != format {
			continue
		}
		name := plateFile(plate, format)
		err := p.save(name, func(w io.Writer) error { return drawn.Encode(ctx, w, canvas.Format(format)) })
		if errors.Is(err, canvas.ErrTooManyPoints) && p.format == "" {
			p.con.Note(name + " is left out, since " + err.Error())
		} else if err != nil {
			return err
		}
	}
	return nil
}

func plateFile(plate figure.Plate, format string) string {
	if name := plate.Name + "." + format; name != latexTable {
		return name
	}
	return plate.Name + "-plot." + format
}

// writeGallery shows each figure above its caption, as Markdown. What that cannot show, it links to.
func (p paperFolder) writeGallery(w io.Writer, plates []figure.Plate) error {
	format, shown := cmp.Or(p.format, "svg"), ""
	if format == "svg" || format == "png" {
		shown = "!"
	}
	text := "# Figures\n"
	for _, plate := range plates {
		text += fmt.Sprintf("\n%s[%s](%s)\n\n%s\n", shown, plate.Name, plateFile(plate, format), plate.Caption)
	}
	_, err := io.WriteString(w, text)
	return err
}
