// Package proof settles whole ranges of angles, and writes certificates that
// anyone can check.
//
// The search only proposes. Whatever it finds goes through package verify
// before it is returned, so a verdict on a range rests on that checker alone.
//
// One search serves the dragon, other foldings and the limit curve; docs/search.md
// describes it. What it leaves undecided comes with a reason.
//
// Bad input gives an error that wraps [contact.ErrBadInput].
//
// This package differs from package contact in three ways:
//   - When the context of a call ends, the call returns what is proved so far, with
//     Unfinished set and no error. In contact it returns the context's error.
//   - [Options.Limit] chooses the limit curve. In contact, Limit caps the length of a list.
//   - All levels are meant where [Options.Level] is nil. Package contact has one function
//     for all levels and another for one, and package verify has [verify.AllLevels].
package proof

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Options adjust [Check] and [Atlas]. The zero value speaks of all levels of the dragon.
type Options struct {
	// Level, if set, restricts the verdicts to the curve of that level.
	Level *int
	// Resolution is the width in degrees below which an undecided cell is left
	// alone. If nil it is 10^-9, and for Check finer if the range has more digits.
	Resolution *big.Rat
	// Progress, if set, is told the fraction done, one call at a time.
	Progress func(done float64)
	// Folds is the way that the strip is folded. With [curve.AnyFolds], Simple says
	// that every folding is, and Intersects that at each angle some folding does.
	Folds curve.Folds
	// Limit makes the verdicts speak of the curve that the levels tend to: Simple
	// says that it is a simple arc. It is for angles above 60°, with no Level.
	Limit bool
}

// scope returns the curves that the options speak of, or what is wrong with them.
func (o Options) scope(ctx context.Context) (certificate.Scope, error) {
	word, err := fold.Check(string(o.Folds))
	switch {
	case ctx == nil:
		return certificate.Scope{}, badinput.Errorf("no context: give one, such as context.Background()")
	case err != nil:
		return certificate.Scope{}, err
	case o.Resolution != nil && o.Resolution.Cmp(rational.Unit(limits.ProofDigits)) < 0:
		return certificate.Scope{}, badinput.Errorf("the resolution is out of range: give degrees from 1e-%d up", limits.ProofDigits)
	case o.Limit && o.Level != nil:
		return certificate.Scope{}, badinput.Errorf("the limit curve has no level: ask for one or the other")
	case o.Level != nil:
		return certificate.NewScope(word, *o.Level), limits.CheckLevel(*o.Level)
	case o.Limit:
		return certificate.NewScope(word, certificate.LimitCurve), nil
	}
	return certificate.NewScope(word, certificate.AllLevels), nil
}

// scopeOver also checks that the curves exist over a range.
func (o Options) scopeOver(ctx context.Context, r angle.Range) (certificate.Scope, error) {
	switch {
	case r.From.Cmp(r.To) > 0:
		return certificate.Scope{}, badinput.Errorf("range %s runs backwards: give the smaller angle first", badinput.Clip(r.String()))
	case o.Limit && r.From.Degrees().Cmp(big.NewRat(60, 1)) <= 0:
		return certificate.Scope{}, badinput.Errorf("from 60° down there is no limit curve, as the edges do not shrink: " +
			"give angles above 60°")
	}
	return o.scope(ctx)
}

// A Span is a range of angles with one verdict. Simple and Intersects hold at
// every angle of the range, ends included.
type Span struct {
	angle.Range
	Verdict contact.Verdict
	// Level is set for Intersects: the curve of that level meets itself at every
	// angle of the span. A lower one may too. It is 0 for the limit curve.
	Level int
	// Reason is set for Undecided: why, and what would help.
	Reason string
}

// String returns the range and its verdict, as in "96..180 simple".
func (s Span) String() string { return s.Range.String() + " " + s.Verdict.String() }

// Pieces are two parts of the limit curve that meet, and share no parameter: those
// that edges I and J of a level tend to.
type Pieces struct {
	Level int
	I, J  *big.Int
	// Folds, if set, is the word whose curve has those edges. For [curve.AnyFolds] it always
	// is. Otherwise it is a rotation of the word in question, and has the same limit curves.
	Folds curve.Folds
}
