// Package proof settles whole ranges of angles, and writes certificates that
// anyone can check.
//
// The search only proposes. Whatever it finds goes through package verify
// before it is returned, so a verdict on a range rests on that checker alone.
//
// When the context of a call ends, the search stops, and the call returns what
// is proved so far with Unfinished set and no error.
package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/verify"
)

// Options adjust [Check] and [Atlas]. The zero value speaks of all levels.
type Options struct {
	// Level, if set, restricts the verdicts to the curve of that level.
	Level *int
	// Resolution is the width in degrees below which an undecided cell is left
	// alone. If nil it is 10^-9, and for Check finer if the range has more digits.
	Resolution *big.Rat
	// Progress, if set, is told the fraction done, one call at a time.
	Progress func(done float64)
}

func (o Options) level() int {
	if o.Level == nil {
		return verify.AllLevels
	}
	return *o.Level
}

func (o Options) check(r angle.Range) error {
	finest := decimalUnit(guard.ProofDigits)
	switch {
	case r.From.Cmp(r.To) > 0:
		return guard.Errorf("range %s runs backwards: give the smaller angle first", guard.Clip(r.String()))
	case o.Resolution != nil && o.Resolution.Cmp(finest) < 0:
		return guard.Errorf("the resolution is out of range: give degrees from 1e-%d up", guard.ProofDigits)
	case o.Level != nil:
		return guard.CheckLevel(*o.Level)
	}
	return nil
}

// A Span is a range of angles with one verdict. Simple and Intersects hold at
// every angle of the range, ends included.
type Span struct {
	angle.Range
	Verdict contact.Verdict
	// Level is set for Intersects: the curve of that level meets itself at every
	// angle of the span. A lower one may too.
	Level int
}

// toAngle is for degrees that lie between two angles, and so cannot be refused.
func toAngle(degrees *big.Rat) angle.Angle {
	a, err := angle.New(degrees)
	if err != nil {
		panic(err)
	}
	return a
}
