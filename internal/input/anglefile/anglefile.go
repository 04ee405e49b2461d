// Package anglefile reads the angles in a list or table, as people and their
// programs save it. docs/angles.md has the rules.
//
// The text is decoded (decode.go) and cut into lines (lines.go). Those are lists
// in brackets (brackets.go), a single column (single.go), or a table, whose
// separator (separator.go), header (table.go) and column (column.go) are found
// in turn. No step guesses in silence: it leaves a note, or refuses the file.
package anglefile

import (
	"fmt"
	"io"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// A List is what a file holds.
type List struct {
	Entries []Entry
	Notes   []string // on how the file was read
}

// An Entry is a place where an angle should stand.
type Entry struct {
	Line  int
	Text  string // without quotes and padding
	Angle angle.Angle
	Err   error // set if it holds no angle
}

// A reader gathers the List of one file.
type reader struct {
	List
	column   string // the name or number asked for, if any
	comments []line // the lines that are only a comment
	titles   []line // the lines of words above the data, but for a table's header
	name     line   // what the chosen column is called
}

// Read returns the angles of a file. In a table they are those of the given
// column, a name or a number from 1, or for "" of the one named as an angle.
func Read(file io.Reader, column string) (List, error) {
	text, err := readText(file)
	if err != nil {
		return List{}, err
	}
	lines, comments := splitLines(text)
	r := reader{column: strings.TrimSpace(column), comments: comments}
	r.Entries = make([]Entry, 0, len(lines))
	if err := r.read(lines); err != nil {
		return List{}, err
	}
	if len(r.Entries) == 0 {
		return List{}, badinput.Errorf("the list holds no angle: give one to a line, such as 95.8")
	}
	if len(r.Entries) > limits.AngleFileLines {
		return List{}, badinput.Errorf("the list has more than %d angles: split it", limits.AngleFileLines)
	}
	if err := r.checkUnit(); err != nil {
		return List{}, err
	}
	r.noteTitles()
	return r.List, nil
}

func (r *reader) read(lines []line) error {
	if err := refuseMarkup(lines); err != nil {
		return err
	}
	if titles, rows := bracketedRows(lines); rows != nil {
		r.titles = titles
		return r.readTable(tableOfLists(rows))
	}
	lines = unquoteRows(lines)
	sep, err := r.findSeparator(lines)
	if err != nil {
		return err
	}
	if sep == none {
		return r.readSingleColumn(lines)
	}
	return r.readTable(r.newTable(lines, sep))
}

// add makes the entry for a cell.
func (r *reader) add(number int, text string) {
	a, err := parseValue(text)
	r.Entries = append(r.Entries, Entry{number, text, a, err})
}

// reject makes an entry that is an error.
func (r *reader) reject(l line, format string, args ...any) {
	r.Entries = append(r.Entries, Entry{Line: l.number, Text: l.text, Err: badinput.Errorf(format, args...)})
}

func (r *reader) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// noteTitles tells which lines were passed over, ahead of the other notes.
func (r *reader) noteTitles() {
	const mostShown = 5
	others := r.Notes
	r.Notes = nil
	for n, title := range r.titles {
		if n == mostShown {
			r.note("so are the lines up to %d", r.titles[len(r.titles)-1].number)
			break
		}
		r.note("line %d is taken for a heading: %s", title.number, badinput.Quote(title.text))
	}
	r.Notes = append(r.Notes, others...)
}
