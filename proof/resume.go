package proof

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/verify"
)

// resume returns what an earlier certificate of the threshold, if any, proves simple.
func (s scope) resume(ctx context.Context, earlier []byte) (simpleAbove, error) {
	if earlier == nil {
		return simpleAbove{}, nil
	}
	if len(earlier) < shortCertificate {
		ctx = context.WithoutCancel(ctx)
	}
	statement, err := verify.Check(ctx, bytes.NewReader(earlier))
	switch {
	case ctx.Err() != nil:
		err = fmt.Errorf("stopped while checking the certificate to resume from, so nothing is added: %w", ctx.Err())
	case err != nil:
		err = fmt.Errorf("cannot resume from a certificate that is rejected: %w", err)
	case !isAboutThreshold(statement):
		err = badinput.Errorf("this certificate is not about the threshold: resume from one that threshold wrote")
	case !s.isThatOf(statement):
		err = badinput.Errorf("this certificate is about the threshold of another curve: " +
			"resume with the same folds and level as before")
	case bytes.Contains(earlier, []byte{0}):
		err = badinput.Errorf("cannot resume from UTF-16: save the certificate as UTF-8")
	}
	if err != nil {
		return simpleAbove{}, err
	}
	return simpleAbove{statement.Claims[1].From, simpleRanges(string(earlier))}, nil
}

// shortCertificate is the size in bytes up to which a check takes a second or so.
const shortCertificate = 200_000

func isAboutThreshold(s verify.Statement) bool {
	if len(s.Claims) != 2 || s.Level != verify.AllLevels && s.Level != verify.LimitCurve {
		return false
	}
	lower, upper := s.Claims[0], s.Claims[1]
	return !lower.Simple && upper.Simple && upper.To.Cmp(straight) == 0
}

// simpleRanges returns each "range" that has a simple cell, of a certificate that
// the checker has accepted.
func simpleRanges(certificate string) (kept []byte) {
	if !strings.Contains(certificate, "\n") {
		certificate = strings.ReplaceAll(certificate, "\r", "\n")
	}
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
