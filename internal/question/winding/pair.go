package winding

import (
	"cmp"
	"context"
	"iter"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A cell is the angles from lo to hi.
type cell struct {
	ctx            context.Context
	lo, middle, hi *big.Rat
	halfWidth      float64 // in radians
	curve          curve   // at the middle

	stepper *fold.Stepper[ball.Complex] // for all its angles
	maps    map[string]fold.Map[ball.Complex]
}

func newCell(ctx context.Context, lo, hi *big.Rat, disc Disc) *cell {
	middle := new(big.Rat).Add(lo, hi)
	middle.Quo(middle, big.NewRat(2, 1))
	// An angle with d bits may lie within 2^-2d of where a crossing ends.
	precision := uint(128 + 2*max(lo.Denom().BitLen(), hi.Denom().BitLen()))
	halfWidth := ball.Radians(new(big.Rat).Sub(hi, middle), precision)
	omega := ball.Cis(middle, precision).Conj().Widen(halfWidth)
	stepper := fold.NewStepper(ball.Powers(omega))
	return &cell{
		ctx: ctx, lo: lo, middle: middle, hi: hi,
		halfWidth: halfWidth.Float(),
		curve:     newCurve(1/(1-omega.Float()), disc),
		stepper:   stepper,
		maps:      map[string]fold.Map[ball.Complex]{"": stepper.Identity()},
	}
}

// A pair is the pieces of the edges i < j of a level, as seen from the first.
type pair struct {
	level int
	i, j  *big.Int
	turn  ball.Complex // ω^k
	fold.Map[ball.Complex]
}

func (p pair) second() part { return wholePiece(p.B.Float(), p.turn.Float()) }

// blur forecasts how far the checker's balls let one piece move against the other.
// Besides b, the turn is blurred, and so is λ in the shape of both pieces.
func (c *cell) blur(p pair) float64 {
	const margin, rounding = 1.01, 1e-12
	shrink := c.curve.shrink
	shape := c.halfWidth * math.Pow(shrink/(1-shrink), 2)
	return (p.B.Radius()+p.turn.Radius()/(1-shrink)+2*shape)*margin + rounding
}

// distance returns how far the middles of a pair's discs are apart, in radii.
func (c *cell) distance(p pair) float64 {
	centre, second := c.curve.disc.Centre, p.second()
	return cmplx.Abs(second.origin+second.edge*centre-centre) / c.curve.disc.Radius
}

const (
	moreLevels      = 6   // how many levels beyond the first contact are looked at
	highestAncestor = 4   // how many levels above two edges a pair may lie
	mostBlur        = 0.2 // beyond which no mark keeps clear of anything
)

// contacts yields pairs of edges that meet at the middle of the cell, with their
// level: those of the lowest level that has any, and of a few more.
func (c *cell) contacts() iter.Seq2[int, descent.Contact] {
	return func(yield func(int, descent.Contact) bool) {
		levels := descent.NewFrame(c.middle).Endless().Levels(c.ctx)
		for last := limits.Level; ; {
			found, err := levels.First(last)
			if err != nil || len(found) == 0 {
				return
			}
			last = min(last, levels.Level+moreLevels)
			for _, witness := range found {
				if !yield(levels.Level, witness.Contact) {
					return
				}
			}
		}
	}
}

// aboutContacts yields pairs of pieces that hold a contact, and share no parameter.
func (c *cell) aboutContacts() iter.Seq[pair] {
	return func(yield func(pair) bool) {
		seen := map[string]bool{}
		for level, contact := range c.contacts() {
			for up := min(highestAncestor, level-2); up >= 0; up-- {
				i, j := new(big.Int).Rsh(contact.I, uint(up)), new(big.Int).Rsh(contact.J, uint(up))
				path := lanes(level-up, i, j)
				if seen[path] || new(big.Int).Sub(j, i).BitLen() < 2 {
					continue
				}
				seen[path] = true
				p := c.pair(level-up, i, j, c.mapOf(path))
				if c.blur(p) > mostBlur && up == highestAncestor {
					return // later contacts lie no higher
				}
				if c.blur(p) <= mostBlur && !yield(p) {
					return
				}
			}
		}
	}
}

// deepOverlaps yields pairs whose pieces lie nearly on top of each other. From the
// first contacts it goes down level by level, and keeps to the closest pairs.
func (c *cell) deepOverlaps() iter.Seq[pair] {
	const (
		kept  = 32  // pairs of a level
		tried = 3   // of those, at the most
		near  = 0.4 // the distance below which a pair is tried
	)
	return func(yield func(pair) bool) {
		var front []pair
		for level, contact := range c.contacts() {
			if len(front) == kept || len(front) > 0 && level > front[0].level {
				break
			}
			h := c.mapOf(lanes(level, contact.I, contact.J))
			front = append(front, c.pair(level, contact.I, contact.J, h))
		}
		for len(front) > 0 && front[0].level < limits.Level && c.ctx.Err() == nil {
			front = c.closestChildren(front, kept)
			for _, p := range front[:min(len(front), tried)] {
				if c.distance(p) < near && !yield(p) {
					return
				}
			}
		}
	}
}

// closestChildren returns the closest of the pairs' children, but for those whose
// discs are apart or too blurred.
func (c *cell) closestChildren(parents []pair, most int) []pair {
	var children []pair
	for _, p := range parents {
		for lane := range fold.Lanes {
			step := fold.L.Step(lane)
			child := c.pair(p.level+1, half(p.i, step.X), half(p.j, step.Y), c.stepper.Child(p.Map, step))
			if c.distance(child) < 2 && c.blur(child) <= mostBlur {
				children = append(children, child)
			}
		}
	}
	slices.SortStableFunc(children, func(a, b pair) int { return cmp.Compare(c.distance(a), c.distance(b)) })
	return children[:min(len(children), most)]
}

// half returns the edge of the next level whose word has one more digit.
func half(edge *big.Int, digit int) *big.Int {
	word := fold.Gray(new(big.Int), edge)
	word.Lsh(word, 1)
	return fold.Ungray(word.SetBit(word, 0, uint(digit)))
}

// lanes returns the way from the empty words to the node of two edges.
func lanes(level int, i, j *big.Int) string {
	v, w := fold.Gray(new(big.Int), i), fold.Gray(new(big.Int), j)
	path := make([]byte, level)
	for n := range path {
		path[n] = byte(2*v.Bit(level-1-n) + w.Bit(level-1-n))
	}
	return string(path)
}

// mapOf returns the map of the node at the end of a path. Rounding grows with each
// step, so that takes wide arithmetic. From there on, float64 is enough.
func (c *cell) mapOf(path string) fold.Map[ball.Complex] {
	h, known := c.maps[path]
	if !known {
		last := len(path) - 1
		h = c.stepper.Child(c.mapOf(path[:last]), fold.L.Step(int(path[last])))
		c.maps[path] = h
	}
	return h
}

func (c *cell) pair(level int, i, j *big.Int, h fold.Map[ball.Complex]) pair {
	return pair{level, i, j, c.stepper.Power(h.K), h}
}
