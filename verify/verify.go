// Package verify checks a certificate: a proof that a dragon curve is simple, or
// meets itself, at every angle of some ranges.
//
// It is the whole trusted base. It uses only the standard library, computes only
// with integers, and searches for nothing. Read it beside docs/certificates.md,
// which specifies the format, and docs/lemmas.md, which proves the tests sound:
//
//	text.go, parse*.go   The format: from bytes to the tree of certificate.go
//	cell.go, claims.go   Checking: what each line tests, and what the cells add up to;
//	                     Lemmas 17 and 19
//	ball.go              Lemma 1
//	omega.go             Lemma 2
//	step.go              Lemmas 3 and 9
//	disc.go              Lemmas 4 and 10
//	tree.go, apart.go    Lemmas 5, 6, 11 and 14
//	meet.go, exact.go    Lemmas 7, 12 and 16
//	sign.go              Lemma 8
//	wind.go              Lemmas 13 and 15
//	cycle.go             Lemmas 20 to 22
//
// The rest is no mathematics: values.go reads single numbers, parallel.go spreads
// the cells over the cores, and statement.go words the result.
package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
)

// ErrLimit is wrapped by the error for a certificate that is past one of the
// checker's limits. Such a certificate is not judged: it may be right or wrong.
var ErrLimit = errors.New("past a limit of the checker")

// ErrRejected is wrapped by the error for a text that is no certificate, or that
// does not prove its claims.
var ErrRejected = errors.New("the certificate is rejected")

// A rejection marks an error with ErrRejected, and keeps its message.
type rejection struct{ error }

func (r rejection) Unwrap() []error { return []error{r.error, ErrRejected} }

// The limits, which docs/limits.md lists.
const (
	maxBytes      = 32 << 20 // of the text, as UTF-8
	maxDigits     = 4100     // in each part of a number
	maxLevel      = 10_000   // and the depth of a tree
	maxLetters    = 10_000   // of a fold word
	maxSplits     = 10_000   // within each other
	maxOpen       = 1 << 20  // nodes
	maxCover      = 1 << 16  // discs on one arc
	maxRangeLevel = 2000     // of a "meet" over more than one angle, and each length in a cycle
)

func pastLimit(format string, values ...any) error {
	return fmt.Errorf("%w: %s", ErrLimit, fmt.Sprintf(format, values...))
}

// Check reads a certificate and returns what it proves. Any error means that
// nothing is proved: the context has ended, the reader has failed, the
// certificate is past a limit ([ErrLimit]), or it is rejected ([ErrRejected]).
//
// The claims are about the curve that the statement's Folds and Level name, which
// need not be the dragon.
//
// Check uses all cores, and its result does not depend on their number. It
// stops within a second of the end of ctx, unless the reader blocks.
func Check(ctx context.Context, certificate io.Reader) (Statement, error) {
	return CheckWithProgress(ctx, certificate, nil)
}

// CheckWithProgress is like [Check]. It also tells progress, unless that is nil,
// how many of the proof's lines are done. No two such calls overlap.
func CheckWithProgress(
	ctx context.Context, certificate io.Reader, progress func(done, total int),
) (Statement, error) {
	if ctx == nil || certificate == nil {
		return Statement{}, errors.New("a context and a certificate are needed, and one of them is nil")
	}
	data, err := read(ctx, certificate)
	if err != nil {
		return Statement{}, cmp.Or(ctx.Err(), err)
	}
	statement, err := check(ctx, data, progress)
	switch {
	case err == nil:
		return statement, nil
	case ctx.Err() != nil:
		return Statement{}, ctx.Err()
	case errors.Is(err, ErrLimit):
		return Statement{}, err
	}
	return Statement{}, rejection{err}
}

func check(ctx context.Context, data []byte, progress func(done, total int)) (Statement, error) {
	text, err := asText(data)
	if err != nil {
		return Statement{}, err
	}
	c, err := parse(ctx, text)
	if err != nil {
		return Statement{}, err
	}
	if err := c.checkCells(ctx, progress); err != nil {
		return Statement{}, err
	}
	if err := c.checkClaims(ctx); err != nil {
		return Statement{}, err
	}
	return c.statement(), nil
}
