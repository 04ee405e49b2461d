package cli

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/figure"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/scene"
)

func drawCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "draw ANGLE --level N --output FILE",
		Short: "Draw the curve, or two of its edges close up, as SVG, PNG or PDF",
		Long: `Draw one level of the curve, with a ring round each crossing, a diamond round
each touch and a box round each overlap. The work follows the pixels and not the
number of edges; only below about 67°, where edges pile up, are deep levels
refused. Whatever has to be left out is said on the figure and on standard error.`,
		Example: `  dragoncross draw 94 --level 10 --output curve.svg
  dragoncross draw 95.8 --level 18 --pair 114167,179694 --output crossing.pdf
  dragoncross draw 100 --level 4 --labels --previous --output fold.png`,
		Args: expect(1, 1, "level", "output"),
	}
	flags := cmd.Flags()
	level := addLevel(cmd, "the level to draw")
	output := flags.StringP("output", "o", "", "write to `FILE`, which ends in .svg, .png or .pdf")
	pair := flags.String("pair", "", "show the edges `I,J` close up, beside an overview")
	window := flags.String("window", "", "show only `X,Y,WIDTH`: the centre and width of a part of the plane")
	size := flags.String("size", "1440x960", "pixels, as `WIDTH[xHEIGHT]`")
	colour := addChoice(cmd, "colour", string(figure.ByHalf), "colour by half, along the strip, or not at all",
		string(figure.ByHalf), string(figure.AlongStrip), string(figure.Plain))
	var opts figure.Options
	flags.BoolVar(&opts.Labels, "labels", false, "number the vertices")
	flags.BoolVar(&opts.Previous, "previous", false, "add the level before, dashed")
	flags.SetNormalizeFunc(acceptColor)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := angle.Parse(args[0])
		if err != nil {
			return err
		}
		opts.Colouring = figure.Colouring(*colour)
		if opts.Size, err = parseSize(*size); err != nil {
			return err
		}
		if flags.Changed("window") {
			if opts.Window, err = parseWindow(*window); err != nil {
				return err
			}
		}
		if err := figure.CheckPath(*output); err != nil {
			return err
		}
		var f *figure.Figure
		if !flags.Changed("pair") {
			f, err = figure.Curve(cmd.Context(), a, *level, opts)
		} else if i, j, bad := parseEdges(*pair); bad != nil {
			err = bad
		} else {
			f, err = figure.Pair(cmd.Context(), a, *level, i, j, opts)
		}
		if err != nil {
			return err
		}
		return saveFigure(cmd, f, *output)
	}
	return cmd
}

// saveFigure writes a figure, and repeats its notes on standard error.
func saveFigure(cmd *cobra.Command, f *figure.Figure, path string) error {
	if err := f.Save(cmd.Context(), path); err != nil {
		return err
	}
	for _, note := range f.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
	return nil
}

func acceptColor(_ *pflag.FlagSet, name string) pflag.NormalizedName {
	if name == "color" {
		return "colour"
	}
	return pflag.NormalizedName(name)
}

func parseEdges(text string) (i, j *big.Int, err error) {
	first, second, ok := strings.Cut(text, ",")
	if !ok {
		return nil, nil, guard.Errorf("--pair cannot be %s: give two edges with a comma between, such as 114167,179694", guard.Quote(text))
	}
	if i, err = parseIndex(first); err == nil {
		j, err = parseIndex(second)
	}
	return i, j, err
}

// parseSize reads 1200x800, or a width alone, which keeps the usual shape.
func parseSize(text string) (figure.Size, error) {
	first, second, both := strings.Cut(strings.NewReplacer("×", "x", "X", "x", " ", "").Replace(text), "x")
	width, err := strconv.ParseUint(first, 10, 31)
	height := width * 2 / 3
	if both && err == nil {
		height, err = strconv.ParseUint(second, 10, 31)
	}
	if err != nil {
		return figure.Size{}, guard.Errorf("--size cannot be %s: give pixels, such as 1440x960 or 2400", guard.Quote(text))
	}
	size := figure.Size{Width: int(width), Height: int(height)}
	return size, size.Check()
}

// parseWindow reads three decimals. It keeps all their digits, as a deep window
// needs them.
func parseWindow(text string) (func(scene.Screen) scene.View, error) {
	decimal := regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,4})?$`)
	var numbers []*big.Float
	for part := range strings.SplitSeq(strings.ReplaceAll(text, "−", "-"), ",") {
		if part = strings.TrimSpace(part); len(part) > 2*guard.Digits || !decimal.MatchString(part) {
			numbers = nil
			break
		}
		x, _ := new(big.Float).SetPrec(uint(64 + 4*len(part))).SetString(part)
		numbers = append(numbers, x)
	}
	if len(numbers) != 3 || numbers[2].Sign() <= 0 {
		return nil, guard.Errorf("--window cannot be %s: give the centre and a width above 0, such as 0.5,-0.22,0.05", guard.Quote(strings.TrimSpace(text)))
	}
	return func(screen scene.Screen) scene.View { return scene.Window(numbers[0], numbers[1], numbers[2], screen) }, nil
}
