package audit

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/output/report"
)

// WriteAs prints the report as "text", "json" or "csv".
func (r *Report) WriteAs(w io.Writer, format string) error {
	switch format {
	case "json":
		return report.WriteJSON(w, r)
	case "csv":
		rows := [][]string{{"name", "published", "computed", "agrees"}}
		for _, c := range r.Claims {
			rows = append(rows, []string{c.Name, c.Published, c.Computed, strconv.FormatBool(c.Agrees)})
		}
		return report.WriteCSV(w, rows)
	}
	return r.Write(w)
}

// Write prints the report as text.
func (r *Report) Write(w io.Writer) error {
	var text strings.Builder
	text.WriteString("Albers, Guo and Guo, \"Intersections of Dragon Curves of the 18th Iteration\", " +
		"recomputed\n\n")
	agreeing := 0
	for _, claim := range r.Claims {
		verdict := "DISAGREES"
		if claim.Agrees {
			verdict = "agrees"
			agreeing++
		}
		fmt.Fprintf(&text, "%s: %s\n  published  %s\n  computed   %s\n",
			claim.Name, verdict, claim.Published, claim.Computed)
		if claim.Note != "" {
			fmt.Fprintf(&text, "  note       %s\n", strings.ReplaceAll(claim.Note, "; ", "\n             "))
		}
	}
	fmt.Fprintf(&text, "\n%d of %d claims agree.\n", agreeing, len(r.Claims))
	_, err := io.WriteString(w, text.String())
	return err
}
