package report

import "fmt"

// A Subject is the curve that a verdict speaks of. The zero value is the dragon, at
// all levels.
type Subject struct {
	Level *int // this level only
}

// curve names the subject in a sentence.
func (s Subject) curve() string {
	if s.Level == nil {
		return "the curve"
	}
	return fmt.Sprint("the curve of level ", *s.Level)
}

// isSimple is the clause that says what a verdict of simple means.
func (s Subject) isSimple() string {
	if s.Level == nil {
		return "the curve never meets itself, at any level"
	}
	return s.curve() + " does not meet itself"
}

// scope says which levels are meant.
func (s Subject) scope() string {
	if s.Level == nil {
		return "at all levels"
	}
	return fmt.Sprint("at level ", *s.Level)
}
