package figure

import (
	"math"
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// inkGap measures, by brute force and in millimetres, the least distance between two parts of
// the one line of a figure that are more than an edge apart along it. It also returns the
// width of that line.
func inkGap(f *Figure, level int) (gap, width float64) {
	line := f.Shapes[slices.IndexFunc(f.Shapes, func(s canvas.Shape) bool { return s.Width > 0 })]
	points, along := line.Lines[0], []float64{0}
	for n := 1; n < len(points); n++ {
		along = append(along, along[n-1]+cmplx.Abs(points[n]-points[n-1]))
	}
	edge := along[len(along)-1] / math.Exp2(float64(level))
	gap = math.Inf(1)
	for j := 1; j < len(points); j++ {
		second := plane.Segment{From: points[j-1], To: points[j]}
		for i := 1; along[j-1]-along[i] > 0.999*edge; i++ {
			if apart := points[i] - points[j]; math.Abs(real(apart)) < 3*edge && math.Abs(imag(apart)) < 3*edge {
				gap = min(gap, second.Gap(plane.Segment{From: points[i-1], To: points[i]}))
			}
		}
	}
	return f.Measure(gap, canvas.Millimetres).Value, f.Measure(line.Width, canvas.Millimetres).Value
}

func TestTheAdviceOnAWideLineIsTrueAndTight(t *testing.T) {
	mm := canvas.Millimetres.Of
	for _, c := range []struct {
		degrees string
		level   int
		opts    Options
	}{
		{"96", 10, Options{Layout: Layout{Width: mm(200), Bare: true, LineWidth: mm(4)}}},
		{"95", 12, Options{Layout: Layout{Width: mm(85), LineWidth: mm(0.3)}}},
		{"103", 11, Options{Layout: Layout{Width: mm(60), Height: mm(45), LineWidth: mm(0.5)}, Folds: "LLRLR"}},
		{"93", 8, Options{Layout: Layout{LineWidth: mm(3)}}},
		{"90", 8, Options{Layout: Layout{Width: mm(60), Bare: true, LineWidth: mm(0.8)}, Rounded: true}},
		{"80", 7, Options{Layout: Layout{Width: mm(60), Bare: true, LineWidth: mm(0.3)}, Rounded: true}},
		{"96", 11, Options{Layout: Layout{Width: mm(20), Bare: true}}},
	} {
		c.opts.Colouring = Plain
		draw := func(level int, width canvas.Length) *Figure {
			opts := c.opts
			opts.LineWidth = width
			return must(Curve(t.Context(), angle.MustParse(c.degrees), level, opts))
		}
		told := func(f *Figure, words string) (float64, bool) {
			found := regexp.MustCompile(words + ` ([\d.]*\d)`).FindStringSubmatch(strings.Join(f.Notes, " "))
			if found == nil {
				return 0, false
			}
			return must(strconv.ParseFloat(found[1], 64)), true
		}
		expect := func(level int, asked canvas.Length, apart bool) {
			f := draw(level, asked)
			gap, width := inkGap(f, level)
			if _, warned := told(f, "The line of"); warned == apart || (width < gap) != apart {
				t.Errorf("%s°, level %d: a line of %g mm and a gap of %g mm, with %q", c.degrees, level, width, gap, f.Notes)
			}
		}
		f := draw(c.level, c.opts.LineWidth)
		gap, _ := inkGap(f, c.level)
		if said, ok := told(f, "clearance is(?: about)?"); !ok || math.Abs(said-gap) > 0.01*gap+0.002 {
			t.Errorf("%s°: the gap is %g mm, with %q", c.degrees, gap, f.Notes)
		}
		level, ok := told(f, "level that stays apart is")
		if !ok {
			t.Fatalf("%s°: no level is named: %q", c.degrees, f.Notes)
		}
		expect(int(level), c.opts.LineWidth, true)
		expect(int(level)+1, c.opts.LineWidth, false)
		if widest, ok := told(f, "line that stays apart is"); ok {
			expect(c.level, mm(widest), true)
			expect(c.level, mm(1.01*widest+0.03), false)
		} else if gap > 0.03 {
			t.Errorf("%s°: no width is named: %q", c.degrees, f.Notes)
		}
	}
}

func TestRoundingPartsTouchesButNotCrossings(t *testing.T) {
	for degrees, want := range map[string]float64{"90": 0.35 / math.Sqrt2, "180": 1, "60": 0, "1e-30": 0} {
		g := must(roundedGap(t.Context(), scene.New(angle.MustParse(degrees), 8)))
		if got := math.Exp2(g.log); math.Abs(got-want) > 1e-3 {
			t.Errorf("%s°: got %g, want %g", degrees, got, want)
		}
	}
}

func TestLengthsAreToldInTheUsersUnit(t *testing.T) {
	for _, c := range []struct {
		degrees string
		level   int
		want    string
	}{
		// The picture is the page less its margins, and the curve takes 1/1.08 of that.
		{"180", 1, "An edge is 4.48 in long, and there is no clearance"},
		{"180", 4, "An edge is 0.559 in long, and the clearance is 0.559 in."},
		{"180", 2000, "An edge is 7.80e-602 in long, and the clearance is 7.80e-602 in."},
		{"94", 10, "the clearance is 0, since the curve meets itself"},
	} {
		f := must(Curve(t.Context(), angle.MustParse(c.degrees), c.level, Options{Layout: Layout{Width: canvas.Inches.Of(10)}}))
		if !strings.Contains(strings.Join(f.Notes, " "), c.want) || strings.Contains(textOf(f), "An edge") {
			t.Errorf("%s°, level %d: got %q, want %q off the page", c.degrees, c.level, f.Notes, c.want)
		}
	}
}
