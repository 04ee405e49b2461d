package explorer

import (
	"context"
	"fmt"
	"time"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
)

const (
	pairPlaces   = 6
	longestLaTeX = 4000 // a longer formula would stall the page, and nobody reads it
	formulasTime = 3 * time.Second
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
	i, j := q.pair(level)
	if i == nil {
		q.check("pair", guard.Errorf("no pair: give two edges with a comma between"))
	}
	if q.err != nil {
		return nil, q.err
	}
	c, err := contact.Between(ctx, a, level, i, j)
	if err != nil {
		return nil, err
	}
	facts := pairFacts{Edges: edgeNames(i, j), Kind: c.Kind, Ranges: []pairRange{}}
	// The first edges of a level are a similar copy of the level before, so the
	// lowest level that has both edges gives the same formulas.
	if level = j.BitLen(); level > guard.PairLevel {
		facts.Note = fmt.Sprintf("Formulas and ranges go up to level %d.", guard.PairLevel)
		return facts, nil
	}
	done, err := within(ctx, formulasTime, func(ctx context.Context) error {
		pair, err := contact.NewPair(ctx, level, i, j)
		if err != nil {
			return err
		}
		meeting, err := pair.At(ctx, a, pairPlaces)
		if err != nil {
			return err
		}
		if s, t, ok := pair.Solution(); ok {
			facts.S, facts.T = newQuantity(s, meeting.S), newQuantity(t, meeting.T)
		}
		return facts.addRanges(ctx, pair, max(9, level/6+3)) // ranges narrow by a digit every six levels
	})
	if !done {
		facts.Ranges, facts.Note = []pairRange{}, "The ranges of this pair take too long for the page: use dragoncross pair."
	}
	return facts, err
}

func newQuantity(f contact.Fraction, value string) *quantity {
	if formula := f.LaTeX(); len(formula) <= longestLaTeX {
		return &quantity{formula, value}
	}
	return &quantity{Value: value}
}

func (f *pairFacts) addRanges(ctx context.Context, pair *contact.Pair, places int) error {
	ranges, err := pair.Ranges(ctx)
	if err != nil {
		return err
	}
	for _, r := range ranges {
		from, to, err := r.Decimals(ctx, places)
		if err != nil {
			return err
		}
		shown := pairRange{Kind: r.Kind, Ends: []string{}}
		ends := []contact.End{r.From, r.To}
		switch {
		case !r.Single():
			shown.Angles = fmt.Sprintf(`%s^\circ %s \alpha %s %s^\circ`, from, relation(r, r.From), relation(r, r.To), to)
		case r.From.Degrees != nil:
			shown.Angles = `\alpha = ` + to + `^\circ`
		default:
			shown.Angles, ends = `\alpha = `+to+`\ldots^\circ`, ends[:1]
		}
		for _, end := range ends {
			if formula := end.Polynomial.LaTeX(); end.Degrees == nil && len(formula) <= longestLaTeX {
				shown.Ends = append(shown.Ends, formula+" = 0")
			}
		}
		f.Ranges = append(f.Ranges, shown)
	}
	return nil
}

// relation is strict only at an exact end that is not in the range.
func relation(r contact.Range, end contact.End) string {
	if end.Degrees != nil && end.Kind != r.Kind {
		return "<"
	}
	return `\le`
}
