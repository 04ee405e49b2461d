package proof

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/ball"
)

// A rough is a float64 forecast of a ball that the checker will compute. Its
// radius is padded, so that what holds for it should hold for the checker too.
// It proves nothing.
type rough struct {
	z complex128
	r float64
}

const (
	padFactor = 1 + 0x1p-12
	padTerm   = 0x1p-46
)

func forecast(b ball.Complex) rough { return rough{b.Float(), b.Radius()*padFactor + padTerm} }

func length(z complex128) float64 { return math.Sqrt(real(z)*real(z) + imag(z)*imag(z)) }

func (a rough) plus(b rough) rough  { return rough{a.z + b.z, a.r + b.r} }
func (a rough) minus(b rough) rough { return rough{a.z - b.z, a.r + b.r} }
func (a rough) conj() rough         { return rough{complex(real(a.z), -imag(a.z)), a.r} }

func (a rough) times(b rough) rough {
	return rough{a.z * b.z, (length(a.z)+a.r)*b.r + length(b.z)*a.r + padTerm}
}

func (a rough) inverse() rough {
	size := length(a.z)
	return rough{1 / a.z, a.r/(size*(size-a.r)) + padTerm}
}

var one = rough{z: 1}
