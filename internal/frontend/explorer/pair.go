package explorer

import (
	"bytes"
	"context"
	"fmt"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/output/derivation"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

const (
	pairPlaces   = 6
	longestLaTeX = 4000 // a longer formula would stall the page, and nobody reads it
)

// A pairFacts holds what is known of a pair. Formulas are in LaTeX.
type pairFacts struct {
	Edges  [2]string    `json:"edges"`
	Kind   contact.Kind `json:"kind"`
	S      *quantity    `json:"s,omitempty"`
	T      *quantity    `json:"t,omitempty"`
	Ranges []pairRange  `json:"ranges"`
	Note   string       `json:"note,omitempty"`
}

type quantity struct {
	Formula string `json:"formula,omitempty"`
	Value   string `json:"value,omitempty"` // missing where the edges are parallel
}

type pairRange struct {
	Kind   contact.Kind `json:"kind"`
	Angles string       `json:"angles"` // rounded inward, so that it stays true
	Ends   []string     `json:"ends"`   // the equations that fix the irrational ends
}

func answerPair(ctx context.Context, q *query) (any, error) {
	a, level := q.angle(), q.level()
	i, j := q.neededPair(level)
	strip := contact.Strip{Folds: q.folds()}
	if q.err != nil {
		return nil, q.err
	}
	c, err := strip.Between(ctx, a, level, i, j)
	if err != nil {
		return nil, err
	}
	facts := pairFacts{Edges: report.EdgeNames(i, j), Kind: c.Kind, Ranges: []pairRange{}}
	// The first edges of a level are a similar copy of the level before, so the
	// lowest level that has both edges gives the same formulas.
	if level = j.BitLen(); level > limits.PairLevel {
		facts.Note = fmt.Sprintf("Formulas and ranges go up to level %d.", limits.PairLevel)
		return facts, nil
	}
	done, err := within(ctx, searchTime(ctx), func(ctx context.Context) error {
		pair, err := strip.NewPair(ctx, level, i, j)
		if err != nil {
			return err
		}
		values, err := pair.At(ctx, a, pairPlaces)
		if err != nil {
			return err
		}
		if s, t, ok := pair.Solution(); ok {
			facts.S, facts.T = newQuantity(s, values.S), newQuantity(t, values.T)
		}
		return facts.addRanges(ctx, report.Edges{Pair: pair, Level: level, I: i, J: j})
	})
	if !done {
		facts.Ranges = []pairRange{}
		facts.Note = "The ranges of this pair take too long for the page: use dragoncross pair."
	}
	return facts, err
}

func newQuantity(f contact.Fraction, value string) *quantity {
	if formula := f.LaTeX(); len(formula) <= longestLaTeX {
		return &quantity{formula, value}
	}
	return &quantity{Value: value}
}

func (f *pairFacts) addRanges(ctx context.Context, edges report.Edges) error {
	places := max(9, edges.Level/6+3) // ranges narrow by a digit every six levels
	ranges, err := edges.PrintedRanges(ctx, places)
	if err != nil {
		return err
	}
	for _, r := range ranges {
		shown := pairRange{Kind: r.Kind, Angles: r.ShortLaTeX(), Ends: []string{}}
		for _, end := range r.Bounds() {
			if formula := end.Polynomial.LaTeX(); !end.Exact && len(formula) <= longestLaTeX {
				shown.Ends = append(shown.Ends, formula+" = 0")
			}
		}
		f.Ranges = append(f.Ranges, shown)
	}
	return nil
}

// answerDerivation writes out the proof of where a pair meets, as dragoncross derive does.
func answerDerivation(ctx context.Context, q *query) (any, error) {
	const places = 10
	level, format := q.level(), q.choice("format", "markdown", "latex")
	i, j := q.neededPair(level)
	if !fold.Word(q.folds()).IsDragon() {
		q.check("folds", badinput.Errorf("the derivation treats the dragon alone: clear the fold word"))
	}
	if q.err != nil {
		return nil, q.err
	}
	edges, err := report.NewEdges(ctx, level, i, j)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	if err := derivation.Write(ctx, &text, edges, format == "latex", places); err != nil {
		return nil, err
	}
	name := fmt.Sprintf("derivation-level-%d", level)
	if format == "latex" {
		return download{name + ".tex", "application/x-tex", text.Bytes()}, nil
	}
	return download{name + ".md", "text/markdown", text.Bytes()}, nil
}
