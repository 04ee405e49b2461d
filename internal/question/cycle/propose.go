package cycle

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Proposal is a range of a certificate, and the claim that it should prove.
type Proposal struct {
	Claim certificate.CycleClaim
	Lines []certificate.Line
}

// A proposer writes the lines for one cycle.
type proposer struct {
	*model
	grower tree.Grower
}

// Propose returns the proof of a cycle, with as much as it finds on the angles next to it.
// There is none if the trees do not close beside the branches: then the curve meets
// itself at the cycle's angle, or has endless branches of another kind.
func (c Cycle) Propose(ctx context.Context) (proposal Proposal, found bool, err error) {
	if !c.growsAlike() {
		return Proposal{}, false, nil
	}
	m, err := newModel(ctx, c)
	if err != nil {
		return Proposal{}, false, err
	}
	lo, hi, err := c.Bracket(ctx, m.places)
	if err != nil {
		return Proposal{}, false, err
	}
	scope, cell := certificate.NewScope(c.word, certificate.AllLevels), forecast.NewCell(lo, hi, nil)
	p := &proposer{m, tree.Grower{Scope: scope, Cell: cell, Discs: tree.ProposeDiscs(scope, cell), Room: 1 << 13}}
	trees, closed := p.treesToBranches()
	if !closed {
		return Proposal{}, false, nil
	}
	near, closed := p.near()
	if !closed {
		return Proposal{}, false, nil
	}
	proposal.Claim = certificate.CycleClaim{From: lo, To: hi}
	proposal.Lines = []certificate.Line{
		certificate.Range{From: lo, To: hi}, p.grower.Discs, trees, certificate.Cycle{Coefficients: m.factor},
	}
	for _, b := range c.branches {
		proposal.Lines = append(proposal.Lines, certificate.Round{Steps: b.round})
	}
	proposal.Lines = append(proposal.Lines, near)
	if c.Turns() {
		err = p.addWindows(ctx, &proposal, near.Radius)
	} else {
		err = p.addSides(ctx, &proposal, near.Radius)
	}
	return proposal, err == nil, err
}

// treesToBranches grows the trees from the roots that leave just the branches open.
func (p *proposer) treesToBranches() (certificate.Trees, bool) {
	g := p.grower
	g.Leave = func(n tree.Node) bool {
		return slices.ContainsFunc(p.branches, func(b branch) bool { return b.startsAt(n) })
	}
	trees, left, closed := g.Close(tree.Roots(g.Scope))
	return trees, closed && slices.EqualFunc(p.branches, left, branch.startsAt)
}

func (b branch) startsAt(n tree.Node) bool {
	if n.Depth != len(b.steps) || n.Phase != b.phase {
		return false
	}
	root, steps := wayTo(n.Node)
	return slices.Equal(append([]fold.Step{root.Step}, steps...), b.steps)
}

// addWindows looks at some angles next to the cycle for a wide ball of each verdict (Lemma 21).
func (p *proposer) addWindows(ctx context.Context, to *Proposal, rho *big.Rat) error {
	const samples = 48
	var clear, cross certificate.Trial
	first := p.firstRound(float(rho))
	for n := 0; n < samples && min(share(clear), share(cross)) < 0.05; n++ {
		// The sizes go through one round, on both sides, while the direction turns.
		size := 0.99 * float(rho) / math.Pow(cmplx.Abs(p.growth), float64(n%5)/5)
		if n%2 == 1 {
			size = -size
		}
		t, ok, err := p.settle(ctx, size, first+n/4)
		switch {
		case err != nil:
			return err
		case ok && t.Trees != nil && share(t) > share(clear):
			clear = t
		case ok && t.Trees == nil && share(t) > share(cross):
			cross = t
		}
	}
	if stride, ok := p.stride(min(share(clear), share(cross))); ok {
		to.Claim.Windows = true
		to.Lines = append(to.Lines, certificate.Windows{Stride: stride}, clear, cross)
	}
	return nil
}

// share is the radius of a trial as a part of its distance from 0, or 0 for no trial.
func share(t certificate.Trial) float64 {
	if t.Radius == nil {
		return 0
	}
	return float(t.Radius) / math.Hypot(float(t.X), float(t.Y))
}

// stride finds a number of rounds that turns u, but by too little to step over a ball
// with the given share.
func (p *proposer) stride(share float64) (int, bool) {
	for stride := 1; stride < 1e5; stride++ {
		turn := math.Abs(math.Remainder(float64(stride)*cmplx.Phase(p.growth), 2*math.Pi))
		if 1e-6 < turn && turn < 1.9*share {
			return stride, true
		}
	}
	return 0, false
}

// addSides covers one round of each side of a cycle that does not turn (Lemma 22).
func (p *proposer) addSides(ctx context.Context, to *Proposal, rho *big.Rat) error {
	var lines []certificate.Line
	var simple []bool
	for _, sign := range []int64{-1, 1} {
		trials, err := p.cover(ctx, sign, rho)
		if trials == nil {
			return err
		}
		simple = append(simple, trials[0].Trees != nil)
		lines = append(lines, certificate.Side{Above: sign > 0})
		for _, t := range trials {
			lines = append(lines, t)
		}
	}
	to.Claim.Sides = simple
	to.Lines = append(to.Lines, lines...)
	return nil
}

// cover returns trials of one verdict for the real u of one sign, from the size ρ down to
// ρ/M. It returns nil if it finds none.
func (p *proposer) cover(ctx context.Context, sign int64, rho *big.Rat) (trials []certificate.Trial, err error) {
	const mostTrials = 400
	rounds := p.firstRound(float(rho))
	for reach := rho; float(reach)*cmplx.Abs(p.growth) > 0.999*float(rho); {
		x := new(big.Rat).Mul(reach, big.NewRat(sign, 1))
		t, ok, err := p.settle(ctx, float(x), rounds)
		if !ok || len(trials) == mostTrials || len(trials) > 0 && (t.Trees == nil) != (trials[0].Trees == nil) {
			return nil, err
		}
		t.X, t.Y = x, new(big.Rat)
		trials = append(trials, t)
		reach = new(big.Rat).Sub(reach, t.Radius)
	}
	return trials, nil
}
