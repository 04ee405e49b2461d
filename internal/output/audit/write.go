package audit

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

// Records returns the claims for CSV.
func (r *Report) Records() [][]string {
	records := [][]string{{"name", "published", "computed", "agrees"}}
	for _, c := range r.Claims {
		records = append(records, []string{c.Name, c.Published, c.Computed, strconv.FormatBool(c.Agrees)})
	}
	return records
}

// WriteText makes r a report.Result.
func (r *Report) WriteText(w io.Writer) {
	fmt.Fprint(w, "Albers, Guo and Guo, \"Intersections of Dragon Curves of the 18th Iteration\", recomputed\n\n")
	agreeing := 0
	for _, claim := range r.Claims {
		verdict := "DISAGREES"
		if claim.Agrees {
			verdict = "agrees"
			agreeing++
		}
		fmt.Fprintf(w, "%s: %s\n  published  %s\n  computed   %s\n", claim.Name, verdict, claim.Published, claim.Computed)
		if claim.Note != "" {
			fmt.Fprintf(w, "  note       %s\n", strings.ReplaceAll(claim.Note, "; ", "\n             "))
		}
	}
	fmt.Fprintf(w, "\n%d of %d claims agree.\n", agreeing, len(r.Claims))
}
