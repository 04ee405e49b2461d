package proof

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A meeting says that edge i meets one of the run edges from j on. A run of two
// carries a proof across an angle where a crossing slides over a vertex. For
// the limit curve it says that the pieces of edges i and j meet, and has no run.
type meeting struct {
	level int
	i, j  *big.Int
	run   int
	node  *fold.Node // of edge i and one of the run
	folds fold.Word  // of the curve that has these edges, if the scope has every folding
	line  string     // the proof, as a certificate has it
}

func (s scope) meeting(n *fold.Node, i, j *big.Int, run int) meeting {
	m := meeting{level: n.Depth, i: i, j: j, run: run, node: n}
	m.line = fmt.Sprint("meet ", m.level, " ", i, " ", j, " ", run)
	if s.word == fold.Any {
		m.folds = foldsOf(n)
		m.line += " " + string(m.folds)
	}
	return m
}

const (
	// mostTries bounds the meetings of one kind that the checker is asked about.
	mostTries = 8
	// If the first contact at one end of a cell is farApart at the other, in edge
	// lengths, later ones are not tried: they move faster still.
	farApart = 4
	// mostRangeLevel is the checker's limit for a meeting over more than one angle.
	mostRangeLevel = 2000
)

// An end is one end of a cell, with the first contacts there.
type end struct {
	*forecaster
	*sample
}

// postureOf tells how the edges of a node lie at the forecaster's single angle.
func (f *forecaster) postureOf(n *fold.Node) posture { return f.posture(n, f.motion(n)) }

// findMeeting looks for a proof that the curve meets itself throughout a cell.
func (s *search) findMeeting(c *cell) (meeting, bool) {
	// An end with no sighting is simple, unless its sample was thinned out.
	if s.word != fold.Any && (len(c.atHi.first()) == 0 || len(c.atLo.first()) == 0) {
		return meeting{}, false
	}
	if s.limit {
		return s.findWinding(c)
	}
	// The end whose contacts come later has the fewer to choose from.
	scarce := end{newForecaster(c.hi, c.hi, c.anchor), c.atHi}
	other := end{newForecaster(c.lo, c.lo, c.anchor), c.atLo}
	if other.level() > scarce.level() {
		scarce, other = other, scarce
	}
	if scarce.level() == 0 {
		return meeting{}, false
	}
	if m, found := s.sameEdges(c, scarce.first(), other); found {
		return m, true
	}
	if length(other.motion(scarce.first()[0].Node).B.z) > farApart {
		return meeting{}, false
	}
	if m, found := s.sameEdges(c, scarce.all()[len(scarce.first()):], other); found {
		return m, true
	}
	for _, m := range s.runs(scarce, other) {
		if s.accepts(c, m) {
			return m, true
		}
	}
	return meeting{}, false
}

// sameEdges returns the first of some sightings at one end of a cell whose edges
// meet all the way to the other end.
func (s *search) sameEdges(c *cell, sightings []sighting, other end) (meeting, bool) {
	width := difference(c.hi, c.lo)
	tries := 0
	for _, seen := range sightings {
		if !other.postureOf(seen.Node).meets() {
			continue
		}
		m := s.meeting(seen.Node, seen.i, seen.j, 1)
		tries++
		if other.staysCrossed(seen.Node, seen.posture, width) || tries <= mostTries && s.accepts(c, m) {
			return m, true
		}
	}
	return meeting{}, false
}

// staysCrossed forecasts that the checker will accept the meeting of a node's edges
// between the forecaster's angle and another, at which they were seen. It holds if
// they cross alike at both, by more than their ends can stray from a straight course.
func (f *forecaster) staysCrossed(n *fold.Node, seen posture, width *big.Float) bool {
	there := f.postureOf(n)
	if !seen.sides.cross() || seen.sides != there.sides {
		return false
	}
	if width.Sign() == 0 {
		return true
	}
	// Each level enlarges the picture by growth, and turns it a little with the angle.
	// Towards 60° the curve itself moves ever faster, so there the checker is asked.
	growth, level := length(f.Factor(fold.L.Step(0)).z), float64(n.Depth)
	bend := 16 * (level + 4) * degree * degree * math.Exp2(level*math.Log2(growth)+2*log2(width))
	return growth > 1.4 && n.Depth <= mostRangeLevel && bend < min(seen.clearance, there.clearance)
}

// runs proposes meetings in which an edge is the same at both ends of a cell, and
// its partner moves on by one.
func (s scope) runs(here, there end) (runs []meeting) {
	var step big.Int
	for _, a := range here.all() {
		for _, b := range there.all() {
			var edge, partner *big.Int
			var ends int // the place of that edge's ends among the sides
			switch {
			case a.i.Cmp(b.i) == 0 && step.Sub(a.j, b.j).BitLen() == 1:
				edge, partner, ends = a.i, slices.MinFunc([]*big.Int{a.j, b.j}, (*big.Int).Cmp), 2
			case a.j.Cmp(b.j) == 0 && step.Sub(a.i, b.i).BitLen() == 1:
				edge, partner, ends = a.j, slices.MinFunc([]*big.Int{a.i, b.i}, (*big.Int).Cmp), 0
			default:
				continue
			}
			// The line of each partner must cut the edge throughout (Lemma 7).
			cuts := func(p posture) bool { return p.sides[ends]*p.sides[ends+1] <= 0 }
			oneCurve := s.word != fold.Any || foldsOf(a.Node) == foldsOf(b.Node)
			if len(runs) < mostTries && oneCurve && cuts(there.postureOf(a.Node)) && cuts(here.postureOf(b.Node)) {
				runs = append(runs, s.meeting(a.Node, edge, partner, 2))
			}
		}
	}
	return runs
}

// accepts asks the checker whether a meeting holds throughout a cell.
func (s *search) accepts(c *cell, m meeting) bool {
	_, err := s.certify(s.ctx, []tile{{lo: c.lo, hi: c.hi, verdict: contact.Intersects, meeting: m}})
	return err == nil
}
