package figure

import (
	"context"
	"fmt"
	"image/color"
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/table"
	"github.com/dragoncross/dragoncross/internal/question/firstlevel"
	"github.com/dragoncross/dragoncross/proof"
)

func boxOf(outline []complex128) plane.Box { return plane.Bounds(outline[0], outline...) }

func TestTablePlotsTheValues(t *testing.T) {
	f := &Figure{Page: canvas.Page{Width: pageWidth, Height: pageHeight}, floor: footerHeight}
	f.plotRows("", []row{
		{angle.MustParse("95"), 0, 1}, {angle.MustParse("95.25"), 0.5, math.NaN()}, {angle.MustParse("96"), 1, 1e9},
	}, nil)
	box := boxOf(linesOf(f, filled(tint(teal, 0.9)))[0])
	isAt := func(dot []complex128, at complex128) bool { return cmplx.Abs(centre(dot)-at) < 1e-6 }
	for colour, want := range map[color.RGBA][]complex128{
		blue:  {box.Min, box.At(0.25, 0.5), box.Max},
		amber: {box.At(0, 1)},
	} {
		if dots := linesOf(f, filled(colour)); !slices.EqualFunc(dots, want, isAt) {
			t.Errorf("the %d dots in %v are not at %v", len(dots), colour, want)
		}
	}
	if len(f.Notes) != 1 {
		t.Errorf("notes: %q", f.Notes)
	}
}

// The ends lie between the rows of the table, which are far apart.
func TestTableMarksTheExactEndsOfACrossing(t *testing.T) {
	const from, to = 93.645004573109, 95.126909556559
	edges := must(report.NewEdges(t.Context(), 10, big.NewInt(446), big.NewInt(701)))
	f := must(Table(t.Context(), must(table.New(edges, degrees("93", "96"), big.NewRat(1, 1), 4)), Layout{}))
	axis, bar := boxOf(linesOf(f, filled(tint(teal, 0.9)))[0]), boxOf(linesOf(f, filled(crimson))[0])
	for end, want := range map[complex128]float64{bar.Min: from, bar.Max: to} {
		if got := 93 + 3*real(end-axis.Min)/axis.Width(); math.Abs(got-want) > 1e-3 {
			t.Errorf("an end is marked at %g°, want %g°", got, want)
		}
	}
	if want := "93.6451°\n95.1269°\n"; !strings.Contains(textOf(f), want) {
		t.Errorf("the ends are not named, rounded inward:\n%s", textOf(f))
	}
}

func TestAtlasPlacesSpansBeyondFloat64(t *testing.T) {
	span := func(from, to string) angle.Range {
		return degrees("95.00000000000000000000000"+from, "95.00000000000000000000000"+to)
	}
	atlas := Atlas{
		Steps: []proof.Span{
			{Range: span("0", "2"), Verdict: contact.Intersects, Level: 20},
			{Range: span("2", "8"), Verdict: contact.Simple},
		},
		First: []firstlevel.Step{{Range: span("0", "1"), Level: 10, Proved: true}, {Range: span("1", "2"), Level: 20}},
	}
	f := must(atlas.Draw(Layout{}))
	proved, unproved := boxOf(linesOf(f, filled(provedLevel))[0]), boxOf(linesOf(f, filled(unprovedLevel))[0])
	if ratio := boxOf(linesOf(f, filled(sage))[0]).Width() / proved.Width(); math.Abs(ratio-6) > 1e-6 {
		t.Errorf("the simple span is %g times as wide as the first bar, want 6", ratio)
	}
	if ratio := unproved.Height() / proved.Height(); math.Abs(ratio-2) > 1e-6 {
		t.Errorf("level 20 stands %g times as high as level 10", ratio)
	}
	if text := textOf(f); !strings.Contains(text, "≤ 20") || !strings.Contains(text, "level at most") {
		t.Errorf("an unproved level passes for the first:\n%s", text)
	}
}

func TestAtlasDrawsTheTrueFirstLevel(t *testing.T) {
	atlas := Atlas{Steps: []proof.Span{{Range: degrees("93", "93.5"), Verdict: contact.Intersects, Level: 13}}}
	if err := atlas.FindFirstLevels(t.Context()); err != nil {
		t.Fatal(err)
	}
	bars := linesOf(must(atlas.Draw(Layout{Bare: true})), filled(provedLevel))
	first, last := boxOf(bars[0]), boxOf(bars[len(bars)-1])
	if ratio := last.Height() / first.Height(); math.Abs(ratio-10.0/9) > 1e-6 || last.Width() < 6*first.Width() {
		t.Errorf("the bars are %v and %v, want level 9 up to 93.064° and then 10", first, last)
	}
}

func TestAtlasSaysWhatItSpeaksOf(t *testing.T) {
	steps := []proof.Span{{Range: degrees("94", "95"), Verdict: contact.Intersects, Level: 10}}
	for _, c := range []struct {
		opts              proof.Options
		title             string
		published, levels bool
	}{
		{proof.Options{}, "the curve meet itself at some level", true, true},
		{proof.Options{Folds: "LL", Level: new(12)}, "Q_12 meet itself", true, true},
		{proof.Options{Folds: "LLR"}, "the curve folded LLR meet itself at some level", false, true},
		{proof.Options{Folds: "any"}, "some folding meet itself at some level", false, true},
		{proof.Options{Folds: "any", Level: new(12)}, "Q_12 of some folding meet itself", false, true},
		{proof.Options{Limit: true}, "the limit curve meet itself", false, false},
	} {
		atlas := Atlas{Options: c.opts, Steps: steps}
		stopped, stop := context.WithCancel(t.Context())
		stop()
		if err := atlas.FindFirstLevels(stopped); err != nil {
			t.Fatal(err)
		}
		text := textOf(must(atlas.Draw(Layout{})))
		if !strings.Contains(text, "Does "+c.title+"?") ||
			strings.Contains(text, "Albers") != c.published || strings.Contains(text, "first") != c.levels {
			t.Errorf("%+v gives:\n%s", c, text)
		}
	}
}

// alternating returns spans that intersect and are simple by turns.
func alternating(ends ...string) (steps []proof.Span) {
	for n := 1; n < len(ends); n++ {
		verdict := []contact.Verdict{contact.Simple, contact.Intersects}[n%2]
		steps = append(steps, proof.Span{Range: degrees(ends[n-1], ends[n]), Verdict: verdict, Level: 10})
	}
	return steps
}

func TestEachRowEnlargesAPartOfTheLast(t *testing.T) {
	anyFolds := proof.Options{Folds: "any"}
	for want, atlas := range map[string]Atlas{
		"[90..180 90..99 95.65..95.95]":  {Steps: alternating("90", "95.8", "95.85", "95.9", "180")},
		"[90..180 96..106 102.1..102.4]": {Steps: alternating("90", "102.25", "102.3", "102.35", "180"), Options: anyFolds},
		"[95..96]":                       {Steps: alternating("95", "95.5", "96")},
	} {
		if got := fmt.Sprint(atlas.rows()); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
