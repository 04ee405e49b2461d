package descent

import (
	"cmp"
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/guard"
)

// At 60° and 90° every b lies in the lattice of the numbers m + n·ω. Few
// different maps then occur, and equal ones can be merged.

func (f *Frame) onLattice() bool { return f.root.Order() == 4 || f.root.Order() == 6 }

// A site is m + n·ω, where ω² = trace·ω - 1.
type site struct{ m, n int }

type lattice struct{ trace int }

func (l lattice) mul(a, b site) site {
	return site{a.m*b.m - a.n*b.n, a.m*b.n + a.n*b.m + l.trace*a.n*b.n}
}

func (l lattice) conj(a site) site { return site{a.m + l.trace*a.n, -a.n} }

// A latticeMap is z ↦ turn·z + b.
type latticeMap struct{ turn, b site }

func (h latticeMap) shifted(tip, shift int) site {
	return site{h.b.m + tip*h.turn.m - shift, h.b.n + tip*h.turn.n}
}

func (l lattice) step(h latticeMap, x, y int) latticeMap {
	omega := site{0, 1}
	kid := latticeMap{h.turn, l.mul(h.shifted(y, x), site{1, -1})}
	if y == 1 {
		kid.turn = l.mul(kid.turn, omega)
	}
	if x == 1 {
		kid = latticeMap{l.mul(kid.turn, l.conj(omega)), l.mul(kid.b, l.conj(omega))}
	}
	return kid
}

func (l lattice) classify(h latticeMap) Kind {
	return classify(func(f form) int {
		z := h.shifted(f.tip, f.shift)
		if f.turned {
			z = l.mul(z, l.conj(h.turn))
		}
		if f.real {
			return cmp.Compare(2*z.m+l.trace*z.n, 0)
		}
		return cmp.Compare(0, z.n) // Im ω < 0
	})
}

// countLattice is Count with equal maps merged. It also returns its work.
func (t *Tree) countLattice(ctx context.Context, progress func(float64)) (*Totals, float64, error) {
	const mostWords = 1 << 26 // of memory for one level's maps
	l := lattice{trace: t.root.Order()/2 - 2}
	// |m| and |n| stay below 2^16, so this is off by less than 2^-30.
	toFloat := func(a site) complex128 { return complex(float64(a.m), 0) + complex(float64(a.n), 0)*t.omega }

	totals, work := new(Totals), 0.0
	pairs := map[latticeMap]*big.Int{l.step(latticeMap{turn: site{1, 0}}, 0, 1): big.NewInt(1)}
	for depth := 2; depth <= t.level; depth++ {
		progress(float64(depth) / float64(t.level))
		if len(pairs)*(16+depth/32) > mostWords {
			return nil, 0, guard.Errorf("counting level %d would exhaust memory: give a level below %d", t.level, depth)
		}
		reach, kids := map[site]*octagon{}, make(map[latticeMap]*big.Int, len(pairs))
		for h, times := range pairs {
			if err := ctx.Err(); err != nil {
				return nil, 0, err
			}
			for lane := range 4 {
				kid := l.step(h, lane/2, lane%2)
				if reach[kid.turn] == nil {
					reach[kid.turn] = new(t.hull(t.level-depth).reach(toFloat(kid.turn), 0x1p-30))
				}
				if !reach[kid.turn].holds(toFloat(kid.b)) {
					continue
				}
				if sum := kids[kid]; sum != nil {
					sum.Add(sum, times)
				} else {
					kids[kid] = new(big.Int).Set(times)
				}
			}
		}
		work += 200 * float64(len(pairs))
		pairs = kids

		totals.double()
		for h, times := range pairs {
			if kind := l.classify(h); kind != None {
				totals[kind].Add(&totals[kind], times)
			}
		}
		addSmall(&totals[Touch], -1) // the neighbours at the junction
	}
	return totals, work, nil
}
