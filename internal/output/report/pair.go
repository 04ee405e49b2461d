package report

import (
	"context"
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
)

// A Pair tells how two edges lie at all angles, and perhaps at one.
type Pair struct {
	Level      int         `json:"level"`
	Folds      curve.Folds `json:"folds,omitempty"`
	Edges      [2]string   `json:"edges"`
	Neighbours bool        `json:"neighbours"`
	Exact      solution    `json:"exact"`
	Ranges     []PairRange `json:"ranges"`
	*pairAtAngle

	polynomials []curve.Polynomial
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

// NewPair tells of pair, which is the edges i and j of a level, to so many places.
func NewPair(ctx context.Context, pair *contact.Pair, level int, i, j *big.Int, places int) (*Pair, error) {
	ranges, polynomials, err := PairRanges(ctx, pair, level, places)
	if err != nil {
		return nil, err
	}
	p := &Pair{
		Level:       level,
		Edges:       EdgeNames(i, j),
		Neighbours:  pair.Neighbours(),
		Ranges:      ranges,
		polynomials: polynomials,
	}
	if s, t, ok := pair.Solution(); ok {
		p.Exact = solution{new(s.String()), new(t.String())}
	}
	return p, nil
}

// SetMeeting adds how the edges lie at one angle.
func (p *Pair) SetMeeting(a angle.Angle, meeting contact.Meeting) {
	p.pairAtAngle = &pairAtAngle{Angle: a, Kind: meeting.Kind}
	if meeting.S != "" {
		p.solution = solution{&meeting.S, &meeting.T}
	}
}

// JSON returns p itself, whose fields are the keys.
func (p *Pair) JSON() any { return p }

func (p *Pair) writeText(w io.Writer) {
	fmt.Fprintf(w, "Edges %s and %s of level %d%s\n\n", p.Edges[0], p.Edges[1], p.Level, folded(p.Folds))
	p.Exact.write(w, "at every angle")
	fmt.Fprintln(w)
	if p.Neighbours {
		fmt.Fprintln(w, "The edges are neighbours: they share one vertex, which is not a contact.")
	} else if len(p.Ranges) == 0 {
		fmt.Fprintln(w, "The edges are in contact at no angle.")
	}
	for _, r := range p.Ranges {
		writePairRange(w, r)
	}
	if len(p.polynomials) > 0 {
		fmt.Fprintln(w)
	}
	for k, polynomial := range p.polynomials {
		fmt.Fprintf(w, "F%d = %v\n", k+1, polynomial)
	}
	if p.pairAtAngle != nil {
		fmt.Fprintf(w, "\nAt %v° the edges %s.\n", p.Angle, Verb(p.Kind))
		p.solution.write(w, "there")
	}
}

func writePairRange(w io.Writer, r PairRange) {
	fmt.Fprintf(w, "%-8v %v\n", r.Kind, r)
	for _, b := range r.Bounds() {
		name := b.Name
		if !b.Exact {
			name = "true " + name
		}
		fmt.Fprintf(w, "         at the %s: F%d = 0, %s; the edges %s\n",
			name, b.Number, strings.Join(b.Conditions, ", "), Verb(b.Kind))
	}
}

func (s solution) write(w io.Writer, where string) {
	if s.S == nil {
		fmt.Fprintf(w, "They are parallel %s, so s and t are not defined.\n", where)
		return
	}
	fmt.Fprintf(w, "s = %s\nt = %s\n", *s.S, *s.T)
}

func (p *Pair) records() [][]string {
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
