package curve

import (
	"context"
	"fmt"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// A Polynomial is the sum of p[k]·q^(2k): odd powers of q never occur. A nil
// coefficient counts as 0. No result has one, and there the zero polynomial is empty.
type Polynomial []*big.Int

// String writes p with rising powers, as in "1 - 4q^2 + 3q^4".
func (p Polynomial) String() string { return poly.From(p).String() }

// LaTeX is [Polynomial.String] for math mode.
func (p Polynomial) LaTeX() string { return poly.From(p).LaTeX() }

// Cos returns the C with cos mβ = C/(2q^|m|), for |m| up to 20,000. With [Sin]
// it extends the paper's conversion formulas to every m.
func Cos(m int) (Polynomial, error) {
	if err := checkMultiple(m); err != nil {
		return nil, err
	}
	return Polynomial(poly.Cosine(max(m, -m))), nil
}

// Sin returns the S with sin mβ = S·√(4q² - 1)/(2q^|m|), for |m| up to 20,000.
func Sin(m int) (Polynomial, error) {
	if err := checkMultiple(m); err != nil {
		return nil, err
	}
	if m < 0 {
		return Polynomial(poly.Sine(-m).Neg()), nil
	}
	return Polynomial(poly.Sine(m)), nil
}

// checkMultiple admits the angle between any two edges of one level.
func checkMultiple(m int) error {
	return limits.Check("multiple of β", m, -2*limits.Level, 2*limits.Level)
}

// A Vector is the point (X/2, Y/2·√(4q² - 1)), the form in which the paper
// writes every vertex and edge. The zero value is the origin.
type Vector struct {
	X, Y Polynomial
}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return v.combine(w, poly.Poly.Add) }

// Sub returns v - w.
func (v Vector) Sub(w Vector) Vector { return v.combine(w, poly.Poly.Sub) }

func (v Vector) combine(w Vector, op func(a, b poly.Poly) poly.Poly) Vector {
	return Vector{Polynomial(op(poly.From(v.X), poly.From(w.X))), Polynomial(op(poly.From(v.Y), poly.From(w.Y)))}
}

// Formulas writes the two coordinates, as in "(1 - 2q^2)/2" and
// "(-1) sqrt(4q^2 - 1)/2".
func (v Vector) Formulas() (x, y string) {
	x, y = "0", "0"
	if len(poly.From(v.X)) > 0 {
		x = fmt.Sprintf("(%s)/2", v.X)
	}
	if len(poly.From(v.Y)) > 0 {
		y = fmt.Sprintf("(%s) sqrt(4q^2 - 1)/2", v.Y)
	}
	return x, y
}

// String writes v as "(x, y)", with the coordinates of [Vector.Formulas].
func (v Vector) String() string {
	x, y := v.Formulas()
	return "(" + x + ", " + y + ")"
}

// Decimals returns the coordinates at one angle, correctly rounded to so many
// places, at most 10,000. A tie goes away from zero.
func (v Vector) Decimals(ctx context.Context, a angle.Angle, places int) (x, y string, err error) {
	px, py := poly.From(v.X), poly.From(v.Y)
	if err := limits.CheckDigits(places); err != nil {
		return "", "", err
	}
	if err := limits.CheckMagnitude(2*max(px.Degree(), py.Degree()), a.Degrees()); err != nil {
		return "", "", err
	}
	u, two := poly.At(a.Degrees()), poly.New(2)
	if x, err = u.Round(ctx, poly.Surd{Num: px, Den: two}, places); err != nil {
		return "", "", err
	}
	if y, err = u.Round(ctx, poly.Surd{Num: py, Den: two, Radicand: poly.New(-1, 4)}, places); err != nil {
		return "", "", err
	}
	return x, y, nil
}
