package proof

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"runtime"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/verify"
)

// Bounds enclose the threshold: the supremum of the angles at which some level
// meets itself.
type Bounds struct {
	Lower   angle.Angle     // the curve meets itself here
	Witness contact.Contact // the first contact at Lower
	Upper   angle.Angle     // from here to 180° every level is simple
	// Unfinished means that the context ended first. The bounds hold all the
	// same, but lie further apart than was asked.
	Unfinished  bool
	Certificate []byte // proves both bounds
}

// ThresholdOptions adjust [Threshold]. The zero value starts from nothing.
type ThresholdOptions struct {
	Resume   []byte             // the certificate of an earlier call, to go on from
	Progress func(done float64) // as in [Options]
}

// Threshold returns bounds that are at most 10^-digits degrees apart. It proves
// angles simple from 180° downwards until it cannot, and then finds a contact
// just below.
func Threshold(ctx context.Context, digits int, opts ThresholdOptions) (Bounds, error) {
	if err := guard.Check("digits", digits, 0, guard.ProofDigits); err != nil {
		return Bounds{}, err
	}
	root, err := thresholdRoot(context.WithoutCancel(ctx), opts.Resume)
	if err != nil {
		return Bounds{}, err
	}
	s := search{ctx: ctx, level: verify.AllLevels, resolution: new(big.Rat), onlySimple: true}
	sweep := sweep{search: &s, stack: []*cell{root}}
	unit := decimalUnit(digits)
	for goal := new(big.Rat).Quo(unit, big.NewRat(16, 1)); ; goal.Quo(goal, big.NewRat(4, 1)) {
		top := sweep.narrowTo(goal, opts.Progress)
		b := Bounds{Unfinished: top.width().Cmp(goal) >= 0}
		for b.Unfinished && unit.Cmp(top.width()) < 0 && !unit.IsInt() {
			unit.Mul(unit, big.NewRat(10, 1))
		}
		b.Upper = toAngle(roundUp(top.hi.degrees, unit))
		if low, err := b.findLower(context.WithoutCancel(ctx), top.hi.degrees, unit); err != nil {
			return Bounds{}, err
		} else if low != nil {
			sweep.discard()
			claims := append(low.leaves(nil), Span{Range: angle.Range{From: b.Upper}, Verdict: contact.Simple})
			roots := []*cell{low, root}
			if !root.holds(contact.Simple) { // no time even for the first cell
				roots = []*cell{low, (&search{ctx: context.WithoutCancel(ctx), level: s.level}).point(b.Upper, contact.Simple), root}
			}
			b.Certificate, err = certify(context.WithoutCancel(ctx), s.level, claims, roots...)
			return b, err
		}
	}
}

// thresholdRoot returns the cell from 1° to 180°, with what an earlier
// certificate proves of it.
func thresholdRoot(ctx context.Context, earlier []byte) (*cell, error) {
	root := newRoot(big.NewRat(1, 1), big.NewRat(180, 1), verify.AllLevels)
	if earlier == nil {
		return root, nil
	}
	statement, err := verify.Check(ctx, bytes.NewReader(earlier))
	if err != nil {
		return nil, fmt.Errorf("cannot resume from a certificate that is rejected: %w", err)
	}
	if statement.Level == verify.AllLevels {
		if old := lastRange(earlier); old.lo.degrees.Cmp(root.lo.degrees) == 0 && old.hi.degrees.Cmp(root.hi.degrees) == 0 {
			return old, nil
		}
	}
	return nil, guard.Errorf("this certificate is not about the threshold: resume from one that threshold wrote")
}

// findLower looks for a contact below the simple angles that start at proved:
// within one unit of Upper or, if the bounds are unfinished, as near as it can.
// It returns the cell of that angle, or nil.
func (b *Bounds) findLower(ctx context.Context, proved, unit *big.Rat) (*cell, error) {
	s := search{ctx: ctx, level: verify.AllLevels}
	upper := b.Upper.Degrees()
	for reach := unit; ; reach = new(big.Rat).Add(reach, reach) {
		least := new(big.Rat).Sub(upper, reach)
		if least.Sign() <= 0 {
			least.SetInt64(1)
		}
		for tenths := range int64(10) {
			degrees := part(least, upper, tenths, 10)
			if degrees.Cmp(proved) >= 0 || b.Unfinished && tenths > 0 {
				break
			}
			found, err := contact.Check(ctx, toAngle(degrees))
			if err != nil {
				return nil, err
			}
			if found.Verdict != contact.Intersects {
				continue
			}
			if c := s.point(toAngle(degrees), found.Verdict); c.verdict == found.Verdict {
				b.Lower, b.Witness = toAngle(degrees), *found.Witness
				return c, nil
			}
		}
		if !b.Unfinished {
			return nil, nil
		}
	}
}

// A sweep proves cells simple from the top down.
type sweep struct {
	*search
	stack []*cell // in order; every angle above the last is proved simple
}

// narrowTo goes on until the highest unproved cell is narrower than goal, or
// the context ends, and returns that cell.
func (s *sweep) narrowTo(goal *big.Rat, progress func(float64)) *cell {
	halvings := func(width *big.Rat) float64 { return float64(9 + width.Denom().BitLen() - width.Num().BitLen()) }
	for {
		below, top := s.stack[:len(s.stack)-1], s.stack[len(s.stack)-1]
		switch {
		case top.verdict == contact.Simple:
			s.stack = below
		case top.lower == nil && s.ctx.Err() != nil:
			return top
		case top.lower == nil:
			// Further cores work ahead, on the cells that may come next.
			next := slices.Clone(s.stack[max(len(s.stack)-runtime.GOMAXPROCS(0), 0):])
			s.settleAll(slices.DeleteFunc(next, func(c *cell) bool { return c.lower != nil || c.verdict == contact.Simple }))
		case top.width().Cmp(goal) < 0:
			return top
		default:
			s.stack = append(below, top.lower, top.upper)
			if progress != nil {
				progress(halvings(top.width()) / halvings(goal))
			}
		}
	}
}

// discard forgets the work done ahead, so that the certificate is the same on
// any number of cores.
func (s *sweep) discard() {
	for _, c := range s.stack {
		*c = cell{lo: c.lo, hi: c.hi}
	}
}
