package verify

import (
	"context"
	"errors"
)

// checkGrow tests the trees of a line, and takes the nodes that they leave open.
func (c *cellCheck) checkGrow(l growLine) error {
	d, err := c.descentOfCell()
	if err != nil {
		return err
	}
	c.open, err = c.grow(c.ctx, c.open, l.trees, newApartTests(c.ctx, d, c.discs))
	return err
}

// apartTests are the nodeTests for one cell and its discs.
type apartTests struct {
	*descent
	ctx     context.Context
	discs   []disc
	offsets map[turn]*ball
	a, b    ball // room to work in
}

func newApartTests(ctx context.Context, d *descent, discs []disc) *apartTests {
	return &apartTests{descent: d, ctx: ctx, discs: discs, offsets: map[turn]*ball{}}
}

// A turn is the map z ↦ ω^k·z on the disc of a phase.
type turn struct{ k, phase int }

// piecesApart is the test of ".": h(D) misses D (Lemma 4).
func (t *apartTests) piecesApart(n *node) error {
	if len(t.discs) == 0 {
		return errors.New("two pieces are not shown to be apart, since there is no disc")
	}
	h, err := t.motion(t.ctx, n)
	if err != nil {
		return err
	}
	gap := t.a.add(t.offset(turn{h.k, n.phase % len(t.discs)}), &h.b)
	if t.compareSize(gap, &gap.r) <= 0 {
		return notShown("two pieces are not shown to be apart")
	}
	return nil
}

// offset returns ω^k·c - c for the outer ball (c, r), with 2r added to its radius.
// So h(D) misses D if this ball plus b misses 0.
func (t *apartTests) offset(by turn) *ball {
	if known := t.offsets[by]; known != nil {
		return known
	}
	outer := t.outerBall(ofPhase(t.discs, by.phase))
	centre := new(ball).set(outer)
	centre.r.SetInt64(0)

	offset := t.mul(new(ball), t.power(by.k), centre)
	offset.sub(offset, centre)
	offset.r.Add(&offset.r, &outer.r)
	offset.r.Add(&offset.r, &outer.r)
	t.offsets[by] = offset
	return offset
}

// edgesApart tests that [0, 1] misses the segment from b to b + ω^k (Lemma 5).
func (t *apartTests) edgesApart(n *node) error {
	h, err := t.motion(t.ctx, n)
	if err != nil {
		return err
	}
	if !t.apartByFirstLine(h) && !t.apartBySecondLine(h) && !t.apartByUprightLine(h) {
		return notShown("two edges are not shown to be apart")
	}
	return nil
}

// apartByFirstLine is case 1 of Lemma 5.
func (t *apartTests) apartByFirstLine(h *motion) bool {
	end := t.a.add(&h.b, t.power(h.k))
	return onOneSide(&h.b, end)
}

// apartBySecondLine is case 2.
func (t *apartTests) apartBySecondLine(h *motion) bool {
	turned := t.mul(&t.a, &h.b, t.power(-h.k))
	other := t.b.sub(turned, t.power(-h.k))
	return onOneSide(turned, other)
}

// apartByUprightLine is case 3.
func (t *apartTests) apartByUprightLine(h *motion) bool {
	end := t.a.add(&h.b, t.power(h.k))
	if h.b.isLeft() && end.isLeft() {
		return true
	}
	startLessOne := t.b.sub(&h.b, t.one)
	endLessOne := end.sub(end, t.one)
	return startLessOne.isRight() && endLessOne.isRight()
}

// edgesCross tests that a node is two edges, each with its ends on both sides of
// the other's line.
func (t *apartTests) edgesCross(n *node) error {
	if n.phase != 0 {
		return errors.New("the digits lead to pieces, and not to edges: their phase is not 0")
	}
	h, err := t.motion(t.ctx, n)
	if err != nil {
		return err
	}
	end := new(ball).add(&h.b, t.power(h.k))
	turned := t.mul(new(ball), &h.b, t.power(-h.k))
	other := new(ball).sub(turned, t.power(-h.k))
	if !onBothSides(&h.b, end) || !onBothSides(turned, other) {
		return notShown("two edges are not shown to cross")
	}
	return nil
}

// onBothSides reports whether one ball lies above the real axis, and one below it.
func onBothSides(a, b *ball) bool {
	return a.isAbove() && b.isBelow() || a.isBelow() && b.isAbove()
}

// onOneSide reports whether two balls lie above the real axis, or both below it.
func onOneSide(a, b *ball) bool {
	return a.isAbove() && b.isAbove() || a.isBelow() && b.isBelow()
}
