package figure

import (
	"image/color"
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func TestAPlotterGetsOneLine(t *testing.T) {
	for _, level := range []int{0, 10, 13} {
		f := must(Curve(t.Context(), angle.MustParse("90"), level,
			Options{Layout: Layout{Bare: true}, Unmarked: true, Colouring: Plain}))
		if len(f.Shapes) != 1 || len(f.Shapes[0].Lines) != 1 || len(f.Shapes[0].Lines[0]) != 1<<level+1 {
			t.Errorf("level %d is not one line through all its vertices", level)
		}
		if !f.Transparent || f.Notes != nil {
			t.Errorf("level %d: transparent %t, notes %q", level, f.Transparent, f.Notes)
		}
	}
	f := must(Curve(t.Context(), angle.MustParse("120"), 20, Options{Layout: Layout{Bare: true}}))
	if len(f.Notes) != 1 || textOf(f) != "" {
		t.Errorf("a lower level is drawn, with the notes %q and the text %q", f.Notes, textOf(f))
	}
}

func TestRoundedCornersPartTheTouches(t *testing.T) {
	const level = 7
	opts := Options{Layout: Layout{Bare: true}, Unmarked: true, Colouring: Plain}
	sharp := must(Curve(t.Context(), angle.MustParse("90"), level, opts)).Shapes[0].Lines[0]
	opts.Rounded = true
	lines := must(Curve(t.Context(), angle.MustParse("90"), level, opts)).Shapes[0].Lines
	round, edge := lines[0], cmplx.Abs(sharp[1]-sharp[0])
	if len(lines) != 1 || round[0] != sharp[0] || round[len(round)-1] != sharp[1<<level] {
		t.Fatalf("%d lines, from %v to %v", len(lines), round[0], round[len(round)-1])
	}
	perCorner := len(round) >> level
	for i := 1; i < len(round); i++ {
		s := plane.Segment{From: round[i-1], To: round[i]}
		if length := cmplx.Abs(s.To - s.From); length == 0 || length > 0.7*edge {
			t.Fatalf("step %d is %g long", i, length)
		}
		for j := i + 2*perCorner; j < len(round); j++ {
			if s.Distance(round[j]) < edge/5 {
				t.Fatalf("points %d and %d nearly touch", i, j)
			}
		}
	}
}

func TestLinesAreWideAndDarkEnoughToPrint(t *testing.T) {
	// The contrast to white, as the Web Content Accessibility Guidelines define it.
	contrast := func(c color.RGBA) float64 {
		linear := func(v uint8) float64 { return math.Pow((float64(v)/255+0.055)/1.055, 2.4) }
		return 1.05 / (0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B) + 0.05)
	}
	for _, colouring := range []Colouring{ByHalf, AlongStrip, Plain} {
		for asked, want := range map[float64]float64{0: 2, 0.5: 0.5, 7: 7} {
			f := must(Curve(t.Context(), angle.MustParse("120"), 12,
				Options{Layout: Layout{Bare: true, LineWidth: canvas.Pixels.Of(asked)}, Colouring: colouring}))
			for _, s := range f.Shapes {
				if pixels := s.Width * f.Scale; math.Abs(pixels-want) > 1e-9 || contrast(s.Colour) < 3 {
					t.Fatalf("%s, width %g: a line is %g pixels wide, in %v", colouring, asked, pixels, s.Colour)
				}
			}
		}
	}
}

func TestOverlapsAreMarkedOnACoarseGrid(t *testing.T) {
	for _, level := range []int{4, 8, longtest.Pick(11, 15)} {
		f := must(Curve(t.Context(), angle.MustParse("60"), level, Options{}))
		if linesOf(f, stroked(violet)) == nil || f.Notes != nil {
			t.Errorf("level %d marks no overlap: %q", level, f.Notes)
		}
	}
}

func TestOnScreenShowsWhatTheScreenDoes(t *testing.T) {
	c := scene.New(angle.MustParse("97"), 10).WithFolds("LLR")
	view := must(c.Around(t.Context(), big.NewInt(300), big.NewInt(310)))
	for _, screen := range []scene.Screen{{Width: 1200, Height: 500}, {Width: 360, Height: 640}, {Width: 50, Height: 900}} {
		screen.Edges = 10_000
		var want, got []complex128
		for _, line := range must(c.Look(t.Context(), view, screen)).Lines() {
			want = append(want, line.Points...)
		}
		corner := Overlay{Arrows: []Arrow{{Segment: plane.Segment{To: 0.99 * screen.Box().Max}}}}
		f := must(OnScreen(t.Context(), c, view, screen, nil, nil, Options{Overlay: corner}))
		frame := linesOf(f, stroked(silver))[0]
		box := plane.Bounds(frame[0], frame...)
		toScreen := func(z complex128) complex128 { return plane.Scale(z-box.Centre(), screen.Width/box.Width()) }
		for _, point := range slices.Concat(linesOf(f, stroked(blue, amber))...) {
			got = append(got, toScreen(point))
		}
		near := func(a, b complex128) bool { return cmplx.Abs(a-b) < 1e-6 }
		if len(want) == 0 || !slices.EqualFunc(got, want, near) {
			t.Errorf("%v: the figure has %d points, and the screen %d others", screen, len(got), len(want))
		}
		if tip := toScreen(linesOf(f, filled(violet))[0][0]); !near(tip, corner.Arrows[0].To) {
			t.Errorf("%v: the arrow ends at %v", screen, tip)
		}
		if !strings.Contains(textOf(f), "folded LLR") {
			t.Errorf("the title does not name the folding:\n%s", textOf(f))
		}
	}
}
