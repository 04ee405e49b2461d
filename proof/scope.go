package proof

import (
	"fmt"
	"strconv"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/verify"
)

// A scope says which curves a proof speaks of, and so what its trees look like.
type scope struct {
	word   fold.Word // in its shortest form
	period int
	level  int // or verify.AllLevels, as it is for the limit
	limit  bool
}

func newScope(word fold.Word, level int, limit bool) scope {
	return scope{word.Shortest(), word.Period(), level, limit}
}

// header returns the lines of a certificate before its claims. It is of version 1
// wherever that can say the same.
func (s scope) header() string {
	level := strconv.Itoa(s.level)
	switch {
	case s.limit:
		level = "limit"
	case s.level == verify.AllLevels:
		level = "all"
	}
	if s.word == fold.Dragon && !s.limit {
		return fmt.Sprintf("dragoncross certificate 1\nlevel %s\n", level)
	}
	return fmt.Sprintf("dragoncross certificate 2\nfolds %s\nlevel %s\n", s.word, level)
}

// lastLevel is the highest level that a proof may look at.
func (s scope) lastLevel() int {
	if s.level == verify.AllLevels {
		return limits.Level
	}
	return s.level
}

// A node is a pair of words with its phase: the number of digits that are still
// to come, modulo the period. Only at phase 0 does it name two edges of a curve.
type node struct {
	*fold.Node
	phase int
}

// mayBeContact reports whether the node names two edges that are not neighbours.
func (n node) mayBeContact() bool { return n.phase == 0 && !n.Spine }

// roots returns the nodes that are open at the start.
func (s scope) roots() (roots []node) {
	for phase := range min(s.period, s.lastLevel()) {
		roots = append(roots, node{fold.Root(s.word.Letters(phase)[0]), phase})
	}
	return roots
}

// perRoots enlarges an allowance of symbols for a long word, which has many trees.
func (s scope) perRoots(symbols int) int { return symbols * (1 + min(s.period, s.lastLevel())/32) }

// below returns the phase of a node's children, and the letters that they may use.
func (s scope) below(n node) (phase int, letters []fold.Letter) {
	phase = (n.phase + s.period - 1) % s.period
	return phase, s.word.Letters(phase)
}

// isLast reports whether no level in scope has edges below the node.
func (s scope) isLast(n node) bool {
	return s.level != verify.AllLevels && n.phase == 0 && n.Depth+s.period > s.level
}

// needsEdgesApart reports whether a tree must pass Lemma 5 at the node.
func (s scope) needsEdgesApart(n node) bool { return n.mayBeContact() && !s.limit }

// isThatOf reports whether a statement speaks of the same curves.
func (s scope) isThatOf(statement verify.Statement) bool {
	return fold.Word(statement.Folds).Shortest() == s.word && (statement.Level == verify.LimitCurve) == s.limit
}
