package report

import (
	"context"
	"fmt"
	"io"
	"strconv"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/proof"
)

// Cycles are those that a search of some angles has found.
type Cycles struct {
	Cycles     []Cycle     `json:"cycles"`
	Unfinished bool        `json:"unfinished,omitempty"`
	Folds      curve.Folds `json:"folds,omitempty"`
	angles     angle.Range
}

// A Cycle is an angle, cut off after some places, and what is proved of it.
type Cycle struct {
	Angle      string `json:"angle"`
	Polynomial string `json:"polynomial"`
	Round      int    `json:"round"`
	CycleProof
}

// A CycleProof says what holds next to a cycle. Below and Above speak of the angles
// from From to To.
type CycleProof struct {
	From      string          `json:"from"`
	To        string          `json:"to"`
	Windows   bool            `json:"windows"`
	Below     contact.Verdict `json:"below,omitempty"`
	Above     contact.Verdict `json:"above,omitempty"`
	Threshold bool            `json:"threshold,omitempty"`
}

// NewCycles spells each angle with so many places.
func NewCycles(
	ctx context.Context, folds curve.Folds, angles angle.Range, list proof.CycleList, places int,
) (Cycles, error) {
	result := Cycles{Cycles: []Cycle{}, Unfinished: list.Unfinished, Folds: folds, angles: angles}
	for _, c := range list.Cycles {
		bracket, err := c.Bracket(ctx, places)
		if err != nil {
			return Cycles{}, err
		}
		result.Cycles = append(result.Cycles, Cycle{
			Angle:      bracket.From.Degrees().FloatString(places),
			Polynomial: c.Polynomial.String(),
			Round:      c.Round,
			CycleProof: CycleProof{c.Range.From.String(), c.Range.To.String(), c.Windows, c.Below, c.Above, c.Threshold},
		})
	}
	return result, nil
}

func (c Cycles) Records() [][]string {
	records := [][]string{{"angle", "polynomial", "round", "windows", "below", "above", "threshold"}}
	for _, each := range c.Cycles {
		records = append(records, []string{
			each.Angle, each.Polynomial, strconv.Itoa(each.Round), strconv.FormatBool(each.Windows),
			each.Below.String(), each.Above.String(), strconv.FormatBool(each.Threshold),
		})
	}
	return records
}

func (c Cycles) WriteText(w io.Writer) {
	found := map[int]string{0: "no cycle", 1: "1 cycle"}[len(c.Cycles)]
	if found == "" {
		found = fmt.Sprint(len(c.Cycles), " cycles")
	}
	fmt.Fprintf(w, "From %v° to %v° the search finds %s of the curve%s. It may miss some.\n",
		c.angles.From, c.angles.To, found, folded(c.Folds))
	if len(c.Cycles) > 0 {
		fmt.Fprintln(w, "At a cycle every level is simple, and yet the limit curve touches itself.")
	}
	for _, each := range c.Cycles {
		fmt.Fprintf(w, "\n%s…°, where %s = 0 for q = 1/(2 sin(α/2))\n", each.Angle, each.Polynomial)
		fmt.Fprintf(w, "  Two pieces of the curve lie in the same way again after every %d levels.\n", each.Round)
		fmt.Fprintf(w, "  %s\n", each.nextToIt())
	}
}

func (c CycleProof) nextToIt() string {
	does := map[contact.Verdict]string{contact.Simple: "never meets itself", contact.Intersects: "meets itself"}
	switch {
	case c.Windows:
		return "Windows without end: on both sides, simple and intersecting angles alternate ever nearer to it."
	case c.Threshold:
		return fmt.Sprintf("It is exactly the threshold: the curve meets itself from %s° up to it, "+
			"and never from it to 180°.", c.From)
	case c.Below != contact.Undecided:
		return fmt.Sprintf("The curve %s from %s° up to it, and %s above it up to %s°.",
			does[c.Below], c.From, does[c.Above], c.To)
	}
	return "Nothing is proved of the angles next to it."
}
