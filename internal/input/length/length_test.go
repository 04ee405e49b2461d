package length

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

func spell(l canvas.Length) string { return fmt.Sprintf("%v%s", l.Value, l.Unit) }

func TestSize(t *testing.T) {
	for text, want := range map[string]string{
		"2400": "2400 0", "1440x960": "1440 960", "800px X 600px": "800 600", "200mm": "200mm 0",
		"85x60mm": "85mm 60mm", "85mmx60": "85mm 60mm", "8,5 × 6 cm": "8.5cm 6cm", "3in": "3in 0",
		`3.5"`: "3.5in 0", "3inx60mm": "3in 60mm", "240pt": "240pt 0", "A4": "297mm 210mm",
		"a4-portrait": "210mm 297mm", "Letter landscape": "11in 8.5in", "5000mm": "5000mm 0",
	} {
		if width, height, err := Size(text); err != nil || spell(width)+" "+spell(height) != want {
			t.Errorf("%s: got %v by %v, %v; want %s", text, width, height, err, want)
		}
	}
	for text, want := range map[string]string{
		"": "such as", "A9": "A0 to A6", "85x": "such as", "85x60mm portrait": "such as", "-85mm": "such as",
		"85": "add a unit", "800.5": "add a unit", "800x0": "200 to 8000", "9mm": "10 to 5000 mm",
		"800pxx60mm": "or neither", "801x200": "4 times", "50x201mm": "4 times", "800 600": "such as",
		"8 5mm": "such as", "1,200mm": "such as",
		strings.Repeat("9", 400) + "mm": "10 to 5000 mm",
	} {
		if _, _, err := Size(text); !badinput.Is(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v; want %q", text, err, want)
		}
	}
}

func TestSingleLengths(t *testing.T) {
	for _, c := range []struct {
		read       func(string) (canvas.Length, error)
		text, want string // want is empty for a refusal
	}{
		{LineWidth, "0,3 mm", "0.3mm"}, {LineWidth, ".5PT", "0.5pt"}, {LineWidth, "2", "2"}, {LineWidth, "1cm", "1cm"},
		{LineWidth, "0", ""}, {LineWidth, "101", ""}, {LineWidth, "21mm", ""}, {LineWidth, "thin", ""},
		{TextSize, "8pt", "8pt"}, {TextSize, "24px", "24"}, {TextSize, "24", ""}, {TextSize, "2pt", ""},
	} {
		got, err := c.read(c.text)
		if badinput.Is(err) != (c.want == "") || err == nil && spell(got) != c.want {
			t.Errorf("%s: got %v, %v; want %q", c.text, got, err, c.want)
		}
	}
}
