package proof

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// A forecast predicts, in float64, a ball that the checker will compute. It
// proves nothing: a wrong forecast makes a certificate that is rejected.
type forecast struct {
	z     complex128 // the ball's centre
	blur  float64    // its radius, which comes from the width of the cell
	noise float64    // how far rounding here may have moved the two
}

// roundoff is the noise of one operation on numbers of size 1.
const roundoff = 0x1p-49

var one = forecast{z: 1}

func forecastOf(b ball.Complex) forecast {
	z := b.Float()
	return forecast{z, b.Radius(), roundoff * (length(z) + 1)}
}

func square(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }
func length(z complex128) float64 { return math.Sqrt(square(z)) }

// radius is at least that of the checker's ball, as seen from z.
func (a forecast) radius() float64 { return a.blur + a.noise }

func (a forecast) Add(b forecast) forecast {
	return forecast{a.z + b.z, a.blur + b.blur, a.noise + b.noise}
}

func (a forecast) Sub(b forecast) forecast {
	return forecast{a.z - b.z, a.blur + b.blur, a.noise + b.noise}
}

func (a forecast) Mul(b forecast) forecast {
	sizeA, sizeB := length(a.z), length(b.z)
	return forecast{
		z:     a.z * b.z,
		blur:  (sizeA+a.blur)*b.blur + sizeB*a.blur,
		noise: (sizeA+a.radius())*b.noise + (sizeB+b.blur)*a.noise + roundoff*(sizeA*sizeB+1),
	}
}

func (a forecast) conj() forecast {
	return forecast{complex(real(a.z), -imag(a.z)), a.blur, a.noise}
}

// inverse is for a forecast that is well clear of zero.
func (a forecast) inverse() forecast {
	size := length(a.z)
	stretch := 1 / (size * (size - a.radius()))
	return forecast{1 / a.z, a.blur * stretch, a.noise*stretch + roundoff}
}
