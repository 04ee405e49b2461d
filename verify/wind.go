package verify

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// checkWind tests that two arcs of the limit curve meet at every angle of the
// cell (Lemma 15).
func (c *cellCheck) checkWind(l windLine) error {
	if err := l.checkNoNeighbours(1); err != nil {
		return fmt.Errorf("the pieces must share no parameter: %w", err)
	}
	if len(c.discs) == 0 {
		return errors.New("the arcs cannot be covered, since there is no disc")
	}
	d, err := newDescent(c.ctx, c.cell, newArithmetic(128+c.denominatorBits()+l.level, c.sizes))
	if err != nil {
		return err
	}
	lambda, err := d.lambda()
	if err != nil {
		return err
	}
	h := new(motion)
	for _, next := range l.digits("L") {
		if err := c.ctx.Err(); err != nil {
			return err
		}
		d.step(h, h, next)
	}

	curve := limitCurve{d.arithmetic, c.ctx, lambda, new(ball).conj(lambda), d.outerBall(c.discs[0])}
	a, err := curve.enclose(l.first, wholeCurve(new(ball), d.one))
	if err != nil {
		return err
	}
	b, err := curve.enclose(l.second, wholeCurve(&h.b, d.power(h.k)))
	if err != nil {
		return err
	}
	winding, err := curve.windingNumber(rim(a, b))
	if err != nil {
		return err
	}
	if winding == 0 {
		return errors.New("the winding number is 0, so the arcs are not shown to meet")
	}
	return nil
}

// A limitCurve encloses parts of the limit curve, for all angles of a cell.
type limitCurve struct {
	*arithmetic
	ctx               context.Context
	lambda, conjugate *ball
	disc              *ball // which holds the whole curve (Lemma 13)
}

// A part is the image of the limit curve under z ↦ o + e·z. It has the parameter
// u at z = 0, and v at z = 1.
type part struct {
	o, e *ball
	u, v parameter
}

func wholeCurve(o, e *ball) part { return part{o, e, 0, 1 << parameterBits} }

func (p part) low() parameter  { return min(p.u, p.v) }
func (p part) high() parameter { return max(p.u, p.v) }

// halves returns the halves with the digits 0 and 1.
func (c limitCurve) halves(p part) (zero, one part) {
	middle := (p.u + p.v) / 2
	zero = part{p.o, c.mul(new(ball), p.e, c.lambda), p.u, middle}

	e := c.mul(new(ball), p.e, c.conjugate)
	one = part{new(ball).add(p.o, p.e), e.sub(new(ball), e), p.v, middle}
	return zero, one
}

// pointAt returns the point of a part at one of its parameters.
func (c limitCurve) pointAt(p part, s parameter) *ball {
	switch s {
	case p.u:
		return p.o
	case p.v:
		return new(ball).add(p.o, p.e)
	}
	zero, one := c.halves(p)
	if zero.low() <= s && s <= zero.high() {
		return c.pointAt(zero, s)
	}
	return c.pointAt(one, s)
}

// An enclosedArc has balls for the ends of an arc, and for its stretches in order.
type enclosedArc struct {
	start, end *ball
	cover      []*ball
}

func (c limitCurve) enclose(a arc, whole part) (enclosedArc, error) {
	r := coverReader{limitCurve: c, arc: a, rest: a.cover}
	if err := r.tree(whole); err != nil {
		return enclosedArc{}, err
	}
	if r.rest != "" {
		return enclosedArc{}, errors.New("a cover has symbols left over")
	}
	return enclosedArc{c.pointAt(whole, a.from), c.pointAt(whole, a.to), r.balls}, nil
}

type coverReader struct {
	limitCurve
	arc
	rest  string // the symbols that are not yet read
	balls []*ball
}

// tree reads the cover of one part.
func (r *coverReader) tree(p part) error {
	if p.high() <= r.from || p.low() >= r.to {
		return nil
	}
	if r.rest == "" {
		return errors.New("a cover ends too soon")
	}
	symbol := r.rest[0]
	r.rest = r.rest[1:]
	switch {
	case symbol == '.' && len(r.balls) == maxCover:
		return pastLimit("a cover has more than %d discs", maxCover)
	case symbol == '.':
		z := r.mul(new(ball), p.e, r.disc)
		r.balls = append(r.balls, z.add(p.o, z))
		return r.ctx.Err()
	case symbol != '2':
		return fmt.Errorf("a cover has the unknown symbol %q", symbol)
	case p.high()-p.low() == 1:
		return fmt.Errorf("a cover is more than %d halvings deep", parameterBits)
	}
	lower, upper := r.halves(p)
	if p.u > p.v {
		lower, upper = upper, lower
	}
	if err := r.tree(lower); err != nil {
		return err
	}
	return r.tree(upper)
}

// A difference stands for the ball a - b.
type difference struct{ a, b *ball }

// rim returns the chain of balls that holds A(s) - B(t) along the border of the
// rectangle of parameters.
func rim(a, b enclosedArc) []difference {
	var chain []difference
	for _, stretch := range a.cover {
		chain = append(chain, difference{stretch, b.start})
	}
	for _, stretch := range b.cover {
		chain = append(chain, difference{a.end, stretch})
	}
	for _, stretch := range slices.Backward(a.cover) {
		chain = append(chain, difference{stretch, b.end})
	}
	for _, stretch := range slices.Backward(b.cover) {
		chain = append(chain, difference{a.start, stretch})
	}
	return chain
}

// windingNumber tests that each ball of a closed chain misses 0, and returns how
// often the polygon of their centres winds about it.
func (c limitCurve) windingNumber(chain []difference) (int, error) {
	last := chain[len(chain)-1]
	m, n := new(ball).sub(last.a, last.b), new(ball)
	winding := 0
	for _, next := range chain {
		if err := c.ctx.Err(); err != nil {
			return 0, err
		}
		n.sub(next.a, next.b)
		if c.compareSize(n, &n.r) <= 0 {
			return 0, notShown("a disc of one arc is not shown to miss an end of the other")
		}
		winding += crossing(m, n)
		m, n = n, m
	}
	return winding, nil
}

// crossing returns 1 if the segment from the centre of m to that of n crosses the
// positive real axis upwards, -1 if downwards, and otherwise 0.
func crossing(m, n *ball) int {
	startsAbove, endsAbove := m.y.Sign() > 0, n.y.Sign() > 0
	if startsAbove == endsAbove {
		return 0
	}
	cross := new(big.Int).Mul(&m.x, &n.y)
	cross.Sub(cross, new(big.Int).Mul(&m.y, &n.x))
	switch {
	case endsAbove && cross.Sign() > 0:
		return 1
	case startsAbove && cross.Sign() < 0:
		return -1
	}
	return 0
}
