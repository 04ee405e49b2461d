package report

import (
	"fmt"
	"math/big"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/proof"
)

// A NamedContact says which edges meet and how, but not where.
type NamedContact struct {
	Level int          `json:"level"`
	Edges [2]string    `json:"edges"`
	Kind  contact.Kind `json:"kind"`
	Folds curve.Folds  `json:"folds,omitempty"` // the folding that has it, if the question was about any
}

// NameContact leaves out the position of c.
func NameContact(c contact.Contact) NamedContact {
	return NamedContact{Level: c.Level, Edges: EdgeNames(c.I, c.J), Kind: c.Kind, Folds: c.Folds}
}

// String reads as "edges 3 and 8 cross".
func (c NamedContact) String() string {
	return fmt.Sprintf("edges %s and %s %s", c.Edges[0], c.Edges[1], Verb(c.Kind))
}

// inLevel names the curve that has the contact, as in "level 9" or "level 9 folded LLR".
// The word is whole, however long, since nothing else tells it.
func (c NamedContact) inLevel() string {
	if c.Folds == "" {
		return fmt.Sprint("level ", c.Level)
	}
	return fmt.Sprintf("level %d folded %s", c.Level, c.Folds)
}

// EdgeNames spells two indices. They are strings in JSON, since they outgrow float64.
func EdgeNames(i, j *big.Int) [2]string {
	return [2]string{i.String(), j.String()}
}

// Verb says what two edges do in a contact of this kind.
func Verb(kind contact.Kind) string {
	if kind == contact.None {
		return "are not in contact"
	}
	return kind.String()
}

// A Witness is a contact that shows a verdict, with its position.
type Witness struct {
	NamedContact
	X  string `json:"x"`
	Y  string `json:"y"`
	X2 string `json:"x2,omitempty"` // the other end of an overlap
	Y2 string `json:"y2,omitempty"`
}

// NewWitness returns nil if there is no contact.
func NewWitness(c *contact.Contact) *Witness {
	if c == nil {
		return nil
	}
	return &Witness{NamedContact: NameContact(*c), X: c.At.X, Y: c.At.Y, X2: c.To.X, Y2: c.To.Y}
}

// String reads as "edges 3 and 8 cross at (0.5, -0.2)".
func (w Witness) String() string {
	if w.Kind == contact.Overlap {
		return fmt.Sprintf("%v from (%s, %s) to (%s, %s)", w.NamedContact, w.X, w.Y, w.X2, w.Y2)
	}
	return fmt.Sprintf("%v at (%s, %s)", w.NamedContact, w.X, w.Y)
}

// Pieces show that the limit curve meets itself: the parts of it that two edges of a
// level tend to have a point in common, and no parameter.
type Pieces struct {
	Level int         `json:"level"`
	Edges [2]string   `json:"edges"`
	Folds curve.Folds `json:"folds,omitempty"` // the word that has them, if not the one in question
}

// NewPieces returns nil if there are none.
func NewPieces(p *proof.Pieces) *Pieces {
	if p == nil {
		return nil
	}
	return &Pieces{Level: p.Level, Edges: EdgeNames(p.I, p.J), Folds: p.Folds}
}

// String reads as "the pieces over edges 3 and 8 of level 4 meet".
func (p Pieces) String() string {
	level := NamedContact{Level: p.Level, Folds: p.Folds}.inLevel()
	return fmt.Sprintf("the pieces over edges %s and %s of %s meet", p.Edges[0], p.Edges[1], level)
}
