package explorer

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/plane"
)

var server = Server{Name: "desk"}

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
			if off := (plane.Segment{From: complex(e[0], e[1]), To: complex(e[2], e[3])}).Distance(at); off > 0.01 {
				t.Errorf("%s°: the mark is %g pixels off an edge", degrees, off)
			}
		}
		if p.Edge < 80 || len(p.Lines) < 2 || p.View.Edge != p.Pair.Edges[0] {
			t.Errorf("%s°: %d lines of edges %g long, pinned to %v", degrees, len(p.Lines), p.Edge, p.View)
		}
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
		"figure?angle=45&level=60":                   "",
		"contacts?angle=90&level=18&format=csv":      "",
	} {
		if got := getJSON[problem](t, path, 400); got.Field != field || got.Error == "" {
			t.Errorf("%s: got %+v, want the field %q", path, got, field)
		}
		if w := get(path, "Prefer", "status=200"); w.Code != 200 || !strings.Contains(w.Body.String(), `"error"`) {
			t.Errorf("%s, for the page: status %d, %.200s", path, w.Code, w.Body)
		}
	}
}

func TestLongListsAreCut(t *testing.T) {
	if list := getJSON[contactList](t, "contacts?angle=90&level=18", 200); len(list.Contacts) != guard.ShownRows || list.Count != "475836" && list.Count != "" {
		t.Errorf("%d rows of %q", len(list.Contacts), list.Count)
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

func TestOnlyOurOwnHostAndSiteAreAnswered(t *testing.T) {
	for host, want := range map[string]int{
		"localhost:9580": 200, "127.0.0.1:1": 200, "[::1]:9580": 200, "DESK": 200,
		"example.test": 403, "localhost.example.test": 403, "192.0.2.1": 403, "": 403,
	} {
		w, r := httptest.NewRecorder(), httptest.NewRequest("GET", "/", nil)
		r.Host = host
		if server.Handler().ServeHTTP(w, r); w.Code != want {
			t.Errorf("host %q: status %d, want %d", host, w.Code, want)
		}
	}
	if w := get("verdict?angle=90", "Sec-Fetch-Site", "cross-site"); w.Code != 403 {
		t.Errorf("from another site: status %d", w.Code)
	}
}

// endless returns a server whose one route works until it is stopped.
func endless(t *testing.T, patience time.Duration) (url string, started, stopped chan struct{}) {
	started, stopped = make(chan struct{}), make(chan struct{})
	s := httptest.NewServer(endpoint{func(ctx context.Context, _ *query) (any, error) {
		close(started)
		<-ctx.Done()
		close(stopped)
		return nil, ctx.Err()
	}, make(chan struct{}, 1), patience})
	t.Cleanup(s.Close)
	return s.URL, started, stopped
}

func TestWorkStopsWhenThePageMovesOn(t *testing.T) {
	url, started, stopped := endless(t, time.Minute)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		<-started
		cancel()
	}()
	request, _ := http.NewRequestWithContext(ctx, "GET", url, nil)
	if _, err := http.DefaultClient.Do(request); err == nil {
		t.Error("the request was answered")
	}
	select {
	case <-stopped:
	case <-time.After(30 * time.Second):
		t.Error("the work goes on")
	}
}

func fetch(t *testing.T, url string) (int, string) {
	response, err := http.Get(url)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(body)
}

func TestLongWorkEndsWithAMessage(t *testing.T) {
	url, _, _ := endless(t, time.Millisecond)
	if status, body := fetch(t, url); status != 503 || !strings.Contains(body, "use the command line") {
		t.Errorf("status %d: %s", status, body)
	}
}

func TestServeAnswersUntilCancelled(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	done := make(chan error)
	go func() { done <- server.Serve(ctx, listener) }()
	url := "http://" + listener.Addr().String()
	if status, body := fetch(t, url); status != 200 || !strings.Contains(body, "<title>dragoncross") {
		t.Errorf("status %d: %.100s", status, body)
	}
	if status, _ := fetch(t, url+"/?"+strings.Repeat("x", 2*guard.RequestBytes)); status != http.StatusRequestHeaderFieldsTooLarge {
		t.Errorf("a huge request: status %d", status)
	}
	cancel()
	if err := <-done; err != nil {
		t.Error(err)
	}
}

func BenchmarkRoutes(b *testing.B) {
	for _, c := range [][2]string{
		{"paper", viewOf + "angle=95.8&level=18&pair=114167,179694"},
		{"level60", viewOf + "angle=95.8&level=60"},
		{"filled", viewOf + "angle=90&level=60&view=4,7,0,0,2"},
		{"dense", viewOf + "angle=45&level=18"},
		{"threshold", closeUp(b, "95.97005472422")},
		{"atlas", "atlas?range=95..96.2"},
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
