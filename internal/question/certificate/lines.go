package certificate

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Line is one line of a certificate.
type Line interface {
	// words returns its keyword and its values. A *big.Rat among them is an angle.
	words(s Scope) []any
}

// A Claim is the verdict on every angle from From to To.
type Claim struct {
	Simple   bool
	From, To *big.Rat
}

func (c Claim) words(Scope) []any {
	if c.Simple {
		return []any{"claim simple", c.From, c.To}
	}
	return []any{"claim intersects", c.From, c.To}
}

// A Range starts a cell with the roots open.
type Range struct{ From, To *big.Rat }

func (r Range) words(Scope) []any { return []any{"range", r.From, r.To} }

// A Split divides a cell. The lines of its lower part follow, and then those of the upper.
type Split struct{ At *big.Rat }

func (s Split) words(Scope) []any { return []any{"split", s.At} }

// A Disc has numbers with [DiscPlaces] places.
type Disc struct {
	Centre complex128
	Radius float64
}

// DiscPlaces is the number of decimal places with which a disc is written.
const DiscPlaces = 4

// Discs hold the curve of every level (Lemmas 4 and 10).
type Discs struct {
	List   []Disc // one for each phase, or one for all
	Digits int    // the length of the words that map them into each other
}

// At returns the disc of a phase.
func (d *Discs) At(phase int) Disc { return d.List[phase%len(d.List)] }

func (d *Discs) words(Scope) []any {
	words := []any{"disc"}
	for _, disc := range d.List {
		for _, x := range []float64{real(disc.Centre), imag(disc.Centre), disc.Radius} {
			words = append(words, fmt.Sprintf("%.*f", DiscPlaces, x))
		}
	}
	return append(words, d.Digits)
}

// Trees are the symbols of a line "grow".
type Trees []byte

func (t Trees) words(Scope) []any { return []any{"grow", string(t)} }

// An Outcome ends a cell, and has no values.
type Outcome string

const (
	Simple    Outcome = "simple"    // no node is open
	Skip      Outcome = "skip"      // nothing is proved
	Alternate Outcome = "alternate" // alternate folding is simple above 90° (Lemma 17)
	Acute     Outcome = "acute"     // every limit curve meets itself up to 90° (Lemma 19)
)

func (o Outcome) words(Scope) []any { return []any{string(o)} }

// Edges are two edges of one level, or the pieces over them.
type Edges struct {
	Level int
	I, J  *big.Int
	Folds fold.Word // of the curve that has them. It is written only under "folds any".
}

// A Meet says that edge I meets one of the Run edges from J on (Lemma 7).
type Meet struct {
	Edges
	Run int
}

func (m Meet) words(s Scope) []any {
	words := []any{"meet", m.Level, m.I, m.J, m.Run}
	if s.Word == fold.Any {
		return append(words, m.Folds)
	}
	return words
}

// A Coincide says that the vertices I and J are one point at 90° (Lemma 16).
type Coincide struct{ Edges }

func (c Coincide) words(Scope) []any { return []any{"coincide", c.Level, c.I, c.J} }

// An Arc is the stretch of a piece between two parameters, with the discs that cover it.
type Arc struct {
	From, To float64 // dyadic, and so exact
	Cover    string
	Halvings int // the most that the cover and the two ends need
}

func (a Arc) String() string {
	from, to := new(big.Rat).SetFloat64(a.From), new(big.Rat).SetFloat64(a.To)
	return strings.Join([]string{from.RatString(), to.RatString(), a.Cover}, " ")
}

// A Wind says that an arc of the piece I meets one of the piece J (Lemma 15).
type Wind struct {
	Edges
	Phase int // of the pieces; 0 under "folds any"
	Arcs  [2]Arc
}

// PolygonLevel is the level of the polygon that the line proves to meet itself.
func (w Wind) PolygonLevel() int {
	below := w.Phase
	for below < max(w.Arcs[0].Halvings, w.Arcs[1].Halvings) {
		below += len(w.Folds)
	}
	return w.Level + below
}

func (w Wind) words(s Scope) []any {
	words := []any{"wind", w.Level, w.I, w.Arcs[0], w.J, w.Arcs[1]}
	switch {
	case s.Word == fold.Any:
		return append(words, w.Folds)
	case w.Phase != 0:
		return append(words, w.Phase)
	}
	return words
}
