package ball

import (
	"math"
	"math/big"
)

// Arcsin encloses the arcsines, in degrees, of the points of y in [0, 1].
func Arcsin(y Real) Real {
	prec := y.prec
	cos := Int64(1, prec).Sub(y.Mul(y)).Sqrt()

	// Any guess in [0°, 90°] is sound, and a good one makes the result tight.
	guess := new(big.Rat)
	if prec <= 128 {
		guess.SetFloat64(math.Atan2(y.Float(), cos.Float()) * 180 / math.Pi)
	} else {
		rough := Arcsin(y.WithPrec(prec/3 + 32))
		guess, _ = Real{rough.mid, zero, rough.prec}.Bounds()
	}
	if right := big.NewRat(90, 1); guess.Cmp(right) > 0 {
		guess = right
	} else if guess.Sign() < 0 {
		guess.SetInt64(0)
	}

	// The guess is off by δ with |δ| ≤ π/2, and there |δ - sin δ| ≤ |sin δ|³.
	z := Cis(guess, prec)
	delta := y.Mul(z.Re()).Sub(cos.Mul(z.Im()))
	size := add(abs(delta.mid), delta.rad)
	cube := mul(size, mul(size, size))
	delta.rad = add(delta.rad, add(cube.Rsh(cube, 2*prec), one))
	off, ok := delta.MulInt(big.NewInt(180)).Quo(Pi(prec))
	if !ok {
		return Dyadic(zero, Int64(90, prec).mid, prec)
	}
	return Rat(guess, prec).Add(off)
}
