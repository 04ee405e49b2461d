package sweep

import (
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A floatStep is the step of a pick's code, laid out for a loop without branches.
type floatStep struct {
	factor       complex128
	x            float64
	vHalf, wHalf uint64
	yMask        int // all ones if y = 1
	turn         int32
}

type floatSteps [pickCodes]floatStep

func newFloatSteps(f *descent.Frame, letter fold.Letter) (steps floatSteps) {
	for code := range steps {
		step := letter.Step(code % fold.Lanes)
		steps[code] = floatStep{
			factor: f.Factor(step), x: float64(step.X), yMask: -step.Y, turn: int32(step.Turn()),
			vHalf: uint64(code >> 3), wHalf: uint64(code >> 2 & 1),
		}
	}
	return steps
}

// children takes the picked steps by the very operations of package position, so that the
// digits of a position do not depend on how its contact was found. That adds less error than
// a layer allows for.
func (f *Finder) children(s *descent.Layer, parents []descent.Node, picks []pick) []descent.Node {
	kids := slices.Grow(f.kids[s.Depth][:0], len(picks))[:len(picks)]
	f.kids[s.Depth] = kids
	steps, turns := &f.steps[s.Letter], &f.turns
	for n, p := range picks {
		parent, step, kid := &parents[p.parent()], &steps[p%pickCodes], &kids[n]
		sum := parent.B + turns[slot(parent.K)&step.yMask]
		kid.B = position.Times(complex(real(sum)-step.x, imag(sum)), step.factor)
		kid.K = parent.K + step.turn
		kid.V = 2*parent.V + step.vHalf
		kid.W = 2*parent.W + step.wHalf
	}
	return kids
}
