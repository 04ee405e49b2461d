package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

// A Clearance says how close a curve comes to itself at one angle.
type Clearance struct {
	Subject Subject
	Angle   angle.Angle
	Gap     contact.Gap
}

type clearanceJSON struct {
	Clearance  *string         `json:"clearance"` // null if there is none, or none is proved
	Exact      bool            `json:"exact,omitempty"`
	Level      *int            `json:"level"`
	Edges      *[2]string      `json:"edges"`
	FirstLevel int             `json:"first_level,omitempty"`
	Points     []pointJSON     `json:"points,omitempty"`
	Verdict    contact.Verdict `json:"verdict"`
	Witness    *Witness        `json:"witness,omitempty"`
	Reason     string          `json:"reason,omitempty"`
	Angle      angle.Angle     `json:"angle"`
	Folds      string          `json:"folds,omitempty"`
}

type pointJSON struct {
	X string `json:"x"`
	Y string `json:"y"`
}

// JSON always has the keys clearance, level and edges.
func (c Clearance) JSON() any {
	gap := c.Gap
	out := clearanceJSON{
		Level: c.Subject.Level, Verdict: gap.Verdict, Witness: NewWitness(gap.Witness), Reason: gap.Reason,
		Angle: c.Angle, Folds: string(c.Subject.Folds),
	}
	switch {
	case gap.I != nil:
		edges := EdgeNames(gap.I, gap.J)
		out.Clearance, out.Exact, out.Edges = &gap.Width, gap.Exact, &edges
		out.Level, out.FirstLevel = &gap.Level, gap.FirstLevel
	case gap.Verdict == contact.Simple:
		out.Reason = allAreNeighbours
	}
	if gap.I != nil && gap.Witness == nil {
		for _, p := range gap.Nearest {
			out.Points = append(out.Points, pointJSON(p))
		}
	}
	return out
}

const allAreNeighbours = "below level 2 there are no two edges that are not neighbours"

// Summary is the first sentence of the text.
func (c Clearance) Summary() string {
	at, curve, gap := fmt.Sprintf("At %v°", c.Angle), c.Subject.curve(), c.Gap
	switch {
	case gap.Verdict == contact.Undecided:
		return fmt.Sprintf("%s the clearance of %s is undecided: %s.", at, curve, gap.Reason)
	case gap.I == nil:
		return fmt.Sprintf("%s has no clearance: %s.", capital(curve), allAreNeighbours)
	case gap.Witness != nil:
		return fmt.Sprintf("%s the clearance of %s is 0: it meets itself.", at, curve)
	case c.Subject.Level == nil:
		return fmt.Sprintf("%s the clearance of %s, over all levels, is %s.", at, curve, c.length())
	}
	return fmt.Sprintf("%s the clearance of %s is %s.", at, curve, c.length())
}

// length reads as "0.31 edge lengths". A value that was rounded to 0 does not pass for a contact.
func (c Clearance) length() string {
	width := c.Gap.Width
	switch {
	case c.Gap.Exact:
		return width + " edge lengths, exactly"
	case strings.Trim(width, "0.") == "":
		return "more than 0, but rounds to " + width + " edge lengths"
	}
	return width + " edge lengths"
}

func (c Clearance) WriteText(w io.Writer) {
	fmt.Fprintln(w, c.Summary())
	switch gap := c.Gap; {
	case gap.Witness != nil:
		fmt.Fprintf(w, "In level %d, %v.\n", gap.FirstLevel, NewWitness(gap.Witness))
	case gap.I != nil:
		fmt.Fprintf(w, "Edges %v and %v are that close from level %d on.\n", gap.I, gap.J, gap.FirstLevel)
		fmt.Fprintf(w, "In level %d their nearest points are (%s, %s) and (%s, %s).\n",
			gap.Level, gap.Nearest[0].X, gap.Nearest[0].Y, gap.Nearest[1].X, gap.Nearest[1].Y)
	}
}
