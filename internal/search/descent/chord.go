package descent

import (
	"math"
	"sync"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// Near 0° all edges lie almost on one line, and b in float64 tells few of them
// apart. But the imaginary part of a polynomial in ω is -sin α times an integer
// polynomial in v = |1-ω|² (Lemma 7). Small as v is, float64 knows its leading
// digits, and then the lowest terms decide the sign.

// chordDepth is the greatest depth for that polynomial. The sizes of a form's
// coefficients add up to less than 2^(depth+4), and those of S_m to less than
// 2.62^m, so its own stay below 2^53.
const chordDepth = 20

// sines returns the coefficients of S_m(v) = sin mα / sin α, by m.
var sines = sync.OnceValue(func() *[chordDepth + 1][chordDepth]int64 {
	var s [chordDepth + 1][chordDepth]int64
	s[1][0] = 1
	for m := 1; m < chordDepth; m++ { // S_(m+1) = (2 - v)·S_m - S_(m-1)
		below := int64(0)
		for n, c := range s[m] {
			s[m+1][n], below = 2*c-below-s[m-1][n], c
		}
	}
	return &s
})

// chordSquare returns v = 1/q² with a relative error below 2^-50, or else within
// 2^-1000.
func chordSquare(lambda ball.Complex) float64 {
	fraction, exponent := lambda.Mul(lambda.Conj()).Re().Frexp()
	return math.Ldexp(1/fraction, -exponent)
}

// chordSign returns the sign of the imaginary part whose double is given, as by
// smallMap.doubled, or 0 if float64 cannot tell. It needs α < 60°, so that v < 1.
func chordSign(doubled []int64, v float64) int {
	var p [chordDepth]int64
	depth, sines := len(doubled)/2, sines()
	for m := 1; m <= depth; m++ {
		if c := doubled[depth+m]; c != 0 {
			for n, s := range sines[m][:m] {
				p[n] += c * s
			}
		}
	}
	lowest := 0
	for lowest < depth && p[lowest] == 0 {
		lowest++
	}
	// Horner's rule for p/v^lowest. Each of at most 20 steps adds a relative error
	// below 2^-49 to each term. Size is at least 1, which outweighs any underflow.
	var value, size float64
	for n := depth - 1; n >= lowest; n-- {
		value = value*v + float64(p[n])
		size = size*v + math.Abs(float64(p[n]))
	}
	switch tol := 0x1p-44 * size; {
	case value > tol:
		return -1
	case value < -tol:
		return 1
	}
	return 0
}
