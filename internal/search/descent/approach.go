package descent

import (
	"context"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// An end is an end of one edge of a pair, seen from the other edge as [0, 1]. Two edges
// that do not meet are closest at one of their four ends.
type end struct {
	ofFirst bool
	at      int // 0 or 1, on the [0, 1] of which its edge is the image
}

var ends = [...]end{{false, 0}, {false, 1}, {true, 0}, {true, 1}}

// Let the end be the number z. Then the form height() is sign()·Im z, and the form along(x)
// is sign()·(Re z - x).

func (e end) sign() float64 {
	if e.ofFirst {
		return -1
	}
	return 1
}

func (e end) height() form {
	f := e.along(0)
	f.real = false
	return f
}

func (e end) along(x int) form {
	if e.ofFirst {
		return form{shift: e.at, tip: x, turned: true, real: true}
	}
	return form{tip: e.at, shift: x, real: true}
}

// An Approach is the shortest way from an end of one of two edges to the other edge.
// It is for one goroutine.
type Approach struct {
	Level int
	I, J  *big.Int

	frame *Frame
	words Words
	end   end
}

// Enclose returns the square of the way's length, in edge lengths, and where the way
// meets the edges I and J, each on the [0, 1] of which that edge is the image.
func (a *Approach) Enclose(ctx context.Context, prec uint) (square ball.Real, along [2]ball.Real, err error) {
	h, err := a.frame.WideMap(ctx, a.words, prec)
	if err != nil {
		return square, along, err
	}
	square, along = a.measure(h)
	return square, along, nil
}

func (a *Approach) measure(h ballMap) (square ball.Real, along [2]ball.Real) {
	prec := h.B.Prec()
	z := complexValue(a.frame.Stepper(prec), h, a.end.height())
	x, y := z.Re(), z.Im()
	if a.end.ofFirst {
		x = x.Neg()
	}
	foot := x.Max(ball.Int64(0, prec)).Min(ball.Int64(1, prec))
	along = [2]ball.Real{foot, ball.Int64(int64(a.end.at), prec)}
	if a.end.ofFirst {
		along[0], along[1] = along[1], along[0]
	}
	x = x.Sub(foot)
	return x.Mul(x).Add(y.Mul(y)), along
}

// shortest returns the first of the approaches that no other is shorter than. Balls of
// growing precision part the lengths that differ, and polynomials prove the others equal.
func shortest(ctx context.Context, approaches []*Approach) (*Approach, error) {
	deepest := approaches[len(approaches)-1]
	for prec := deepest.frame.Precision(deepest.Level); ; prec *= 2 {
		var err error
		if approaches, err = mayBeShortest(ctx, approaches, prec); err != nil {
			return nil, err
		}
		first, rest := approaches[0], approaches[1:]
		if rest, err = dropEqual(ctx, first, rest); err != nil || len(rest) == 0 {
			return first, err
		}
		approaches = slices.Insert(rest, 0, first)
	}
}

// mayBeShortest leaves out the approaches that balls of one precision show to be longer
// than another.
func mayBeShortest(ctx context.Context, approaches []*Approach, prec uint) (kept []*Approach, err error) {
	squares := make([]ball.Real, len(approaches))
	trail, least := newTrail(approaches[0].frame.Stepper(prec)), 0
	for n, a := range approaches {
		h, err := trail.mapOf(ctx, a.words)
		if err != nil {
			return nil, err
		}
		squares[n], _ = a.measure(h)
		if squares[n].Sub(squares[least]).Sign() < 0 {
			least = n
		}
	}
	for n, a := range approaches {
		if squares[n].Sub(squares[least]).Sign() <= 0 {
			kept = append(kept, a)
		}
	}
	return kept, nil
}

// dropEqual drops approaches from the start of rest, while they are exactly as long as first.
func dropEqual(ctx context.Context, first *Approach, rest []*Approach) ([]*Approach, error) {
	own := first.exact(ctx)
	for len(rest) > 0 {
		other := rest[0].exact(ctx)
		equal := own.equals(other)
		if err := ctx.Err(); err != nil || !equal {
			return rest, err
		}
		rest = rest[1:]
	}
	return nil, nil
}

// IsRational reports whether the length, which lies in a narrow ball, is a rational number.
// It is then 1/2 or 1, since the square of twice the length is an algebraic integer.
func (a *Approach) IsRational(ctx context.Context, length ball.Real) (bool, error) {
	doubled := length.Add(length)
	halves := doubled.Round()
	if halves.Sign() == 0 || doubled.Sub(ball.Int(halves, length.Prec())).Sign() != 0 {
		return false, nil
	}
	want := poly.Laurent{Coefficients: []*big.Int{halves.Mul(halves, halves)}}
	difference := a.exact(ctx).doubledSquare().Sub(want)
	return a.frame.Root.Vanishes(difference.Coefficients), ctx.Err()
}

// An exactApproach gives the length of an approach as a polynomial. Its results are
// meaningless once its context has ended.
type exactApproach struct {
	*Approach
	ctx context.Context
	// The way ends at the foot, 0 or 1, of the other edge, or meets its inside at a right angle.
	foot          int
	perpendicular bool
	vector        *poly.Laurent // made on demand
}

func (a *Approach) exact(ctx context.Context) *exactApproach {
	signs := a.frame.signFinder(ctx, a.words)
	side := func(x int) float64 { return a.end.sign() * float64(signs.sign(a.end.along(x))) }
	e := &exactApproach{Approach: a, ctx: ctx}
	switch {
	case side(0) <= 0:
		e.foot = 0
	case side(1) >= 0:
		e.foot = 1
	default:
		e.perpendicular = true
	}
	return e
}

// parts names the two parts of the curve that the way joins: 2k is vertex k, and
// 2k + 1 is the inside of edge k.
func (e *exactApproach) parts() [2]string {
	offsets := [2]int{2 * e.foot, 2 * e.end.at}
	if e.perpendicular {
		offsets[0] = 1
	}
	if e.end.ofFirst {
		offsets[0], offsets[1] = offsets[1], offsets[0]
	}
	var names [2]string
	for n, edge := range [2]*big.Int{e.I, e.J} {
		if edge.Bit(0) == 1 { // the word of an odd edge runs against the curve
			offsets[n] = 2 - offsets[n]
		}
		part := new(big.Int).Lsh(edge, 1)
		names[n] = part.Add(part, big.NewInt(int64(offsets[n]))).Text(16)
	}
	return names
}

// doubled returns a number whose modulus is twice the length.
func (e *exactApproach) doubled() poly.Laurent {
	if e.vector == nil {
		h, _ := exactMap(e.ctx, e.words)
		z := complexValue(exactStepper, h, e.end.along(e.foot))
		vector := z.Add(z)
		if e.perpendicular {
			vector = z.Sub(z.Conj())
		}
		e.vector = &vector
	}
	return *e.vector
}

func (e *exactApproach) doubledSquare() poly.Laurent { return e.doubled().Mul(e.doubled().Conj()) }

// equals reports whether two lengths are equal. A product of deep polynomials is
// slow, so it first tries the two commonest cases.
func (e *exactApproach) equals(other *exactApproach) bool {
	vanishes := func(z poly.Laurent) bool { return e.frame.Root.Vanishes(z.Coefficients) }
	switch {
	case e.parts() == other.parts():
		return true
	case e.perpendicular && other.perpendicular:
		return vanishes(e.doubled().Sub(other.doubled())) || vanishes(e.doubled().Add(other.doubled()))
	}
	return vanishes(e.doubledSquare().Sub(other.doubledSquare()))
}
