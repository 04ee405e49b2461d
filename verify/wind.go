package verify

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// checkWind tests that two arcs of the curve meet at every angle of the cell
// (Lemma 15).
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
	for _, next := range l.digits(l.folds, l.phase) {
		if err := c.ctx.Err(); err != nil {
			return err
		}
		d.step(h, h, next)
	}

	curve := enclosedCurve{
		arithmetic: d.arithmetic,
		ctx:        c.ctx,
		lambda:     lambda,
		conjugate:  new(ball).conj(lambda),
		folds:      l.folds,
	}
	for _, disc := range c.discs {
		curve.discs = append(curve.discs, d.outerBall(disc))
	}
	a, err := curve.enclose(l.first, wholeCurve(new(ball), d.one, l.phase))
	if err != nil {
		return err
	}
	b, err := curve.enclose(l.second, wholeCurve(&h.b, d.power(h.k), l.phase))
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

	// The first polygon that has all these parts, and the right phase, meets itself.
	deeper := max(a.halvings, b.halvings)
	for deeper%len(l.folds) != l.phase {
		deeper++
	}
	return c.checkLevel(l.level + deeper)
}

// An enclosedCurve has balls for the parts of a folding's polygons and limit, for
// all angles of a cell.
type enclosedCurve struct {
	*arithmetic
	ctx               context.Context
	lambda, conjugate *ball
	folds             string
	discs             []*ball // one for all phases, or one for each
}

// A part is the image under z ↦ o + e·z of the curve of a phase. It has the
// parameter u at z = 0, and v at z = 1.
type part struct {
	o, e  *ball
	u, v  parameter
	phase int
}

func wholeCurve(o, e *ball, phase int) part { return part{o, e, 0, 1 << parameterBits, phase} }

func (p part) low() parameter  { return min(p.u, p.v) }
func (p part) high() parameter { return max(p.u, p.v) }

// halves returns the halves with the digits 0 and 1.
func (c enclosedCurve) halves(p part) (zero, one part) {
	phase := (p.phase + len(c.folds) - 1) % len(c.folds)
	forZero, forOne := c.lambda, c.conjugate
	if c.folds[phase] == 'R' {
		forZero, forOne = c.conjugate, c.lambda
	}
	middle := (p.u + p.v) / 2
	zero = part{p.o, c.mul(new(ball), p.e, forZero), p.u, middle, phase}

	e := c.mul(new(ball), p.e, forOne)
	one = part{new(ball).add(p.o, p.e), e.sub(new(ball), e), p.v, middle, phase}
	return zero, one
}

// pointAt returns the point of a part at one of its parameters.
func (c enclosedCurve) pointAt(p part, s parameter) *ball {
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
	halvings   int // the most that lead to an end, or to a part of the cover
}

func (c enclosedCurve) enclose(a arc, whole part) (enclosedArc, error) {
	r := coverReader{enclosedCurve: c, arc: a, rest: a.cover}
	if err := r.tree(whole); err != nil {
		return enclosedArc{}, err
	}
	if r.rest != "" {
		return enclosedArc{}, errors.New("a cover has symbols left over")
	}
	return enclosedArc{
		start:    c.pointAt(whole, a.from),
		end:      c.pointAt(whole, a.to),
		cover:    r.balls,
		halvings: max(r.halvings, a.from.places(), a.to.places()),
	}, nil
}

type coverReader struct {
	enclosedCurve
	arc
	rest     string // the symbols that are not yet read
	balls    []*ball
	halvings int // the most that have led to a part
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
		r.halvings = max(r.halvings, (p.high() - p.low()).places())
		z := r.mul(new(ball), p.e, r.discs[p.phase%len(r.discs)])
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
func (c enclosedCurve) windingNumber(chain []difference) (int, error) {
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
