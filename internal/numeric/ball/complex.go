package ball

import (
	"math"
	"math/big"
	"math/bits"
	"sync"
)

// A Complex is the disc of radius rad·2^-prec about (re + i·im)·2^-prec. Unlike
// a box, a disc does not grow when it is turned. The zero value is not usable.
type Complex struct {
	re, im, rad *big.Int
	prec        uint
}

// Rect encloses re + i·im.
func Rect(re, im Real) Complex {
	return Complex{re.mid, im.mid, add(re.rad, im.rad), samePrec(re.prec, im.prec)}
}

// Complex returns a as a disc.
func (a Real) Complex() Complex { return Complex{a.mid, zero, a.rad, a.prec} }

// Re returns the real part.
func (z Complex) Re() Real { return Real{z.re, z.rad, z.prec} }

// Im returns the imaginary part.
func (z Complex) Im() Real { return Real{z.im, z.rad, z.prec} }

// Prec returns the number of binary places.
func (z Complex) Prec() uint { return z.prec }

// WithPrec returns z with another number of binary places.
func (z Complex) WithPrec(prec uint) Complex {
	re, im := z.Re().WithPrec(prec), z.Im().WithPrec(prec)
	return Complex{re.mid, im.mid, add(re.rad, one), prec}
}

// Widen returns z with its radius grown by the largest |x| in by.
func (z Complex) Widen(by Real) Complex {
	return Complex{z.re, z.im, add(z.rad, add(abs(by.mid), by.rad)), samePrec(z.prec, by.prec)}
}

// Conj returns the conjugate of z.
func (z Complex) Conj() Complex { return Complex{z.re, new(big.Int).Neg(z.im), z.rad, z.prec} }

// blank returns a zero that its caller may set. Short numbers share one allocation,
// which is most of the cost of an operation on them.
func blank(prec uint) Complex {
	const words = 5
	if prec > (words-2)*bits.UintSize {
		parts := new([3]big.Int)
		return Complex{&parts[0], &parts[1], &parts[2], prec}
	}
	room := new(struct {
		parts [3]big.Int
		words [3][words]big.Word
	})
	part := func(n int) *big.Int { return room.parts[n].SetBits(room.words[n][:0]) }
	return Complex{part(0), part(1), part(2), prec}
}

// Add returns z + w.
func (z Complex) Add(w Complex) Complex {
	sum := blank(samePrec(z.prec, w.prec))
	sum.re.Add(z.re, w.re)
	sum.im.Add(z.im, w.im)
	sum.rad.Add(z.rad, w.rad)
	return sum
}

// Sub returns z - w.
func (z Complex) Sub(w Complex) Complex {
	difference := blank(samePrec(z.prec, w.prec))
	difference.re.Sub(z.re, w.re)
	difference.im.Sub(z.im, w.im)
	difference.rad.Add(z.rad, w.rad)
	return difference
}

// scratches holds room for the intermediate values of a product.
var scratches = sync.Pool{New: func() any { return new([3]big.Int) }}

// Mul returns z·w.
func (z Complex) Mul(w Complex) Complex {
	product := blank(samePrec(z.prec, w.prec))
	scratch := scratches.Get().(*[3]big.Int)
	defer scratches.Put(scratch)
	s, t, size := &scratch[0], &scratch[1], &scratch[2]

	product.re.Rsh(s.Sub(s.Mul(z.re, w.re), t.Mul(z.im, w.im)), z.prec)
	product.im.Rsh(s.Add(s.Mul(z.re, w.im), t.Mul(z.im, w.re)), z.prec)
	s.Mul(size.Add(z.size(size), z.rad), w.rad)
	t.Mul(w.size(size), z.rad)
	// Three values are rounded down, by √2 + 1 units in all.
	product.rad.Add(s.Rsh(s.Add(s, t), z.prec), three)
	return product
}

// Pow returns z^n for n ≥ 0.
func (z Complex) Pow(n int) Complex {
	power := Int64(1, z.prec).Complex()
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = power.Mul(z)
		}
		if n > 1 {
			z = z.Mul(z)
		}
	}
	return power
}

// size sets n to an upper bound of the midpoint's modulus, from its leading 26 bits.
func (z Complex) size(n *big.Int) *big.Int {
	cut := uint(max(z.re.BitLen(), z.im.BitLen(), 25) - 25)
	leading := func(part *big.Int) int64 {
		v := n.Rsh(part, cut).Int64()
		return max(v, -v) + 1
	}
	x, y := leading(z.re), leading(z.im)
	// x² + y² < 2^53 converts exactly, and math.Sqrt is correctly rounded.
	return n.Lsh(n.SetInt64(int64(math.Sqrt(float64(x*x+y*y)))+1), cut)
}

// Float returns the midpoint, each part rounded as by [Real.Float].
func (z Complex) Float() complex128 {
	return complex(toFloat(z.re, z.prec), toFloat(z.im, z.prec))
}

// Radius returns the radius, rounded as by [Real.Float].
func (z Complex) Radius() float64 { return toFloat(z.rad, z.prec) }
