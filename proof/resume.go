package proof

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/verify"
)

// resume returns what an earlier certificate of the threshold, if any, proves simple.
func (s scope) resume(ctx context.Context, earlier []byte) (simpleAbove, error) {
	if earlier == nil {
		return simpleAbove{}, nil
	}
	statement, err := verify.Check(ctx, bytes.NewReader(earlier))
	if err != nil {
		return simpleAbove{}, fmt.Errorf("cannot resume from a certificate that is rejected: %w", err)
	}
	claims := statement.Claims
	if len(claims) != 2 || claims[0].Simple || !claims[1].Simple || claims[1].To.Cmp(straight) != 0 || statement.Level >= 0 {
		return simpleAbove{}, guard.Errorf("this certificate is not about the threshold: resume from one that threshold wrote")
	}
	if !s.isThatOf(statement) {
		return simpleAbove{}, guard.Errorf("this certificate is about the threshold of another curve: " +
			"resume with the same folds and level as before")
	}
	return simpleAbove{claims[1].From, simpleRanges(string(earlier))}, nil
}

// simpleRanges returns each "range" that has a simple cell, of a certificate that
// the checker has accepted.
func simpleRanges(certificate string) (kept []byte) {
	var lines []string // of the range in hand
	for line := range strings.Lines(certificate) {
		words := strings.Fields(line)
		if len(words) == 0 {
			continue
		}
		if words[0] == "range" || strings.HasPrefix(words[0], "end") {
			if slices.Contains(lines, "simple") {
				kept = fmt.Appendln(kept, strings.Join(lines, "\n"))
			}
			lines = nil
		}
		lines = append(lines, strings.Join(words, " "))
	}
	return kept
}
