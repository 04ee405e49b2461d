package explorer

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/dragoncross/dragoncross/contact"
)

// ample keeps the answers from depending on the speed of the machine.
const ample = 24 * time.Hour

var server = Server{Name: "desk", RequestTime: ample}

const viewOf = "view?width=1000&height=500&"

func get(path string, headers ...string) *httptest.ResponseRecorder {
	w, r := httptest.NewRecorder(), httptest.NewRequest("GET", "http://localhost/api/"+path, nil)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	server.Handler().ServeHTTP(w, r)
	return w
}

func getJSON[T any](t testing.TB, path string, status int) (answer T) {
	t.Helper()
	w := get(path)
	if err := json.Unmarshal(w.Body.Bytes(), &answer); err != nil || w.Code != status {
		t.Fatalf("%s: status %d, %v: %.200s", path, w.Code, err, w.Body)
	}
	return answer
}

func (p pinned) String() string {
	return fmt.Sprintf("%d,%s,%f,%f,%f", p.Level, p.Edge, p.X, p.Y, p.Zoom)
}

// closeUp returns the path of the close-up of an angle's witness.
func closeUp(t testing.TB, degrees string) string {
	w := getJSON[verdict](t, "verdict?angle="+degrees, 200).Witness
	path := fmt.Sprintf("%sangle=%s&level=%d&pair=%s,%s", viewOf, degrees, w.Level, w.Edges[0], w.Edges[1])
	return path + "&view=" + getJSON[picture](t, path, 200).Pair.Goal.String()
}

func TestBadInputNamesItsField(t *testing.T) {
	for path, field := range map[string]string{
		"verdict":                                    "angle",
		"verdict?angle=NaN":                          "angle",
		"contacts?angle=90&level=10001":              "level",
		"contacts?angle=90&level=4&format=xml":       "format",
		"atlas?range=96..95":                         "range",
		"certificate?angle=0":                        "angle",
		"pair?angle=90&level=4":                      "pair",
		"pair?angle=90&level=4&pair=3,3":             "pair",
		"pair?angle=90&level=4&pair=3,16":            "pair",
		"view?angle=90&level=4&width=99999&height=9": "width",
		viewOf + "angle=90&level=4&view=1,0,NaN,0,0": "view",
		viewOf + "angle=90&level=4&view=-1,0,0,0,0":  "view",
		"figure?angle=90&level=4&view=1,2,3":         "view",
		"atlas?range=95..96&parts=0":                 "parts",
		"verdict?angle=90&folds=any":                 "folds",
		"derivation?level=4&pair=6,11&folds=LR":      "folds",
		"plot?angle=96&level=4&paper=200&pen=1mm":    "paper",
		"plot?angle=96&level=4&paper=A4&pen=0.3":     "pen",
		"limit?angle=60":                             "",
		"discs?angle=60&level=4":                     "",
	} {
		if got := getJSON[problem](t, path, 400); got.Field != field || got.Error == "" {
			t.Errorf("%s: got %+v, want the field %q", path, got, field)
		}
		if w := get(path, "Prefer", "status=200"); w.Code != 200 || !strings.Contains(w.Body.String(), `"error"`) {
			t.Errorf("%s, for the page: status %d, %.200s", path, w.Code, w.Body)
		}
	}
}

func TestRangesSayWhichEndsTheyHold(t *testing.T) {
	var got []string
	for _, r := range getJSON[pairFacts](t, "pair?angle=90&level=4&pair=6,11", 200).Ranges {
		got = append(got, r.Kind.String()+" "+r.Angles)
	}
	if want := `< \alpha < 90^\circ|touch \alpha = 90^\circ`; !strings.HasSuffix(strings.Join(got, "|"), want) {
		t.Errorf("got %q, want it to end in %s", got, want)
	}
}

func TestEveryRouteFollowsTheFoldWord(t *testing.T) {
	// The dragon is simple at 97°.
	const curve = "angle=97&level=10&folds=llr"
	for path, want := range map[string]string{
		"verdict?" + curve:                 `"edges":["447","696"]`,
		"contacts?" + curve:                `"edges":["447","696"]`,
		"contacts?format=csv&" + curve:     "447,696,cross",
		"pair?pair=447,696&" + curve:       `"edges":["447","696"],"kind":"cross"`,
		viewOf + curve:                     `"kind":"cross"`,
		"figure?pair=447,696&" + curve:     "cross",
		"clearance?" + curve:               `"clearance":"0"`,
		"certificate?" + curve:             "folds LLR",
		"atlas?range=96.99..97&folds=LLR":  `"intersects"`,
		"levels?range=96.99..97&folds=LLR": `"level":10,"proved":true`,
	} {
		if w := get(path); w.Code != 200 || !strings.Contains(w.Body.String(), want) {
			t.Errorf("%s lacks %s: status %d, %.200s", path, want, w.Code, w.Body)
		}
	}
}

func TestTheLimitCurveHasItsOwnVerdict(t *testing.T) {
	for _, c := range []struct{ degrees, folds, want string }{
		{"95.88", "", "simple"},
		{"95.8", "", "intersects"},
		{"61", "", "intersects"},
		{"97", "LLR", "intersects"},
		{"103", "LLR", "simple"},
		{"90.001", "LR", "simple"},
	} {
		got := getJSON[verdict](t, "limit?angle="+c.degrees+"&folds="+c.folds, 200)
		if got.Verdict.String() != c.want || got.Reason != "" ||
			!strings.HasPrefix(got.Sentence, "At "+c.degrees+"° the limit") || !strings.Contains(got.Sentence, c.folds) {
			t.Errorf("%+v: %+v", c, got)
		}
	}
}

func TestWhatIsUndecidedHasItsReason(t *testing.T) {
	ended, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	limit, err := answerLimit(ended, newQuery(url.Values{"angle": {"95.88"}}))
	if got, _ := limit.(verdict); got.Verdict != contact.Undecided || !strings.Contains(got.Reason, "stopped") {
		t.Errorf("the limit curve with no time: %+v, %v", limit, err)
	}

	// The threshold lies in this range, so some span is undecided.
	spans := getJSON[atlas](t, "atlas?range=95.96..96&parts=20", 200).Spans
	for _, s := range spans {
		if (s.Verdict == contact.Undecided) != (s.Reason != "") || len(spans) < 3 {
			t.Errorf("%+v, of %d spans", s, len(spans))
		}
	}
}

func TestTheTourNamesTheAnglesOfTheShippedCertificates(t *testing.T) {
	page, _ := static.ReadFile("static/index.html")
	named := regexp.MustCompile(`at ([\d.]+)…°`).FindAllSubmatch(page, -1)
	files := []string{"threshold.cert", "cycles.cert"}
	if len(named) != len(files) {
		t.Fatalf("the tour names %q", named)
	}
	for n, file := range files {
		text, err := os.ReadFile("../../../certificates/" + file)
		claim := regexp.MustCompile(`(?m)^claim .* ` + regexp.QuoteMeta(string(named[n][1])))
		if !claim.Match(text) {
			t.Errorf("%s has no claim at %s…° (%v)", file, named[n][1], err)
		}
	}
}

func TestAFigureOfTheScreenHoldsWhatIsOnIt(t *testing.T) {
	const onScreen = "figure?width=1000&height=500&angle=120&level=6"
	for addition, want := range map[string]string{
		"&numbers=true": ">47<",
		"&vertex=47":    ">level 2<",
		"&pair=6,11":    "edge 11",
	} {
		without, with := get(onScreen).Body.String(), get(onScreen+addition).Body.String()
		if strings.Contains(without, want) || !strings.Contains(with, want) {
			t.Errorf("%q does not come with %s", want, addition)
		}
	}
	closeUp := get(onScreen + "&numbers=true&view=6,47,0,0,-2").Body.String()
	if !strings.Contains(closeUp, ">47<") || strings.Contains(closeUp, ">5<") {
		t.Error("a close-up of vertex 47 does not show just its surroundings")
	}
	for _, addition := range []string{"&depth=3", "&rounded=true", "&previous=true"} {
		if get(onScreen+addition).Body.Len() <= get(onScreen).Body.Len() {
			t.Errorf("%s adds nothing", addition)
		}
	}
}

func TestAPlotIsOneLineAtItsTrueSize(t *testing.T) {
	const plot = "plot?angle=96&level=10&paper=A4&pen="
	svg := get(plot + "0.3mm&format=svg").Body.String()
	if !strings.Contains(svg, `width="297mm" height="210mm"`) || strings.Count(svg, "<path") != 1 {
		t.Errorf("%d paths in %.300s", strings.Count(svg, "<path"), svg)
	}
	for pen, tooWide := range map[string]bool{"0.3mm": false, "5mm": true} {
		notes := fmt.Sprint(getJSON[plotNotes](t, plot+pen, 200).Notes)
		if !strings.Contains(notes, "clearance") || strings.Contains(notes, "wider") != tooWide {
			t.Errorf("a pen of %s: %s", pen, notes)
		}
	}
}

func BenchmarkRoutes(b *testing.B) {
	for _, c := range [][2]string{
		{"paper", viewOf + "angle=95.8&level=18&pair=114167,179694"},
		{"draft", "view?width=500&height=250&draft=true&angle=95.8&level=18&pair=114167,179694"},
		{"level60", viewOf + "angle=95.8&level=60"},
		{"filled", viewOf + "angle=90&level=60&view=4,7,0,0,2"},
		{"dense", viewOf + "angle=45&level=18"},
		{"threshold", closeUp(b, "95.97005472422")},
		{"atlas", "atlas?range=95..96.2"},
		{"levels", "levels?range=95..96.2"},
		{"discs", "discs?angle=95.88&level=18"},
		{"verdict", "verdict?angle=95.97005472422"},
		{"pair", "pair?angle=95.8&level=18&pair=114167,179694"},
	} {
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				get(c[1])
			}
		})
	}
}
