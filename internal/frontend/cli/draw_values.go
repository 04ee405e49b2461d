package cli

import (
	"math/big"
	"regexp"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/input/index"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

func parseEdges(text string) (i, j *big.Int, err error) {
	first, second, ok := strings.Cut(text, ",")
	if !ok {
		return nil, nil, cannotBe("pair", text, "two edges with a comma between, such as 114167,179694, or first")
	}
	i, err = index.Parse(first)
	if err == nil {
		j, err = index.Parse(second)
	}
	return i, j, err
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
