package cli

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/input/length"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/proof"
)

// addLayoutFlags adds the flags of every command that draws, and returns a function that reads them.
func addLayoutFlags(cmd *cobra.Command) func() figure.Layout {
	size := flag[figure.Layout]{
		name: "size", placeholder: "SIZE", claims: claimsNothing,
		usage: "of the figure: pixels such as 2400 or 1440x960, or 200mm, 85x60mm, 3in, A4",
		parse: func(text string) (l figure.Layout, err error) {
			l.Width, l.Height, err = length.Size(text)
			return l, err
		},
	}.addTo(cmd)
	textSize := flag[canvas.Length]{
		name: "text-size", placeholder: "SIZE", claims: claimsNothing, parse: length.TextSize,
		usage: "of the figure's smallest text, such as 8pt",
	}.addTo(cmd)
	bare := cmd.Flags().Bool("bare", false, "leave out the figure's title, legend, scale bar and background")
	return func() figure.Layout {
		return figure.Layout{Width: size.Width, Height: size.Height, TextSize: *textSize, Bare: *bare}
	}
}

// refuseFigureFlags is for a run that draws nothing. place is what --output would name.
func refuseFigureFlags(cmd *cobra.Command, place string) error {
	for _, name := range []string{"bare", "figure-format", "size", "text-size"} {
		if cmd.Flags().Changed(name) {
			return badinput.Errorf("--%s is for a figure: add --output %s", name, place)
		}
	}
	return nil
}

// figureFlags are the flags of every command that draws one figure.
type figureFlags struct {
	cmd        *cobra.Command
	con        *console.Console
	path       *string
	formatName *string
	layout     func() figure.Layout

	// These are set by prepare.
	dest   console.Destination
	format canvas.Format
}

// addFigureFlags adds --output, --figure-format and those of the layout.
// action says what --output does.
func addFigureFlags(cmd *cobra.Command, con *console.Console, action string) *figureFlags {
	const formatUsage = "the format, where the name of the file does not tell it; svg for --output -"
	outputUsage := action + " to `FILE`: .svg, .png, .pdf or .tex, or - for standard output"
	return &figureFlags{
		cmd:        cmd,
		con:        con,
		path:       addPath(cmd, "output", "", outputUsage, ".svg", ".png", ".pdf", ".tex"),
		formatName: addChoice(cmd, "figure-format", "", formatUsage, canvas.Formats...),
		layout:     addLayoutFlags(cmd),
	}
}

func (f *figureFlags) wanted() bool { return f.cmd.Flags().Changed("output") }

// prepare tries the path, and the size with checkSize unless that is nil. Call it before the
// work, and before anything is printed.
func (f *figureFlags) prepare(checkSize func(figure.Layout) error) (err error) {
	if !f.wanted() {
		return refuseFigureFlags(f.cmd, "FILE")
	}
	if checkSize != nil {
		err = checkSize(f.layout())
	}
	if err == nil {
		f.dest, err = f.con.Destination(*f.path)
	}
	if err == nil {
		f.format, err = f.chooseFormat()
	}
	if err == nil && f.format == canvas.PNG && *f.path == "-" && console.IsTerminal(os.Stdout) {
		return badinput.Errorf("a PNG file would garble the terminal: send it to a file or a pipe")
	}
	return err
}

// chooseFormat goes by the flag or by the name, which must not contradict each other.
func (f *figureFlags) chooseFormat() (canvas.Format, error) {
	asked := canvas.Format(*f.formatName)
	named, err := canvas.FormatOf(*f.path)
	switch {
	case err == nil && asked != "" && asked != named:
		return "", badinput.Errorf("the format is %s, but the file's name ends in .%s: change one of them",
			asked, named)
	case asked != "":
		return asked, nil
	case err != nil && f.dest.IsOwnStream():
		return canvas.SVG, nil
	}
	return named, err
}

// save writes a figure, and repeats its notes on standard error.
func (f *figureFlags) save(ctx context.Context, drawn *figure.Figure) error {
	err := f.dest.Write(func(w io.Writer) error { return drawn.Encode(ctx, w, f.format) })
	if err != nil {
		return err
	}
	for _, text := range drawn.Notes {
		f.con.Note(text)
	}
	return nil
}

// saveAtlas draws an atlas that was proved with the given options. What is proved
// when the context ends is still drawn, but does not replace an earlier file.
func (f *figureFlags) saveAtlas(ctx context.Context, m proof.Map, opts proof.Options) error {
	f.con.Progress("finding the first levels")
	atlas := figure.Atlas{Options: opts, Steps: m.Steps}
	if err := atlas.FindFirstLevels(ctx); err != nil {
		return err
	}
	if m.Unfinished || ctx.Err() != nil {
		f.spareEarlierFile()
	}
	drawn, err := atlas.Draw(f.layout())
	if err != nil {
		return err
	}
	return f.save(context.WithoutCancel(ctx), drawn)
}

// saveCycle draws the first cycle of a list. It treats the end of the context as saveAtlas does.
func (f *figureFlags) saveCycle(ctx context.Context, list proof.CycleList, folds curve.Folds) error {
	uncancelled := context.WithoutCancel(ctx)
	cycle, err := figure.NewCycle(uncancelled, list.Cycles[0], folds)
	if err != nil {
		return err
	}
	if err := cycle.ProveSides(ctx, f.con.Progress("proving the verdicts next to the cycle")); err != nil {
		return err
	}
	if ctx.Err() != nil {
		f.spareEarlierFile()
	}
	drawn, err := cycle.Draw(uncancelled, f.layout())
	if err != nil {
		return err
	}
	if count := len(list.Cycles); count > 1 {
		drawn.Notes = append(drawn.Notes,
			fmt.Sprintf("The figure shows the first of the %d cycles. For another, give a range that holds it alone.", count))
	}
	return f.save(uncancelled, drawn)
}

// spareEarlierFile is for a figure whose proofs were stopped early.
func (f *figureFlags) spareEarlierFile() {
	f.dest = f.dest.BesideExisting()
	f.con.Note("the figure in " + badinput.Quote(f.dest.Path) + " shows what was proved in time")
}
