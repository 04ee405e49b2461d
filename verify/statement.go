package verify

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// The values of a statement's Level that are no level.
const (
	AllLevels  = -1 // the statement is about every level at once
	LimitCurve = -2 // it is about the curve to which the levels tend
)

// anyFolds is the fold word that stands for all foldings.
const anyFolds = "any"

// A Statement is what a certificate proves. The zero Statement claims nothing.
type Statement struct {
	Level  int
	Claims []Claim

	// Folds is empty for the dragon. For another folding it is a word of the
	// letters L and R. If it is "any", a simple claim holds for every folding,
	// and the other kind for some folding at each angle.
	Folds string

	// Cycles are claims of another kind, which are never among the Claims. A
	// certificate may have only these.
	Cycles []Cycle
}

// A Cycle speaks of one angle between From and To degrees: the only root there of a
// polynomial in v = 2 - 2·cos α. At that angle every level is simple, and yet the
// limit curve meets itself. Other angles have no verdict, unless Sides is set.
type Cycle struct {
	From, To   *big.Rat
	Polynomial []*big.Int // its coefficients, from the constant up

	// Windows says that arbitrarily near to the angle, on both sides, there are
	// angles at which every level is simple, and angles at which one meets itself.
	Windows bool
	Sides   *Sides // or nil
}

// Sides are the verdicts from From up to a cycle's angle, and from there up to To.
// Either every level is simple at all those angles, or at each some level is not.
type Sides struct{ SimpleBelow, SimpleAbove bool }

// A Claim holds for every real angle from From to To degrees, ends included.
// If Simple, the curve of the statement's level (or of each level) has no
// contact. Otherwise that curve (or the curve of some level) has one. The limit
// curve is simple if it passes no point twice.
//
// A Claim that lacks an end, as the zero Claim does, holds for no angle.
type Claim struct {
	Simple   bool
	From, To *big.Rat
}

// String says the statement in plain words, a line for each claim.
func (s Statement) String() string {
	var lines []string
	for _, c := range s.Claims {
		if c.From == nil || c.To == nil {
			continue
		}
		says := s.intersects()
		if c.Simple {
			says = s.simple()
		}
		lines = append(lines, fmt.Sprintf("At %s, %s.", c.angles(), says))
	}
	for _, c := range s.Cycles {
		if c.From != nil && c.To != nil {
			lines = append(lines, s.cycle(c))
		}
	}
	return strings.Join(lines, "\n")
}

func (s Statement) cycle(c Cycle) string {
	says := fmt.Sprintf("Between %s and %s, %s has one root, where v = 2 - 2 cos α. There %s, and its limit meets itself.",
		spellDegrees(c.From), spellDegrees(c.To), spellPolynomial(c.Polynomial), s.simple())
	verdict := map[bool]string{true: "is simple at every level", false: "meets itself at some level"}
	switch {
	case c.Windows:
		says += " On both sides of that angle, simple and intersecting angles alternate without end."
	case c.Sides != nil:
		says += fmt.Sprintf(" In that range, it %s at every angle below the root, and %s at every angle above it.",
			verdict[c.Sides.SimpleBelow], verdict[c.Sides.SimpleAbove])
	}
	return says
}

// spellPolynomial writes "v^3 - 2v^2 - 1".
func spellPolynomial(coefficients []*big.Int) string {
	var terms []string
	for power, c := range slices.Backward(coefficients) {
		if c == nil || c.Sign() == 0 {
			continue
		}
		term := c.String()
		if power > 0 {
			if c.CmpAbs(whole(1)) == 0 {
				term = strings.TrimSuffix(term, "1")
			}
			term += "v"
		}
		if power > 1 {
			term += fmt.Sprint("^", power)
		}
		terms = append(terms, term)
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
}

func (s Statement) simple() string {
	switch {
	case s.Level == LimitCurve:
		return "the limit of " + s.curve("every") + " is a simple arc"
	case s.Level == AllLevels:
		return s.curve("every") + " is simple at every level"
	case s.Folds == "":
		return fmt.Sprintf("the dragon curve of level %d is simple", s.Level)
	}
	return fmt.Sprintf("%s is simple at level %d", s.curve("every"), s.Level)
}

func (s Statement) intersects() string {
	switch {
	case s.Level == LimitCurve:
		return "the limit of " + s.curve("some") + " meets itself"
	case s.Level == AllLevels:
		return s.curve("some") + " meets itself at some level"
	case s.Folds == "":
		return fmt.Sprintf("the dragon curve of level %d meets itself", s.Level)
	}
	return fmt.Sprintf("%s meets itself at level %d", s.curve("some"), s.Level)
}

// curve names the statement's curve. The quantifier is for all foldings.
func (s Statement) curve(quantifier string) string {
	switch s.Folds {
	case "":
		return "the dragon curve"
	case anyFolds:
		return "the curve of " + quantifier + " folding"
	}
	return "the curve with the folds " + s.Folds
}

func (c Claim) angles() string {
	if c.From.Cmp(c.To) == 0 {
		return spellDegrees(c.From)
	}
	return "every angle from " + spellDegrees(c.From) + " to " + spellDegrees(c.To)
}

func spellDegrees(r *big.Rat) string {
	if places, exact := r.FloatPrec(); exact {
		return r.FloatString(places) + "°"
	}
	return r.String() + "°"
}
