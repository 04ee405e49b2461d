package descent

import "math/cmplx"

// Where ω has a low degree, a form that is not zero cannot be very small: there is a gap
// around zero. Then float64 alone proves the many touches. docs/method.md has the proof.

const (
	gapOrders = 64 // beyond this order of ω, gaps are too narrow to serve
	gapDepths = 64
)

// HasGap reports whether a form of some depth is zero if it is computed within ±tol, with an
// error of at most tol.
func (w *Walker) HasGap(depth int, tol float64) bool {
	if order := w.Tree.Root.Order(); order < 3 || order > gapOrders || depth > gapDepths {
		return false
	}
	if w.gaps == nil {
		w.gaps = w.Tree.gaps()
	}
	return 2*tol < w.gaps[depth]
}

// gaps returns, by depth, a lower bound on the modulus of each form that is not zero.
//
// Twice a form, times i if it is an imaginary part, is an algebraic integer. Unless it is
// zero, the moduli of its conjugates have a product of at least 1. They are the same form
// at the other primitive roots ω^a, and a and -a give equal moduli.
func (f *Frame) gaps() []float64 {
	gaps := make([]float64, gapDepths+1)
	for depth := range gaps {
		gaps[depth] = 0.5
	}
	turns, order := f.Turns(), f.Root.Order()
	for a := 2; 2*a < order; a++ {
		if !f.Root.IsPrimitive(a) {
			continue
		}
		growth := cmplx.Abs(1-turns.At(a)) + 0x1p-48
		size := 0.0 // of b at this root
		for depth := range gaps {
			gaps[depth] /= 2 * (size + 2) * up
			size = growth * (size + 2) * up
		}
	}
	return gaps
}

// KindWithGap classifies the map z ↦ turn·z + b of two edges that the kernel has marked as
// meeting but not as crossing, where a form within tol of 0 is 0. Then each edge reaches
// the line of the other, and some end lies on it.
func KindWithGap(b, turn complex128, parallel bool, tol float64) Kind {
	if !parallel {
		return Touch
	}
	return collinearKind(b, turn, tol)
}

func collinearKind(b, turn complex128, tol float64) Kind {
	// The length of what they share is 1 or a form.
	switch from, to := SharedPart(b, turn); {
	case to-from > tol:
		return Overlap
	case to-from < -tol:
		return None
	}
	return Touch
}

// SharedPart returns what [0, 1] shares with its image under z ↦ turn·z + b, which
// lies on the same line.
func SharedPart(b, turn complex128) (from, to float64) {
	// Go's min and max are slower, as they mind NaN.
	from, to = real(b), real(b)+real(turn)
	if to < from {
		from, to = to, from
	}
	if from < 0 {
		from = 0
	}
	if to > 1 {
		to = 1
	}
	return from, to
}
