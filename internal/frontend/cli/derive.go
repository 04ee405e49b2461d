package cli

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/derivation"
)

const derivePlaces = 10

func deriveCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "derive",
		Short: "Write out the proof of where two edges meet, as Markdown or LaTeX",
		Long: `Write a proof for edges I and J that can be checked with a calculator: the vector
chains of both edges, the linear system, a bracket for each root, why there is no
other, and the table of signs. The LaTeX is a whole document.

With --range it proves only that the edges meet at every angle of that range,
which is much shorter. A false range is refused, with an angle at which it fails.`,
		Example: `  dragoncross derive 114167 179694 --level 18
  dragoncross derive 114167 179694 --level 18 --range 95.752..95.828
  dragoncross derive 446 701 --level 10 --output proof.tex`,
		SuggestFor: strings.Fields("proof explain latex"),
	}
	level := addPairLevel(cmd)
	angles := flag[angle.Range]{
		name: "range", placeholder: "A..B", usage: "prove a contact at every angle of A..B, and no more",
		parse:  angle.ParseRange,
		claims: func(argument string) bool { return strings.Contains(argument, "..") },
	}.addTo(cmd)
	digits := addWhole(cmd, "digits", derivePlaces, 0, limits.Digits,
		"places after the point in the ends of ranges")
	format := addChoice(cmd, "format", "markdown",
		"how to print the proof; latex for an --output that ends in .tex", "markdown", "latex")
	output := addPath(cmd, "output", "-", "write the proof to FILE", ".md", ".tex")
	hint.Declare(cmd, hint.Edges, requiredLevel)
	hint.Absent(cmd, onlyTheDragon, "folds")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		latex, err := isLaTeX(cmd, *format, *output)
		if err != nil {
			return err
		}
		dest, err := con.Destination(*output)
		if err != nil {
			return err
		}
		edges, err := readPair(cmd, args, *level)
		if err != nil {
			return err
		}
		return dest.Write(func(w io.Writer) error {
			if cmd.Flags().Changed("range") {
				return derivation.WriteRange(cmd.Context(), w, edges, latex, *angles)
			}
			return derivation.Write(cmd.Context(), w, edges, latex, *digits)
		})
	}
	return cmd
}

// isLaTeX goes by --format if that is given, and otherwise by the file's extension.
func isLaTeX(cmd *cobra.Command, format, path string) (bool, error) {
	extension := strings.ToLower(filepath.Ext(path))
	if extension == ".pdf" {
		return false, badinput.Errorf("derive writes no PDF: give a name that ends in .tex, and run pdflatex on that file")
	}
	if cmd.Flags().Changed("format") {
		return format == "latex", nil
	}
	return extension == ".tex", nil
}
