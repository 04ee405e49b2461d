package contact

import (
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// Below 180°, the signs of seven polynomials in q² settle the kind of a pair.
// Let a and b be the edges and d lead from the start of b to the end of a, so
// that d = s·a + t·b. Each test is a positive multiple of what stands beside it.
const (
	testParallel = iota // a×b
	testS0              // d×b, which is s·(a×b)
	testS1              // (s - 1)·(a×b)
	testT0              // a×d, which is t·(a×b)
	testT1              // (t - 1)·(a×b)
	testAhead           // m·a - a·a, where m leads from the middle of b to that of a
	testBehind          // m·a + a·a
	pairTests
)

func newPairTests(a, b, d curve.Vector) [pairTests]poly.Poly {
	// Both products drop a factor 1/4, and cross drops √(4q² - 1) as well.
	cross := func(v, w curve.Vector) poly.Poly {
		return poly.Poly(v.X).Mul(poly.Poly(w.Y)).Sub(poly.Poly(v.Y).Mul(poly.Poly(w.X)))
	}
	dot := func(v, w curve.Vector) poly.Poly {
		return poly.Poly(v.X).Mul(poly.Poly(w.X)).Add(poly.Poly(v.Y).Mul(poly.Poly(w.Y)).Mul(poly.New(-1, 4)))
	}
	det, s, t := cross(a, b), cross(d, b), cross(a, d)
	offset, length := dot(d.Add(d).Sub(a).Sub(b), a), dot(a.Add(a), a)
	return [...]poly.Poly{det, s, s.Sub(det), t, t.Sub(det), offset.Sub(length), offset.Add(length)}
}

// kindOf reads the kind from the signs of the tests. It looks at the last two
// only if the edges lie on one line.
func (p *Pair) kindOf(signs []int) Kind {
	// Each product is negative inside the unit interval, and zero at its ends.
	s, t := signs[testS0]*signs[testS1], signs[testT0]*signs[testT1]
	switch {
	case p.neighbours || s > 0 || t > 0:
		return None
	case s < 0 && t < 0:
		return Cross
	case signs[testParallel] != 0:
		return Touch
	}
	// On one line, equally long edges meet if their middles are at most that
	// length apart.
	switch signs[testAhead] * signs[testBehind] {
	case -1:
		return Overlap
	case 0:
		return Touch
	}
	return None
}

// conditionsOf names the tests that vanish on a root and not beside it.
func conditionsOf(on, beside []int) []string {
	if on[testParallel] == 0 {
		if on[testAhead]*on[testBehind] == 0 {
			return []string{"collinear", "end to end"}
		}
		return []string{"collinear"}
	}
	var conditions []string
	for k, condition := range []string{testS0: "s = 0", testS1: "s = 1", testT0: "t = 0", testT1: "t = 1"} {
		if on[k] == 0 && beside[k] != 0 {
			conditions = append(conditions, condition)
		}
	}
	return conditions
}
