package verify

import "math/big"

// A ball is the set of complex numbers within r of x + iy, all in units of
// 2^-prec. Each operation's result contains the true result for all points of
// its operands (Lemma 1). Balls are never changed in place.
type ball struct{ x, y, r *big.Int }

// A prec is a number of binary places. It affects whether a proof goes through,
// never whether it is sound.
type prec uint

func small(n int) *big.Int         { return big.NewInt(int64(n)) }
func add(a, b *big.Int) *big.Int   { return new(big.Int).Add(a, b) }
func sub(a, b *big.Int) *big.Int   { return new(big.Int).Sub(a, b) }
func mul(a, b *big.Int) *big.Int   { return new(big.Int).Mul(a, b) }
func floor(a, b *big.Int) *big.Int { return new(big.Int).Div(a, b) } // of a/b, for b > 0

func (p prec) up(n *big.Int) *big.Int { return new(big.Int).Lsh(n, uint(p)) }

// down returns ⌊n/2^p⌋, and uses up n.
func (p prec) down(n *big.Int) *big.Int { return n.Rsh(n, uint(p)) }

func (p prec) one() ball         { return ball{p.up(small(1)), small(0), small(0)} }
func (a ball) plus(b ball) ball  { return ball{add(a.x, b.x), add(a.y, b.y), add(a.r, b.r)} }
func (a ball) minus(b ball) ball { return ball{sub(a.x, b.x), sub(a.y, b.y), add(a.r, b.r)} }
func (a ball) conj() ball        { return ball{a.x, sub(small(0), a.y), a.r} }
func (a ball) square() *big.Int  { return add(mul(a.x, a.x), mul(a.y, a.y)) }

// scaled returns a·n/d for n ≥ 0 and d > 0.
func (a ball) scaled(n, d *big.Int) ball {
	return ball{floor(mul(a.x, n), d), floor(mul(a.y, n), d), add(floor(mul(a.r, n), d), small(3))}
}

// size is at least |x + iy|: a step of Heron's method never falls below the root.
func (a ball) size() *big.Int {
	cut, n := uint(max(a.x.BitLen(), a.y.BitLen(), 30)-30), new(big.Int)
	x, y := n.Rsh(a.x, cut).Int64(), n.Rsh(a.y, cut).Int64()
	x, y = max(x, -x)+1, max(y, -y)+1
	root := x + y
	for range 4 {
		root = (root+(x*x+y*y)/root)/2 + 1
	}
	return n.Lsh(n.SetInt64(root), cut)
}

func (p prec) times(a, b ball) ball {
	x, y, r := mul(a.x, b.x), mul(a.x, b.y), mul(add(a.size(), a.r), b.r)
	p.down(x.Sub(x, mul(a.y, b.y)))
	p.down(y.Add(y, mul(a.y, b.x)))
	p.down(r.Add(r, mul(b.size(), a.r)))
	return ball{x, y, r.Add(r, small(3))}
}

// inverse returns 1/a, for a ball that is well clear of zero.
func (p prec) inverse(a ball) ball {
	least := new(big.Int).Sqrt(a.square())
	z := a.conj().scaled((2 * p).up(small(1)), a.square())
	z.r = add(floor((2*p).up(a.r), mul(least, sub(least, a.r))), small(3))
	return z
}

// arctan encloses factor·arctan(1/n) (Lemma 2).
func (p prec) arctan(factor, n int) ball {
	sum, k := small(0), 0
	for power := floor(p.up(small(factor)), small(n)); power.Sign() > 0; k++ {
		sum = add(sum, mul(small(1-k%2*2), floor(power, small(2*k+1))))
		power = floor(power, small(n*n))
	}
	return ball{sum, small(0), small(k + 1)}
}

// omega encloses e^(-iα) for every α from lo to hi degrees (Lemma 2).
func (p prec) omega(lo, hi *big.Rat) ball {
	pi := p.arctan(16, 5).minus(p.arctan(4, 239))
	radians := func(twice *big.Rat) ball { return pi.scaled(twice.Num(), mul(twice.Denom(), small(360))) }
	mid, half := radians(new(big.Rat).Add(lo, hi)), radians(new(big.Rat).Sub(hi, lo))
	z, sum, term := ball{small(0), mid.x, mid.r}.conj(), p.one(), p.one()
	for k := 1; k < 8 || term.size().BitLen() > 4; k++ {
		term = p.times(term, z).scaled(small(1), small(k))
		sum = sum.plus(term)
	}
	// From here on each term is at most half the one before.
	tail := add(term.size(), term.r)
	return ball{sum.x, sum.y, add(add(sum.r, tail), add(half.x, half.r))}
}

// precision suits a cell. Its ends have the more digits the nearer it lies to
// trouble.
func precision(lo, hi *big.Rat) prec {
	return prec(128 + max(lo.Denom().BitLen(), hi.Denom().BitLen()))
}
