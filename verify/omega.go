package verify

import (
	"context"
	"math/big"
)

// pi encloses π by Machin's formula (Lemma 2).
func (p *arithmetic) pi(ctx context.Context) (*ball, error) {
	first, err := p.arctan(ctx, 16, 5)
	if err != nil {
		return nil, err
	}
	second, err := p.arctan(ctx, 4, 239)
	if err != nil {
		return nil, err
	}
	return first.sub(first, second), nil
}

// arctan encloses c·arctan(1/n).
func (p *arithmetic) arctan(ctx context.Context, c, n int64) (*ball, error) {
	var sum ball
	var term, rest big.Int
	power := p.units(big.NewRat(c, n)) // c/n^(2k+1)
	k := 0
	for ; power.Sign() > 0; k++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		term.QuoRem(power, whole(2*k+1), &rest)
		if k%2 == 1 {
			term.Neg(&term)
		}
		sum.x.Add(&sum.x, &term)
		power.QuoRem(power, big.NewInt(n*n), &rest)
	}
	sum.r.Set(whole(k + 1))
	return &sum, nil
}

// omega encloses e^(-iα) for every α from lo to hi degrees (Lemma 2).
func (p *arithmetic) omega(ctx context.Context, pi *ball, lo, hi *big.Rat) (*ball, error) {
	theta := p.halfInRadians(pi, new(big.Rat).Add(lo, hi))
	delta := p.halfInRadians(pi, new(big.Rat).Sub(hi, lo))

	exponent := new(ball) // -iθ
	exponent.y.Neg(&theta.x)
	exponent.r.Set(&theta.r)

	sum, term := new(ball).set(p.one), new(ball).set(p.one)
	for k := 1; k <= 7 || !p.endsSeries(term); k++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		p.mul(term, term, exponent)
		p.scale(term, term, whole(1), whole(k))
		sum.add(sum, term)
	}
	for _, widening := range []*big.Int{p.size(term), &term.r, &delta.x, &delta.r} {
		sum.r.Add(&sum.r, widening)
	}
	return sum, nil
}

// halfInRadians encloses half of an angle that is given in degrees.
func (p *arithmetic) halfInRadians(pi *ball, angle *big.Rat) *ball {
	return p.scale(new(ball), pi, angle.Num(), new(big.Int).Mul(angle.Denom(), whole(360)))
}

// endsSeries reports whether the centre of a term is below 16 units in size, as
// far as the sizes tell. To end at any term from the seventh on is sound.
func (p *arithmetic) endsSeries(term *ball) bool {
	if p.sizes == roughSizes {
		return p.roughSize(term).Cmp(whole(16)) < 0
	}
	return p.size(term).Cmp(whole(16)) <= 0
}
