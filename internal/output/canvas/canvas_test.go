package canvas

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"image/color"
	"image/png"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

var red = color.RGBA{255, 0, 0, 255}

// sample has a red line from (10, 10) to (90, 40) and then up to (90, 45).
func sample() *Page {
	p := &Page{Width: 100, Height: 50, Scale: 2, Resolution: UsualResolution, Title: "α < 90°"}
	p.Line(Pen{red, 2}, 10+10i, 90+40i, 90+45i)
	return p
}

func encode(t *testing.T, p *Page, format Format) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := p.Encode(t.Context(), &out, format); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestSVGHoldsTheLine(t *testing.T) {
	var svg struct {
		Width string `xml:"width,attr"`
		Title string `xml:"title"`
		Path  struct {
			Transform string `xml:"transform,attr"`
			D         string `xml:"d,attr"`
		} `xml:"g>path"`
	}
	if err := xml.Unmarshal(encode(t, sample(), SVG), &svg); err != nil {
		t.Fatal(err)
	}
	got := strings.Join([]string{svg.Width, svg.Title, svg.Path.Transform, svg.Path.D}, "|")
	if want := "200|α < 90°|scale(0.0625)|M160 640l1280-480 0-80"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestPNGInksTheAreaOfTheLine(t *testing.T) {
	picture, err := png.Decode(bytes.NewReader(encode(t, sample(), PNG)))
	if err != nil {
		t.Fatal(err)
	}
	// Pixels count from the top: the point (50, 25) is on the line, and (18, 37) its mirror image.
	for at, want := range map[[2]int]color.RGBA{{100, 50}: red, {36, 74}: red, {36, 26}: White()} {
		if got := picture.At(at[0], at[1]); got != want {
			t.Errorf("pixel %v is %v, want %v", at, got, want)
		}
	}
	ink := 0.0
	for y := range 100 {
		for x := range 200 {
			_, green, _, _ := picture.At(x, y).RGBA()
			ink += 1 - float64(green)/0xffff
		}
	}
	if want := 4 * (2*(math.Hypot(80, 30)+5) + math.Pi); math.Abs(ink/want-1) > 0.02 {
		t.Errorf("%.0f pixels are inked, want %.0f", ink, want)
	}
}

func TestPDFIsIndexedAndHoldsTheLine(t *testing.T) {
	pdf := encode(t, sample(), PDF)
	entries := regexp.MustCompile(`(\d{10}) 00000 n`).FindAllSubmatch(pdf, -1)
	if len(entries) != 5 {
		t.Fatalf("%d objects are indexed, want 5", len(entries))
	}
	for n, entry := range entries {
		if offset, _ := strconv.Atoi(string(entry[1])); !bytes.HasPrefix(pdf[offset:], fmt.Appendf(nil, "%d 0 obj", n+1)) {
			t.Errorf("object %d is not at %d", n+1, offset)
		}
	}
	_, stream, _ := bytes.Cut(pdf, []byte("stream\n"))
	reader, err := zlib.NewReader(bytes.NewReader(stream))
	if err != nil {
		t.Fatal(err)
	}
	content, err := io.ReadAll(reader)
	if want := "160 160 m\n1440 640 l\n1440 720 l\nS"; err != nil || !strings.Contains(string(content), want) {
		t.Errorf("content %q (%v) lacks %q", content, err, want)
	}
}

func TestEveryFormatStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, format := range []Format{SVG, PNG, PDF, TikZ} {
		if err := sample().Encode(ctx, io.Discard, format); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", format, err)
		}
	}
}

func TestATransparentPageHasOnlyItsInk(t *testing.T) {
	p := sample()
	p.Transparent = true
	picture, err := png.Decode(bytes.NewReader(encode(t, p, PNG)))
	if err != nil {
		t.Fatal(err)
	}
	for y := range 100 {
		for x := range 200 {
			if c := color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA); c.A > 0 && (c.R < 250 || c.G > 0) {
				t.Fatalf("pixel (%d, %d) is %v, want red or clear", x, y, c)
			}
		}
	}
	if _, _, _, corner := picture.At(0, 0).RGBA(); corner != 0 {
		t.Errorf("the corner has opacity %d", corner)
	}
	for format, ground := range map[Format]string{SVG: "<rect", TikZ: "white"} {
		if bytes.Contains(encode(t, p, format), []byte(ground)) ||
			!bytes.Contains(encode(t, sample(), format), []byte(ground)) {
			t.Errorf("%s: the background does not follow the page", format)
		}
	}
}

func TestFormatOf(t *testing.T) {
	for path, want := range map[string]Format{
		"a.svg": SVG, "dir.pdf/A.PNG": PNG, "a.b.pdf": PDF, "a.tex": TikZ,
		"a.jpg": "", "svg": "", "": "",
	} {
		if got, err := FormatOf(path); got != want || badinput.Is(err) != (want == "") {
			t.Errorf("FormatOf(%q) = %q, %v; want %q", path, got, err, want)
		}
	}
}

func TestEveryFormatStatesATrueSize(t *testing.T) {
	p := sample()
	p.Resolution, p.TrueSize = 100, true // two inches by one, with a line of 0.04
	for format, wants := range map[Format][]string{
		SVG:  {`width="50.8mm" height="25.4mm" viewBox="0 0 100 50"`, `scale(0.015625)`, `stroke-width="128"`},
		PDF:  {"/MediaBox [0 0 144.00 72.00]"},
		TikZ: {"paperwidth=144.00bp, paperheight=72.00bp", "line width=2.880bp", "(14.40,14.40) (129.60,57.60)"},
		PNG:  {"pHYs\x00\x00\x0f\x61\x00\x00\x0f\x61\x01"}, // 3,937 to the metre
	} {
		for _, want := range wants {
			if !bytes.Contains(encode(t, p, format), []byte(want)) {
				t.Errorf("%s lacks %q", format, want)
			}
		}
	}
	// The decoder checks the sum of each chunk.
	if picture, err := png.Decode(bytes.NewReader(encode(t, p, PNG))); err != nil || picture.Bounds().Dx() != 200 {
		t.Errorf("the PNG does not open 200 pixels wide: %v", err)
	}
}
