package verify

import (
	"errors"
	"fmt"
	"math/big"
)

var errNoMeeting = errors.New("the edges are not shown to meet")

// checkMeet tests that at every angle of the cell, edge i meets one of a run of
// edges that starts at j (Lemmas 7 and 12).
func (c *cellCheck) checkMeet(l meetLine) error {
	if err := c.checkLevel(l.level); err != nil {
		return err
	}
	if err := l.checkNoNeighbours(l.run); err != nil {
		return err
	}
	if c.hi.Cmp(degrees(180)) == 0 {
		return errors.New("nothing meets at 180°")
	}
	s, err := newSpan(c.ctx, c.cell, l.level)
	if err != nil {
		return err
	}
	var run []exactMap
	for n := range l.run {
		pair := edgePair{l.level, l.i, new(big.Int).Add(l.j, whole(n))}
		h, err := newExactMap(c.ctx, pair.digits(l.folds, 0))
		if err != nil {
			return err
		}
		if err := s.checkLineCutsEdge(h); err != nil {
			return err
		}
		run = append(run, h)
	}
	return s.checkRunCrossesAxis(run, l.j)
}

// checkLevel tests that a contact of some level is one of level N, under "level N".
func (f forest) checkLevel(level int) error {
	if f.hasLastLevel() && level > f.level {
		return fmt.Errorf("level %d is too high for a claim on level %d", level, f.level)
	}
	return nil
}

// checkEdges tests that i, and a run that starts at j, are edges of the level.
func (e edgePair) checkEdges(run int) error {
	last := new(big.Int).Add(e.j, whole(run-1))
	if e.i.BitLen() > e.level || last.BitLen() > e.level {
		return fmt.Errorf("these are not edges of level %d", e.level)
	}
	return nil
}

// checkNoNeighbours tests moreover that J > I + 1 or I > J + RUN.
func (e edgePair) checkNoNeighbours(run int) error {
	if err := e.checkEdges(run); err != nil {
		return err
	}
	ahead := new(big.Int).Sub(e.j, e.i)
	if ahead.Cmp(whole(1)) <= 0 && ahead.Cmp(whole(-run)) >= 0 {
		return errors.New("the edges are neighbours, or the same")
	}
	return nil
}

// checkLineCutsEdge is condition 1 of Lemma 7: the line of an edge of the run
// cuts the real axis within [0, 1].
func (s *span) checkLineCutsEdge(h exactMap) error {
	ofZero, err := height(s.ctx, h.between(0, 0), h.ys)
	if err != nil {
		return err
	}
	ofOne, err := height(s.ctx, h.between(1, 0), h.ys)
	if err != nil {
		return err
	}
	found, err := s.opposite(ofZero, ofOne)
	if err != nil {
		return err
	}
	if found != oppositeAndOneNowhereZero {
		return errNoMeeting
	}
	return nil
}

// checkRunCrossesAxis is condition 2: the ends of the run, whose first edge is j,
// lie on opposite sides of the real axis. An odd edge is traced backwards.
func (s *span) checkRunCrossesAxis(run []exactMap, j *big.Int) error {
	first, last := run[0], run[len(run)-1]
	lastEdge := new(big.Int).Add(j, whole(len(run)-1))
	start, err := height(s.ctx, first.between(0, j.Bit(0)), first.xs)
	if err != nil {
		return err
	}
	end, err := height(s.ctx, last.between(0, 1-lastEdge.Bit(0)), last.xs)
	if err != nil {
		return err
	}
	found, err := s.opposite(start, end)
	if err != nil {
		return err
	}
	if found == notOpposite {
		return errNoMeeting
	}
	return nil
}

// checkCoincide tests that two vertices are one point at 90° (Lemma 16).
func (c *cellCheck) checkCoincide(l coincideLine) error {
	if !c.isPoint() || c.lo.Cmp(degrees(90)) != 0 {
		return errors.New(`"coincide" speaks of 90° alone`)
	}
	if err := l.checkEdges(1); err != nil {
		return err
	}
	if l.i.Cmp(l.j) == 0 {
		return errors.New("the two vertices are the same, so they share their parameter")
	}
	h, err := newExactMap(c.ctx, l.digits("L", 0))
	if err != nil {
		return err
	}
	if !h.between(l.i.Bit(0), l.j.Bit(0)).vanishesAtMinusI() {
		return errors.New("the vertices do not coincide")
	}
	return nil
}
