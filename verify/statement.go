package verify

import (
	"fmt"
	"math/big"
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
}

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
	return strings.Join(lines, "\n")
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
