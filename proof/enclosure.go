package proof

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/verify"
)

// An enclosure is what has passed the checker on the way to a threshold.
type enclosure struct {
	lower  *big.Rat           // an angle that intersects, or nil
	upper  *big.Rat           // the angle from which all are simple up to 180°, or nil
	others []certificate.Line // the claims of a resumed certificate that these two do not replace
	lines  *certificate.Writer
}

func (e *enclosure) reaches(degrees *big.Rat) bool {
	return e.upper != nil && e.upper.Cmp(degrees) <= 0
}

// add writes a row of cells as one more range, if the checker accepts that.
func (e *enclosure) add(s *search, row []*cell) error {
	lines := s.write(row)
	if _, err := lines.Check(s.ctx, claimsOf(row)...); err != nil {
		return err
	}
	e.lines.Append(lines)
	return nil
}

// certificate is for an enclosure with both bounds.
func (e *enclosure) certificate() []byte {
	return e.lines.Certificate(append(slices.Clip(e.others),
		certificate.Claim{From: e.lower, To: e.lower},
		certificate.Claim{Simple: true, From: e.upper, To: straight})...)
}

// shortCertificate is the size in bytes up to which a check takes a second or so.
const shortCertificate = 200_000

// resume returns what an earlier certificate of the threshold, if any, proves.
func resume(ctx context.Context, scope certificate.Scope, earlier []byte) (enclosure, error) {
	if earlier == nil {
		return enclosure{lines: &certificate.Writer{Scope: scope}}, nil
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
	case certificate.NewScope(fold.Word(statement.Folds), statement.Level) != scope:
		err = badinput.Errorf("this certificate is about the threshold of another curve: " +
			"resume with the same folds and level as before")
	case bytes.Contains(earlier, []byte{0}):
		err = badinput.Errorf("cannot resume from UTF-16: save the certificate as UTF-8")
	}
	if err != nil {
		return enclosure{}, err
	}
	last := len(statement.Claims) - 1
	e := enclosure{lower: statement.Claims[last-1].To, upper: statement.Claims[last].From}
	e.lines = certificate.Continue(scope, earlier)
	for n, claim := range statement.Claims[:last] {
		if n < last-1 || claim.From.Cmp(claim.To) < 0 {
			e.others = append(e.others, certificate.Claim(claim))
		}
	}
	return e, nil
}

// isAboutThreshold reports whether the last two claims of a statement enclose a threshold.
func isAboutThreshold(s verify.Statement) bool {
	if len(s.Claims) < 2 || len(s.Cycles) > 0 || s.Level != verify.AllLevels && s.Level != verify.LimitCurve {
		return false
	}
	lower, upper := s.Claims[len(s.Claims)-2], s.Claims[len(s.Claims)-1]
	return !lower.Simple && upper.Simple && upper.To.Cmp(straight) == 0
}
