package cli

import (
	"context"
	"fmt"
	"io"
	"math/big"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/paper"
)

func vertexCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "vertex K --level N",
		Short: "Give a vertex exactly, with its digits, vector chain and turn",
		Long: `Give vertex K of a level: its digits, the chain of edges that leads to it, its
turn, and its coordinates as polynomials in q = 1/(2 sin(α/2)). With an angle,
also give the coordinates as correctly rounded decimals.`,
		Example: `  dragoncross vertex 114168 --level 18
  dragoncross vertex 89 --level 8 --chain binary
  dragoncross vertex 114168 --level 18 --angle 95.8 --digits 30`,
		Args: expect(1, 1, "level"),
	}
	level := addLevel(cmd, "the level that the vertex belongs to")
	cmd.Flags().String("angle", "", "also give decimals at the angle `A`")
	digits := addWhole(cmd, "digits", 15, 0, guard.Digits, "places after the point")
	chain := addChoice(cmd, "chain", "signed", "the paper's Algorithm 1 (binary) or 1′ (signed)", "binary", "signed")
	format := addFormat(cmd)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		k, err := parseIndex(args[0])
		if err != nil {
			return err
		}
		a, err := readAngleFlag(cmd, *level)
		if err != nil {
			return err
		}
		if a == nil && cmd.Flags().Changed("digits") {
			return guard.Errorf("--digits needs an angle: add one, such as --angle 95.8")
		}
		algorithm := curve.Signed
		if *chain == "binary" {
			algorithm = curve.Binary
		}
		result := vertexResult{Level: *level, Angle: a}
		if err := result.fill(cmd.Context(), k, algorithm, *digits); err != nil {
			return err
		}
		if *format == "json" {
			return writeJSON(cmd.OutOrStdout(), result)
		}
		result.writeText(cmd.OutOrStdout())
		return nil
	}
	return cmd
}

type vertexResult struct {
	Level  int          `json:"level"`
	Vertex string       `json:"vertex"`
	Binary string       `json:"binary"`
	Digits string       `json:"digits"`
	Chain  []vertexLink `json:"chain"`
	Turn   string       `json:"turn"`
	Exact  struct {
		X string `json:"x"`
		Y string `json:"y"`
	} `json:"exact"`
	Angle *angle.Angle `json:"angle,omitempty"`
	X     string       `json:"x"` // a decimal with an angle, and otherwise exact
	Y     string       `json:"y"`
}

type vertexLink struct {
	Level int    `json:"level"`
	From  string `json:"from"`
	To    string `json:"to"`
}

func (r *vertexResult) fill(ctx context.Context, k *big.Int, algorithm curve.Algorithm, places int) error {
	vertex, err := curve.Vertex(ctx, r.Level, k)
	if err != nil {
		return err
	}
	// Vertex has checked the level and the index.
	digits, _ := curve.Digits(r.Level, k, algorithm)
	chain, _ := curve.Chain(r.Level, k, algorithm)
	turn, _ := curve.Sigma(r.Level, k)
	r.Vertex, r.Binary, r.Digits, r.Turn = k.String(), k.Text(2), paper.SpellDigits(digits), turn.String()
	r.Chain = make([]vertexLink, len(chain))
	for n, link := range chain {
		r.Chain[n] = vertexLink{link.Level, link.From.String(), link.To.String()}
	}
	r.Exact.X, r.Exact.Y = vertex.Formulas()
	r.X, r.Y = r.Exact.X, r.Exact.Y
	if r.Angle != nil {
		r.X, r.Y, err = vertex.Decimals(ctx, *r.Angle, places)
	}
	return err
}

func (r *vertexResult) writeText(w io.Writer) {
	fmt.Fprintf(w, "Vertex %s of level %d\n\nbinary  %s\ndigits  %s\n", r.Vertex, r.Level, r.Binary, r.Digits)
	label := "chain"
	for _, link := range r.Chain {
		fmt.Fprintf(w, "%-7s P(%d,%s)→P(%[2]d,%[4]s)\n", label, link.Level, link.From, link.To)
		label = "      +"
	}
	if len(r.Chain) == 0 {
		fmt.Fprintln(w, "chain   empty")
	}
	fmt.Fprintf(w, "turn    %s\n\nx = %s\ny = %s\n", r.Turn, r.Exact.X, r.Exact.Y)
	if r.Angle != nil {
		fmt.Fprintf(w, "\nAt %v°\nx = %s\ny = %s\n", r.Angle, r.X, r.Y)
	}
}
