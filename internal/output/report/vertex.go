package report

import (
	"context"
	"fmt"
	"io"
	"math/big"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
)

// A Vertex tells of one vertex of the dragon, as the paper works it out.
type Vertex struct {
	Level  int          `json:"level"`
	Vertex string       `json:"vertex"`
	Binary string       `json:"binary"`
	Digits string       `json:"digits"`
	Chain  []Link       `json:"chain"`
	Turn   string       `json:"turn"`
	Exact  pointJSON    `json:"exact"`
	Angle  *angle.Angle `json:"angle,omitempty"`
	X      string       `json:"x"` // a decimal with an angle, and otherwise exact
	Y      string       `json:"y"`

	position curve.Vector
}

// NewVertex tells of vertex k of a level, exactly.
func NewVertex(ctx context.Context, level int, k *big.Int, algorithm curve.Algorithm) (*Vertex, error) {
	position, err := curve.Vertex(ctx, level, k)
	if err != nil {
		return nil, err
	}
	// curve.Vertex has checked the level and the index.
	digits, _ := curve.Digits(level, k, algorithm)
	chain, _ := curve.Chain(level, k, algorithm)
	turn, _ := curve.Sigma(level, k)
	v := &Vertex{
		Level:    level,
		Vertex:   k.String(),
		Binary:   k.Text(2),
		Digits:   SpellDigits(digits),
		Chain:    make([]Link, len(chain)),
		Turn:     turn.String(),
		position: position,
	}
	for n, link := range chain {
		v.Chain[n] = NewLink(link)
	}
	v.Exact.X, v.Exact.Y = position.Formulas()
	v.X, v.Y = v.Exact.X, v.Exact.Y
	return v, nil
}

// SetAngle adds the coordinates at one angle, to so many places.
func (v *Vertex) SetAngle(ctx context.Context, a angle.Angle, places int) error {
	x, y, err := v.position.Decimals(ctx, a, places)
	if err != nil {
		return err
	}
	v.Angle, v.X, v.Y = &a, x, y
	return nil
}

func (v *Vertex) WriteText(w io.Writer) {
	fmt.Fprintf(w, "Vertex %s of level %d\n\nbinary  %s\ndigits  %s\n", v.Vertex, v.Level, v.Binary, v.Digits)
	label := "chain"
	for _, link := range v.Chain {
		fmt.Fprintf(w, "%-7s %v\n", label, link)
		label = "      +"
	}
	if len(v.Chain) == 0 {
		fmt.Fprintln(w, "chain   empty")
	}
	fmt.Fprintf(w, "turn    %s\n\nx = %s\ny = %s\n", v.Turn, v.Exact.X, v.Exact.Y)
	if v.Angle != nil {
		fmt.Fprintf(w, "\nAt %v°\nx = %s\ny = %s\n", v.Angle, v.X, v.Y)
	}
}

// A Link is one edge of the chain that leads to a vertex.
type Link struct {
	Level int    `json:"level"`
	From  string `json:"from"`
	To    string `json:"to"`
}

// NewLink spells the indices of l.
func NewLink(l curve.Link) Link {
	return Link{l.Level, l.From.String(), l.To.String()}
}

// String reads as "P(6,48)→P(6,47)".
func (l Link) String() string {
	return fmt.Sprintf("P(%d,%s)→P(%d,%s)", l.Level, l.From, l.Level, l.To)
}

// SpellDigits writes the result of [curve.Digits] with spaces, from the highest
// digit that is not zero.
func SpellDigits(digits []int) string {
	for len(digits) > 1 && digits[0] == 0 {
		digits = digits[1:]
	}
	return strings.Trim(fmt.Sprint(digits), "[]")
}
