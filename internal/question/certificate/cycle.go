package certificate

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// The lines in this file belong to a cycle (Lemmas 20 to 22).

// A CycleClaim says that a cell has a cycle, and what holds next to it.
type CycleClaim struct {
	From, To *big.Rat
	Windows  bool
	Sides    []bool // none, or whether the angles below and above the cycle are simple
}

func (c CycleClaim) words(Scope) []any {
	words := []any{"claim cycle", c.From, c.To}
	if c.Windows {
		words = append(words, "windows")
	}
	for _, simple := range c.Sides {
		if simple {
			words = append(words, "simple")
		} else {
			words = append(words, "intersects")
		}
	}
	return words
}

// A Cycle is the outcome that names F(v), by its coefficients from the constant up.
type Cycle struct{ Coefficients []*big.Int }

func (c Cycle) words(Scope) []any {
	words := []any{"cycle"}
	for _, coefficient := range c.Coefficients {
		words = append(words, coefficient)
	}
	return words
}

// A Round is the steps after which a branch has its own map again.
type Round struct{ Steps []fold.Step }

func (r Round) words(Scope) []any { return append([]any{"round"}, digitWords(r.Steps)...) }

func digitWords(steps []fold.Step) []any {
	var first, second []byte
	for _, step := range steps {
		first = append(first, "01"[step.X])
		second = append(second, "01"[step.Y])
	}
	return []any{string(first), string(second)}
}

// Near has the trees that leave only the next round open, for all u within a radius of 0.
type Near struct {
	Radius *big.Rat
	Trees  Trees
}

func (n Near) words(Scope) []any { return []any{"near", decimal(n.Radius), string(n.Trees)} }

// A Trial settles all u in a ball. It is the line "clear" if it has trees, and else "cross".
type Trial struct {
	X, Y, Radius *big.Rat // decimals
	Trees        Trees
	Branch       int
	Steps        []fold.Step // from that branch to two edges that cross
}

func (t Trial) words(Scope) []any {
	ball := []any{decimal(t.X), decimal(t.Y), decimal(t.Radius)}
	if t.Trees != nil {
		return append(append([]any{"clear"}, ball...), string(t.Trees))
	}
	return append(append(append([]any{"cross"}, ball...), t.Branch), digitWords(t.Steps)...)
}

func decimal(x *big.Rat) string {
	places, _ := x.FloatPrec()
	return x.FloatString(places)
}

// Windows is followed by a trial that is clear, and one that crosses.
type Windows struct{ Stride int }

func (w Windows) words(Scope) []any { return []any{"windows", w.Stride} }

// A Side is followed by the trials that settle all angles on one side of a cycle.
type Side struct{ Above bool }

func (s Side) words(Scope) []any {
	if s.Above {
		return []any{"above"}
	}
	return []any{"below"}
}
