package report

import (
	"fmt"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Subject is the curve that a verdict speaks of. The zero value is the dragon, at
// all levels.
type Subject struct {
	Level *int        // this level only
	Limit bool        // the limit curve, in place of any level
	Folds curve.Folds // as the user gave it, and so empty if not given
}

// subjectJSON holds the keys that repeat the question.
type subjectJSON struct {
	Level any         `json:"level,omitempty"` // a number, or "limit"
	Folds curve.Folds `json:"folds,omitempty"`
}

func (s Subject) json() subjectJSON {
	keys := subjectJSON{Folds: s.Folds}
	if s.Limit {
		keys.Level = "limit"
	} else if s.Level != nil {
		keys.Level = *s.Level
	}
	return keys
}

func (s Subject) isAny() bool { return s.Folds == curve.AnyFolds }

func isDragon(folds curve.Folds) bool { return fold.Word(folds).IsDragon() }

// folded follows a noun, as in "the curve folded LR". It is empty for the dragon.
func folded(folds curve.Folds) string {
	if isDragon(folds) {
		return ""
	}
	return " folded " + badinput.Clip(string(folds))
}

// curve names, in a sentence, what meets itself if the verdict is intersects.
func (s Subject) curve() string {
	switch {
	case s.Limit && s.isAny():
		return "the limit curve of some folding"
	case s.Limit:
		return "the limit curve" + folded(s.Folds)
	case s.isAny() && s.Level == nil:
		return "some folding"
	case s.isAny():
		return fmt.Sprint("some folding of level ", *s.Level)
	case s.Level == nil:
		return "the curve" + folded(s.Folds)
	}
	return fmt.Sprint("the curve of level ", *s.Level, folded(s.Folds))
}

// isSimple is the clause that says what a verdict of simple means.
func (s Subject) isSimple() string {
	switch {
	case s.Limit && s.isAny():
		return "the limit curve of every folding is a simple arc: it passes through no point twice"
	case s.Limit:
		return s.curve() + " is a simple arc: it passes through no point twice"
	case s.isAny() && s.Level == nil:
		return "no folding ever meets itself, at any level"
	case s.isAny():
		return fmt.Sprintf("no folding of level %d meets itself", *s.Level)
	case s.Level == nil:
		return s.curve() + " never meets itself, at any level"
	}
	return s.curve() + " does not meet itself"
}

// scope says which curves are meant, as in "at level 18".
func (s Subject) scope() string {
	levels := "at all levels"
	if s.Level != nil {
		levels = fmt.Sprint("at level ", *s.Level)
	}
	switch {
	case s.Limit && s.isAny():
		return "for the limit curves of all foldings"
	case s.Limit:
		return "for " + s.curve()
	case s.isAny():
		return "for all foldings, " + levels
	case !isDragon(s.Folds):
		return "for the curve" + folded(s.Folds) + ", " + levels
	}
	return levels
}

// legend says what the bare verdicts of a table mean, where that is not plain. It is
// empty or a whole line.
func (s Subject) legend() string {
	if s.isAny() {
		return "Simple means that every folding is; intersects, that some folding does.\n"
	}
	return ""
}
