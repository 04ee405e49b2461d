// Package anglefile reads the angles in a list or table, as people and their programs save
// it. docs/angles.md has the rules, and the promise that they keep: every number in a file is
// answered, or is an error row, or stands in a line or column that a note names.
package anglefile

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// All is the column that asks for every number, as in a list that is wrapped over many lines.
const All = "all"

// A List is what a file holds.
type List struct {
	Entries []Entry
	Notes   []string // on how the file was read
}

// An Entry is a place where an angle should stand.
type Entry struct {
	Line   int
	Text   string // without quotes and padding
	misfit error  // set if the line does not fit its table
}

// Angle reads the entry, or says why it holds no angle.
func (e Entry) Angle() (angle.Angle, error) {
	if e.misfit != nil {
		return angle.Angle{}, e.misfit
	}
	return parseValue(e.Text)
}

// A reader gathers the List of one file.
type reader struct {
	List
	text
	column   string // the name or number that was asked for, if any
	name     line   // what the file calls the angles
	headings []line // the other words above and around them
}

// Read returns the angles of a file. In a table they are those of the given column: a name,
// a number from 1, [All], or "" for the one that the file shows.
func Read(file io.Reader, column string) (List, error) {
	decoded, err := decode(file)
	if err != nil {
		return List{}, err
	}
	r := reader{text: splitLines(decoded), column: trim(column)}
	switch err := r.read(); {
	case err != nil:
		return List{}, err
	case len(r.Entries) == 0:
		return List{}, badinput.Errorf("the list holds no angle: give one to a line, such as 95.8; " +
			"a line that starts with # is a comment")
	case len(r.Entries) > limits.AngleFileLines:
		return List{}, badinput.Errorf("the list has more than %d angles: split it", limits.AngleFileLines)
	}
	r.noteLines(r.headings, "taken for a heading")
	if err := r.checkMeaning(); err != nil {
		return List{}, err
	}
	return r.List, nil
}

// read tries the rules in their order.
func (r *reader) read() error {
	if len(r.lines) == 0 {
		return nil
	}
	r.unpackBrackets()
	if t, found := r.findNamedTable(); found {
		return r.readTable(t)
	}
	r.cutLabels()
	t, err := r.guessTable()
	switch {
	case err != nil:
		return err
	case r.isList(t):
		return r.readList(t)
	}
	return r.readTable(t)
}

// takeName records what a header calls the angles. The header then needs no note, unless it
// holds numbers.
func (r *reader) takeName(header line, name string) {
	r.name = line{number: header.number, text: name}
	r.headings = slices.DeleteFunc(r.headings, func(l line) bool { return l == header })
	if freeNumber().MatchString(header.text) {
		r.headings = append(r.headings, header)
	}
}

func (r *reader) add(l line, text string) {
	r.Entries = append(r.Entries, Entry{Line: l.number, Text: text})
}

// reject makes an error row of a whole line.
func (r *reader) reject(l line, format string, args ...any) {
	err := badinput.Errorf("%s %s", badinput.Quote(l.text), fmt.Sprintf(format, args...))
	r.Entries = append(r.Entries, Entry{l.number, l.text, err})
}

func (r *reader) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// noteComments names the comments that hold numbers, which may be rows.
func (r *reader) noteComments() {
	lacksNumbers := func(l line) bool { return !freeNumber().MatchString(l.text) }
	r.noteLines(slices.DeleteFunc(slices.Clone(r.comments), lacksNumbers), "a comment, or ends in one")
}

// noteLines says what became of lines that gave no entry. It quotes the first few.
func (r *reader) noteLines(lines []line, fate string) {
	const mostQuoted = 5
	var further []string
	for n, l := range lines {
		if n < mostQuoted {
			r.note("line %d is %s", l.number, strings.TrimSuffix(fate+": "+badinput.Quote(l.text), `: ""`))
		} else {
			further = append(further, strconv.Itoa(l.number))
		}
	}
	if further != nil {
		r.note("so is line %s", strings.Join(further, ", "))
	}
}
