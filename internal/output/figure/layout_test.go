package figure

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/output/audit"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/scene"
	"github.com/dragoncross/dragoncross/internal/output/table"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/question/firstlevel"
	"github.com/dragoncross/dragoncross/proof"
)

func paperResults(t *testing.T) *audit.Report {
	edges := must(report.NewEdges(t.Context(), 18, big.NewInt(114167), big.NewInt(179694)))
	return &audit.Report{
		Table:   must(table.New(edges, degrees("95.75", "95.83"), big.NewRat(1, 100), 4)),
		Theorem: degrees("95.752", "95.828"),
	}
}

// everyKind returns a function that draws each kind of figure, with awkward ones among them.
func everyKind(t *testing.T) map[string]func(Layout) (*Figure, error) {
	ctx := t.Context()
	results := paperResults(t)
	atlas := Atlas{Steps: alternating("90", "95.868", "95.9", "95.935", "95.943", "95.97", "180")}
	for _, s := range atlas.Steps {
		if s.Verdict == contact.Intersects {
			atlas.First = append(atlas.First, firstlevel.Step{Range: s.Range, Level: 11 * len(atlas.First), Proved: len(atlas.First) < 2})
		}
	}
	sliver := Atlas{
		Options: proof.Options{Folds: "LLRLRRRRLLRLRRLRRLLRLL", Level: new(1234)},
		Steps:   []proof.Span{{Range: degrees("95.00000000000000000000000001", "95.00000000000000000000000008")}},
	}
	poles := must(table.New(results.Table.Edges, degrees("1", "179"), big.NewRat(12, 1), 4))
	far := must(table.New(results.Table.Edges, degrees("170", "179"), big.NewRat(1, 1), 4))
	last := new(big.Int).Lsh(big.NewInt(1), 300)
	cycle := dragonCycle(t)

	kinds := map[string]func(Layout) (*Figure, error){
		"cycle":          func(l Layout) (*Figure, error) { return cycle.Draw(ctx, l) },
		"atlas":          atlas.Draw,
		"narrow atlas":   sliver.Draw,
		"table at poles": func(l Layout) (*Figure, error) { return Table(ctx, poles, l) },
		"far table":      func(l Layout) (*Figure, error) { return Table(ctx, far, l) },
		"labelled curve": func(l Layout) (*Figure, error) {
			return Curve(ctx, angle.MustParse("90"), 6, Options{Layout: l, Labels: true, Previous: true, Folds: "LLR"})
		},
		"long legend": func(l Layout) (*Figure, error) {
			a := angle.MustParse("72.0000000000000000000000000000000001")
			return Curve(ctx, a, 7, Options{Layout: l, Labels: true, Previous: true, Colouring: AlongStrip})
		},
		"deep pair": func(l Layout) (*Figure, error) {
			i, j := new(big.Int).Sub(last, big.NewInt(446)), new(big.Int).Sub(last, big.NewInt(703))
			return Pair(ctx, angle.MustParse("94"), 300, i, j, Options{Layout: l, Labels: true, Unmarked: true})
		},
	}
	for _, p := range Paper(ctx, results) {
		kinds[p.Name] = p.Draw
	}
	return kinds
}

// checkText requires that all text is on the page, at least so large, and clear of other text.
func checkText(t *testing.T, name string, f *Figure, leastPoints float64) {
	t.Helper()
	var texts []*canvas.Text
	for _, s := range f.Shapes {
		if s.Text == nil {
			if slices.ContainsFunc(slices.Concat(s.Lines...), func(p complex128) bool { return !f.Box().Holds(p) }) {
				t.Errorf("%s: a shape leaves the page", name)
			}
			continue
		}
		if !f.Box().Encloses(s.Text.Box()) {
			t.Errorf("%s: %q leaves the page", name, s.Text.Markup)
		}
		size := s.Text.Size
		if strings.ContainsAny(s.Text.Markup, "_^") {
			size *= legend.Width("_{0}") / legend.Width("0")
		}
		if points := f.Measure(size, canvas.Points).Value; points < leastPoints-1e-9 {
			t.Errorf("%s: %q has letters of %g pt", name, s.Text.Markup, points)
		}
		for _, other := range texts {
			if other.Box().Meets(s.Text.Box()) {
				t.Errorf("%s: %q collides with %q", name, s.Text.Markup, other.Markup)
			}
		}
		texts = append(texts, s.Text)
	}
}

func TestTextIsLargeAndApart(t *testing.T) {
	mm, pt := canvas.Millimetres.Of, canvas.Points.Of
	layouts := []Layout{
		{Width: mm(85)}, {Width: mm(85), Height: mm(60)}, {Width: mm(85), TextSize: pt(9)},
	}
	random := rand.New(rand.NewPCG(20, 85))
	for range longtest.Pick(0, 10) {
		width := 65 + 120*random.Float64()*random.Float64()
		layouts = append(layouts, Layout{Width: mm(width)},
			Layout{Width: mm(width), Height: mm(width * (0.5 + random.Float64())), Bare: random.IntN(4) == 0})
	}
	for name, draw := range everyKind(t) {
		for n, l := range layouts {
			where := fmt.Sprintf("%s at %v by %v", name, l.Width, l.Height)
			f, err := draw(l)
			// A page may be too low or too narrow, but not a journal's column. The mend must work.
			for tries := 0; badinput.Is(err) && n > 1 && tries < 2; tries++ {
				need := regexp.MustCompile(`(width|height) of at least ([\d.]+) mm`).FindStringSubmatch(err.Error())
				side := map[string]*canvas.Length{"width": &l.Width, "height": &l.Height}[need[1]]
				*side = mm(must(strconv.ParseFloat(need[2], 64)))
				f, err = draw(l)
			}
			if err != nil {
				t.Fatalf("%s: %v", where, err)
			}
			checkText(t, where, f, max(l.TextSize.Value, 7))
			width, height := f.Measure(f.Width, canvas.Millimetres), f.Measure(f.Height, canvas.Millimetres)
			if math.Abs(width.Value-l.Width.Value) > 1e-9 || math.Abs(height.Value-cmp.Or(l.Height, height).Value) > 1e-9 {
				t.Errorf("%s: the page is %v by %v", where, width, height)
			}
		}
	}
}

func TestARealLineWidthNeverMakesASizeInPixelsTooSmall(t *testing.T) {
	for _, pixels := range [][2]float64{{200, 0}, {200, 200}, {800, 200}, {200, 800}, {810, 0}, {1440, 960}} {
		opts := Options{
			Layout: Layout{Width: canvas.Pixels.Of(pixels[0]), Height: canvas.Pixels.Of(pixels[1])},
			Labels: true, Previous: true, Colouring: AlongStrip,
		}
		opts.LineWidth = canvas.Millimetres.Of(0.3)
		f := must(FirstPair(t.Context(), angle.MustParse("94"), nil, opts))
		least := 0.0
		if pixels[0] > 800 {
			least = 7
		}
		checkText(t, fmt.Sprint(pixels), f, least)
		if got := f.Measure(f.Width, canvas.Inches).Value; !f.TrueSize || math.Abs(got*240-pixels[0]) > 1e-9 {
			t.Errorf("%v: the page is %g inches wide", pixels, got)
		}
	}
}

func TestALowPageIsRefusedBeforeTheProofsAsAfterThem(t *testing.T) {
	atlas, cycle := Atlas{Steps: alternating("90", "95.8", "180")}, dragonCycle(t)
	for _, height := range []float64{20, 28, 50, 60, 70} {
		l := Layout{Width: canvas.Millimetres.Of(85), Height: canvas.Millimetres.Of(height)}
		if _, err := atlas.Draw(l); fmt.Sprint(err) != fmt.Sprint(CheckAtlas(l, proof.Options{})) {
			t.Errorf("an atlas of %g mm gives %v, and its check %v", height, err, CheckAtlas(l, proof.Options{}))
		}
		if _, err := cycle.Draw(t.Context(), l); fmt.Sprint(err) != fmt.Sprint(CheckCycle(l)) {
			t.Errorf("a cycle of %g mm gives %v, and its check %v", height, err, CheckCycle(l))
		}
	}
}

// Drawing goes on after an error, with empty panels, and must end with that error.
func TestAStoppedFigureGivesTheError(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	_, err := dragonCycle(t).Draw(stopped, Layout{})
	errs := []error{err}
	c := scene.New(angle.MustParse("94"), 10)
	_, err = drawLevel(stopped, c, Options{Labels: true, Previous: true, Rounded: true})
	errs = append(errs, err)
	_, err = compose(Layout{}, chartProportions(0.5, 0, 0), func(f *Figure) { construction(stopped, f) })
	for n, err := range append(errs, err) {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("figure %d gives %v", n, err)
		}
	}
	tiny := func(s scene.Screen) scene.View { return c.Whole(s).WithExtent(-500) }
	_, err = Pair(t.Context(), c.Angle, 10, big.NewInt(446), big.NewInt(701), Options{Window: tiny, Labels: true})
	if !badinput.Is(err) {
		t.Errorf("a window inside one edge gives %v", err)
	}
}
