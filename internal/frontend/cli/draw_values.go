package cli

import (
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/input/index"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/figure"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

func parseEdges(text string) (i, j *big.Int, err error) {
	first, second, ok := strings.Cut(text, ",")
	if !ok {
		return nil, nil, badinput.Errorf("--pair cannot be %s: give two edges with a comma between,"+
			" such as 114167,179694",
			badinput.Quote(text))
	}
	i, err = index.Parse(first)
	if err == nil {
		j, err = index.Parse(second)
	}
	return i, j, err
}

// parseSize reads 1200x800, or a width alone.
func parseSize(text string) (figure.Size, error) {
	first, second, both := strings.Cut(strings.NewReplacer("×", "x", "X", "x", " ", "").Replace(text), "x")
	width, err := strconv.ParseUint(first, 10, 31)
	size := figure.OfWidth(int(width))
	if both && err == nil {
		var height uint64
		height, err = strconv.ParseUint(second, 10, 31)
		size.Height = int(height)
	}
	if err != nil {
		return figure.Size{}, badinput.Errorf("--size cannot be %s: give pixels, such as 1440x960 or 2400",
			badinput.Quote(text))
	}
	return size, size.Check()
}

// parseLineWidth reads a length, and returns it in pixels.
func parseLineWidth(text string) (float64, error) {
	perInch := map[string]float64{"": canvas.PixelsPerInch, "px": canvas.PixelsPerInch, "pt": 72, "mm": 25.4}
	form := regexp.MustCompile(`^(\d*[.,]?\d+) *(px|pt|mm)?$`)
	length := form.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if length != nil {
		number, err := strconv.ParseFloat(strings.Replace(length[1], ",", ".", 1), 64)
		pixels := number * (canvas.PixelsPerInch / perInch[length[2]])
		if err == nil && pixels >= limits.LeastLineWidth && pixels <= limits.LineWidth {
			return pixels, nil
		}
	}
	return 0, badinput.Errorf("--line-width cannot be %s: give %g to %d pixels, or a length such as 0.5pt or 0.3mm",
		badinput.Quote(strings.TrimSpace(text)), limits.LeastLineWidth, limits.LineWidth)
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
		return nil, badinput.Errorf("--window cannot be %s: give the centre and a width above 0,"+
			" such as 0.5,-0.22,0.05",
			badinput.Quote(strings.TrimSpace(text)))
	}
	return func(screen scene.Screen) scene.View {
		return scene.Window(numbers[0], numbers[1], numbers[2], screen)
	}, nil
}
