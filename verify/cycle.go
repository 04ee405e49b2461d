package verify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// A cycle has the balls of Lemma 20, for all angles of one cell.
type cycle struct {
	*cellCheck
	*descent
	value    *ball // of F(v)
	branches []branch
}

// A branch is an open node with its round.
type branch struct {
	*node
	round   words
	winding int    // a
	motion  motion // before the round
	growth  *ball  // M
	weight  *ball  // W
}

// checkCycle has the tests of Lemmas 20 to 22.
func (c *cellCheck) checkCycle(l cycleLine) error {
	if c.lo.Cmp(degrees(60)) <= 0 || c.isPoint() || c.hi.Cmp(degrees(180)) == 0 {
		return errors.New("the cell of a cycle must be a range between 60° and 180°, without those two")
	}
	if len(l.rounds) != len(c.open) {
		return fmt.Errorf("there are %d rounds for %d open pairs", len(l.rounds), len(c.open))
	}
	d, err := c.descentOfCell()
	if err != nil {
		return err
	}
	y := &cycle{cellCheck: c, descent: d}
	if err := y.checkRoot(l.factor); err != nil {
		return err
	}
	for n, round := range l.rounds {
		if err := y.addBranch(c.open[n], round, l.factor); err != nil {
			return err
		}
	}
	for _, t := range slices.Concat([]trial{l.near}, l.windows, l.below, l.above) {
		if err := y.checkTrial(t); err != nil {
			return fmt.Errorf("in the trial of line %d: %w", t.number, err)
		}
	}
	switch {
	case l.windows != nil:
		return y.checkWindows(l)
	case l.below != nil:
		return y.checkSides(l)
	}
	return nil
}

// checkRoot tests that F(v) rises through 0, and keeps its ball.
func (y *cycle) checkRoot(f polynomial) error {
	pi, err := y.pi(y.ctx)
	if err != nil {
		return err
	}
	atLo, err := y.omega(y.ctx, pi, y.lo, y.lo)
	if err != nil {
		return err
	}
	atHi, err := y.omega(y.ctx, pi, y.hi, y.hi)
	if err != nil {
		return err
	}
	if !y.evaluate(f, y.vOf(atLo)).isLeft() || !y.evaluate(f, y.vOf(atHi)).isRight() {
		return notShown("the polynomial is not shown to change its sign, from below 0 to above")
	}
	v := y.vOf(y.power(1))
	if !y.evaluate(f.derivative(), v).isRight() {
		return notShown("the polynomial is not shown to rise throughout the cell")
	}
	y.value = y.evaluate(f, v)
	return nil
}

// vOf returns v = (1 - ω) + (1 - ω̄).
func (p *arithmetic) vOf(omega *ball) *ball {
	v := new(ball).sub(p.one, omega)
	return v.add(v, new(ball).conj(v))
}

// evaluate runs Horner's rule.
func (p *arithmetic) evaluate(f polynomial, z *ball) *ball {
	value := new(ball)
	for n := range slices.Backward(f) {
		p.mul(value, value, z)
		value.x.Add(&value.x, new(big.Int).Lsh(&f[n], p.precision))
	}
	return value
}

// addBranch tests the round of an open node, and computes its M and W.
func (y *cycle) addBranch(n *node, round words, f polynomial) error {
	if n.onSpine || n.isBelowJunction() {
		return errors.New("a branch lies on the spine, or below the junction")
	}
	if n.depth > maxRangeLevel {
		return pastLimit("a branch is more than %d deep", maxRangeLevel)
	}
	h, err := y.motion(y.ctx, n)
	if err != nil {
		return err
	}
	b := branch{node: n, round: round, growth: new(ball).set(y.one)}
	b.motion.set(h)

	after := y.follow(n, round)
	turns := 0
	for _, next := range after.digits()[n.depth:] {
		turns += next.sigma() * (next.y - next.x)
		b.winding += next.sigma() * (1 - 2*next.x)
		y.mul(b.growth, b.growth, y.factor(next))
	}
	if after.phase != n.phase || turns != 0 || strings.Count(round.first, "1")%2 != 0 {
		return errors.New("a round must keep the phase and k, and its first word must have an even number of ones")
	}
	if len(y.branches) > 0 && !b.growsLike(y.branches[0]) {
		return errors.New("the rounds differ in their length, or in their winding")
	}
	b.weight, err = y.weight(n, after, b.growth, f)
	y.branches = append(y.branches, b)
	return err
}

// growsLike reports whether two rounds have the same M.
func (b branch) growsLike(other branch) bool {
	return b.winding == other.winding && len(b.round.first) == len(other.round.first)
}

// weight tests that F(v) divides what a round adds to b, and returns W.
func (y *cycle) weight(before, after *node, growth *ball, f polynomial) (*ball, error) {
	h, err := newExactMap(y.ctx, before.digits())
	if err != nil {
		return nil, err
	}
	later, err := newExactMap(y.ctx, after.digits())
	if err != nil {
		return nil, err
	}
	change := later.c
	for j := range h.c {
		term := &change[j+later.xs-h.xs]
		term.Sub(term, &h.c[j])
	}
	quotient, err := change.divide(y.ctx, f.inOmega())
	if err != nil {
		return nil, err
	}
	inverse, ok := y.inverse(new(ball).sub(growth, y.one))
	if !ok {
		return nil, notShown("the cell is too wide for a cycle")
	}
	w := y.evaluate(quotient, y.power(1))
	y.mul(w, w, y.power(len(f)-1-later.xs))
	return y.mul(w, w, inverse), nil
}

// checkTrial has the test of a line "near", "clear" or "cross".
func (y *cycle) checkTrial(t trial) error {
	starts := y.startsFor(y.outerBall(t.disc))
	tests := newApartTests(y.ctx, y.descent, y.discs)
	if t.keyword == "cross" {
		if t.branch >= len(starts) {
			return fmt.Errorf("there is no branch %d", t.branch)
		}
		return tests.edgesCross(y.follow(starts[t.branch], t.words))
	}
	left, err := y.grow(y.ctx, starts, t.trees, tests)
	if err != nil {
		return err
	}
	var wanted []*node
	if t.keyword == "near" {
		for n, b := range y.branches {
			wanted = append(wanted, y.follow(starts[n], b.round))
		}
	}
	if !slices.EqualFunc(left, wanted, (*node).isSameAs) {
		return fmt.Errorf("%d pairs of pieces stay open, and they are not the %d that should", len(left), len(wanted))
	}
	return nil
}

// startsFor returns a node for each branch, whose b is given as b + W·(u - F(v)).
func (y *cycle) startsFor(u *ball) []*node {
	var starts []*node
	for _, b := range y.branches {
		shift := new(ball).sub(u, y.value)
		h := &motion{k: b.motion.k}
		h.b.add(&b.motion.b, y.mul(shift, b.weight, shift))
		starts = append(starts, &node{depth: b.depth, phase: b.phase, given: h})
	}
	return starts
}

// checkWindows has the tests of Lemma 21.
func (y *cycle) checkWindows(l cycleLine) error {
	atLo := y.turn(l.stride, y.lo)
	laps := sum(product(atLo, big.NewRat(1, 360)), big.NewRat(1, 2))
	laps.SetInt(new(big.Int).Div(laps.Num(), laps.Denom())) // rounded down
	back := product(laps, degrees(-360))
	turns := []*big.Rat{sum(atLo, back), sum(y.turn(l.stride, y.hi), back)}
	if turns[0].Sign()*turns[1].Sign() <= 0 {
		return errors.New("the turn of the stride may be 0")
	}
	for _, t := range l.windows {
		distanceSquared := sum(squared(t.x), squared(t.y))
		if t.r.Sign() <= 0 || squared(t.r).Cmp(distanceSquared) >= 0 {
			return fmt.Errorf("the ball of line %d is empty, or holds 0", t.number)
		}
		if distanceSquared.Cmp(squared(l.near.r)) > 0 {
			return fmt.Errorf("the ball of line %d is too far out", t.number)
		}
		for _, turn := range turns {
			if product(squared(turn), distanceSquared).Cmp(squared(product(degrees(114), t.r))) > 0 {
				return fmt.Errorf("the turn of the stride is too long for the ball of line %d", t.number)
			}
		}
	}
	return nil
}

// turn returns the degrees by which so many rounds turn u at an angle.
func (y *cycle) turn(rounds *big.Int, angle *big.Rat) *big.Rat {
	beta := sum(degrees(90), product(angle, big.NewRat(-1, 2)))
	times := new(big.Int).Mul(rounds, whole(y.branches[0].winding))
	return product(beta, new(big.Rat).SetInt(times))
}

// checkSides has the tests of Lemma 22.
func (y *cycle) checkSides(l cycleLine) error {
	if y.branches[0].winding != 0 {
		return errors.New("the cycle turns, so its sides have no single verdict")
	}
	if !y.holds(y.innerBall(l.near.disc), y.value) {
		return notShown("the ends of the cell are too far out")
	}
	if err := y.checkSide(l.below, -1, l.near.r); err != nil {
		return err
	}
	return y.checkSide(l.above, 1, l.near.r)
}

// checkSide tests that balls cover the real numbers of one sign, from the size ρ
// down to ρ/M.
func (y *cycle) checkSide(trials []trial, sign int64, rho *big.Rat) error {
	reach := rho
	for _, t := range trials {
		x := product(t.x, big.NewRat(sign, 1))
		if t.y.Sign() != 0 || sum(x, t.r).Cmp(reach) < 0 {
			return fmt.Errorf("the ball of line %d lies off the real axis, or leaves a gap", t.number)
		}
		reach = new(big.Rat).Sub(x, t.r)
	}
	growth := y.branches[0].growth
	most := new(big.Rat).SetFrac(new(big.Int).Add(&growth.x, &growth.r), &y.one.x)
	if product(reach, most).Cmp(rho) > 0 {
		return notShown("the balls of a side cover less than one round")
	}
	return nil
}

func sum(a, b *big.Rat) *big.Rat     { return new(big.Rat).Add(a, b) }
func product(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func squared(a *big.Rat) *big.Rat    { return product(a, a) }
