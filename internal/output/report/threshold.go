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

// witness is nil for the limit curve, which has pieces in its place.
func (t Threshold) witness() *Witness {
	if t.Subject.Limit {
		return nil
	}
	return NewWitness(&t.Bounds.Witness)
}

// JSON gives the bounds and what meets at the lower one.
func (t Threshold) JSON() any {
	b := t.Bounds
	return struct {
		Lower      angle.Angle `json:"lower"`
		Upper      angle.Angle `json:"upper"`
		Witness    *Witness    `json:"witness,omitempty"`
		Pieces     *Pieces     `json:"pieces,omitempty"`
		Unfinished bool        `json:"unfinished,omitempty"`
		OutOfReach bool        `json:"out_of_reach,omitempty"`
		Reason     string      `json:"reason,omitempty"`
		Exact      bool        `json:"exact,omitempty"`
		subjectJSON
	}{b.Lower, b.Upper, t.witness(), NewPieces(b.Pieces), b.Unfinished, b.OutOfReach, b.Reason, b.Exact, t.Subject.json()}
}

func (t Threshold) WriteText(w io.Writer) {
	b := t.Bounds
	fmt.Fprintf(w, "lower  %v°\nupper  %v°\n", b.Lower, b.Upper)
	fmt.Fprintf(w, "At the lower bound %s.\n", t.atLower())
	fmt.Fprintf(w, "At every angle from the upper bound to 180° %s.\n", t.fromUpper())
	if b.Exact {
		fmt.Fprintln(w, "The threshold is exactly the lower bound: alternate folding is simple at every angle above 90°.")
	}
	if b.Unfinished {
		fmt.Fprintf(w, "The angles between are undecided: %s.\n", b.Reason)
	}
}

func (t Threshold) atLower() string {
	if pieces := NewPieces(t.Bounds.Pieces); pieces != nil {
		return fmt.Sprintf("%s meets itself: %v", t.Subject.curve(), pieces)
	}
	if t.Subject.Limit {
		return t.Subject.curve() + " meets itself"
	}
	c := NameContact(t.Bounds.Witness)
	curve := t.Subject.curve()
	if t.Subject.isAny() {
		curve = fmt.Sprint("the curve folded ", c.Folds)
	}
	return fmt.Sprintf("%s meets itself at level %d: %v", curve, c.Level, c)
}

func (t Threshold) fromUpper() string {
	switch {
	case t.Subject.Limit && t.Subject.isAny():
		return "that of every folding is a simple arc"
	case t.Subject.Limit:
		return "it is a simple arc"
	case t.Subject.isAny():
		return "every folding is simple, at every level"
	}
	return "it is simple, at every level"
}
