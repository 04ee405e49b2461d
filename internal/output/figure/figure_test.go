package figure

import (
	"bytes"
	"image/color"
	"math/big"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// linesOf returns the lines above the footer that are drawn with a matching pen.
func linesOf(f *Figure, match func(canvas.Pen) bool) (lines [][]complex128) {
	for _, s := range f.Shapes {
		for _, line := range s.Lines {
			if match(s.Pen) && imag(line[0]) > f.floor-8 {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

func stroked(colours ...color.RGBA) func(canvas.Pen) bool {
	return func(p canvas.Pen) bool { return p.Width > 0 && slices.Contains(colours, p.Colour) }
}

func filled(colour color.RGBA) func(canvas.Pen) bool {
	return func(p canvas.Pen) bool { return p == canvas.Pen{Colour: colour} }
}

// centre returns the middle of a closed regular outline.
func centre(outline []complex128) (sum complex128) {
	for _, p := range outline[1:] {
		sum += p
	}
	return plane.Scale(sum, 1/float64(len(outline)-1))
}

func textOf(f *Figure) (text string) {
	for _, s := range f.Shapes {
		if s.Text != nil {
			text += canvas.Plain(s.Text.Markup) + "\n"
		}
	}
	return text
}

func checkRingOnBothEdges(t *testing.T, f *Figure) {
	t.Helper()
	bold := linesOf(f, func(p canvas.Pen) bool { return p.Width > 3 && p.Colour != canvas.White() })
	rings := linesOf(f, stroked(crimson))
	if len(bold) != 2 || len(rings) == 0 {
		t.Fatalf("%s: %d bold edges and %d rings", f.Title, len(bold), len(rings))
	}
	ring := centre(rings[len(rings)-1]) // the pair's own comes last
	for _, line := range bold {
		edge := plane.Segment{From: line[0], To: line[1]}
		if off, length := edge.Distance(ring), cmplx.Abs(edge.To-edge.From); off > 0.01 || length < 50 {
			t.Errorf("%s: the ring is %g from an edge %g long", f.Title, off, length)
		}
	}
}

func TestRingIsWhereTheTwoEdgesMeet(t *testing.T) {
	angles := []string{"94", "95.97005", "45", "89", "95.8", "95.97005472422"}
	for _, degrees := range angles[:longtest.Pick(2, len(angles))] {
		a := angle.MustParse(degrees)
		w := must(contact.Check(t.Context(), a)).Witness
		checkRingOnBothEdges(t, must(Pair(t.Context(), a, w.Level, w.I, w.J, Options{})))

		// The contact stays at level 200, and its mirror image lies at the far end.
		last := new(big.Int).Lsh(big.NewInt(1), 200)
		last.Sub(last, big.NewInt(1))
		f := must(Pair(t.Context(), a, 200, new(big.Int).Sub(last, w.I), new(big.Int).Sub(last, w.J),
			Options{Layout: Layout{Width: canvas.Pixels.Of(400), Height: canvas.Pixels.Of(600)}}))
		checkRingOnBothEdges(t, f)
		if want := "i = " + new(big.Int).Sub(last, w.J).String(); !strings.Contains(textOf(f), want) {
			t.Errorf("%s does not say %s", f.Title, want)
		}
	}
}

func TestEveryMarkLiesOnTwoDrawnEdges(t *testing.T) {
	f := must(Curve(t.Context(), angle.MustParse("91"), 12, Options{}))
	diamonds := slices.DeleteFunc(linesOf(f, stroked(black)), func(line []complex128) bool { return len(line) != 5 })
	rings := linesOf(f, stroked(crimson))
	// Each vertex that lies on an edge makes two touches.
	if len(rings) != 24 || len(diamonds) != 15 {
		t.Fatalf("%d rings and %d diamonds, want 24 and 15", len(rings), len(diamonds))
	}
	for n, mark := range append(rings, diamonds...) {
		edges := 0
		for _, line := range linesOf(f, stroked(blue, amber)) {
			for i := 1; i < len(line); i++ {
				if (plane.Segment{From: line[i-1], To: line[i]}).Distance(centre(mark)) < 1e-6 {
					edges++
				}
			}
		}
		if want := 2 + n/len(rings); edges != want {
			t.Errorf("mark %d lies on %d edges, want %d", n, edges, want)
		}
	}
}

func TestApartEdgesAreNotMarked(t *testing.T) {
	f := must(Pair(t.Context(), angle.MustParse("95.829"), 18, big.NewInt(114167), big.NewInt(179694), Options{}))
	if rings := linesOf(f, stroked(crimson)); rings != nil || !strings.Contains(textOf(f), "not in contact") {
		t.Errorf("%d rings, with the text\n%s", len(rings), textOf(f))
	}
}

func TestPreviousLevelJoinsTheEvenVertices(t *testing.T) {
	f := must(Curve(t.Context(), angle.MustParse("110"), 3, Options{Previous: true, Labels: true, Colouring: ByHalf}))
	dashes := linesOf(f, func(p canvas.Pen) bool { return p == guide })
	for k, edge := range linesOf(f, stroked(blue, amber)) {
		starts := slices.ContainsFunc(dashes, func(dash []complex128) bool { return cmplx.Abs(dash[0]-edge[0]) < 1e-6 })
		if starts != (k%2 == 0) {
			t.Errorf("a dash starts at vertex %d: %t", k, starts)
		}
	}
	if want := "0\n1\n2\n"; !strings.Contains(textOf(f), want) {
		t.Errorf("the vertices are not numbered:\n%s", textOf(f))
	}
}

func TestDeepOverviewsStaySmall(t *testing.T) {
	for _, degrees := range longtest.Pick([]string{"95.8"}, []string{"75", "90", "95.8"}) {
		f := must(Curve(t.Context(), angle.MustParse(degrees), 60, Options{}))
		var svg bytes.Buffer
		if err := f.Encode(t.Context(), &svg, canvas.SVG); err != nil || svg.Len() > 5e6 {
			t.Errorf("%s°: %d bytes, %v", degrees, svg.Len(), err)
		}
		if len(f.Notes) == 0 || !strings.Contains(textOf(f), f.Notes[0]) {
			t.Errorf("%s°: the page does not say that contacts are left out", degrees)
		}
	}
}

func TestDenseLevelsAreRefusedWithTheHighestThatWorks(t *testing.T) {
	longtest.Only(t)
	for _, c := range []struct {
		degrees string
		folds   curve.Folds
	}{{"45", ""}, {"62", ""}, {"57", "LLR"}} {
		a, opts := angle.MustParse(c.degrees), Options{Folds: c.folds, Unmarked: true}
		_, err := Curve(t.Context(), a, 500, opts)
		if !badinput.Is(err) {
			t.Fatalf("%v: got %v", c, err)
		}
		_, named, _ := strings.Cut(err.Error(), "up to ")
		highest := must(strconv.Atoi(named))
		for level := highest; level <= highest+1; level++ {
			if _, err := Curve(t.Context(), a, level, opts); (err == nil) != (level <= highest) {
				t.Errorf("%v: level %d is named, and level %d gives %v", c, highest, level, err)
			}
		}
	}
}

func TestColoursDifferInGrey(t *testing.T) {
	lightness := func(c color.RGBA) float64 { return float64(color.GrayModel.Convert(c).(color.Gray).Y) }
	for _, pair := range [][2]color.RGBA{
		{ByHalf.at(0), ByHalf.at(1)},
		{AlongStrip.at(0), AlongStrip.at(0.5)},
		{AlongStrip.at(0.5), AlongStrip.at(1)},
		{verdictColours[contact.Intersects], verdictColours[contact.Simple]},
		{verdictColours[contact.Simple], verdictColours[contact.Undecided]},
		{provedLevel, unprovedLevel},
	} {
		if step := lightness(pair[1]) - lightness(pair[0]); step < 50 {
			t.Errorf("%v is only %g lighter than %v", pair[1], step, pair[0])
		}
	}
}

func TestPaperFigures(t *testing.T) {
	var figures []*Figure
	for _, plate := range Paper(t.Context(), paperResults(t)) {
		f := must(plate.Draw(Layout{}))
		checkText(t, plate.Name, f, 6.9)
		if f.Notes != nil {
			t.Errorf("%s leaves something out: %q", plate.Name, f.Notes)
		}
		figures = append(figures, f)
	}
	checkRingOnBothEdges(t, figures[0])
	checkRingOnBothEdges(t, figures[8])
	if text := textOf(figures[2]); !strings.Contains(text, "95.752° to 95.828°") {
		t.Errorf("the range of the theorem is missing:\n%s", text)
	}
}

func TestAVertexLabelIsNearestToItsOwnVertex(t *testing.T) {
	c := scene.New(angle.MustParse("94"), 6)
	p := must(drawLevel(t.Context(), c, Options{Layout: Layout{Width: canvas.Millimetres.Of(85), Bare: true}, Labels: true}))
	vertices, labels := joinLines(p.lines())[0], 0
	for _, s := range p.Shapes {
		if s.Text == nil {
			continue
		}
		labels++
		box := s.Text.Box().Grow(-0.2 * textSize)
		distance := func(z complex128) float64 { return cmplx.Abs(box.Nearest(z) - z) }
		own := distance(vertices[must(strconv.Atoi(s.Text.Markup))])
		if k := slices.IndexFunc(vertices, func(z complex128) bool { return distance(z) < own-1.5 }); k >= 0 {
			t.Errorf("the label %s is nearer to vertex %d", s.Text.Markup, k)
		}
	}
	if labels < 55 {
		t.Errorf("only %d of 65 vertices have a label", labels)
	}
}

func TestNoLabelCoversABoldEdge(t *testing.T) {
	for _, degrees := range []string{"94", "91", "80"} {
		f := must(FirstPair(t.Context(), angle.MustParse(degrees), nil, Options{Labels: true}))
		for _, line := range linesOf(f, func(p canvas.Pen) bool { return p.Width > 3 && p.Colour != canvas.White() }) {
			for _, s := range f.Shapes {
				if s.Text == nil {
					continue
				}
				if _, covers := s.Text.Box().Grow(1.5).Clip(plane.Segment{From: line[0], To: line[1]}); covers {
					t.Errorf("at %s°, %q covers an edge of the pair", degrees, s.Text.Markup)
				}
			}
		}
	}
}
