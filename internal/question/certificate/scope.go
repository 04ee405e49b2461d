package certificate

import (
	"strconv"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/verify"
)

// The levels of a scope that are no number.
const (
	AllLevels  = verify.AllLevels
	LimitCurve = verify.LimitCurve
)

// A Scope says which curves a certificate speaks of: its lines "folds" and "level".
type Scope struct {
	Word   fold.Word // in its shortest form
	Period int
	Level  int // or AllLevels, or LimitCurve
}

// NewScope takes any spelling of a word.
func NewScope(word fold.Word, level int) Scope { return Scope{word.Shortest(), word.Period(), level} }

// IsLimit reports whether the scope is the limit curve, and no polygon.
func (s Scope) IsLimit() bool { return s.Level == LimitCurve }

// IsOneLevel reports whether Level is a number.
func (s Scope) IsOneLevel() bool { return s.Level != AllLevels && s.Level != LimitCurve }

// LastLevel is the highest level that a proof may look at.
func (s Scope) LastLevel() int {
	if s.IsOneLevel() {
		return s.Level
	}
	return limits.Level
}

func (s Scope) levelText() string {
	switch s.Level {
	case AllLevels:
		return "all"
	case LimitCurve:
		return "limit"
	}
	return strconv.Itoa(s.Level)
}
