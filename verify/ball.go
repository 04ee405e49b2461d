package verify

import "math/big"

// A ball is the set of complex numbers within r of x + iy, all in whole units.
// The zero ball holds just 0.
//
// The result of each operation holds the true result for all points of its
// operands (Lemma 1). As in math/big, it is written to z, which may be an operand.
type ball struct{ x, y, r big.Int }

// rounding is what a radius grows by when all three numbers are rounded down.
var rounding = whole(3)

func (z *ball) set(a *ball) *ball {
	z.x.Set(&a.x)
	z.y.Set(&a.y)
	z.r.Set(&a.r)
	return z
}

func (z *ball) conj(a *ball) *ball {
	z.set(a)
	z.y.Neg(&z.y)
	return z
}

func (z *ball) add(a, b *ball) *ball {
	z.x.Add(&a.x, &b.x)
	z.y.Add(&a.y, &b.y)
	z.r.Add(&a.r, &b.r)
	return z
}

func (z *ball) sub(a, b *ball) *ball {
	z.x.Sub(&a.x, &b.x)
	z.y.Sub(&a.y, &b.y)
	z.r.Add(&a.r, &b.r)
	return z
}

// coarsen sets z to a, in a unit that is 2^bits times as large. Rsh rounds down, for
// negative numbers too.
func (z *ball) coarsen(a *ball, bits uint) *ball {
	z.x.Rsh(&a.x, bits)
	z.y.Rsh(&a.y, bits)
	z.r.Rsh(&a.r, bits)
	z.r.Add(&z.r, rounding)
	return z
}

// isAbove and isBelow report whether all of a ball lies on that side of the real axis.
func (z *ball) isAbove() bool { return z.y.Sign() > 0 && z.y.CmpAbs(&z.r) > 0 }
func (z *ball) isBelow() bool { return z.y.Sign() < 0 && z.y.CmpAbs(&z.r) > 0 }

// isRight and isLeft do the same for the imaginary axis.
func (z *ball) isRight() bool { return z.x.Sign() > 0 && z.x.CmpAbs(&z.r) > 0 }
func (z *ball) isLeft() bool  { return z.x.Sign() < 0 && z.x.CmpAbs(&z.r) > 0 }

// sizes says how the size |m| of a centre is bounded from above.
type sizes int

const (
	tightSizes sizes = iota // by the integer square root plus 1, as in Lemma 1
	roughSizes              // from the highest 30 bits, which never gives less
)

// An arithmetic computes with the unit 2^-precision. The precision and the sizes
// decide whether a test succeeds, and never whether it is sound.
type arithmetic struct {
	precision uint
	sizes     sizes
	one       *ball

	// Room to work in, so that a product allocates nothing. A number that a method
	// returns from here lasts until the next call of any method.
	coarseA, coarseB            ball    // for mul
	product                     ball    // for mul and holds
	term, rest                  big.Int // for those and scale
	norm, square, lengthSquared big.Int // for squaredSize and compareSize
	bound                       big.Int // for size
}

func newArithmetic(precision int, sizes sizes) *arithmetic {
	p := &arithmetic{precision: uint(precision), sizes: sizes, one: new(ball)}
	p.one.x.Lsh(whole(1), p.precision)
	return p
}

// units returns a rational number in units, rounded down.
func (p *arithmetic) units(r *big.Rat) *big.Int {
	n := new(big.Int).Lsh(r.Num(), p.precision)
	return n.Div(n, r.Denom())
}

// mul sets z to a·b. Bits far below a radius are worth nothing, so with rough sizes
// it multiplies in a unit that is 2^cut times as large.
func (p *arithmetic) mul(z, a, b *ball) *ball {
	const kept, leastCut = 64, 256 // bits of the larger radius; a smaller cut would save no time
	cut := min(max(a.r.BitLen(), b.r.BitLen()), int(p.precision)) - kept
	if p.sizes == tightSizes || cut < leastCut {
		return p.mulWith(z, a, b, p.precision)
	}
	p.mulWith(z, p.coarseA.coarsen(a, uint(cut)), p.coarseB.coarsen(b, uint(cut)), p.precision-uint(cut))
	z.x.Lsh(&z.x, uint(cut))
	z.y.Lsh(&z.y, uint(cut))
	z.r.Lsh(&z.r, uint(cut))
	return z
}

// mulWith sets z to a·b, where all three have the unit 2^-precision.
func (p *arithmetic) mulWith(z, a, b *ball, precision uint) *ball {
	x, y, r := &p.product.x, &p.product.y, &p.product.r

	x.Mul(&a.x, &b.x)
	x.Sub(x, p.term.Mul(&a.y, &b.y))

	y.Mul(&a.x, &b.y)
	y.Add(y, p.term.Mul(&a.y, &b.x))

	r.Mul(p.term.Add(p.size(a), &a.r), &b.r)
	r.Add(r, p.term.Mul(p.size(b), &a.r))

	return z.coarsen(&p.product, precision)
}

// scale sets z to a·n/d, for n ≥ 0 and d > 0. DivMod rounds down for such a d.
func (p *arithmetic) scale(z, a *ball, n, d *big.Int) *ball {
	z.x.DivMod(p.term.Mul(&a.x, n), d, &p.rest)
	z.y.DivMod(p.term.Mul(&a.y, n), d, &p.rest)
	z.r.DivMod(p.term.Mul(&a.r, n), d, &p.rest)
	z.r.Add(&z.r, rounding)
	return z
}

// inverse returns 1/a. It fails unless |m| > 2r.
func (p *arithmetic) inverse(a *ball) (z *ball, ok bool) {
	if p.compareSize(a, new(big.Int).Lsh(&a.r, 1)) <= 0 {
		return nil, false
	}
	unitSquared := new(big.Int).Lsh(whole(1), 2*p.precision)
	norm := new(big.Int).Set(p.squaredSize(a))
	z = new(ball).conj(a)
	p.scale(z, z, unitSquared, norm)

	least := new(big.Int).Sqrt(norm)
	divisor := new(big.Int).Sub(least, &a.r)
	divisor.Mul(divisor, least)
	z.r.Mul(&a.r, unitSquared)
	z.r.Div(&z.r, divisor)
	z.r.Add(&z.r, rounding)
	return z, true
}

// squaredSize returns |m|² for the centre m of a ball.
func (p *arithmetic) squaredSize(a *ball) *big.Int {
	p.norm.Mul(&a.x, &a.x)
	return p.norm.Add(&p.norm, p.square.Mul(&a.y, &a.y))
}

// compareSize returns the sign of |m| - length, for a length ≥ 0.
func (p *arithmetic) compareSize(a *ball, length *big.Int) int {
	return p.squaredSize(a).Cmp(p.lengthSquared.Mul(length, length))
}

// holds reports whether all of z lies in a target.
func (p *arithmetic) holds(target, z *ball) bool {
	room := p.term.Sub(&target.r, &z.r)
	offset := p.product.sub(z, target)
	return room.Sign() >= 0 && p.compareSize(offset, room) <= 0
}

// size returns a whole number above |m|.
func (p *arithmetic) size(a *ball) *big.Int {
	if p.sizes == roughSizes {
		return p.roughSize(a)
	}
	root := &p.bound
	if a.x.Sign() == 0 || a.y.Sign() == 0 {
		root.Abs(root.Add(&a.x, &a.y))
	} else {
		root.Sqrt(p.squaredSize(a))
	}
	return root.Add(root, whole(1))
}

// roughSize takes four steps of Heron's method. None falls below the root.
func (p *arithmetic) roughSize(a *ball) *big.Int {
	const kept = 30 // bits, so that x² + y² fits an int64
	cut := uint(max(a.x.BitLen(), a.y.BitLen(), kept) - kept)
	x := p.bound.Rsh(&a.x, cut).Int64()
	y := p.bound.Rsh(&a.y, cut).Int64()
	x = max(x, -x) + 1
	y = max(y, -y) + 1
	root := x + y
	for range 4 {
		root = (root+(x*x+y*y)/root)/2 + 1
	}
	return p.bound.Lsh(p.bound.SetInt64(root), cut)
}
