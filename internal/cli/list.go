package cli

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/safefile"
)

func listCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "list ANGLE --level N",
		Short: "List the contacts of one level, with their positions",
		Long: `List the pairs of edges that cross, touch or overlap, sorted by their indices.
Edge k runs from vertex k to vertex k+1, and the curve from (0, 0) to (1, 0).
A position is less than one unit of its last digit from the truth; an overlap
has two, its ends.`,
		Example: `  dragoncross list 95.8 --level 18
  dragoncross list 91 --level 12 --kind touch --format csv
  dragoncross list 45 --level 1000 --limit 5`,
		Args: expect(1, 1, "level"),
	}
	level := addLevel(cmd, "the level to list")
	kind := addChoice(cmd, "kind", "", "list only this kind of contact", "cross", "touch", "overlap")
	most := addWhole(cmd, "limit", 0, 1, math.MaxInt, "list only the first N")
	digits := addWhole(cmd, "digits", 0, 1, guard.Digits, "places after the point; by default 12, or enough for short edges")
	format := addFormat(cmd, "csv")
	force := addForce(cmd)
	output := cmd.Flags().StringP("output", "o", "", "write to `FILE`, whole or not at all")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := angle.Parse(args[0])
		if err != nil {
			return err
		}
		toFile := cmd.Flags().Changed("output")
		bar := startProgress(cmd, "listing")
		defer bar.stop()
		opts := contact.Options{Limit: *most, Digits: *digits, Force: *force, Progress: bar.set}
		if *kind != "" {
			if err := opts.Kind.UnmarshalText([]byte(*kind)); err != nil {
				return err
			}
		}
		layout := newLayout(*format, *level)
		if !toFile && isTerminal(os.Stdout) {
			layout.starting = bar.stop // the rows themselves show the progress
		}
		write := func(w io.Writer) error {
			return offerForce(layout.write(w, contact.List(cmd.Context(), a, *level, opts)))
		}
		if !toFile {
			return write(cmd.OutOrStdout())
		}
		if err := safefile.Check(*output); err != nil {
			return err
		}
		return safefile.Write(*output, write)
	}
	return cmd
}

func addForce(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("force", false, "start even if the work looks hopeless")
}

func offerForce(err error) error {
	if _, ok := errors.AsType[*contact.TooLargeError](err); ok {
		return fmt.Errorf("%w; --force runs it anyway", err)
	}
	return err
}
