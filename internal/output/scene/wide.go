package scene

import (
	"math"
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// A point is an immutable complex number of any size and precision.
type point struct{ x, y *big.Float }

// wide returns z·2^log.
func wide(z complex128, log float64) point {
	whole, fraction := math.Modf(log)
	z = plane.Scale(z, math.Exp2(fraction))
	x, y := big.NewFloat(real(z)), big.NewFloat(imag(z))
	return point{x.SetMantExp(x, int(whole)), y.SetMantExp(y, int(whole))}
}

// over returns p/2^log. A part too large for a float64 is infinite.
func (p point) over(log float64) complex128 {
	whole, fraction := math.Modf(log)
	part := func(x *big.Float) float64 {
		var short big.Float
		f, _ := short.SetMantExp(short.SetPrec(53).Set(x), -int(whole)).Float64()
		return f / math.Exp2(fraction)
	}
	return complex(part(p.x), part(p.y))
}

// logAbs returns log2 |p|, which is -Inf for 0.
func (p point) logAbs() float64 {
	larger := new(big.Float).Abs(p.x)
	if y := new(big.Float).Abs(p.y); y.Cmp(larger) > 0 {
		larger = y
	}
	exponent := float64(larger.MantExp(nil))
	return exponent + math.Log2(cmplx.Abs(p.over(exponent)))
}

func (p point) plus(o point, bits uint) point {
	return point{number(bits).Add(p.x, o.x), number(bits).Add(p.y, o.y)}
}

func (p point) minus(o point, bits uint) point {
	return point{number(bits).Sub(p.x, o.x), number(bits).Sub(p.y, o.y)}
}

func (p point) half() point {
	return point{new(big.Float).SetMantExp(p.x, -1), new(big.Float).SetMantExp(p.y, -1)}
}

func number(bits uint) *big.Float { return new(big.Float).SetPrec(bits) }

// A wideEdge is held by its start and its vector. Were it held by its two ends,
// rounding errors would grow by a factor at every fold.
type wideEdge struct{ from, along point }

// baseEdge returns Q_0.
func baseEdge() wideEdge { return wideEdge{wide(0, 0), wide(1, 0)} }

// fold returns the legs of the triangle on one side of e (Definition 1).
func (e wideEdge) fold(onRight bool, height *big.Float, alongBits, fromBits uint) [2]wideEdge {
	h := number(alongBits).Set(height)
	if !onRight {
		h.Neg(h)
	}
	half := e.along.half()
	out := point{number(alongBits).Mul(e.along.y, h), number(alongBits).Mul(e.along.x, h.Neg(h))}
	first := half.plus(out, alongBits)
	return [2]wideEdge{{e.from, first}, {e.from.plus(first, fromBits), half.minus(out, alongBits)}}
}
