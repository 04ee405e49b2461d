package report

import (
	"fmt"
	"io"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/proof"
)

// A Threshold encloses the angle above which a curve is simple.
type Threshold struct {
	Subject Subject
	Bounds  proof.Bounds
}

// JSON gives the bounds and the contact at the lower one.
func (t Threshold) JSON() any {
	b := t.Bounds
	return struct {
		Lower      angle.Angle `json:"lower"`
		Upper      angle.Angle `json:"upper"`
		Witness    *Witness    `json:"witness"`
		Unfinished bool        `json:"unfinished,omitempty"`
	}{b.Lower, b.Upper, NewWitness(&b.Witness), b.Unfinished}
}

func (t Threshold) writeText(w io.Writer) {
	b := t.Bounds
	witness := NameContact(b.Witness)
	fmt.Fprintf(w, "lower  %v°\nupper  %v°\n", b.Lower, b.Upper)
	fmt.Fprintf(w, "At the lower bound the curve meets itself at level %d: %v.\n", witness.Level, witness)
	fmt.Fprintln(w, "At every angle from the upper bound to 180° it is simple, at every level.")
	if b.Unfinished {
		fmt.Fprintln(w, "The angles between are undecided.")
	}
}
