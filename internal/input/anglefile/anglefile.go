// Package anglefile reads the angles in a list or table, as people and their programs save
// it. docs/angles.md has the rules, and the promise that they keep: every number in a file is
// answered, or is an error row, or stands in a line or column that a note names.
package anglefile

import (
	"cmp"
	"fmt"
	"io"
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
	column string // the name or number that was asked for, if any

	lines, comments []line
	separator       separator // if it is settled
	isSheet         bool      // the file starts with "sep=,"
	wrapped         bool      // the lines are parts of one list, and no rows
	name            line      // what the file calls the angles
	headings        []line    // the other words above and around them
}

// Read returns the angles of a file. In a table they are those of the given column: a name,
// a number from 1, [All], or "" for the one that the file shows.
func Read(file io.Reader, column string) (List, error) {
	decoded, err := decode(file)
	if err != nil {
		return List{}, err
	}
	r := reader{column: trim(column)}
	r.splitLines(decoded)
	r.unpackBrackets()
	t := r.findTable()
	r.Entries = make([]Entry, 0, len(t.rows))
	r.readAbove(t)
	err = r.settleCommas(&t)
	if err == nil && r.isList(t) {
		err = r.readList(t)
	} else if err == nil {
		err = r.readTable(t)
	}
	r.noteLines(r.headings, "taken for a heading")
	if err := cmp.Or(err, r.checkCount(), r.checkMeaning()); err != nil {
		return List{}, err
	}
	return r.List, nil
}

func (r *reader) checkCount() error {
	switch {
	case len(r.Entries) > limits.AngleFileLines:
		return badinput.Errorf("the list has more than %d angles: split it", limits.AngleFileLines)
	case len(r.Entries) > 0:
		return nil
	}
	return badinput.Errorf("the list holds no angle: give one to a line, such as 95.8; %s",
		strings.Join(append(r.Notes, "a line that starts with # is a comment"), "; "))
}

// readAbove accounts for the lines above the rows, but for a header.
func (r *reader) readAbove(t table) {
	for _, l := range t.above {
		switch {
		case l == t.header && t.names != nil:
		case t.names != nil && every(t.fields(l), isNumber) && !isHeading(l):
			r.reject(l, "stands above the header in line %d: move it below", t.header.number)
		case l != t.header || r.score(whole(l)) < exact:
			r.headings = append(r.headings, l)
		}
	}
	if t.names == nil && r.score(whole(t.header)) >= exact {
		r.takeName(t.header, whole(t.header))
	}
}

// takeName records what a line calls the angles. It then needs no note, unless it holds numbers.
func (r *reader) takeName(l line, name string) {
	r.name = line{number: l.number, text: name}
	if holdsNumber(l) {
		r.headings = append(r.headings, l)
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

// noteLines says what became of lines that gave no entry. It quotes the first few.
func (r *reader) noteLines(lines []line, fate string) {
	quoted := min(len(lines), 5)
	for _, l := range lines[:quoted] {
		r.note("line %d is %s: %s", l.number, fate, badinput.Quote(l.text))
	}
	var further []string
	for _, l := range lines[quoted:] {
		further = append(further, strconv.Itoa(l.number))
	}
	if further != nil {
		r.note("so is line %s", strings.Join(further, ", "))
	}
}
