package cli

import (
	"context"
	"math/big"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/input/length"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

func drawCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "draw",
		Short: "Draw the curve, or two of its edges close up, as SVG, PNG, PDF or TikZ",
		Long: `Draw one level of the curve, with a ring round each crossing, a diamond round
each touch and a box round each overlap. The work follows the pixels and not the
number of edges; only below about 66°, where edges pile up, are deep levels
refused. Whatever has to be left out is said on the figure and on standard error.

Once any length is given in real units, every format has its true size, and notes
tell the length of an edge, the clearance, and whether the line closes a gap.
For a plotter, --bare --colour plain gives the curve as one path and nothing else.`,
		Example: `  dragoncross draw 94 --level 10 --output curve.svg
  dragoncross draw 95.8 --level 18 --pair 114167,179694 --output crossing.pdf
  dragoncross draw 95.8 --pair first --size 85mm --output column.pdf
  dragoncross draw 100 --level 4 --labels --previous --output fold.tex
  dragoncross draw 90 --level 10 --rounded --bare --colour plain --size 200mm --line-width 0.3mm --output plot.svg`,
		Aliases:    []string{"plot"},
		SuggestFor: strings.Fields("render show picture image figure export svg png pdf"),
	}
	flags := cmd.Flags()
	flags.SetNormalizeFunc(drawFlagName)
	drawing := addFigureFlags(cmd, con, "write")
	level := addLevel(cmd, "the level to draw")
	folds := addFolds(cmd)
	pair := flags.String("pair", "", "show the edges `I,J` close up, beside an overview; first is the first contact")
	window := flag[func(scene.Screen) scene.View]{
		name: "window", placeholder: "X,Y,WIDTH", claims: claimsNothing, parse: parseWindow,
		usage: "show only the part of the plane that has this centre and width",
	}.addTo(cmd)
	lineWidth := flag[canvas.Length]{
		name: "line-width", placeholder: "WIDTH", claims: claimsNothing, parse: length.LineWidth,
		usage: "of the curve, in pixels or as 0.5pt or 0.3mm",
	}.addTo(cmd)
	colour := addChoice(cmd, "colour", string(figure.ByHalf), "colour by half, along the strip, or not at all",
		string(figure.ByHalf), string(figure.AlongStrip), string(figure.Plain))
	marks := addChoice(cmd, "marks", "", "mark contacts; on, except with --bare --colour plain", "on", "off")
	var opts figure.Options
	flags.BoolVar(&opts.Labels, "labels", false, "number the vertices")
	flags.BoolVar(&opts.Previous, "previous", false, "add the polygon before the last fold, dashed")
	flags.BoolVar(&opts.Rounded, "rounded", false, "round the corners")
	wantsFirstPair := func() bool { return strings.EqualFold(strings.TrimSpace(*pair), "first") }
	declareDraw(cmd, wantsFirstPair)

	draw := func(ctx context.Context, a angle.Angle) (*figure.Figure, error) {
		switch {
		case !flags.Changed("pair"):
			return figure.Curve(ctx, a, *level, opts)
		case wantsFirstPair() && flags.Changed("level"):
			return figure.FirstPair(ctx, a, level, opts)
		case wantsFirstPair():
			return figure.FirstPair(ctx, a, nil, opts)
		}
		i, j, err := parseEdges(*pair)
		if err != nil {
			return nil, err
		}
		return figure.Pair(ctx, a, *level, i, j, opts)
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := angle.Parse(args[0])
		if err != nil {
			return err
		}
		if err := drawing.prepare(nil); err != nil {
			return err
		}
		opts.Layout = drawing.layout()
		opts.LineWidth, opts.Window = *lineWidth, *window
		opts.Folds, opts.Colouring = *folds, figure.Colouring(*colour)
		forPlotter := opts.Bare && opts.Colouring == figure.Plain
		opts.Unmarked = *marks == "off" || *marks == "" && forPlotter
		con.Progress("drawing")
		drawn, err := draw(cmd.Context(), a)
		if err != nil {
			return err
		}
		return drawing.save(cmd.Context(), drawn)
	}
	return cmd
}

// drawFlagName takes the other names that people try.
func drawFlagName(_ *pflag.FlagSet, name string) pflag.NormalizedName {
	switch name {
	case "color":
		return "colour"
	case "format":
		return "figure-format"
	case "round":
		return "rounded"
	case "linewidth", "stroke-width":
		return "line-width"
	}
	return pflag.NormalizedName(name)
}

// declareDraw requires a level, except with --pair first.
func declareDraw(cmd *cobra.Command, wantsFirstPair func() bool) {
	name, output := cmd.Use, hint.Required("output", "curve.svg")
	hint.Declare(cmd, hint.Angle, output)
	withoutLevel := cmd.Args
	cmd.Use = name
	hint.Declare(cmd, hint.Angle, requiredLevel, output)
	withLevel := cmd.Args
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if wantsFirstPair() {
			return withoutLevel(cmd, args)
		}
		return withLevel(cmd, args)
	}
}

func parseEdges(text string) (i, j *big.Int, err error) {
	first, second, ok := strings.Cut(text, ",")
	if !ok {
		return nil, nil, cannotBe("pair", text, "two edges with a comma between, such as 114167,179694, or first")
	}
	return parseIndices([]string{first, second})
}

// parseWindow reads three decimals. It keeps all their digits, as a deep window
// needs them.
func parseWindow(text string) (func(scene.Screen) scene.View, error) {
	decimal := regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,4})?$`)
	var numbers []*big.Float
	for part := range strings.SplitSeq(strings.ReplaceAll(text, "−", "-"), ",") {
		part = strings.TrimSpace(part)
		if len(part) > 2*limits.Digits || !decimal.MatchString(part) {
			numbers = nil
			break
		}
		x, _ := new(big.Float).SetPrec(uint(64 + 4*len(part))).SetString(part)
		numbers = append(numbers, x)
	}
	if len(numbers) != 3 || numbers[2].Sign() <= 0 {
		return nil, cannotBe("window", text, "the centre and a width above 0, such as 0.5,-0.22,0.05")
	}
	return func(screen scene.Screen) scene.View {
		return scene.Window(numbers[0], numbers[1], numbers[2], screen)
	}, nil
}
