// Package cycle finds the angles at which the tree of pairs has an endless branch
// that repeats itself, and proposes the proof of what holds at and next to them
// (Lemmas 20 to 22 of docs/lemmas.md). Package verify decides.
package cycle

import (
	"cmp"
	"context"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Cycle is an angle at which some nodes have their own maps again after a round.
type Cycle struct {
	Root
	word     fold.Word
	branches []branch
}

// A branch is the steps that lead to a node, and the round that may follow them
// without end.
type branch struct {
	steps, round []fold.Step
	phase        int
}

const (
	deepest = 120 // the depth to which a branch and its round may reach
	widest  = 512 // living nodes of one depth; where there are more, no cycle is near

	// Two maps are suspected to be equal if their b differ by less than this. An exact
	// test follows, so these only weigh lost work against lost cycles.
	nearTheAngle = 1e-2
	atTheAngle   = 1e-5
)

// Within returns the cycles that the search at one angle, the middle of a narrow
// range, finds in that range.
func Within(ctx context.Context, word fold.Word, lo, hi *big.Rat) ([]Cycle, error) {
	middle := new(big.Rat).Add(lo, hi)
	middle.Mul(middle, big.NewRat(1, 2))
	suspects, err := repeatingNodes(ctx, word, middle, nearTheAngle)
	if err != nil {
		return nil, err
	}
	var cycles []Cycle
	for _, suspect := range suspects {
		roots, err := rootsWithin(ctx, suspect.condition(), lo, hi)
		if err != nil {
			return nil, err
		}
		for _, root := range roots {
			if slices.ContainsFunc(cycles, func(c Cycle) bool { return c.Equal(root) }) {
				continue
			}
			c := Cycle{Root: root, word: word}
			if err := c.findBranches(ctx); err != nil {
				return nil, err
			}
			if len(c.branches) > 0 {
				cycles = append(cycles, c)
			}
		}
	}
	return cycles, nil
}

// findBranches searches again at the cycle's own angle, where no branch is missed.
func (c *Cycle) findBranches(ctx context.Context) error {
	degrees, _, err := c.Bracket(ctx, 60)
	if err != nil {
		return err
	}
	suspects, err := repeatingNodes(ctx, c.word, degrees, atTheAngle)
	if err != nil {
		return err
	}
	for _, suspect := range suspects {
		if _, divides := suspect.condition().Quo(c.InV()); divides {
			c.branches = append(c.branches, suspect)
		}
	}
	equalizeRounds(c.branches)
	return nil
}

// Round is the number of levels after which the branches repeat.
func (c Cycle) Round() int { return len(c.branches[0].round) }

// Turns reports whether a round turns the pieces, as well as shrinking them.
func (c Cycle) Turns() bool { return c.branches[0].winding() != 0 }

// Edges returns two edges whose pieces both hold the point where the limit curve
// meets itself. They are those of the first branch, at least so many rounds down.
func (c Cycle) Edges(rounds int) certificate.Edges {
	b := c.branches[0]
	n := fold.Root(b.steps[0].Letter)
	for _, step := range slices.Concat(b.steps[1:], slices.Repeat(b.round, rounds), b.round[:b.phase]) {
		n = n.Child(step)
	}
	return tree.EdgesOf(n)
}

// equalizeRounds repeats the rounds until they are equally long, and each has an
// even number of ones in its first word.
func equalizeRounds(branches []branch) {
	length := 1
	for _, b := range branches {
		own := len(b.round)
		if b.ones()%2 == 1 {
			own *= 2
		}
		for step := length; length%own != 0; {
			length += step
		}
	}
	for n, b := range branches {
		branches[n].round = slices.Repeat(b.round, length/len(b.round))
	}
}

func (b branch) ones() (count int) {
	for _, step := range b.round {
		count += step.X
	}
	return count
}

// A livingNode is a node of the descent, with the way to it.
type livingNode struct {
	parent *livingNode
	step   fold.Step
	k      int32
	b      complex128
}

// repeatingNodes runs the descent at one angle, and cuts it wherever a node has
// nearly the map of an ancestor of its phase. It returns those places, in the order of
// a certificate's trees.
func repeatingNodes(ctx context.Context, word fold.Word, degrees *big.Rat, within float64) ([]branch, error) {
	var found []branch
	endless := descent.NewFrame(degrees).Folded(word).Endless()
	for level := 1; level <= word.Period(); level++ {
		front := endless.InPhase(level).Front(ctx)
		parents := map[string]*livingNode{}
		for !front.Done() && front.Depth < deepest && len(front.Nodes) <= widest {
			if _, err := front.Advance(false); err != nil {
				return nil, err
			}
			children, kept := map[string]*livingNode{}, front.Nodes[:0]
			for _, n := range front.Nodes {
				pair := n.Words(front.Depth)
				child := &livingNode{parents[digitsOf(pair, 1)], pair.Step(0), n.K, n.B}
				if b, repeats := child.repeat(word.Period(), within); repeats {
					b.phase = front.Phase()
					found = append(found, b)
					continue
				}
				children[digitsOf(pair, 0)] = child
				kept = append(kept, n)
			}
			parents, front.Nodes = children, kept
		}
	}
	slices.SortFunc(found, func(a, b branch) int {
		byLane := func(s, t fold.Step) int { return s.Lane() - t.Lane() }
		rootPhase := func(b branch) int { return (b.phase + len(b.steps) - 1) % word.Period() }
		return cmp.Or(rootPhase(a)-rootPhase(b), slices.CompareFunc(a.steps, b.steps, byLane))
	})
	return found, nil
}

// digitsOf names the node that lies so many steps above a pair of words.
func digitsOf(p descent.Words, above uint) string {
	return new(big.Int).Rsh(p.V, above).Text(32) + " " + new(big.Int).Rsh(p.W, above).Text(32)
}

// repeat looks for the nearest ancestor of the same phase that has nearly the map of n.
func (n *livingNode) repeat(period int, within float64) (branch, bool) {
	for length, above := 1, n.parent; above != nil; length, above = length+1, above.parent {
		if length%period == 0 && above.k == n.k && cmplx.Abs(above.b-n.b) < within {
			steps := n.steps()
			start := len(steps) - length
			return branch{steps: steps[:start], round: steps[start:]}, true
		}
	}
	return branch{}, false
}

func (n *livingNode) steps() []fold.Step {
	if n == nil {
		return nil
	}
	return append(n.parent.steps(), n.step)
}
