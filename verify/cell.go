package verify

import (
	"context"
	"errors"
	"fmt"
)

// inHand is what a cell is checked with, besides its angles. Cells share what it
// points to, so that is never changed.
type inHand struct {
	open  []*node
	discs []disc // none, one for all phases, or one for each
}

// A checker holds what all cells of a certificate have in common.
type checker struct {
	forest
	ctx      context.Context
	start    func(task)
	progress *tally
}

// checkCells runs the tests of every line of every cell.
func (c *certificate) checkCells(ctx context.Context, progress func(done, total int)) error {
	return sideBySide(ctx, func(ctx context.Context, start func(task)) error {
		k := &checker{
			forest:   forest{folding: c.folding(), level: c.level},
			ctx:      ctx,
			start:    start,
			progress: &tally{total: c.lines, tell: progress},
		}
		roots := inHand{open: k.roots()}
		for _, root := range c.ranges {
			if err := k.startCells(root, roots); err != nil {
				return err
			}
		}
		return nil
	})
}

// startCells starts the check of a cell, and of all those within it. They need
// not wait for each other, since the effect of a line follows from its text.
func (k *checker) startCells(c *cell, given inHand) error {
	if err := k.ctx.Err(); err != nil {
		return err
	}
	k.start(func() error { return k.checkCell(c, given) })
	if c.lower == nil {
		return nil
	}
	left := given
	for _, l := range c.lines {
		var err error
		switch content := l.content.(type) {
		case discLine:
			left.discs = content.discs
		case growLine:
			left.open, err = k.grow(k.ctx, left.open, content.trees, untested{})
		}
		if err != nil {
			return atLine(l.number, err)
		}
	}
	if err := k.startCells(c.lower, left); err != nil {
		return err
	}
	return k.startCells(c.upper, left)
}

// A notShown is the error of a test that tighter balls might pass.
type notShown string

func (e notShown) Error() string { return string(e) }

// checkCell tests the lines of one cell. It tries rough sizes first, which are
// as sound and far quicker. Only tight ones can reject.
func (k *checker) checkCell(c *cell, given inHand) error {
	quick := cellCheck{checker: k, cell: c, inHand: given, sizes: roughSizes}
	counted := 0
	err := quick.run(&counted)
	if _, isNarrow := errors.AsType[notShown](err); !isNarrow {
		return err
	}
	careful := cellCheck{checker: k, cell: c, inHand: given, sizes: tightSizes}
	return careful.run(&counted)
}

// A cellCheck is one pass over the lines of a cell.
type cellCheck struct {
	*checker
	*cell
	inHand
	sizes sizes
	maps  *descent // once a line has needed it
}

// run tests the lines in turn, and tells of those that are not yet counted.
func (c *cellCheck) run(counted *int) error {
	defer func() {
		if c.maps != nil {
			c.maps.release()
		}
	}()
	for n, l := range c.lines {
		if err := c.checkLine(l); err != nil {
			return atLine(l.number, err)
		}
		if n == *counted {
			*counted++
			c.progress.addLine()
		}
	}
	return nil
}

// checkLine has the test and the effect of each kind of line.
func (c *cellCheck) checkLine(l line) error {
	switch content := l.content.(type) {
	case discLine:
		return c.checkDisc(content)
	case growLine:
		return c.checkGrow(content)
	case simpleLine:
		return c.checkSimple()
	case meetLine:
		return c.checkMeet(content)
	case windLine:
		return c.checkWind(content)
	case coincideLine:
		return c.checkCoincide(content)
	case alternateLine:
		return c.checkAlternate()
	case acuteLine:
		return c.checkAcute()
	case cycleLine:
		return c.checkCycle(content)
	case splitLine, skipLine:
		return nil // the parser has seen that a split lies in its cell
	}
	return fmt.Errorf("there is no test for %T", l.content)
}

// checkSimple is the test of Lemmas 6, 11 and 14.
func (c *cellCheck) checkSimple() error {
	if len(c.open) > 0 {
		return fmt.Errorf("%d pairs of pieces are still open", len(c.open))
	}
	return nil
}

// checkAlternate is the test of Lemma 17.
func (c *cellCheck) checkAlternate() error {
	for m, letters := range c.folding {
		if letters == c.folding[(m+1)%len(c.folding)] {
			return errors.New("the letters of the fold word do not alternate")
		}
	}
	if c.lo.Cmp(degrees(90)) <= 0 {
		return errors.New("alternate folding is simple only above 90°")
	}
	return nil
}

// checkAcute is the test of Lemma 19.
func (c *cellCheck) checkAcute() error {
	if c.level != LimitCurve {
		return errors.New(`"acute" stands only under "level limit"`)
	}
	if c.lo.Cmp(degrees(60)) <= 0 || c.hi.Cmp(degrees(90)) > 0 {
		return errors.New(`"acute" speaks only of angles above 60° and up to 90°`)
	}
	return nil
}

// descentOfCell returns the balls that the cell's discs and trees share.
func (c *cellCheck) descentOfCell() (*descent, error) {
	if c.maps != nil {
		return c.maps, nil
	}
	var err error
	c.maps, err = newDescent(c.ctx, c.cell, newArithmetic(128+c.denominatorBits(), c.sizes))
	return c.maps, err
}

// denominatorBits is d in Lemma 1. The ends of a cell have the more digits the
// nearer it lies to trouble.
func (c *cell) denominatorBits() int { return max(c.lo.Denom().BitLen(), c.hi.Denom().BitLen()) }
