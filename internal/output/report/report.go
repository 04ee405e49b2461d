// Package report tells results as words, JSON and CSV. Whatever shows a result to a
// user takes its spelling from here. It does no mathematics.
package report

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
)

// A Result is the answer to one command. Its fields are the keys of its JSON, unless it has
// a method JSON that gives another value. It has a CSV form if it has a method Records,
// whose first record names the columns.
type Result interface {
	// WriteText leaves errors to the writer, which must keep the first.
	WriteText(w io.Writer)
}

// Write prints a result as "text", "json" or "csv".
func Write(w io.Writer, format string, result Result) error {
	switch format {
	case "json":
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		if other, ok := result.(interface{ JSON() any }); ok {
			return encoder.Encode(other.JSON())
		}
		return encoder.Encode(result)
	case "csv":
		table, ok := result.(interface{ Records() [][]string })
		if !ok {
			return fmt.Errorf("a %T has no rows to write as CSV", result)
		}
		return csv.NewWriter(w).WriteAll(table.Records())
	}
	text := bufio.NewWriter(w)
	result.WriteText(text)
	return text.Flush()
}
