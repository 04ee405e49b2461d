// Package cyclo decides exactly whether an integer polynomial vanishes at
// ω = e^(-iα), which is a root of unity when α is in rational degrees.
//
// Let ω have order N. The product of x^(N/p) - 1 over the primes p of N is zero
// at every N-th root of unity but the primitive ones. So P(ω) = 0 exactly when
// P times that product is a multiple of x^N - 1.
package cyclo

import (
	"math/big"
	"slices"
)

// maxOrder is the largest order that is factored. A larger one has a degree
// above maxDegree, because φ(N) > N/8 for N < 2^64 and φ(N) ≥ √(N/2) always.
const (
	maxOrder  = 1 << 30
	maxDegree = maxOrder / 8
)

// A Root is ω for one angle.
type Root struct {
	order  int   // N, or 0 if it exceeds maxOrder
	degree int   // φ(N), the degree of ω; at least maxDegree if order is 0
	primes []int // those that divide N
}

// New returns ω for α in degrees.
func New(degrees *big.Rat) Root {
	order := new(big.Rat).Quo(degrees, big.NewRat(360, 1)).Denom()
	if order.Cmp(big.NewInt(maxOrder)) > 0 {
		return Root{degree: maxDegree}
	}
	rest := int(order.Int64())
	r := Root{order: rest, degree: rest}
	for p := 2; rest > 1; p++ {
		if p*p > rest {
			p = rest
		}
		if rest%p == 0 {
			r.primes = append(r.primes, p)
			r.degree -= r.degree / p
		}
		for rest%p == 0 {
			rest /= p
		}
	}
	return r
}

// Order returns the least N > 0 with ω^N = 1, or 0 if that is above 2^30.
func (r Root) Order() int { return r.order }

// Degree returns φ(N), the degree of ω, if its order is not 0.
func (r Root) Degree() int { return r.degree }

// IsPrimitive reports whether ω^k has the same order, which must not be 0.
func (r Root) IsPrimitive(k int) bool {
	return !slices.ContainsFunc(r.primes, func(p int) bool { return k%p == 0 })
}

// IsReal reports whether ω^k is ±1, for |k| < 2^29.
func (r Root) IsReal(k int) bool {
	return k == 0 || r.order != 0 && 2*k%r.order == 0
}

// Vanishes reports whether the sum of c[k]·ω^k is zero. It does not change c.
func (r Root) Vanishes(c []*big.Int) bool {
	nonzero := func(n *big.Int) bool { return n.Sign() != 0 }
	if len(c) <= r.degree {
		return !slices.ContainsFunc(c, nonzero)
	}
	sum := make([]*big.Int, r.order)
	for k := range sum {
		sum[k] = new(big.Int)
	}
	for k, n := range c {
		sum[k%r.order].Add(sum[k%r.order], n)
	}
	for _, p := range r.primes {
		next := make([]*big.Int, r.order)
		for k := range next {
			next[k] = new(big.Int).Sub(sum[(k+r.order/p)%r.order], sum[k])
		}
		sum = next
	}
	return !slices.ContainsFunc(sum, nonzero)
}

// VanishesAtU reports whether the sum of c[k]·u^k is zero, where
// u = q² = 1/(2 - ω - 1/ω). It does not change c.
func (r Root) VanishesAtU(c []*big.Int) bool {
	if 2*len(c)-1 <= r.degree {
		return r.Vanishes(c) // only the zero polynomial vanishes, here as there
	}
	// Horner's rule for the reversed polynomial at 1/u = -(1 - ω)²/ω, times
	// the power of ω that clears the denominator.
	var sum []*big.Int
	for k, n := range c {
		for len(sum) < 2*k+1 {
			sum = append(sum, new(big.Int))
			for m := len(sum) - 1; m > 0; m-- {
				sum[m].Sub(sum[m], sum[m-1])
			}
		}
		if k%2 == 0 {
			sum[k].Add(sum[k], n)
		} else {
			sum[k].Sub(sum[k], n)
		}
	}
	return r.Vanishes(sum)
}

// Vanishes64 is [Root.Vanishes] in machine words. It needs len(c) ≤ 256 and
// the sum of all |c[k]| below 2^58, so that the at most four primes of N, each
// of which may double that sum, cause no overflow. It overwrites c.
func (r Root) Vanishes64(c []int64) bool {
	if len(c) > r.degree && !isZero(c) {
		if len(c) < r.order {
			c = append(c, make([]int64, r.order-len(c))...)
		}
		for k := len(c) - 1; k >= r.order; k-- {
			c[k-r.order] += c[k]
		}
		c = c[:r.order]
		for _, p := range r.primes {
			step := r.order / p
			for start := range step {
				first, k := c[start], start
				for ; k+step < r.order; k += step {
					c[k] = c[k+step] - c[k]
				}
				c[k] = first - c[k]
			}
		}
	}
	return isZero(c)
}

func isZero(c []int64) bool { return !slices.ContainsFunc(c, func(n int64) bool { return n != 0 }) }
