package verify

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func wantLimit(t *testing.T, name, text, reason string) {
	t.Helper()
	if _, err := checkText(t, text); !errors.Is(err, ErrLimit) || !strings.Contains(err.Error(), reason) {
		t.Errorf("%s: got %.200v, want a limit with %q", name, err, reason)
	}
}

// atLevelZero returns a certificate that needs nothing of the given lines, as long
// as they are right.
func atLevelZero(lines string) string {
	return oneCell("L", "0", "simple", "120 120", lines)
}

func TestLimitsAreReachedAndNotPassed(t *testing.T) {
	longtest.Only(t)
	for _, c := range []struct {
		reason string
		most   int
		with   func(n int) string
	}{
		{"larger than 32 MiB", maxBytes, func(n int) string {
			text := atLevelZero("simple")
			return text + strings.Repeat(" ", n-len(text))
		}},
		{"larger than 32 MiB", maxBytes, func(n int) string {
			text := atLevelZero("simple")
			return asUTF16("\uFEFF"+text, binary.LittleEndian) + strings.Repeat(" \x00", n-len(text))
		}},
		{"too long", maxDigits, func(n int) string {
			return atLevelZero("split 120." + strings.Repeat("0", n) + "\nsimple\nskip")
		}},
		{"nested", maxSplits, func(n int) string {
			return atLevelZero(strings.Repeat("split 120\nskip\n", n) + "simple")
		}},
		{"too high", maxLevel, func(n int) string {
			return oneCell("L", fmt.Sprint(n), "intersects", "50 50", "meet 2 0 2 1")
		}},
		{"fold word", maxLetters, func(n int) string {
			return oneCell(strings.Repeat("L", n), "2", "intersects", "50 50", "meet 2 0 2 1")
		}},
	} {
		wantAcceptance(t, c.reason, c.with(c.most))
		wantLimit(t, c.reason, c.with(c.most+1), c.reason)
	}
	wantLimit(t, "meet", oneCell("L", "all", "intersects", "50 51", "meet 2001 0 2 1"), "up to 2000")
	wantLimit(t, "level", oneCell("L", strings.Repeat("9", 30), "simple", "50 51", "skip"), "too high")
}

// fullTree returns a tree with a symbol at each of its 4^depth ends.
func fullTree(depth int, end string) string {
	if depth == 0 {
		return end
	}
	return "f" + strings.Repeat(fullTree(depth-1, end), 4)
}

// unneeded returns a certificate whose trees prove nothing. Under "level limit" a
// node that has all its children needs no test.
func unneeded(trees string) string {
	return oneCell("L", "limit", "intersects", "90 90", trees+"\ncoincide 4 7 11")
}

func TestTheDepthOfTreesIsLimited(t *testing.T) {
	reaching := func(depth int) string {
		return unneeded("grow " + strings.Repeat("f???", depth-1) + "?")
	}
	wantAcceptance(t, "deepest", reaching(maxLevel))
	wantLimit(t, "deeper", reaching(maxLevel+1), "more than 10000 deep")
}

func TestOpenNodesAreLimited(t *testing.T) {
	longtest.Only(t)
	most := fullTree(10, "?")
	wantAcceptance(t, "most", unneeded("grow "+most))
	wantLimit(t, "more", unneeded("grow "+strings.Replace(most, "?", "f????", 1)), "stay open")
}

func TestCoversAreLimited(t *testing.T) {
	longtest.Only(t)
	cover := "."
	for range 17 {
		cover = "2" + cover + cover
	}
	lines := "disc 0.48 -0.04 0.6 4\nwind 2 0 0 1 " + cover + " 3 0 1 ."
	wantLimit(t, "cover", oneCell("L", "limit", "intersects", "120 120", lines), "discs")
}

// A countdown is a context that ends once it has been asked often enough. Like a
// deadline in WebAssembly, it tells that only when asked.
type countdown struct {
	context.Context
	left atomic.Int64
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		return context.DeadlineExceeded
	}
	return nil
}

// Each of these has a long loop. If no loop asked the context, it would go on to
// another result.
func TestLongWorkIsStopped(t *testing.T) {
	longtest.Only(t)
	long := "120." + strings.Repeat("0", 4000) + "1"
	discs := strings.Repeat("disc 0.48 -0.04 0.6 12\n", 50)
	for name, text := range map[string]string{
		"lines":    unneeded(strings.Repeat("grow ?\n", 100_000)),
		"series":   oneCell("L", "all", "intersects", "30 30", "meet 10000 0 2 1"),
		"exact":    oneCell("L", "all", "intersects", "60 60", "meet 10000 0 2 1"),
		"lists":    oneCell("L", "all", "intersects", "60 90", "meet 1000 7 11 1"),
		"disc":     oneCell("L", "0", "simple", long+" "+long, discs+"simple"),
		"tree":     unneeded("grow " + fullTree(9, "?")),
		"coincide": oneCell("L", "limit", "intersects", "90 90", "coincide 10000 7 11"),
	} {
		ctx := &countdown{Context: context.Background()}
		ctx.left.Store(8000)
		s, err := Check(ctx, strings.NewReader(text))
		if !errors.Is(err, context.DeadlineExceeded) || s.Claims != nil {
			t.Errorf("%s: got %v, %.200v", name, s, err)
		}
	}
}

// Wherever the context ends, no test is taken for passed.
func TestAStoppedCheckProvesNothing(t *testing.T) {
	for _, name := range []string{"touch", "limit-coincide"} {
		for asks := int64(0); ; asks++ {
			ctx := &countdown{Context: context.Background()}
			ctx.left.Store(asks)
			s, err := Check(ctx, strings.NewReader(sample(t, name)))
			if ctx.left.Load() >= 0 {
				break
			}
			if !errors.Is(err, context.DeadlineExceeded) || s.Claims != nil {
				t.Fatalf("%s after %d asks: got %v, %v", name, asks, s, err)
			}
		}
	}
}
