package poly

import (
	"context"
	"slices"
	"sync"
)

// A Stretch is an open interval of angles, or one angle, on which each of some
// polynomials keeps one sign.
type Stretch struct {
	Signs  []int
	Root   *Root // the stretch's only angle, or nil for an open interval
	Factor int   // which factor has that root
}

// Chart divides (0°, 180°) at every root of the polynomials, other than those
// that are zero. The stretches rise: an open interval, a root, and so on to a last
// open interval.
func Chart(ctx context.Context, polys []Poly) ([]Stretch, error) {
	factors, err := Factors(ctx, polys, nil)
	if err != nil {
		return nil, err
	}
	return ChartFactors(ctx, polys, factors)
}

// ChartFactors is [Chart] for polynomials whose [Factors] are known.
func ChartFactors(ctx context.Context, polys []Poly, factors []Factor) ([]Stretch, error) {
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
	stretches := []Stretch{{Signs: slices.Clone(signs)}}
	for _, m := range marks {
		onRoot := slices.Clone(signs)
		for k, power := range factors[m.factor].Powers {
			if power > 0 {
				onRoot[k] = 0
			}
			if power%2 == 1 {
				signs[k] = -signs[k]
			}
		}
		stretches = append(stretches, Stretch{onRoot, &m.root, m.factor}, Stretch{Signs: slices.Clone(signs)})
	}
	return stretches, nil
}

// A Factor divides polynomial k exactly Powers[k] times. Its constant term is positive.
type Factor struct {
	Poly   Poly
	Powers []int
	Period int // if not 0, the roots are the [AnglesOfPeriod]
}

// Factors writes the polynomials, up to constants and powers of u, as
// products of factors of which no two share a root and none repeats one. That
// settles which roots are equal before any is located. The angles of each
// of the given periods, which differ and are at least 3, get a factor of their own.
func Factors(ctx context.Context, polys []Poly, periods []int) ([]Factor, error) {
	var factors []Factor
	for _, period := range periods {
		factors = append(factors, Factor{minimal(period), make([]int, len(polys)), period})
	}
	for k, p := range polys {
		for _, p = p.primitive().Strip(); p.Degree() > 0; {
			repeated := GCD(p, p.Derivative())
			simple := p.over(repeated)
			for n := range factors {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				if shared := GCD(factors[n].Poly, simple); shared.Degree() > 0 {
					powers := slices.Clone(factors[n].Powers)
					powers[k]++
					factors[n].Poly, simple = factors[n].Poly.over(shared), simple.over(shared)
					factors = append(factors, Factor{shared, powers, factors[n].Period})
				}
			}
			powers := make([]int, len(polys))
			powers[k] = 1
			factors = append(factors, Factor{Poly: simple, Powers: powers})
			factors = slices.DeleteFunc(factors, func(f Factor) bool { return f.Poly.Degree() == 0 })
			p = repeated
		}
	}
	return slices.DeleteFunc(factors, func(f Factor) bool { return slices.Max(f.Powers) == 0 }), nil
}

// A mark is a root, with the index of its factor.
type mark struct {
	root   Root
	factor int
}

// sortedRoots returns the roots of all factors, rising.
func sortedRoots(ctx context.Context, factors []Factor) ([]*mark, error) {
	roots := make([][]Root, len(factors))
	var group sync.WaitGroup
	for n, f := range factors {
		group.Go(func() { roots[n], _ = isolate(ctx, f.Poly) }) // its only error is ctx's
	}
	group.Wait()
	var marks []*mark
	for n := range factors {
		for _, root := range roots[n] {
			marks = append(marks, &mark{root, n})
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
