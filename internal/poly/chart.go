package poly

import (
	"context"
	"slices"
	"sync"
)

// A Cell is a set of angles on which each of some polynomials keeps one sign.
type Cell struct {
	Signs []int
	Root  *Root // the cell's only angle, or nil for an open interval
}

// Chart divides (0°, 180°) at every root of the polynomials, other than those
// that are zero. The cells rise: an open interval, a root, and so on to a last
// open interval.
func Chart(ctx context.Context, polys []Poly) ([]Cell, error) {
	factors, err := coprimeFactors(ctx, polys)
	if err != nil {
		return nil, err
	}
	marks, err := sortedRoots(ctx, factors)
	if err != nil {
		return nil, err
	}
	// Near 0°, u is huge and the leading term rules. From there a sign flips at
	// each root of odd multiplicity, so nothing needs to be evaluated.
	signs := make([]int, len(polys))
	for k, p := range polys {
		if len(p) > 0 {
			signs[k] = p[p.Degree()].Sign()
		}
	}
	cells := []Cell{{Signs: slices.Clone(signs)}}
	for _, m := range marks {
		onRoot := slices.Clone(signs)
		for k, power := range m.powers {
			if power > 0 {
				onRoot[k] = 0
			}
			if power%2 == 1 {
				signs[k] = -signs[k]
			}
		}
		cells = append(cells, Cell{onRoot, &m.root}, Cell{Signs: slices.Clone(signs)})
	}
	return cells, nil
}

// A factor divides polynomial k exactly powers[k] times.
type factor struct {
	poly   Poly
	powers []int
}

// coprimeFactors writes the polynomials, up to constants and powers of u, as
// products of factors of which no two share a root and none repeats one. That
// settles which roots are equal before any is located.
func coprimeFactors(ctx context.Context, polys []Poly) ([]factor, error) {
	var factors []factor
	for k, p := range polys {
		for _, p = p.primitive().Strip(); p.Degree() > 0; {
			repeated := GCD(p, p.Derivative())
			simple := p.over(repeated)
			for n := range factors {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				if shared := GCD(factors[n].poly, simple); shared.Degree() > 0 {
					powers := slices.Clone(factors[n].powers)
					powers[k]++
					factors[n].poly, simple = factors[n].poly.over(shared), simple.over(shared)
					factors = append(factors, factor{shared, powers})
				}
			}
			powers := make([]int, len(polys))
			powers[k] = 1
			factors = append(factors, factor{simple, powers})
			factors = slices.DeleteFunc(factors, func(f factor) bool { return f.poly.Degree() == 0 })
			p = repeated
		}
	}
	return factors, nil
}

// A mark is a root, with its multiplicity in each polynomial.
type mark struct {
	root   Root
	powers []int
}

// sortedRoots returns the roots of all factors, rising.
func sortedRoots(ctx context.Context, factors []factor) ([]*mark, error) {
	roots := make([][]Root, len(factors))
	var group sync.WaitGroup
	for n, f := range factors {
		group.Go(func() { roots[n], _ = isolate(ctx, f.poly) }) // its only error is ctx's
	}
	group.Wait()
	var marks []*mark
	for n, f := range factors {
		for _, root := range roots[n] {
			marks = append(marks, &mark{root, f.powers})
		}
	}
	// All roots differ, so refining the wider of two intervals parts them.
	slices.SortFunc(marks, func(a, b *mark) int {
		for a != b && ctx.Err() == nil {
			switch {
			case a.root.below(b.root):
				return -1
			case b.root.below(a.root):
				return 1
			case b.root.before == 0 || a.root.before != 0 && a.root.depth <= b.root.depth:
				a.root = a.root.refine(a.root.depth + 1)
			default:
				b.root = b.root.refine(b.root.depth + 1)
			}
		}
		return 0
	})
	return marks, ctx.Err()
}
