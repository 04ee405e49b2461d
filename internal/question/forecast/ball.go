// Package forecast predicts, mostly in float64, the balls that the checker will compute
// for a cell of angles. It proves nothing: a wrong forecast makes a certificate that
// is rejected.
package forecast

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// A Ball is the forecast of one of the checker's balls.
type Ball struct {
	Centre complex128
	Blur   float64 // its radius, which comes from the width of the cell
	noise  float64 // how far rounding here may have moved the two
}

// roundoff is the noise of one operation on numbers of size 1.
const roundoff = 0x1p-49

func fromWide(b ball.Complex) Ball {
	z := b.Float()
	return Ball{z, b.Radius(), roundoff * (Length(z) + 1)}
}

// Length is a quick |z|, for numbers of moderate size.
func Length(z complex128) float64 { return math.Sqrt(real(z)*real(z) + imag(z)*imag(z)) }

// Radius is at least that of the checker's ball, as seen from Centre.
func (a Ball) Radius() float64 { return a.Blur + a.noise }

func (a Ball) Add(b Ball) Ball { return Ball{a.Centre + b.Centre, a.Blur + b.Blur, a.noise + b.noise} }
func (a Ball) Sub(b Ball) Ball { return Ball{a.Centre - b.Centre, a.Blur + b.Blur, a.noise + b.noise} }

func (a Ball) Mul(b Ball) Ball {
	sizeA, sizeB := Length(a.Centre), Length(b.Centre)
	return Ball{
		Centre: a.Centre * b.Centre,
		Blur:   (sizeA+a.Blur)*b.Blur + sizeB*a.Blur,
		noise:  (sizeA+a.Radius())*b.noise + (sizeB+b.Blur)*a.noise + roundoff*(sizeA*sizeB+1),
	}
}

func (a Ball) Conj() Ball { return Ball{complex(real(a.Centre), -imag(a.Centre)), a.Blur, a.noise} }

// inverse is for a ball that is well clear of zero.
func (a Ball) inverse() Ball {
	size := Length(a.Centre)
	stretch := 1 / (size * (size - a.Radius()))
	return Ball{1 / a.Centre, a.Blur * stretch, a.noise*stretch + roundoff}
}
