package cli

import (
	"fmt"

	"github.com/dragoncross/dragoncross/contact"
)

type witnessJSON struct {
	Level int          `json:"level"`
	Edges [2]string    `json:"edges"`
	Kind  contact.Kind `json:"kind"`
	X     string       `json:"x"`
	Y     string       `json:"y"`
	X2    string       `json:"x2,omitempty"`
	Y2    string       `json:"y2,omitempty"`
}

func toWitnessJSON(c *contact.Contact) *witnessJSON {
	if c == nil {
		return nil
	}
	return &witnessJSON{c.Level, [2]string{c.I.String(), c.J.String()}, c.Kind, c.At.X, c.At.Y, c.To.X, c.To.Y}
}

// describeContact says how and where, to follow the word "edges".
func describeContact(c *contact.Contact) string {
	if c.Kind == contact.Overlap {
		return fmt.Sprintf("%v and %v overlap from (%s, %s) to (%s, %s)", c.I, c.J, c.At.X, c.At.Y, c.To.X, c.To.Y)
	}
	return fmt.Sprintf("%v and %v %v at (%s, %s)", c.I, c.J, c.Kind, c.At.X, c.At.Y)
}

// theCurve names what a verdict is about.
func theCurve(level *int) string {
	if level == nil {
		return "the curve"
	}
	return fmt.Sprint("the curve of level ", *level)
}
