package cycle

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Root is an angle at which a polynomial vanishes.
type Root struct {
	Polynomial poly.Poly // in u = q²

	root    poly.Root
	degrees *big.Rat // if that is rational
	near    *big.Rat // the lower end of its bracket with many places
}

// Equal reports whether two roots agree to 60 places. The search takes such roots for one.
func (r Root) Equal(other Root) bool { return r.near.Cmp(other.near) == 0 }

// InV returns the polynomial in v = 1/u.
func (r Root) InV() poly.Poly { return reversed(r.Polynomial) }

// Bracket returns the nearest decimals of so many places below and above the angle.
func (r Root) Bracket(ctx context.Context, places int) (lo, hi *big.Rat, err error) {
	scale := poly.Pow10(places)
	below, above := new(big.Int), new(big.Int)
	if r.degrees == nil {
		below, err = r.root.Floor(ctx, places)
		if err != nil {
			return nil, nil, err
		}
		above.Add(below, big.NewInt(1))
	} else {
		scaled := new(big.Int).Mul(r.degrees.Num(), scale)
		above.Div(scaled, r.degrees.Denom()).Add(above, big.NewInt(1))
		below.Div(below.Sub(scaled, big.NewInt(1)), r.degrees.Denom())
	}
	return new(big.Rat).SetFrac(below, scale), new(big.Rat).SetFrac(above, scale), nil
}

// condition returns the polynomial in v that vanishes where the round leaves b as it is.
func (b branch) condition() poly.Poly {
	stepper := fold.NewStepper(poly.Omega)
	before := follow(stepper, stepper.Identity(), b.steps)
	change := follow(stepper, before, b.round).B.Sub(before.B)

	// Horner's rule with ω² = (2 - v)·ω - 1 gives the change as x + y·ω, but for a
	// power of ω. As x and y are real, it vanishes only where both do.
	var x, y poly.Poly
	for _, c := range slices.Backward(change.Coefficients) {
		x, y = poly.From([]*big.Int{c}).Sub(y), x.Add(y.Mul(poly.New(2, -1)))
	}
	return poly.GCD(x, y)
}

func follow[T fold.Number[T]](s *fold.Stepper[T], h fold.Map[T], steps []fold.Step) fold.Map[T] {
	for _, step := range steps {
		h = s.Child(h, step)
	}
	return h
}

// reversed turns a polynomial in u into one in v = 1/u, and back.
func reversed(p poly.Poly) poly.Poly {
	coefficients := slices.Clone(p)
	slices.Reverse(coefficients)
	return poly.Trim(coefficients)
}

// rootsWithin returns the angles from lo to hi at which a polynomial in v vanishes.
func rootsWithin(ctx context.Context, inV poly.Poly, lo, hi *big.Rat) ([]Root, error) {
	chart, err := poly.Chart(ctx, []poly.Poly{reversed(inV)})
	if err != nil {
		return nil, err
	}
	var roots []Root
	for _, part := range chart {
		if part.Root == nil {
			continue
		}
		r := Root{root: *part.Root}
		r.degrees, r.Polynomial, err = r.root.Identify(ctx)
		if err != nil {
			return nil, err
		}
		r.near, _, err = r.Bracket(ctx, 60)
		if err != nil {
			return nil, err
		}
		if lo.Cmp(r.near) <= 0 && r.near.Cmp(hi) <= 0 {
			roots = append(roots, r)
		}
	}
	return roots, nil
}
