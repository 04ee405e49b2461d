package curve

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/poly"
)

// Edge returns the vector from vertex k to vertex k+1, which is
// q^level·(cos mβ, sin mβ) for the m of [PolarAngle].
func Edge(level int, k *big.Int) (Vector, error) {
	m, err := PolarAngle(level, k)
	if err != nil {
		return Vector{}, err
	}
	sin := poly.Sine(max(m, -m))
	if m < 0 {
		m, sin = -m, sin.Neg()
	}
	spare := (level - m) / 2 // powers of q² that the conversion leaves over
	return Vector{Polynomial(poly.Cosine(m).Shift(spare)), Polynomial(sin.Shift(spare))}, nil
}

// Vertex returns the point P_{level,k}. It equals the sum of either [Chain].
func Vertex(ctx context.Context, level int, k *big.Int) (Vector, error) {
	if err := guard.CheckVertex(level, k); err != nil {
		return Vector{}, err
	}
	if k.BitLen() > level {
		return Vector{X: Polynomial(poly.New(2))}, nil
	}
	// Self-similarity is cheaper than the chain, at one addition of polynomials
	// a level. With λ = q·e^(-iβ), the halves of the next level are the images
	// under z ↦ λz and z ↦ 1 - λ̄z, and the Gray code of k says which to take.
	// The point is a + bλ, and λ² = λ - q².
	var a, b draft
	a.term(0).SetUint64(uint64(k.Bit(0)))
	code := gray(k)
	for n := range level {
		if err := ctx.Err(); err != nil {
			return Vector{}, err
		}
		if code.Bit(n) == 0 { // -q²b + (a + b)λ
			a.add(b)
			b.timesMinusU()
		} else { // (1 - a - q²b) + aλ
			b.timesMinusU()
			b.subtract(a)
			b.add(draft(poly.New(1)))
		}
		a, b = b, a
	}
	pa, pb := poly.Trim(a), poly.Trim(b)
	return Vector{Polynomial(pa.Add(pa).Add(pb)), Polynomial(pb.Neg())}, nil
}

// A draft is a polynomial in q² that is changed in place.
type draft []*big.Int

func (d *draft) term(k int) *big.Int {
	for len(*d) <= k {
		*d = append(*d, new(big.Int))
	}
	return (*d)[k]
}

func (d *draft) add(e draft) {
	for k, c := range e {
		sum := d.term(k)
		sum.Add(sum, c)
	}
}

func (d *draft) subtract(e draft) {
	for k, c := range e {
		difference := d.term(k)
		difference.Sub(difference, c)
	}
}

func (d *draft) timesMinusU() {
	spare := d.term(len(*d))
	copy((*d)[1:], *d)
	(*d)[0] = spare
	for _, c := range *d {
		c.Neg(c)
	}
}
