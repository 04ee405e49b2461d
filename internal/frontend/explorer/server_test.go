package explorer

import (
	"context"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/dragoncross/dragoncross/internal/base/limits"
)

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
func endless(t *testing.T, timeout time.Duration) (url string, started, stopped chan struct{}) {
	started, stopped = make(chan struct{}), make(chan struct{})
	s := httptest.NewServer(endpoint{func(ctx context.Context, _ *query) (any, error) {
		close(started)
		<-ctx.Done()
		close(stopped)
		return nil, ctx.Err()
	}, make(chan struct{}, 1), timeout})
	t.Cleanup(s.Close)
	return s.URL, started, stopped
}

func TestWorkStopsWhenThePageMovesOn(t *testing.T) {
	url, started, stopped := endless(t, ample)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		<-started
		cancel()
	}()
	request, _ := http.NewRequestWithContext(ctx, "GET", url, nil)
	if _, err := http.DefaultClient.Do(request); err == nil {
		t.Error("the request was answered")
	}
	<-stopped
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

func TestAnAtlasSaysWhetherItsTimeRanOut(t *testing.T) {
	const path = "atlas?range=95.9..96&parts=20"
	if got := getJSON[atlas](t, path, 200); got.Unfinished || len(got.Spans) < 2 {
		t.Errorf("with ample time: %+v", got)
	}
	values, _ := url.ParseQuery("range=95.9..96")
	ended, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	got, err := answerAtlas(ended, newQuery(values))
	if err != nil || !got.(atlas).Unfinished {
		t.Errorf("with no time: %+v, %v", got, err)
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
	huge := url + "/?" + strings.Repeat("x", 2*limits.RequestBytes)
	if status, _ := fetch(t, huge); status != http.StatusRequestHeaderFieldsTooLarge {
		t.Errorf("a huge request: status %d", status)
	}
	cancel()
	if err := <-done; err != nil {
		t.Error(err)
	}
}
