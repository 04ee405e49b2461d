package proof

import (
	"context"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func TestWhatIsUndecidedSaysWhy(t *testing.T) {
	for _, c := range []struct {
		text string
		opts Options
		want string
	}{
		{"90..90.1", Options{Limit: true}, reasonLimitAt90},
		{"95.87..95.97", Options{Folds: "LRRLL", Level: new(8)}, "touch at one irrational angle"},
		{"95.86..95.8674539137", Options{Resolution: rational.Unit(3)}, reasonResolution},
	} {
		result, err := Check(t.Context(), mustRange(t, c.text), c.opts)
		if err != nil || result.Verdict != contact.Undecided || result.Unfinished || !strings.Contains(result.Reason, c.want) {
			t.Errorf("%s: %v, since %q, %v", c.text, result.Verdict, result.Reason, err)
		}
		for _, span := range result.Spans {
			if (span.Reason != "") != (span.Verdict == contact.Undecided) {
				t.Errorf("%v has the reason %q", span, span.Reason)
			}
		}
	}
}

func TestTheSliversOfAnAtlasSayWhy(t *testing.T) {
	for folds, want := range map[curve.Folds]string{"L": reasonChange, "LR": reasonAlternateAt90} {
		m, err := Atlas(t.Context(), mustRange(t, "90..100"), Options{Folds: folds, Level: new(10), Resolution: rational.Unit(2)})
		if got := mainReason(m.Spans); err != nil || got != want {
			t.Errorf("%s: got %q, %v", folds, got, err)
		}
	}
}

func TestAStoppedSearchSaysSo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, opts := range []Options{{}, {Limit: true}, {Folds: "LLR", Level: new(30)}} {
		for _, text := range []string{"95.8", "95..96"} {
			result, err := Check(ctx, mustRange(t, text), opts)
			if err != nil || !result.Unfinished || result.Reason != reasonStopped {
				t.Errorf("%s, %+v: %q, %v", text, opts, result.Reason, err)
			}
		}
	}
}

// Just above 90°, a word that alternates for long has pieces that run side by side.
func TestASearchThatCannotSucceedStops(t *testing.T) {
	longtest.Only(t)
	word := curve.Folds(strings.Repeat("LR", 15) + "L")
	m, err := Atlas(t.Context(), mustRange(t, "90.001..90.002"), Options{Folds: word, Level: new(28)})
	if err != nil || m.Unfinished || mainReason(m.Spans) != reasonBudget {
		t.Errorf("got %v, since %q, %v", m.Spans, mainReason(m.Spans), err)
	}
}
