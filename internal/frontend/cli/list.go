package cli

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

func listCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "list",
		Short: "List the contacts of one level, with their positions",
		Long: `List the pairs of edges that cross, touch or overlap, sorted by their indices.
Edge k runs from vertex k to vertex k+1, and the curve from (0, 0) to (1, 0).
A position is less than one unit of its last digit from the truth; an overlap
has two, its ends. A plain 0 is zero to as many places as the other numbers have.`,
		Example: `  dragoncross list 95.8 --level 18
  dragoncross list 91 --level 12 --kind touch --format csv
  dragoncross list 90 --level 6 --folds LR
  dragoncross list 45 --level 1000 --limit 5`,
		SuggestFor: strings.Fields("ls contacts crossings intersections find"),
	}
	level := addLevel(cmd, "the level to list")
	folds := addFolds(cmd)
	kind := addChoice(cmd, "kind", "", "list only this kind of contact", "cross", "touch", "overlap")
	most := addWhole(cmd, "limit", 0, 1, math.MaxInt, "list only the first N")
	digits := addWhole(cmd, "digits", 0, 1, limits.Digits,
		"places after the point; by default 12, or enough for short edges")
	format := addFormat(cmd, "csv")
	force := addForce(cmd)
	output := addPath(cmd, "output", "", "write to FILE, whole or not at all", ".txt", ".csv", ".json")
	hint.Declare(cmd, hint.Angle, requiredLevel)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := angle.Parse(args[0])
		if err != nil {
			return err
		}
		list := report.Contacts{Angle: a, Folds: *folds, Level: *level}
		list.Options = contact.Options{Limit: *most, Digits: *digits, Force: *force}
		if *kind != "" {
			if err := list.Options.Kind.UnmarshalText([]byte(*kind)); err != nil {
				return err
			}
		}
		write := func(w io.Writer) error {
			list.Options.Progress = con.Progress("listing")
			_, err := list.Write(cmd.Context(), w, *format)
			return offerForce(err)
		}
		if !cmd.Flags().Changed("output") {
			return write(con.Out)
		}
		dest, err := con.Destination(*output)
		if err != nil {
			return err
		}
		return dest.Write(write)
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
