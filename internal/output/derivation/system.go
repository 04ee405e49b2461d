package derivation

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// The deciders are the polynomials whose signs decide a contact. They are worked out here
// from what the proof prints, and not taken from package contact, so that the two check each other.
const (
	determinant = iota
	numeratorS
	numeratorRestS
	numeratorT
	numeratorRestT
	marginAhead
	marginBehind
	deciders
)

var deciderNames = [deciders]string{"D", "N_s", "N_{1-s}", "N_t", "N_{1-t}", "M_+", "M_-"}

// A system is s·a + t·b = gap.
type system struct {
	a, b, gap curve.Vector
	turn      int // b is a, turned by so many times β
	polys     [deciders]poly.Poly
}

func newSystem(ctx context.Context, e report.Edges) (system, error) {
	end, err := curve.Vertex(ctx, e.Level, new(big.Int).Add(e.I, big.NewInt(1)))
	if err != nil {
		return system{}, err
	}
	start, err := curve.Vertex(ctx, e.Level, e.J)
	if err != nil {
		return system{}, err
	}
	a, b, gap := valid(curve.Edge(e.Level, e.I)), valid(curve.Edge(e.Level, e.J)), end.Sub(start)
	turn := valid(curve.PolarAngle(e.Level, e.J)) - valid(curve.PolarAngle(e.Level, e.I))

	d, s, t := cross(a, b), cross(gap, b), cross(a, gap)
	twiceA, twiceC := a.Add(a), gap.Add(gap).Sub(a).Sub(b)
	polys := [deciders]poly.Poly{d, s, d.Sub(s), t, d.Sub(t), dot(twiceA.Add(twiceC), a),
		dot(twiceA.Sub(twiceC), a)}
	return system{a, b, gap, turn, polys}, nil
}

// cross returns 4/r times v×w.
func cross(v, w curve.Vector) poly.Poly {
	return poly.Poly(v.X).Mul(poly.Poly(w.Y)).Sub(poly.Poly(v.Y).Mul(poly.Poly(w.X)))
}

// dot returns 4 times v·w.
func dot(v, w curve.Vector) poly.Poly {
	rSquared := poly.New(-1, 4)
	return poly.Poly(v.X).Mul(poly.Poly(w.X)).Add(poly.Poly(v.Y).Mul(poly.Poly(w.Y)).Mul(rSquared))
}

// parallelPeriods returns the periods of the angles at which the edges are parallel, if
// they are not always so.
func (s system) parallelPeriods() []int {
	var periods []int
	for m := 3; m <= max(s.turn, -s.turn); m++ {
		if s.turn%m == 0 {
			periods = append(periods, m)
		}
	}
	return periods
}

func (r row) isOnOneLine() bool {
	return slices.Equal(r.signs[numeratorS:marginAhead], []int{0, 0, 0, 0})
}

// kind is the rule that the written proof states.
func (r row) kind() contact.Kind {
	numerators, margins := r.signs[numeratorS:marginAhead], r.signs[marginAhead:]
	switch {
	case slices.Contains(numerators, 1) && slices.Contains(numerators, -1):
		return contact.None
	case !slices.Contains(numerators, 0):
		return contact.Cross
	case !r.isOnOneLine():
		return contact.Touch
	case slices.Contains(margins, -1):
		return contact.None
	case slices.Contains(margins, 0):
		return contact.Touch
	}
	return contact.Overlap
}
