package verify

import (
	"context"
	"strings"
)

// outerBall returns a ball that holds a disc.
func (p *arithmetic) outerBall(d disc) *ball {
	z := new(ball)
	z.x.Set(p.units(d.x))
	z.y.Set(p.units(d.y))
	z.r.Add(p.units(d.r), rounding)
	return z
}

// innerBall returns a ball that the disc holds. Its radius may be negative.
func (p *arithmetic) innerBall(d disc) *ball {
	z := p.outerBall(d)
	z.r.Sub(&z.r, whole(6))
	return z
}

// ofPhase returns D_m, from one disc for each phase or from one for all.
func ofPhase(discs []disc, m int) disc { return discs[m%len(discs)] }

// checkDisc tests that discs hold the curves of their phases (Lemmas 4 and 10).
func (c *cellCheck) checkDisc(l discLine) error {
	d, err := c.descentOfCell()
	if err != nil {
		return err
	}
	lambda, err := d.lambda()
	if err != nil {
		return err
	}
	test := discTest{
		arithmetic: d.arithmetic,
		ctx:        c.ctx,
		lambda:     lambda,
		conjugate:  new(ball).conj(lambda),
		images:     make([]ball, l.length),
	}
	tested := map[string]bool{}
	for m := range c.folding {
		letters := c.folding.lettersFrom(m, l.length)
		key := strings.Join(letters, " ")
		if len(l.discs) == 1 && tested[key] {
			continue
		}
		tested[key] = true

		// Each disc is the target of one phase, so each is tested for 0 and 1.
		test.target = d.innerBall(ofPhase(l.discs, m+l.length))
		if !d.holds(test.target, new(ball)) || !d.holds(test.target, d.one) {
			return errDisc
		}
		if err := test.mapsInside(d.outerBall(ofPhase(l.discs, m)), letters); err != nil {
			return err
		}
	}
	c.discs = l.discs
	return nil
}

const errDisc = notShown("the disc is not shown to hold the curve")

// lettersFrom returns what σ_m, σ_(m+1) and so on may be, for so many places.
func (f folding) lettersFrom(m, places int) []string {
	var letters []string
	for n := range places {
		letters = append(letters, f[(m+n)%len(f)])
	}
	return letters
}

// A discTest sees whether balls are mapped into a target.
type discTest struct {
	*arithmetic
	ctx               context.Context
	lambda, conjugate *ball
	target            *ball
	images            []ball // room to work in: one for each digit
}

// mapsInside tests that every word with the given letters maps z into the target.
func (t *discTest) mapsInside(z *ball, letters []string) error {
	if len(letters) == 0 {
		if !t.holds(t.target, z) {
			return errDisc
		}
		return t.ctx.Err()
	}
	image := &t.images[len(letters)-1]
	for _, letter := range letters[0] {
		forZero, forOne := t.lambda, t.conjugate
		if letter == 'R' {
			forZero, forOne = t.conjugate, t.lambda
		}
		t.mul(image, z, forZero)
		if err := t.mapsInside(image, letters[1:]); err != nil {
			return err
		}
		image.sub(t.one, t.mul(image, z, forOne))
		if err := t.mapsInside(image, letters[1:]); err != nil {
			return err
		}
	}
	return nil
}
