package cycle

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"strconv"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// leastRadius is the smallest ball of a trial, as a part of its distance from 0.
const leastRadius = 1e-4

// decimal rounds to so many significant digits.
func decimal(x float64, digits int) *big.Rat {
	r, _ := new(big.Rat).SetString(strconv.FormatFloat(x, 'e', digits-1, 64))
	return r
}

func float(r *big.Rat) float64 {
	x, _ := r.Float64()
	return x
}

// ballAt returns a trial that has only its ball. It is a little smaller than asked for,
// which leaves room for its rounding.
func ballAt(u complex128, radius float64) certificate.Trial {
	return certificate.Trial{X: decimal(real(u), 7), Y: decimal(imag(u), 7), Radius: decimal(0.9*radius, 2)}
}

// startsFor returns a node for each branch, which stands for all u in a ball.
func (p *proposer) startsFor(u complex128, radius float64) (nodes []tree.Node) {
	const slack = 1e-8 // for the width of the cell
	for n, s := range p.starts {
		reach := 1.001*cmplx.Abs(s.weight)*radius + slack
		nodes = append(nodes, tree.FromBall(p.grower.Cell, p.branches[n].phase, s.k, s.at(u), reach))
	}
	return nodes
}

// near finds a radius for which only the next round stays open.
func (p *proposer) near() (certificate.Near, bool) {
	widest := 0.0
	for _, s := range p.starts {
		widest = max(widest, cmplx.Abs(s.weight))
	}
	for reach := 0.1; reach > 1e-7; reach /= 2 {
		radius := decimal(reach/widest, 1)
		starts := p.startsFor(0, float(radius))
		g := p.grower
		g.Leave = func(n tree.Node) bool {
			top, steps := wayTo(n.Node)
			branch := slices.IndexFunc(starts, func(start tree.Node) bool { return start.Node == top })
			return slices.Equal(steps, p.branches[branch].round)
		}
		if trees, left, closed := g.Close(starts); closed && len(left) == len(starts) {
			return certificate.Near{Radius: radius, Trees: trees}, true
		}
	}
	return certificate.Near{}, false
}

// wayTo returns the highest ancestor of a node, and the steps from there.
func wayTo(n *fold.Node) (top *fold.Node, steps []fold.Step) {
	for ; n.Parent != nil; n = n.Parent {
		steps = append(steps, n.Step)
	}
	slices.Reverse(steps)
	return n, steps
}

// settle looks at the angle where u has a size after so many rounds, and returns a wide
// trial about that u with the verdict of that angle.
func (p *proposer) settle(ctx context.Context, size float64, rounds int) (t certificate.Trial, ok bool, err error) {
	degrees, u := p.sample(size, rounds)
	frame := descent.NewFrame(degrees).Folded(p.word)
	levels := frame.Endless().Levels(ctx)
	const levelsTried = 4 // with contacts; those of a later level may cross more widely
	last := p.depth() + rounds*len(p.branches[0].round) + 60
	for range levelsTried {
		contacts, err := levels.First(last)
		if err != nil && !errors.Is(err, descent.ErrTooWide) {
			return t, false, err
		}
		for _, c := range contacts {
			edges := frame.EdgeWords(levels.Level, c.I, c.J)
			if found, crosses := p.cross(u, stepsOf(edges), rounds); crosses && (!ok || found.Radius.Cmp(t.Radius) > 0) {
				t, ok = found, true
			}
		}
	}
	if !ok {
		t, ok = p.clear(u)
	}
	return t, ok, nil
}

func stepsOf(pair descent.Words) (steps []fold.Step) {
	for later := pair.Depth - 1; later >= 0; later-- {
		steps = append(steps, pair.Step(later))
	}
	return steps
}

// clear finds a ball about u in which the trees close.
func (p *proposer) clear(u complex128) (certificate.Trial, bool) {
	for radius := cmplx.Abs(u) / 2; radius > leastRadius*cmplx.Abs(u); radius /= 1.5 {
		if trees, _, closed := p.grower.Close(p.startsFor(u, radius)); closed {
			t := ballAt(u, radius)
			t.Trees = trees
			return t, true
		}
	}
	return certificate.Trial{}, false
}

// cross finds the ball about u in which two edges keep crossing. The steps lead to them
// from the empty words, through some rounds of a branch.
func (p *proposer) cross(u complex128, steps []fold.Step, rounds int) (certificate.Trial, bool) {
	for n, b := range p.branches {
		above := slices.Concat(b.steps, slices.Repeat(b.round, rounds))
		if len(steps) <= len(above) || !slices.Equal(steps[:len(above)], above) {
			continue
		}
		below, s, cell := steps[len(above):], p.starts[n], p.grower.Cell
		h := follow(cell.Stepper, forecast.Map{K: s.k, B: forecast.Ball{Centre: s.at(u)}}, below)
		stretch := math.Pow(cmplx.Abs(p.growth), float64(len(below))/float64(len(b.round)))
		radius := min(cell.CrossingMargin(h)/(stretch*cmplx.Abs(s.weight)), cmplx.Abs(u)/2)
		if radius > leastRadius*cmplx.Abs(u) {
			t := ballAt(u, radius)
			t.Branch, t.Steps = n, below
			return t, true
		}
	}
	return certificate.Trial{}, false
}
