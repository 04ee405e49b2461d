package proof

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// The reasons for which angles stay undecided. Each says why, and what would help.
const (
	reasonStopped    = "the search was stopped before it ended; give it more time"
	reasonTooLarge   = "the proof reached the size that the checker takes; ask for less at a time"
	reasonChange     = "the verdict changes there, which no closed interval can settle; a finer resolution leaves less"
	reasonResolution = "no proof was found for cells as narrow as the resolution; a finer one may settle more"
	reasonBudget     = "so many pieces of the curve lie close together there that the search used up its budget; " +
		"ask about a narrower range, or about a lower level"
	reasonAlternateAt90 = "alternate folding meets itself at 90° and is simple at every angle above, " +
		"which no closed interval can settle; start above 90°"
	reasonLimitAt90 = "the limit curve meets itself at 90°, but no proof that its pieces cross reaches down to " +
		"that angle; start above 90°"
	reasonLimitPoint = "the pieces of the limit curve were shown neither to part nor to cross; " +
		"an angle close by may be settled"
	reasonNoLower = "no angle just below the simple ones was found to intersect; " +
		"a touch at one irrational angle would look like this, and atlas can name it"
)

// reasonNoCrossing is for an angle whose first contact is no crossing, and has no certificate.
func reasonNoCrossing(w *contact.Contact) string {
	return fmt.Sprintf("edges %v and %v of level %d %v, and no crossing was found in the next levels: a certificate "+
		"can express neither an overlap nor a touch that exists at this one angle only; "+
		"a higher level, or an angle close by, may have a crossing", w.I, w.J, w.Level, w.Kind)
}

// reasonNoTrees is for a simple angle whose trees have not closed.
func reasonNoTrees(c *cell) string {
	if c.effort > pointRoom {
		return fmt.Sprintf("the trees of its proof have more than %d symbols; a lower level needs fewer", pointRoom)
	}
	return "some pieces of the curve lie closer than the checker's discs and precision can part; " +
		"ask about a lower level"
}

// explain completes the reasons of the undecided cells in a row. If the search was
// stopped, stop says why.
func (s *search) explain(row []*cell, stop string) {
	for n, c := range row {
		around := row[max(n-1, 0):min(n+2, len(row))]
		has := func(verdict contact.Verdict) bool {
			return slices.ContainsFunc(around, func(c *cell) bool { return c.verdict() == verdict })
		}
		switch {
		case c.outcome != nil:
		case c.reason == "":
			c.reason = stop
		case c.reason != reasonResolution:
		case has(contact.Simple) && has(contact.Intersects):
			c.reason = reasonChange
		case !has(contact.Intersects):
			c.reason = cmp.Or(s.reasonTouch(c), c.reason)
		}
	}
}

// mostTouchLevel bounds the edges whose contacts are found exactly, only to give a reason.
const mostTouchLevel = 100

// reasonTouch returns a reason if the edges that kept the trees of a cell from closing
// meet at just one of its angles, and otherwise "".
func (s *search) reasonTouch(c *cell) string {
	if c.obstacle.Node == nil || c.obstacle.Phase != 0 || c.obstacle.Depth > mostTouchLevel || s.IsLimit() {
		return ""
	}
	e := tree.EdgesOf(c.obstacle.Node)
	if s.Word != fold.Any {
		e.Folds = s.Word
	}
	pair, err := contact.Strip{Folds: curve.Folds(e.Folds)}.NewPair(s.ctx, e.Level, e.I, e.J)
	if err != nil {
		return ""
	}
	ranges, _ := pair.Ranges(s.ctx)
	for _, r := range ranges {
		if !r.Single() {
			continue
		}
		text, _, _ := r.Decimals(s.ctx, max(int(rational.Places(c.width())), 0)+4)
		at, angles := r.From.Degrees, "one angle, "+text+"°"
		if at == nil {
			at, _ = new(big.Rat).SetString(text)
			angles = "one irrational angle, near " + text + "°"
		}
		if at != nil && c.lo.Cmp(at) <= 0 && at.Cmp(c.hi) <= 0 {
			return fmt.Sprintf("edges %[1]v and %[2]v of level %[3]d %[4]v at %[5]s, and a certificate cannot express that; "+
				"dragoncross pair %[1]v %[2]v --level %[3]d --folds %[6]s gives it exactly", e.I, e.J, e.Level, r.Kind, angles, e.Folds)
		}
	}
	return ""
}

// mainReason returns the reason of the widest undecided span, or "" if there is none. The
// resolution counts only if it is the sole reason, since a finer one would not mend the others.
func mainReason(spans []Span) string {
	undecided := slices.DeleteFunc(slices.Clone(spans), func(s Span) bool { return s.Reason == "" })
	if len(undecided) == 0 {
		return ""
	}
	undecided = slices.DeleteFunc(undecided, func(s Span) bool { return s.Reason == reasonResolution })
	if len(undecided) == 0 {
		return reasonResolution
	}
	width := func(s Span) *big.Float { return rational.Width(s.From.Degrees(), s.To.Degrees()) }
	return slices.MaxFunc(undecided, func(a, b Span) int { return width(a).Cmp(width(b)) }).Reason
}
