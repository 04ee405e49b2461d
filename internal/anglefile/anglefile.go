// Package anglefile reads a list of angles, one to a line, as editors and
// spreadsheets save it.
package anglefile

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
)

// A Line is one line that is not blank.
type Line struct {
	Number int
	Text   string // without quotes and padding
	Angle  angle.Angle
	Err    error // set if the line holds no angle
}

// mostHeadings is the number of lines that may be taken for a title or header.
const mostHeadings = 5

// Read returns the headings at the top of a file and all lines after them.
func Read(r io.Reader) (headings, lines []Line, err error) {
	data, err := io.ReadAll(io.LimitReader(r, guard.AngleFileBytes+1))
	if err != nil {
		return nil, nil, guard.Errorf("cannot read the angles: %w", err)
	}
	if len(data) > guard.AngleFileBytes {
		return nil, nil, guard.Errorf("the list of angles is larger than %d MiB: split it", guard.AngleFileBytes>>20)
	}
	text, err := decode(data)
	if err != nil || strings.ContainsRune(text, 0) {
		return nil, nil, guard.Errorf("the list of angles is not text: save it as plain text or CSV, one angle to a line")
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\x1a", "").Replace(text)
	if strings.Count(strings.TrimSpace(text), "\n") >= guard.AngleFileLines {
		return nil, nil, guard.Errorf("the list of angles has more than %d lines: split it", guard.AngleFileLines)
	}

	number, columns := 0, false
	for raw := range strings.SplitSeq(text, "\n") {
		number++
		cell, quoted := unwrap(raw)
		if cell == "" {
			continue
		}
		line := Line{Number: number, Text: cell}
		line.Angle, line.Err = angle.Parse(cell)
		if line.Err != nil && len(lines) == 0 && len(headings) < mostHeadings && isHeading(cell) {
			headings, columns = append(headings, line), !quoted && strings.Contains(cell, ",")
			continue
		}
		if columns && !quoted && strings.Contains(cell, ",") {
			line.Err = guard.Errorf("%s may be two columns, as the header is: keep only the column of angles, or use a decimal point", guard.Quote(cell))
		}
		lines = append(lines, line)
	}
	if len(lines) == 0 {
		return nil, nil, guard.Errorf("the list holds no angle: give one to a line, such as 95.8")
	}
	return headings, lines, nil
}

// decode goes by a byte-order mark, then by where the zero bytes of UTF-16 lie.
// What is then not UTF-8 is taken for Windows-1252, in which only ° and the
// non-breaking space can matter.
func decode(data []byte) (string, error) {
	var from encoding.Encoding = utf.UTF8BOM
	switch zero := bytes.IndexByte(data, 0); {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), bytes.HasPrefix(data, []byte{0xFE, 0xFF}), zero%2 == 1:
		from = utf.UTF16(utf.LittleEndian, utf.UseBOM)
	case zero >= 0:
		from = utf.UTF16(utf.BigEndian, utf.UseBOM)
	case !utf8.Valid(data):
		from = charmap.Windows1252
	}
	text, err := from.NewDecoder().Bytes(data)
	return string(text), err
}

// unwrap removes what a spreadsheet puts round a value: padding, empty cells to
// its right, and quotes.
func unwrap(line string) (cell string, quoted bool) {
	padding := func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }
	cell = strings.TrimLeftFunc(line, padding)
	for before := ""; before != cell; {
		before = cell
		cell = strings.TrimRight(strings.TrimRightFunc(cell, padding), ",;")
		if n := len(cell) - 3; n >= 0 && (cell[n:] == `,""` || cell[n:] == `;""`) {
			cell = cell[:n]
		}
	}
	for _, marks := range [][2]string{{`"`, `"`}, {`="`, `"`}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"'", ""}} {
		if rest, ok := strings.CutPrefix(cell, marks[0]); ok {
			if inner, ok := strings.CutSuffix(rest, marks[1]); ok {
				return strings.TrimFunc(strings.ReplaceAll(inner, `""`, `"`), padding), true
			}
		}
	}
	return cell, false
}

// isHeading tells words from a mistyped angle, or from what a program prints
// for a missing number.
func isHeading(text string) bool {
	lower := strings.ToLower(text)
	if slices.Contains([]string{"nan", "inf", "infinity", "na", "n/a", "null", "none"}, lower) ||
		strings.HasPrefix(lower, "pi/") || strings.HasPrefix(lower, "π") {
		return false
	}
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(first) || strings.HasPrefix(text, "# ") || strings.HasPrefix(text, "//")
}
