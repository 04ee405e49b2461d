package report

import (
	"context"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// Edges is a pair, with the level and the indices that name it.
type Edges struct {
	*contact.Pair
	Level int
	I, J  *big.Int
}

// NewEdges is [contact.NewPair], which is for the dragon.
func NewEdges(ctx context.Context, level int, i, j *big.Int) (Edges, error) {
	pair, err := contact.NewPair(ctx, level, i, j)
	return Edges{pair, level, i, j}, err
}

// A Pair tells how two edges lie at all angles, and perhaps at one.
type Pair struct {
	Level      int         `json:"level"`
	Folds      curve.Folds `json:"folds,omitempty"`
	Edges      [2]string   `json:"edges"`
	Neighbours bool        `json:"neighbours"`
	Exact      solution    `json:"exact"`
	Ranges     []PairRange `json:"ranges"`
	*pairAtAngle
}

type pairAtAngle struct {
	Angle angle.Angle  `json:"angle"`
	Kind  contact.Kind `json:"kind"`
	solution
}

// A solution holds s and t, or nil for parallel edges.
type solution struct {
	S *string `json:"s"`
	T *string `json:"t"`
}

// NewPair tells of two edges, to so many places, and of how they lie at the angle a unless that is nil.
func NewPair(ctx context.Context, e Edges, a *angle.Angle, places int) (*Pair, error) {
	ranges, err := e.PrintedRanges(ctx, places)
	if err != nil {
		return nil, err
	}
	p := &Pair{Level: e.Level, Edges: EdgeNames(e.I, e.J), Neighbours: e.Neighbours(), Ranges: ranges}
	if s, t, ok := e.Solution(); ok {
		p.Exact = solution{new(s.String()), new(t.String())}
	}
	if a == nil {
		return p, nil
	}
	there, err := e.At(ctx, *a, places)
	p.pairAtAngle = &pairAtAngle{Angle: *a, Kind: there.Kind}
	if there.S != "" {
		p.solution = solution{&there.S, &there.T}
	}
	return p, err
}

func (p *Pair) WriteText(w io.Writer) {
	fmt.Fprintf(w, "Edges %s and %s of level %d%s\n\n", p.Edges[0], p.Edges[1], p.Level, folded(p.Folds))
	p.Exact.write(w, "at every angle")
	fmt.Fprintln(w)
	if p.Neighbours {
		fmt.Fprintln(w, "The edges are neighbours: they share one vertex, which is not a contact.")
	} else if len(p.Ranges) == 0 {
		fmt.Fprintln(w, "The edges are in contact at no angle.")
	}
	p.writeRanges(w)
	if p.pairAtAngle != nil {
		fmt.Fprintf(w, "\nAt %v° the edges %s.\n", p.Angle, Verb(p.Kind))
		p.solution.write(w, "there")
	}
}

// writeRanges numbers the polynomials that define the ends, and lists each once at the end.
func (p *Pair) writeRanges(w io.Writer) {
	var distinct []poly.Poly
	for _, r := range p.Ranges {
		fmt.Fprintf(w, "%-8v %v\n", r.Kind, r)
		for _, b := range r.Bounds() {
			k := slices.IndexFunc(distinct, b.Polynomial.Equal)
			if k < 0 {
				k, distinct = len(distinct), append(distinct, b.Polynomial.Poly)
			}
			if !b.Exact {
				b.Name = "true " + b.Name
			}
			fmt.Fprintf(w, "         at the %s: F%d = 0, %s; the edges %s\n",
				b.Name, k+1, strings.Join(b.Conditions, ", "), Verb(b.Kind))
		}
	}
	if len(distinct) > 0 {
		fmt.Fprintln(w)
	}
	for k, polynomial := range distinct {
		fmt.Fprintf(w, "F%d = %v\n", k+1, polynomial)
	}
}

func (s solution) write(w io.Writer, where string) {
	if s.S == nil {
		fmt.Fprintf(w, "They are parallel %s, so s and t are not defined.\n", where)
		return
	}
	fmt.Fprintf(w, "s = %s\nt = %s\n", *s.S, *s.T)
}

func (p *Pair) Records() [][]string {
	records := [][]string{
		{"from", "to", "kind", "single", "lower_exact", "lower_included", "upper_exact", "upper_included"},
	}
	for _, r := range p.Ranges {
		record := []string{r.From, r.To, r.Kind.String()}
		for _, fact := range []bool{r.Single, r.Lower.Exact, r.Lower.Included, r.Upper.Exact, r.Upper.Included} {
			record = append(record, strconv.FormatBool(fact))
		}
		records = append(records, record)
	}
	return records
}
