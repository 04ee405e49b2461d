package explorer

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"net/url"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func TestSizesPastTheLimitsAreRefused(t *testing.T) {
	for format, most := range map[string]int{
		"view?angle=90&level=2&height=9&width=%d":   limits.ViewPixels,
		"figure?angle=90&level=2&width=9&height=%d": limits.ViewPixels,
		viewOf + "angle=180&level=%d":               limits.Level,
		viewOf + "angle=120&level=4&depth=%d":       limits.DiscDepth,
		viewOf + "angle=120&vertex=5&level=%d":      limits.ChainLevel,
		"derivation?pair=0,2&level=%d":              limits.PairLevel,
	} {
		if w := get(fmt.Sprintf(format, most)); w.Code != 200 {
			t.Errorf("%s, at %d: status %d, %.200s", format, most, w.Code, w.Body)
		}
		got := getJSON[problem](t, fmt.Sprintf(format, most+1), 400)
		if !strings.Contains(got.Error, fmt.Sprint(most)) {
			t.Errorf("%s, past %d: %q does not name the limit", format, most, got.Error)
		}
	}
}

func TestAPictureKeepsToItsLimits(t *testing.T) {
	p := getJSON[picture](t, "view?width=4096&height=4096&angle=90&level=30", 200)
	if edges := len(points(p.Lines)); edges > limits.ViewEdges+1 || edges < limits.ViewEdges/2 {
		t.Errorf("%d edges are drawn", edges)
	}
	// Level 11 has more contacts than are marked. Some alone would mislead.
	p = getJSON[picture](t, viewOf+"angle=90&level=11", 200)
	if len(p.Marks) > 0 || !strings.Contains(fmt.Sprint(p.Notes), "not marked") {
		t.Errorf("%d marks, and the notes %q", len(p.Marks), p.Notes)
	}
	for level, want := range map[int]int{8: 257, 9: 0} {
		p = getJSON[picture](t, fmt.Sprint("view?width=4096&height=4096&angle=100&numbers=true&level=", level), 200)
		if len(p.Vertices) != want || (want == 0) != strings.Contains(fmt.Sprint(p.Notes), "Zoom in") {
			t.Errorf("level %d: %d numbers, and the notes %q", level, len(p.Vertices), p.Notes)
		}
	}
}

func TestAFigureThatIsTooDenseIsRefused(t *testing.T) {
	longtest.Only(t)
	if got := getJSON[problem](t, "figure?angle=45&level=60", 400); got.Field != "" || got.Error == "" {
		t.Errorf("got %+v", got)
	}
}

func TestTheDiscsStopWhenTooManyOverlap(t *testing.T) {
	depths := getJSON[discDescent](t, "discs?angle=70&level=4", 200).Depths
	if n := len(depths); depths[n-1].Open <= limits.DiscPairs || depths[n-2].Open > limits.DiscPairs {
		t.Errorf("the last depths are %+v", depths[n-2:])
	}
}

func TestLongListsAreCut(t *testing.T) {
	// The clock of a synctest stands still during the count.
	synctest.Test(t, func(t *testing.T) {
		list := getJSON[contactList](t, "contacts?angle=90&level=18", 200)
		if len(list.Contacts) != limits.ShownRows || list.Count != "475836" {
			t.Errorf("%d rows of %q", len(list.Contacts), list.Count)
		}
	})
}

func TestOptionalWorkIsGivenUp(t *testing.T) {
	done, err := within(t.Context(), time.Millisecond, func(ctx context.Context) error {
		<-ctx.Done()
		return ctx.Err()
	})
	if done || err != nil {
		t.Errorf("work without end: done is %v, with the error %v", done, err)
	}
}

func TestAFileOfContactsIsWholeOrRefused(t *testing.T) {
	if rows := strings.Count(get("contacts?angle=91&level=20&format=csv").Body.String(), "\n"); rows != 1+62970 {
		t.Errorf("%d lines", rows)
	}
	for query, most := range map[string]int{"angle=91&level=21": limits.DownloadRows, "angle=90&level=10000": 2000} {
		got := getJSON[problem](t, "contacts?format=csv&"+query, 400)
		if !strings.Contains(got.Error, fmt.Sprintf("more than the %d contacts", most)) {
			t.Errorf("%s: %q", query, got.Error)
		}
	}
}

func TestFormulasKeepToTheirLimits(t *testing.T) {
	power := func(n int64) *big.Int { return new(big.Int).Exp(big.NewInt(3), big.NewInt(n), nil) }
	facts := getJSON[pairFacts](t, fmt.Sprintf("pair?angle=96&level=600&pair=%v,%v", power(330), power(331)), 200)
	if facts.S != nil || !strings.Contains(facts.Note, fmt.Sprint(limits.PairLevel)) {
		t.Errorf("past the last level: %+v", facts)
	}
	for m, shown := range map[int]bool{20: true, 400: false} {
		cosine, _ := curve.Cos(m)
		got := newQuantity(contact.Fraction{Num: cosine, Den: curve.Polynomial{big.NewInt(1)}}, "0.5")
		if (got.Formula != "") != shown || got.Value != "0.5" {
			t.Errorf("degree %d: a formula of %d characters, with the value %q", m, len(got.Formula), got.Value)
		}
	}
}

func TestFurtherRequestsWaitTheirTurn(t *testing.T) {
	entered, release := make(chan struct{}), make(chan struct{})
	e := endpoint{func(context.Context, *query) (any, error) {
		entered <- struct{}{}
		<-release
		return nil, nil
	}, make(chan struct{}, limits.Requests), ample}
	for range limits.Requests {
		go e.run(t.Context(), newQuery(url.Values{}))
		<-entered
	}
	hasty := e
	hasty.timeout = time.Millisecond
	if _, err := hasty.run(t.Context(), newQuery(url.Values{})); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("one request too many: %v", err)
	}
	go e.run(t.Context(), newQuery(url.Values{}))
	close(release)
	<-entered
}
