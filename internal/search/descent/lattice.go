package descent

import (
	"cmp"
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// At 60° and 90° every b lies in the lattice of the numbers m + n·ω. Few
// different maps then occur, and equal ones can be merged.

// OnLattice reports whether the angle is one of those two.
func (f *Frame) OnLattice() bool { return f.Root.Order() == 4 || f.Root.Order() == 6 }

// A site is m + n·ω, where ω² = trace·ω - 1.
type site struct{ m, n, trace int32 }

func (a site) Add(b site) site { return site{a.m + b.m, a.n + b.n, a.trace} }
func (a site) Sub(b site) site { return site{a.m - b.m, a.n - b.n, a.trace} }

func (a site) Mul(b site) site {
	return site{a.m*b.m - a.n*b.n, a.m*b.n + a.n*b.m + a.trace*a.n*b.n, a.trace}
}

type latticeMap = fold.Map[site]

// A lattice takes steps among sites, and keeps k below the order of ω.
type lattice struct {
	*fold.Stepper[site]
	order int
	omega complex128
}

func (f *Frame) lattice() lattice {
	order := f.Root.Order()
	trace := int32(order/2 - 2)
	powers := []site{{1, 0, trace}}
	for k := 1; k < order; k++ {
		powers = append(powers, powers[k-1].Mul(site{0, 1, trace}))
	}
	power := func(k int) site { return powers[(k+order)%order] }
	return lattice{fold.NewStepper(power), order, f.omega}
}

func (l lattice) child(h latticeMap, step fold.Step) latticeMap {
	kid := l.Child(h, step)
	kid.K = (kid.K + l.order) % l.order
	return kid
}

// float is off by less than 2^-30, since |m| and |n| stay below 2^16.
func (l lattice) float(a site) complex128 {
	return complex(float64(a.m), 0) + complex(float64(a.n), 0)*l.omega
}

func (l lattice) classify(h latticeMap) Kind {
	return classify(func(f form) int {
		z := complexValue(l.Stepper, h, f)
		if f.real {
			return cmp.Compare(2*z.m+z.trace*z.n, 0)
		}
		return cmp.Compare(0, z.n) // Im ω < 0
	})
}

// nodeCounts says how many nodes have each map.
type nodeCounts map[latticeMap]*big.Int

func (p nodeCounts) add(h latticeMap, times *big.Int) {
	if sum := p[h]; sum != nil {
		sum.Add(sum, times)
	} else {
		p[h] = new(big.Int).Set(times)
	}
}

// children returns those children of nodes, by one letter, that lie within reach
// of a hull.
func (l lattice) children(ctx context.Context, nodes nodeCounts, letter fold.Letter, bound *hull) (nodeCounts, error) {
	reach := make([]octagon, l.order)
	for k := range reach {
		reach[k] = bound.reach(l.float(l.Power(k)), 0x1p-30)
	}
	kids := make(nodeCounts, len(nodes))
	for h, times := range nodes {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for lane := range fold.Lanes {
			if kid := l.child(h, letter.Step(lane)); reach[kid.K].holds(l.float(kid.B)) {
				kids.add(kid, times)
			}
		}
	}
	return kids, nil
}

// countLattice is Count with equal maps merged. At each depth it holds all nodes
// of different pieces that may meet. It also returns its work.
func (t *Tree) countLattice(ctx context.Context, progress func(float64)) (*Totals, float64, error) {
	const mostWords = 1 << 26 // of memory for the maps of one depth
	l, work := t.lattice(), 0.0
	nodes, pieces := nodeCounts{}, big.NewInt(1)
	for depth := range t.Level {
		progress(float64(depth) / float64(t.Level))
		if len(nodes)*(16+depth/32) > mostWords {
			return nil, 0, badinput.Errorf("counting level %d would exhaust memory: give a level below %d", t.Level, depth)
		}
		work += 200 * float64(len(nodes))
		left := t.Level - depth - 1
		letter := t.Folds.Letter(left)
		var err error
		if nodes, err = l.children(ctx, nodes, letter, t.hulls.of(left)); err != nil {
			return nil, 0, err
		}
		// Each piece gives way to its two halves.
		nodes.add(l.child(l.Identity(), fold.Root(letter).Step), pieces)
		pieces.Lsh(pieces, 1)
	}

	totals := new(Totals)
	for h, times := range nodes {
		if kind := l.classify(h); kind != None {
			totals[kind].Add(&totals[kind], times)
		}
	}
	pieces.Sub(pieces, big.NewInt(1)) // the pairs of neighbours, which touch
	totals[Touch].Sub(&totals[Touch], pieces)
	return totals, work, nil
}

// LatticeWork counts on the lattice, and returns the work that this took.
func (t *Tree) LatticeWork(ctx context.Context) (float64, error) {
	_, work, err := t.countLattice(ctx, func(float64) {})
	return work, err
}
