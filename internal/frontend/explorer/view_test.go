package explorer

import (
	"fmt"
	"math"
	"math/cmplx"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

func TestCloseUpShowsTheMarkOnBothEdges(t *testing.T) {
	for _, degrees := range []string{"89", "91", "95.8", "95.97005472422"} {
		p := getJSON[picture](t, closeUp(t, degrees), 200)
		var at complex128 = 1e9
		for _, m := range p.Marks {
			if m.Edges == p.Pair.Edges {
				at = complex(m.Place[0], m.Place[1])
			}
		}
		for _, e := range p.Pair.Places {
			if off := segment(e).Distance(at); off > 0.01 {
				t.Errorf("%s°: the mark is %g pixels off an edge", degrees, off)
			}
		}
		if p.Edge < 80 || len(p.Lines) < 2 || p.View.Edge != p.Pair.Edges[0] {
			t.Errorf("%s°: %d lines of edges %g long, pinned to %v", degrees, len(p.Lines), p.Edge, p.View)
		}
	}
}

func TestTheGapOnTheScreenIsTheClearance(t *testing.T) {
	for _, curve := range []string{"angle=95.88", "angle=96", "angle=120", "angle=103&folds=LLR"} {
		gap := getJSON[struct {
			Clearance float64 `json:",string"`
			Level     int
			Edges     [2]string
		}](t, "clearance?"+curve, 200)
		path := fmt.Sprintf("%s%s&level=%d&pair=%s,%s", viewOf, curve, gap.Level+1, gap.Edges[0], gap.Edges[1])
		p := getJSON[picture](t, path+"&view="+getJSON[picture](t, path, 200).Pair.Goal.String(), 200)
		way := segment(p.Pair.Gap)
		if drawn := cmplx.Abs(way.To-way.From) / p.Edge; math.Abs(drawn-gap.Clearance) > 1e-4 {
			t.Errorf("%s: a gap of %g is drawn for the clearance %g", curve, drawn, gap.Clearance)
		}
	}
	if p := getJSON[picture](t, closeUp(t, "95.8"), 200); p.Pair.Gap != nil {
		t.Errorf("two edges that cross have the gap %v", p.Pair.Gap)
	}
}

func TestAPairCanBeReachedWhereTheCurveIsTooDense(t *testing.T) {
	const path = viewOf + "angle=45&level=60&pair=0,2"
	p := getJSON[picture](t, path+"&view="+getJSON[picture](t, path, 200).Pair.Goal.String(), 200)
	if len(p.Marks) != 1 || p.Pair.Places[0] == nil || p.Pair.Places[1] == nil {
		t.Errorf("marks %v, pair %+v", p.Marks, p.Pair)
	}
}

func TestExtremeViewsAreAnswered(t *testing.T) {
	for query, note := range map[string]string{
		"angle=45&level=60":                                 "this is level",
		"angle=1e-500&level=10000&pair=0,2":                 "this is level",
		"angle=45&level=60&view=60,0,0,0,0":                 "Too many edges",
		"angle=90&level=60":                                 "not marked",
		"angle=180&level=0":                                 "",
		"angle=96&level=4&view=300,5,0,0,20000&pair=0,15":   "",
		"angle=96&level=900&view=0,0,1e300,0,-20000":        "",
		"angle=96&level=900&view=900,7,-1e300,3,0&pair=1,9": "",
	} {
		p := getJSON[picture](t, viewOf+query, 200)
		if notes := strings.Join(p.Notes, " "); !strings.Contains(notes, note) || note == "" && notes != "" {
			t.Errorf("%s: the notes are %q, want %q", query, notes, note)
		}
		if min(p.Room[0], p.Room[1]) < -1e-9 || math.IsNaN(p.Scale) {
			t.Errorf("%s: the view is out of bounds by %v", query, p.Room)
		}
	}
}

func segment(place *[4]float64) plane.Segment {
	return plane.Segment{From: complex(place[0], place[1]), To: complex(place[2], place[3])}
}

func TestAPairIsReadInEverySpelling(t *testing.T) {
	for _, text := range []string{
		"6,11", "11 and 6", "6 11", " 6 , 11 ", "(6, 11)", "Edges 6 AND 11.",
		"6;11", "6\t0b1011", "6\u00a0&\u00a011", "6, and 11",
	} {
		p := getJSON[picture](t, viewOf+"angle=90&level=4&pair="+url.QueryEscape(text), 200)
		if p.Pair.Edges != [2]string{"6", "11"} {
			t.Errorf("%q is read as %v", text, p.Pair.Edges)
		}
	}
	for _, text := range []string{"6", "6,", "1,2,3", "114,167 and 179,694", "6-11", "6.11", "-6,11"} {
		got := getJSON[problem](t, viewOf+"angle=90&level=18&pair="+url.QueryEscape(text), 400)
		if got.Field != "pair" {
			t.Errorf("%q: %+v", text, got)
		}
	}
}

func TestAPartialPictureLeavesOutWhatIsWrong(t *testing.T) {
	p := getJSON[picture](t, viewOf+"partial=true&angle=50&level=4&pair=3&vertex=17&view=x&depth=4", 200)
	if len(p.Lines) == 0 || p.Pair != nil || len(p.Problems) != 4 {
		t.Errorf("%d lines, the pair %v, and the problems %q", len(p.Lines), p.Pair, p.Problems)
	}
	got := getJSON[problem](t, viewOf+"partial=true&angle=x&level=x&folds=x&pair=99,999", 400)
	if len(got.Problems) != 3 || got.Problems["pair"] != "" {
		t.Errorf("the problems are %q", got.Problems)
	}
}

func TestAChainLeadsFromTheOriginToItsVertex(t *testing.T) {
	for _, options := range []string{"", "&binary=true", "&folds=LLR"} {
		p := getJSON[picture](t, viewOf+"angle=100&level=6&numbers=true&vertex=47"+options, 200)
		place := func(k int) complex128 { return complex(p.Vertices[k].Place[0], p.Vertices[k].Place[1]) }
		at := place(0)
		for _, l := range p.Chain {
			if cmplx.Abs(segment(l.Place).From-at) > 1e-6 {
				t.Errorf("%q: %v does not start where the link before ends", options, l.Link)
			}
			at = segment(l.Place).To
		}
		if p.Vertices[47].Number != "47" || cmplx.Abs(at-place(47)) > 1e-6 {
			t.Errorf("%q: the chain ends at %v, and the vertex is %+v", options, at, p.Vertices[47])
		}
	}
}

// points returns the ends of the edges that some lines draw.
func points(lines []line) (all []complex128) {
	for _, l := range lines {
		var at complex128
		for n := 0; n < len(l.Steps); n += 2 {
			at += complex(float64(l.Steps[n])/8, float64(l.Steps[n+1])/8)
			if n > 0 || !l.Continues {
				all = append(all, at)
			}
		}
	}
	return all
}

func TestTheLevelBeforeJoinsTheEvenVertices(t *testing.T) {
	p := getJSON[picture](t, viewOf+"angle=100&level=5&folds=LRR&previous=true", 200)
	fine, coarse := points(p.Lines), points(p.Previous)
	if len(fine) != 33 || len(coarse) != 17 {
		t.Fatalf("%d and %d vertices", len(fine), len(coarse))
	}
	for k, at := range coarse {
		if cmplx.Abs(at-fine[2*k]) > 0.2 {
			t.Errorf("vertex %d is at %v, and then at %v", k, at, fine[2*k])
		}
	}
}

func TestDiscsCoverTheCurveOnTheScreen(t *testing.T) {
	for _, curve := range []string{"angle=95.88&level=31", "angle=101&level=32&folds=LLR"} {
		depths := getJSON[discDescent](t, "discs?"+curve, 200).Depths
		if last := depths[len(depths)-1]; last.Open != 0 || last.Apart == 0 {
			t.Errorf("%s: the descent ends with %+v", curve, last)
		}
		for _, depth := range []int{1, 3, len(depths)} {
			query := url.Values{"depth": {strconv.Itoa(depth)}, "view": {depths[depth-1].View.String()}}
			p := getJSON[picture](t, viewOf+curve+"&"+query.Encode(), 200)
			for _, at := range points(p.Lines) {
				holds := func(d disc) bool { return cmplx.Abs(at-complex(d.Place[0], d.Place[1])) < d.Radius+1 }
				if !slices.ContainsFunc(p.Discs, holds) {
					t.Fatalf("%s, depth %d: no disc holds %v", curve, depth, at)
				}
			}
		}
	}
}
