package contact

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// A Pair is two edges I and J of one level, at all angles at once. Their lines
// meet at
//
//	P(I+1) - s·(edge I) = P(J) + t·(edge J),
//
// so s runs back from the end of edge I and t forward from the start of edge J,
// as in the paper. A Pair comes from [NewPair], and is safe for concurrent use.
type Pair struct {
	level      int // at least 1, but in the zero value
	neighbours bool
	tests      [pairTests]poly.Poly
	s, t       poly.Surd // in lowest terms; empty if always parallel
}

// NewPair returns the pair of two different edges, in either order, of a level
// up to 500.
func NewPair(ctx context.Context, level int, i, j *big.Int) (*Pair, error) {
	return Strip{}.NewPair(ctx, level, i, j)
}

// NewPair is [NewPair] for another folding.
func (s Strip) NewPair(ctx context.Context, level int, i, j *big.Int) (*Pair, error) {
	if level > limits.PairLevel {
		return nil, badinput.Errorf("level %d is too high for the formulas of a pair: give a level up to %d",
			level, limits.PairLevel)
	}
	a, err := s.Folds.Edge(level, i)
	if err != nil {
		return nil, err
	}
	b, err := s.Folds.Edge(level, j)
	if err != nil {
		return nil, err
	}
	if i.Cmp(j) == 0 {
		return nil, errSameEdge(i)
	}
	startI, err := s.Folds.Vertex(ctx, level, i)
	if err != nil {
		return nil, err
	}
	startJ, err := s.Folds.Vertex(ctx, level, j)
	if err != nil {
		return nil, err
	}
	p := &Pair{
		level:      level,
		neighbours: new(big.Int).Sub(i, j).BitLen() == 1,
		tests:      newPairTests(a, b, startI.Add(a).Sub(startJ)),
	}
	if det := p.tests[testParallel]; len(det) > 0 {
		p.s.Num, p.s.Den = poly.Reduce(p.tests[testS0], det)
		p.t.Num, p.t.Den = poly.Reduce(p.tests[testT0], det)
	}
	return p, nil
}

// check refuses a pair that does not come from [NewPair].
func (p *Pair) check() error {
	if p == nil || p.level == 0 {
		return badinput.Errorf("the pair has no edges: take it from NewPair")
	}
	return nil
}

func errSameEdge(k *big.Int) error {
	return badinput.Errorf("edge %s is given twice: give two different edges", badinput.Clip(k.String()))
}

// Neighbours reports whether one edge follows the other. Such edges share their
// vertex and nothing else, which is not a contact.
func (p *Pair) Neighbours() bool { return p != nil && p.neighbours }

// Solution returns s and t, or false if the edges are parallel at every angle.
func (p *Pair) Solution() (s, t Fraction, ok bool) {
	if p == nil {
		return Fraction{}, Fraction{}, false
	}
	export := func(v poly.Surd) Fraction {
		return Fraction{curve.Polynomial(v.Num.Clone()), curve.Polynomial(v.Den.Clone())}
	}
	return export(p.s), export(p.t), len(p.s.Den) > 0
}

// A Fraction is a rational function of q in lowest terms.
type Fraction struct {
	Num, Den curve.Polynomial
}

// String writes f as in "(1 - q^2) / (q^4 (1 - 3q^2))".
func (f Fraction) String() string {
	num, den := poly.From(f.Num), poly.From(f.Den)
	if den.Equal(poly.New(1)) {
		return num.String()
	}
	return "(" + num.String() + ") / (" + den.Factored(poly.Poly.String) + ")"
}

// LaTeX is [Fraction.String] for math mode.
func (f Fraction) LaTeX() string {
	num, den := poly.From(f.Num), poly.From(f.Den)
	if den.Equal(poly.New(1)) {
		return num.LaTeX()
	}
	return `\frac{` + num.LaTeX() + "}{" + den.Factored(poly.Poly.LaTeX) + "}"
}

// A Meeting is how a pair lies at one angle.
type Meeting struct {
	Kind Kind
	// S and T are correctly rounded decimals; a tie goes away from zero. They
	// are empty where the edges are parallel. Kind is exact, and so tells apart
	// values that round alike.
	S, T string
}

// At returns the kind of contact at one angle, and s and t to so many places.
func (p *Pair) At(ctx context.Context, a angle.Angle, places int) (Meeting, error) {
	if err := p.check(); err != nil {
		return Meeting{}, err
	}
	if err := limits.CheckDigits(places); err != nil {
		return Meeting{}, err
	}
	if err := limits.CheckMagnitude(p.level, a.Degrees()); err != nil {
		return Meeting{}, err
	}
	if a.Cmp(angle.Angle{}) == 0 {
		return Meeting{}, nil // the flat strip, where the tests do not apply
	}
	u := poly.At(a.Degrees())
	var signs [pairTests]int
	var err error
	for k, test := range p.tests {
		if k == testAhead && signs[testParallel] != 0 {
			break
		}
		if signs[k], err = u.Sign(ctx, test); err != nil {
			return Meeting{}, err
		}
	}
	meeting := Meeting{Kind: p.kindOf(signs[:])}
	if signs[testParallel] == 0 {
		return meeting, nil
	}
	if meeting.S, err = u.Round(ctx, p.s, places); err != nil {
		return Meeting{}, err
	}
	if meeting.T, err = u.Round(ctx, p.t, places); err != nil {
		return Meeting{}, err
	}
	return meeting, nil
}
