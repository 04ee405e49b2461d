// Package length reads the sizes of figures, lines and text, as people type them.
package length

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

var units = map[string]canvas.Unit{
	"": canvas.Pixels, "px": canvas.Pixels, "pt": canvas.Points, "mm": canvas.Millimetres,
	"cm": canvas.Centimetres, "in": canvas.Inches, "inch": canvas.Inches, "inches": canvas.Inches,
	`"`: canvas.Inches,
}

// papers holds the sides of each sheet, lying on its longer one as the figures do.
var papers = map[string]string{
	"a0": "1189x841mm", "a1": "841x594mm", "a2": "594x420mm", "a3": "420x297mm", "a4": "297x210mm",
	"a5": "210x148mm", "a6": "148x105mm", "letter": "11x8.5in", "legal": "14x8.5in", "tabloid": "17x11in",
}

// numberAndUnit matches a length, with a group for each part. It takes a decimal comma, but
// not in 1,200, which has two readings.
const numberAndUnit = ` ?(\d*\.?\d+|\d*,\d\d?|0,\d+) ?(px|pt|mm|cm|inches|inch|in|")? ?`

// tidy spells spaces, letters and "times" in one way each.
func tidy(text string) string {
	return strings.ReplaceAll(strings.ToLower(strings.Join(strings.Fields(text), " ")), "×", "x")
}

// read takes the groups of [numberAndUnit]. A number that is too large becomes infinite.
func read(number, unit string) canvas.Length {
	value, _ := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
	return units[unit].Of(value)
}

func within(l canvas.Length, unit canvas.Unit, least, most float64) bool {
	value := l.In(unit, canvas.UsualResolution)
	return least <= value && value <= most
}

func cannotBe(flag, text, wanted string, args ...any) error {
	args = append([]any{flag, badinput.Quote(strings.TrimSpace(text))}, args...)
	return badinput.Errorf("--%s cannot be %s: give "+wanted, args...)
}

// Size reads 1200x800, 85x60mm, a width alone, or a paper such as A4 or A4-portrait. The
// height is the zero value if it is not given.
func Size(text string) (width, height canvas.Length, err error) {
	sides := tidy(text)
	paper := regexp.MustCompile(`^(.*?)[-:, ]*(portrait|landscape|)$`).FindStringSubmatch(sides)
	if papers[paper[1]] != "" {
		sides = papers[paper[1]]
	}
	parts := regexp.MustCompile(`^` + numberAndUnit + `(?:x` + numberAndUnit + `)?$`).FindStringSubmatch(sides)
	if parts == nil {
		return width, height, cannotBe("size", text, "pixels such as 1440x960 or 2400, a length such as 200mm, "+
			"85x60mm or 3in, or a paper: A0 to A6, letter, legal or tabloid, as in A4 or A4-portrait")
	}
	// A unit that is written once holds for both sides.
	width = read(parts[1], cmp.Or(parts[2], parts[4]))
	if parts[3] == "" {
		return width, height, checkSize(text, width, width)
	}
	height = read(parts[3], cmp.Or(parts[4], parts[2]))
	if paper[2] == "portrait" {
		width, height = height, width
	}
	return width, height, checkSize(text, width, height)
}

func checkSize(text string, width, height canvas.Length) error {
	if width.IsReal() != height.IsReal() {
		return cannotBe("size", text, "both sides in pixels, or neither")
	}
	for _, side := range []canvas.Length{width, height} {
		if side.IsReal() && !within(side, canvas.Millimetres, limits.LeastSide, limits.Side) {
			return cannotBe("size", text, "%d to %d mm a side", limits.LeastSide, limits.Side)
		}
		isWhole := side.Value == math.Trunc(side.Value)
		if !side.IsReal() && !(isWhole && within(side, canvas.Pixels, limits.LeastPixels, limits.Pixels)) {
			return cannotBe("size", text, "%d to %d pixels a side, or add a unit, as in 85mm",
				limits.LeastPixels, limits.Pixels)
		}
	}
	if !within(height, width.Unit, width.Value/limits.Aspect, width.Value*limits.Aspect) {
		return cannotBe("size", text, "a longer side of at most %d times the shorter", limits.Aspect)
	}
	return nil
}

// one reads a single length. It returns the zero value for anything else.
func one(text string) canvas.Length {
	parts := regexp.MustCompile(`^` + numberAndUnit + `$`).FindStringSubmatch(tidy(text))
	if parts == nil {
		return canvas.Length{}
	}
	return read(parts[1], parts[2])
}

// LineWidth reads a length such as 0.3mm. A bare number is pixels.
func LineWidth(text string) (canvas.Length, error) {
	l := one(text)
	if l.IsReal() && within(l, canvas.Millimetres, limits.LeastRealLineWidth, limits.RealLineWidth) ||
		!l.IsReal() && within(l, canvas.Pixels, limits.LeastLineWidth, limits.LineWidth) {
		return l, nil
	}
	return l, cannotBe("line-width", text, "%g to %d pixels, or a length from %g to %d mm, such as 0.5pt or 0.3mm",
		limits.LeastLineWidth, limits.LineWidth, limits.LeastRealLineWidth, limits.RealLineWidth)
}

// TextSize reads a length such as 8pt. A bare number could be points or pixels, and is refused.
func TextSize(text string) (canvas.Length, error) {
	l := one(text)
	hasUnit := l.IsReal() || strings.HasSuffix(tidy(text), "px")
	if hasUnit && within(l, canvas.Points, limits.LeastTextSize, limits.TextSize) {
		return l, nil
	}
	return l, cannotBe("text-size", text, "a length from %d to %d pt with its unit, such as 8pt or 24px",
		limits.LeastTextSize, limits.TextSize)
}
