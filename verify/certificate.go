package verify

import (
	"fmt"
	"math/big"
	"math/bits"
	"strings"
)

// A certificate is a parsed file. It follows the grammar, and has passed no test.
type certificate struct {
	version int
	folds   string // a word of L and R, or anyFolds
	level   int    // N, AllLevels or LimitCurve
	claims  []claimLine
	cycles  []cycleClaimLine
	ranges  []*cell
	lines   int // in all its cells
}

type claimLine struct {
	Claim
	number int
}

type cycleClaimLine struct {
	Cycle
	number int
}

// A cell is a closed interval of angles, with its part of the proof.
type cell struct {
	lo, hi       *big.Rat
	lines        []line // "disc" and "grow" lines, and lastly the outcome
	lower, upper *cell  // if the outcome is "split"
}

func (c *cell) outcome() any  { return c.lines[len(c.lines)-1].content }
func (c *cell) isPoint() bool { return c.lo.Cmp(c.hi) == 0 }

// A line of a cell has one of the types below, or a cycleLine, as its content.
type line struct {
	number  int
	content any
}

type (
	discLine struct {
		discs  []disc // one for each phase, or one for all
		length int    // L
	}
	growLine   struct{ trees string }
	splitLine  struct{ at *big.Rat }
	simpleLine struct{}
	skipLine   struct{}
	meetLine   struct {
		edgePair
		run   int
		folds string // the certificate's word or, under "folds any", the line's own
	}
	windLine struct {
		edgePair
		first, second arc
		folds         string // as for meetLine
		phase         int
	}
	coincideLine  struct{ edgePair }
	alternateLine struct{}
	acuteLine     struct{}
)

// A disc has the centre x + iy and the radius r.
type disc struct{ x, y, r *big.Rat }

// An edgePair is the edges i and j of one level.
type edgePair struct {
	level int
	i, j  *big.Int
}

// An arc is the part of a piece of the curve between two parameters.
type arc struct {
	from, to parameter
	cover    string
}

// A parameter is a number from 0 to 1, in units of 2^-parameterBits.
type parameter int64

const parameterBits = 60

// places returns the number of binary places that a parameter has after its point.
func (s parameter) places() int { return max(0, parameterBits-bits.TrailingZeros64(uint64(s))) }

// A folding has, for each phase m, the letters that σ_m may be.
type folding []string

func (c *certificate) folding() folding {
	if c.folds == anyFolds {
		return folding{"LR"}
	}
	return strings.Split(c.folds, "")
}

func (c *certificate) statement() Statement {
	s := Statement{Level: c.level}
	if c.folds != "L" {
		s.Folds = c.folds
	}
	for _, claim := range c.claims {
		s.Claims = append(s.Claims, claim.Claim)
	}
	for _, claim := range c.cycles {
		s.Cycles = append(s.Cycles, claim.Cycle)
	}
	return s
}

func atLine(number int, err error) error { return fmt.Errorf("line %d: %w", number, err) }
