package cli

import (
	"fmt"
	"io"
	"iter"
	"math/big"
	"strconv"

	"github.com/dragoncross/dragoncross/contact"
)

// A layout prints contacts as they come, so that a list of any length streams.
type layout struct {
	head, between, tail, empty string
	row                        func(line []byte, c contact.Contact) []byte
	starting                   func()
}

func newLayout(format string, level int) layout {
	switch format {
	case "json":
		return layout{head: "{\"contacts\": [\n", between: ",\n", tail: "\n]}\n", empty: "{\"contacts\": []}\n", row: appendJSONRow}
	case "csv":
		const head = "i,j,kind,x,y,x2,y2\n"
		return layout{head: head, between: "\n", tail: "\n", empty: head, row: appendCSVRow}
	}
	width := min(1+level*30103/100000, 12) // of an index
	return layout{
		head:    fmt.Sprintf("%*s  %*s  kind     position\n", width, "i", width, "j"),
		between: "\n", tail: "\n", empty: "no contacts\n",
		row: func(line []byte, c contact.Contact) []byte { return appendTextRow(line, c, width) },
	}
}

func (l layout) write(w io.Writer, contacts iter.Seq2[contact.Contact, error]) error {
	var line []byte
	before, last := l.head, l.empty
	for c, err := range contacts {
		if err != nil {
			return err
		}
		if line == nil && l.starting != nil {
			l.starting()
		}
		line = l.row(append(line[:0], before...), c)
		if _, err := w.Write(line); err != nil {
			return err
		}
		before, last = l.between, l.tail
	}
	_, err := io.WriteString(w, last)
	return err
}

func appendIndex(line []byte, k *big.Int) []byte {
	if k.IsUint64() {
		return strconv.AppendUint(line, k.Uint64(), 10)
	}
	return k.Append(line, 10)
}

func appendAll(line []byte, parts ...string) []byte {
	for _, part := range parts {
		line = append(line, part...)
	}
	return line
}

func appendJSONRow(line []byte, c contact.Contact) []byte {
	line = appendIndex(append(line, `  {"edges": ["`...), c.I)
	line = appendIndex(append(line, `", "`...), c.J)
	line = appendAll(line, `"], "kind": "`, c.Kind.String(), `", "x": "`, c.At.X, `", "y": "`, c.At.Y)
	if c.Kind == contact.Overlap {
		line = appendAll(line, `", "x2": "`, c.To.X, `", "y2": "`, c.To.Y)
	}
	return append(line, `"}`...)
}

func appendCSVRow(line []byte, c contact.Contact) []byte {
	line = appendIndex(append(appendIndex(line, c.I), ','), c.J)
	return appendAll(line, ",", c.Kind.String(), ",", c.At.X, ",", c.At.Y, ",", c.To.X, ",", c.To.Y)
}

func appendTextRow(line []byte, c contact.Contact, width int) []byte {
	const spaces = "            "
	for _, k := range [...]*big.Int{c.I, c.J} {
		var room [20]byte
		index := appendIndex(room[:0], k)
		line = append(append(append(line, spaces[:max(width-len(index), 0)]...), index...), "  "...)
	}
	kind := c.Kind.String()
	line = appendAll(line, kind, spaces[:9-len(kind)], "(", c.At.X, ", ", c.At.Y, ")")
	if c.Kind == contact.Overlap {
		line = appendAll(line, " to (", c.To.X, ", ", c.To.Y, ")")
	}
	return line
}
