package cli

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/paper"
)

func pairCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "pair I J --level N",
		Short: "Find every angle at which two edges cross, touch or overlap",
		Long: `Give s and t for edges I and J as functions of q = 1/(2 sin(α/2)), and every
range of angles over which the edges cross, touch or overlap. s runs back from
the end of edge I, and t forward from the start of edge J.

The ends of the ranges are exact roots of polynomials. They are printed rounded
inward, so each printed range is true as it stands.`,
		Example: `  dragoncross pair 114167 179694 --level 18
  dragoncross pair 114167 179694 --level 18 --digits 30
  dragoncross pair 223 351 --level 9 --angle 91`,
		Args: expect(2, 2, "level"),
	}
	level := addPairLevel(cmd)
	cmd.Flags().String("angle", "", "also give the kind, s and t at the angle `A`")
	digits := addWhole(cmd, "digits", 10, 0, guard.Digits, "places after the point")
	format := addFormat(cmd, "csv")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := readAngleFlag(cmd, *level)
		if err != nil {
			return err
		}
		if a != nil && *format == "csv" {
			return guard.Errorf("CSV holds only the ranges: leave out --angle, or use --format json")
		}
		edges, err := readPair(cmd, args, *level)
		if err != nil {
			return err
		}
		result, err := newPairResult(cmd.Context(), edges, a, *digits)
		if err != nil {
			return err
		}
		switch w := cmd.OutOrStdout(); *format {
		case "json":
			return writeJSON(w, result)
		case "csv":
			result.writeCSV(w)
		default:
			result.writeText(w)
		}
		return nil
	}
	return cmd
}

type pairResult struct {
	Level      int          `json:"level"`
	Edges      [2]string    `json:"edges"`
	Neighbours bool         `json:"neighbours"`
	Exact      pairValues   `json:"exact"`
	Ranges     []paper.Span `json:"ranges"`
	*pairAtAngle

	polynomials []curve.Polynomial
}

type pairAtAngle struct {
	Angle angle.Angle  `json:"angle"`
	Kind  contact.Kind `json:"kind"`
	pairValues
}

// pairValues holds s and t, or nil for parallel edges.
type pairValues struct {
	S *string `json:"s"`
	T *string `json:"t"`
}

func newPairResult(ctx context.Context, edges paper.Edges, a *angle.Angle, places int) (*pairResult, error) {
	r := &pairResult{Level: edges.Level, Edges: [2]string{edges.I.String(), edges.J.String()}, Neighbours: edges.Neighbours()}
	if s, t, ok := edges.Solution(); ok {
		r.Exact = pairValues{new(s.String()), new(t.String())}
	}
	var err error
	if r.Ranges, r.polynomials, err = edges.Spans(ctx, places); err != nil {
		return nil, err
	}
	if a != nil {
		meeting, err := edges.At(ctx, *a, places)
		if err != nil {
			return nil, err
		}
		r.pairAtAngle = &pairAtAngle{Angle: *a, Kind: meeting.Kind}
		if meeting.S != "" {
			r.pairValues = pairValues{&meeting.S, &meeting.T}
		}
	}
	return r, nil
}

func (r *pairResult) writeText(w io.Writer) {
	fmt.Fprintf(w, "Edges %s and %s of level %d\n\n", r.Edges[0], r.Edges[1], r.Level)
	r.Exact.writeText(w, "at every angle")
	fmt.Fprintln(w)
	if r.Neighbours {
		fmt.Fprintln(w, "The edges are neighbours: they share one vertex, which is not a contact.")
	} else if len(r.Ranges) == 0 {
		fmt.Fprintln(w, "The edges are in contact at no angle.")
	}
	for _, span := range r.Ranges {
		fmt.Fprintf(w, "%-8v %v\n", span.Kind, span)
		for _, b := range span.Bounds() {
			name := b.Name
			if !b.Exact {
				name = "true " + name
			}
			fmt.Fprintf(w, "         at the %s: F%d = 0, %s; the edges %s\n", name, b.Number, strings.Join(b.Conditions, ", "), paper.Verb(b.Kind))
		}
	}
	if len(r.polynomials) > 0 {
		fmt.Fprintln(w)
	}
	for k, p := range r.polynomials {
		fmt.Fprintf(w, "F%d = %v\n", k+1, p)
	}
	if r.pairAtAngle != nil {
		fmt.Fprintf(w, "\nAt %v° the edges %s.\n", r.Angle, paper.Verb(r.Kind))
		r.pairValues.writeText(w, "there")
	}
}

func (v pairValues) writeText(w io.Writer, where string) {
	if v.S == nil {
		fmt.Fprintf(w, "They are parallel %s, so s and t are not defined.\n", where)
		return
	}
	fmt.Fprintf(w, "s = %s\nt = %s\n", *v.S, *v.T)
}

func (r *pairResult) writeCSV(w io.Writer) {
	fmt.Fprintln(w, "from,to,kind,single,lower_exact,lower_included,upper_exact,upper_included")
	for _, s := range r.Ranges {
		fmt.Fprintf(w, "%s,%s,%v,%t,%t,%t,%t,%t\n", s.From, s.To, s.Kind, s.Single, s.Lower.Exact, s.Lower.Included, s.Upper.Exact, s.Upper.Included)
	}
}
