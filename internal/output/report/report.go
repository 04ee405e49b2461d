// Package report tells results as words, JSON and CSV. Whatever shows a result to a
// user takes its spelling from here. It does no mathematics.
package report

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
)

// A Result is the answer to one command.
type Result interface {
	writeText(w io.Writer)
	// JSON returns the value to give to [encoding/json].
	JSON() any
}

// A tabular result has rows, and so a CSV form. Its first record names the columns.
type tabular interface {
	records() [][]string
}

// Write prints a result as "text", "json" or "csv".
func Write(w io.Writer, format string, result Result) error {
	switch format {
	case "json":
		return WriteJSON(w, result.JSON())
	case "csv":
		table, ok := result.(tabular)
		if !ok {
			return fmt.Errorf("a %T has no rows to write as CSV", result)
		}
		return WriteCSV(w, table.records())
	}
	text := &stickyWriter{w: w}
	result.writeText(text)
	return text.err
}

// WriteJSON prints one indented JSON value.
func WriteJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// WriteCSV prints records, with quotes where they are needed.
func WriteCSV(w io.Writer, records [][]string) error {
	return csv.NewWriter(w).WriteAll(records)
}

// A stickyWriter keeps its first error, so that a text need not check each line.
type stickyWriter struct {
	w   io.Writer
	err error
}

func (s *stickyWriter) Write(p []byte) (n int, err error) {
	if s.err == nil {
		n, s.err = s.w.Write(p)
	}
	return n, s.err
}
