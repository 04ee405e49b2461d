package cli

import (
	"fmt"
	"math/big"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

func countCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "count ANGLE --level N",
		Short: "Count the contacts of one level, by kind",
		Long: `Count the pairs of edges that cross (share one inner point), touch (share one
point, an end of at least one) or overlap (share a segment).`,
		Example: `  dragoncross count 95.8 --level 40
  dragoncross count 90 --level 1000`,
		Args: expect(1, 1, "level"),
	}
	level, format, force := addLevel(cmd, "the level to count"), addFormat(cmd, "csv"), addForce(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, err := angle.Parse(args[0])
		if err != nil {
			return err
		}
		bar := startProgress(cmd, "counting")
		n, err := contact.Count(cmd.Context(), a, *level, contact.Options{Force: *force, Progress: bar.set})
		if bar.stop(); err != nil {
			return offerForce(err)
		}
		total := new(big.Int).Add(n.Cross, n.Touch)
		total.Add(total, n.Overlap)
		switch out := cmd.OutOrStdout(); *format {
		case "json":
			return writeJSON(out, struct {
				Cross   string `json:"cross"`
				Touch   string `json:"touch"`
				Overlap string `json:"overlap"`
			}{n.Cross.String(), n.Touch.String(), n.Overlap.String()})
		case "csv":
			fmt.Fprintf(out, "cross,touch,overlap\n%v,%v,%v\n", n.Cross, n.Touch, n.Overlap)
		default:
			fmt.Fprintf(out, "cross    %v\ntouch    %v\noverlap  %v\ntotal    %v\n", n.Cross, n.Touch, n.Overlap, total)
		}
		return nil
	}
	return cmd
}
