package scene

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

var screen = Screen{Width: 900, Height: 600, Edges: limits.DrawnEdges}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func window(centre complex128, width float64) View {
	return Window(big.NewFloat(real(centre)), big.NewFloat(imag(centre)), big.NewFloat(width), screen)
}

func TestSceneHoldsJustTheEdgesInView(t *testing.T) {
	const level = 11
	random := rand.New(rand.NewPCG(3, 4))
	for _, degrees := range []string{"30", "60", "75", "90", "95.8", "140", "180"} {
		a := angle.MustParse(degrees)
		vertices := must(curve.Construct(a, level))
		for range longtest.Pick(6, 20) {
			length := curve.EdgeLength(a, level)
			centre := vertices[random.IntN(len(vertices))] + cmplx.Rect(length/3, random.Float64()*7)
			width := length * math.Pow(500, random.Float64())
			s := must(New(a, level).Look(t.Context(), window(centre, width), screen))
			got := map[int64]plane.Segment{}
			for k, segment := range s.Edges() {
				got[k.Int64()] = segment
			}
			place := func(k int) complex128 { return plane.Scale(vertices[k]-centre, screen.Width/width) }
			for k := range 1 << level {
				_, want := screen.Box().Clip(plane.Segment{From: place(k), To: place(k + 1)})
				drawn, ok := got[int64(k)]
				if ok != want || ok && cmplx.Abs(drawn.From-place(k))+cmplx.Abs(drawn.To-place(k+1)) > 1e-3 {
					t.Fatalf("%s°, about %v, %g wide: edge %d is %v, %t; want from %v, %t",
						degrees, centre, width, k, drawn, ok, place(k), want)
				}
			}
		}
	}
}

// The oracle is the exact vertex of package curve.
func TestDeepViewsAreSharp(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, level := range []int{30, 31, 32, 63, 64, 65, 200, longtest.Pick(300, 2500)} {
		a, k := angle.MustParse("95.9"), new(big.Int)
		for bit := range level {
			k.SetBit(k, bit, random.UintN(2))
		}
		c := New(a, level)
		s := must(c.Look(t.Context(), must(c.Around(t.Context(), k, k)), screen))
		edges := 0
		for k, segment := range s.Edges() {
			if edges++; edges > 3 && level > 200 {
				break
			}
			x, y, err := must(curve.Vertex(t.Context(), level, k)).Decimals(t.Context(), a, level/5+10)
			if err != nil {
				t.Fatal(err)
			}
			if want := s.read(contact.Point{X: x, Y: y}); cmplx.Abs(segment.From-want) > 1e-3 {
				t.Errorf("level %d: vertex %d is drawn at %v, want %v", level, k, segment.From, want)
			}
		}
		if s.Drawn != level || edges < 3 {
			t.Errorf("level %d: %d edges of level %d are drawn", level, edges, s.Drawn)
		}
	}
}

func TestLinesJoinOnlyNeighbours(t *testing.T) {
	c := New(angle.MustParse("90"), 62) // its tails have just moved into the stems
	k := new(big.Int).Lsh(big.NewInt(12345), 40)
	s := must(c.Look(t.Context(), must(c.Around(t.Context(), k, k)).WithExtent(c.logEdge(52)), screen))
	edges, steps, lines := 0, 0, s.Lines()
	for range s.Edges() {
		edges++
	}
	for _, line := range lines {
		for i := 1; i < len(line.Points); i++ {
			if steps++; cmplx.Abs(line.Points[i]-line.Points[i-1]) > s.EdgeLength()*1.0001 {
				t.Fatalf("a line jumps from %v to %v", line.Points[i-1], line.Points[i])
			}
		}
	}
	if steps != edges || len(lines) > edges/10 {
		t.Errorf("%d edges became %d steps in %d lines", edges, steps, len(lines))
	}
}

func TestWholeFitsTheScreen(t *testing.T) {
	for _, degrees := range []string{"1e-300", "20", "60", "90", "95.8", "180"} {
		for _, level := range []int{0, 1, 9} {
			c := New(angle.MustParse(degrees), level)
			s := must(c.Look(t.Context(), c.Whole(screen), screen))
			var box plane.Box
			for _, segment := range s.Edges() {
				box = box.With(segment.From).With(segment.To)
			}
			if filled := max(box.Width()/screen.Width, box.Height()/screen.Height); filled < 0.9 || !screen.Box().Encloses(box) {
				t.Errorf("%s°, level %d takes up %v", degrees, level, box)
			}
		}
	}
}

func TestWorkFollowsThePixels(t *testing.T) {
	screen := Screen{Width: 300, Height: 200, Edges: limits.DrawnEdges / 9}
	for degrees, faithful := range map[string]bool{"1e-1000": false, "45": false, "60": false, "75": true, "90": true, "179": true} {
		c := New(angle.MustParse(degrees), limits.Level)
		s := must(c.Look(t.Context(), c.Whole(screen), screen))
		if len(s.edges) > screen.Edges || s.Faithful() != faithful {
			t.Errorf("%s°: %d edges, faithful: %t", degrees, len(s.edges), s.Faithful())
		}
		if length := s.EdgeLength(); !s.Crowded && (length < 1 || length >= 2) {
			t.Errorf("%s°: edges are %g pixels long", degrees, length)
		}
		if fullest := must(c.Fullest(t.Context(), screen)); !fullest.Faithful() || fullest.Drawn < 8 {
			t.Errorf("%s°: the fullest scene has level %d", degrees, fullest.Drawn)
		}
	}
}

func TestPinnedViewsComeBack(t *testing.T) {
	c := New(angle.MustParse("95.9"), 300)
	k := new(big.Int).Exp(big.NewInt(3), big.NewInt(180), nil)
	s := must(c.Look(t.Context(), must(c.Around(t.Context(), k, k)).WithExtent(c.logEdge(280)), screen))
	pinned, ok, err := s.Pin(t.Context())
	if !ok || err != nil || cmplx.Abs(pinned.Offset) > 1 || math.Abs(pinned.Zoom) > 5 {
		t.Fatalf("got %+v, %t, %v", pinned, ok, err)
	}
	back := s.Frame(must(c.Unpin(t.Context(), pinned)), screen)
	if want := screen.Box(); cmplx.Abs(back.Min-want.Min)+cmplx.Abs(back.Max-want.Max) > 1e-6 {
		t.Errorf("the view came back as %v, want %v", back, want)
	}
}

// Listing the level and deciding close pairs must mark the same contacts.
func TestBothWaysFindTheSameMarks(t *testing.T) {
	names := func(marks []Mark) (names []string) {
		for _, m := range marks {
			names = append(names, fmt.Sprint(m.Contact.I, m.Contact.J, m.Contact.Kind))
		}
		slices.Sort(names)
		return names
	}
	for degrees, level := range map[string]int{"45": 5, "60": 6, "75": 7, "90": 8, "91": 12, "94": 13} {
		c := New(angle.MustParse(degrees), level)
		view := c.Whole(screen)
		s := must(c.Look(t.Context(), view.WithExtent(view.extent-0.7), screen))
		listed, complete, err := s.listMarks(t.Context(), limits.Marks)
		if err != nil || !complete || len(listed) == 0 {
			t.Fatalf("%s°: %d listed, %t, %v", degrees, len(listed), complete, err)
		}
		pairs, _ := s.closePairs(slices.Chunk(s.edges, 1), len(s.edges), limits.Marks)
		if got, want := names(s.MarksOf(must(s.decide(t.Context(), pairs...))...)), names(listed); !slices.Equal(got, want) {
			t.Errorf("%s°: close pairs give %v, the list %v", degrees, got, want)
		}
	}
}

// The start of the strip is the same at every level, only smaller.
func TestTouchesAreFoundAtTheLastLevel(t *testing.T) {
	longtest.Only(t)
	count := func(level int) int {
		c := New(angle.MustParse("90"), level)
		s := must(c.Look(t.Context(), must(c.Around(t.Context(), big.NewInt(6), big.NewInt(10))), screen))
		pairs, _ := s.closePairs(slices.Chunk(s.edges, 1), len(s.edges), limits.Marks)
		return len(pairs)
	}
	if shallow, deep := count(limits.Level%8+16), count(limits.Level); shallow == 0 || deep != shallow {
		t.Errorf("%d close pairs at the last level, want %d", deep, shallow)
	}
}

func TestMarksAreAllOrNone(t *testing.T) {
	c := New(angle.MustParse("91"), 12)
	s := must(c.Look(t.Context(), c.Whole(screen), screen))
	for most, want := range map[int]int{54: 54, 53: 0} {
		if marks, complete, err := s.Marks(t.Context(), most); len(marks) != want || complete != (want > 0) || err != nil {
			t.Errorf("with room for %d: %d marks, %t, %v", most, len(marks), complete, err)
		}
	}
}

func TestLookRefusesAndStops(t *testing.T) {
	c := New(angle.MustParse("95.8"), 4)
	if _, err := c.Look(t.Context(), window(0, 1e-9), screen); !badinput.Is(err) {
		t.Errorf("a window inside one edge: got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := c.Look(ctx, c.Whole(screen), screen); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func BenchmarkLook(b *testing.B) {
	for _, level := range []int{18, 200, limits.Level} {
		c := New(angle.MustParse("95.8"), level)
		k := new(big.Int).Lsh(big.NewInt(114167), uint(level-18))
		for name, view := range map[string]View{"whole": c.Whole(screen), "close": must(c.Around(b.Context(), k, k))} {
			b.Run(fmt.Sprintf("%s/%d", name, level), func(b *testing.B) {
				for b.Loop() {
					must(c.Look(b.Context(), view, screen)).Lines()
				}
			})
		}
	}
}
