package curve

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Edge returns the vector from vertex k to vertex k+1, which is
// q^level·(cos mβ, sin mβ) for the m of [PolarAngle].
func Edge(level int, k *big.Int) (Vector, error) { return Folds("").Edge(level, k) }

// Edge is [Edge] for another folding.
func (f Folds) Edge(level int, k *big.Int) (Vector, error) {
	word, err := f.single()
	if err != nil {
		return Vector{}, err
	}
	if err := limits.CheckEdge(level, k); err != nil {
		return Vector{}, err
	}
	m := polarAngle(word, level, k)
	sin := poly.Sine(max(m, -m))
	if m < 0 {
		m, sin = -m, sin.Neg()
	}
	spare := (level - m) / 2 // powers of q² that the conversion leaves over
	return Vector{Polynomial(poly.Cosine(m).Shift(spare)), Polynomial(sin.Shift(spare))}, nil
}

// Vertex returns the point P_{level,k}. It equals the sum of either [Chain].
func Vertex(ctx context.Context, level int, k *big.Int) (Vector, error) {
	return Folds("").Vertex(ctx, level, k)
}

// Vertex is [Vertex] for another folding.
func (f Folds) Vertex(ctx context.Context, level int, k *big.Int) (Vector, error) {
	word, err := f.single()
	if err != nil {
		return Vector{}, err
	}
	if err := limits.CheckVertex(level, k); err != nil {
		return Vector{}, err
	}
	if k.BitLen() > level {
		return Vector{X: Polynomial(poly.New(2))}, nil
	}
	// Self-similarity is cheaper than the chain, at one addition of polynomials
	// a level. With λ = q·e^(-iβ), the halves of the next level are the images
	// under z ↦ λz and z ↦ 1 - λ̄z, and the Gray code of k says which to take.
	// The point is a + bλ, and λ² = λ - q². Under the letter R, λ̄ = 1 - λ takes the
	// place of λ.
	var a, b draft
	a.term(0).SetUint64(uint64(k.Bit(0)))
	code, letter := fold.Gray(new(big.Int), k), fold.L
	for n := range level {
		if err := ctx.Err(); err != nil {
			return Vector{}, err
		}
		if word.Letter(n) != letter { // a + bλ = (a + b) - bλ̄
			a.add(b)
			b.negate()
			letter = word.Letter(n)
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
	y := pb.Neg()
	if letter == fold.R {
		y = pb
	}
	return Vector{Polynomial(pa.Add(pa).Add(pb)), Polynomial(y)}, nil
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
	d.negate()
}

func (d *draft) negate() {
	for _, c := range *d {
		c.Neg(c)
	}
}
