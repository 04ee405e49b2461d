// Package discs runs the descent in the form that is easiest to picture. Each
// piece of the curve lies in a disc. A piece of one half is apart from a piece of
// the other if their discs are, and otherwise both are halved.
//
// It serves a picture, with the discs that a certificate has. Verdicts come from the
// packages contact and proof.
package discs

import (
	"context"
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Disc holds one piece of the curve, at every level of one phase.
type Disc struct {
	Centre complex128
	Radius float64
	Depth  int
	Word   uint64 // the digits that name the piece
}

// InSecondHalf reports which half of the strip the piece belongs to.
func (d Disc) InSecondHalf() bool { return d.Word>>(d.Depth-1) == 1 }

// A Node is a disc of the first half and one of the second.
type Node struct {
	Discs  [2]Disc
	Parent *Node // nil at depth 1

	words  *fold.Node
	pieces [2]piece
	h      forecast.Map
}

// A Depth holds the nodes of one depth, by what becomes of them.
type Depth struct {
	Apart   []*Node // their discs miss each other
	Open    []*Node // they are halved at the next depth
	Repeats *Node   // the node at the junction, which is a copy of its parent
}

// Descend returns the depths from 1 to last, for the curves whose first fold is
// that of the given level. It ends early when no node is open, or too many are.
func Descend(ctx context.Context, a angle.Angle, word fold.Word, level, last int) ([]Depth, error) {
	if err := limits.Check("depth", last, 1, limits.DiscDepth); err != nil {
		return nil, err
	}
	s, err := newStrip(a, word, level)
	if err != nil {
		return nil, err
	}
	whole := piece{along: 1}
	top := &Node{pieces: [2]piece{whole, whole}, h: s.cell.Identity()}
	root := s.child(top, fold.Root(s.letter(1)))
	root.Parent = nil
	depths := []Depth{{Open: []*Node{root}}}

	for len(depths) < last {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		open := depths[len(depths)-1].Open
		if len(open) == 0 || len(open) > limits.DiscPairs {
			break
		}
		depths = append(depths, s.halve(open))
	}
	return depths, nil
}

// AllPart reports whether the discs come apart in every phase of a word. One phase
// is not enough, since its junction repeats that of the level before.
func AllPart(ctx context.Context, a angle.Angle, word fold.Word) (bool, error) {
	for phase := range word.Period() {
		depths, err := Descend(ctx, a, word, phase, limits.DiscDepth)
		if err != nil || len(depths[len(depths)-1].Open) > 0 {
			return false, err
		}
	}
	return true, nil
}

// halve sorts the children of the open nodes.
func (s *strip) halve(open []*Node) (next Depth) {
	depth := open[0].words.Depth + 1
	for _, parent := range open {
		for lane := range fold.Lanes {
			p := s.child(parent, parent.words.Child(s.letter(depth).Step(lane)))
			gap, blur := tree.Gap(s.cell, p.h, s.discs, s.phase(depth))
			switch {
			case p.words.Repeats():
				next.Repeats = p
			case gap > blur:
				next.Apart = append(next.Apart, p)
			default:
				next.Open = append(next.Open, p)
			}
		}
	}
	return next
}

func (s *strip) child(parent *Node, words *fold.Node) *Node {
	p := &Node{Parent: parent, words: words, h: s.cell.Denoise(words, s.cell.Child(parent.h, words.Step))}
	whole := s.discs.At(s.phase(words.Depth))
	for side, digit := range [2]int{words.X, words.Y} {
		part := s.half(parent.pieces[side], digit, words.Letter)
		p.pieces[side] = part
		p.Discs[side] = Disc{
			Centre: part.at(whole.Centre),
			Radius: whole.Radius * cmplx.Abs(part.along),
			Depth:  words.Depth,
			Word:   parent.Discs[side].Word<<1 | uint64(digit),
		}
	}
	return p
}

// Cover returns the discs that cover the curve after the given depths: those that
// are done with, and those that are still in an open node.
func Cover(depths []Depth) (cleared, open []Disc) {
	for _, depth := range depths {
		seen := map[uint64]bool{}
		open = appendNew(nil, depth.Open, seen)
		if depth.Repeats != nil {
			appendNew(nil, []*Node{depth.Repeats}, seen)
		}
		cleared = appendNew(cleared, depth.Apart, seen)
	}
	return cleared, open
}

func appendNew(discs []Disc, nodes []*Node, seen map[uint64]bool) []Disc {
	for _, p := range nodes {
		for _, d := range p.Discs {
			if !seen[d.Word] {
				seen[d.Word] = true
				discs = append(discs, d)
			}
		}
	}
	return discs
}

// Closest returns one node for each depth: the way to where the halves come
// closest at the last.
func Closest(depths []Depth) []*Node {
	last := depths[len(depths)-1]
	candidates := last.Open
	if len(candidates) == 0 {
		candidates = last.Apart
	}
	var closest *Node
	least := math.Inf(1)
	for _, p := range candidates {
		if distance := cmplx.Abs(p.Discs[0].Centre - p.Discs[1].Centre); distance < least {
			closest, least = p, distance
		}
	}
	way := make([]*Node, len(depths))
	for n := len(way) - 1; n >= 0; n-- {
		way[n], closest = closest, closest.Parent
	}
	return way
}

// Box returns the least box that holds both discs.
func (p *Node) Box() plane.Box {
	first, second := p.Discs[0], p.Discs[1]
	return plane.Bounds(first.Centre, second.Centre).Grow(first.Radius)
}
