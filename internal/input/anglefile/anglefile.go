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
	case len(r.Entries) == 0 && slices.ContainsFunc(r.lines, holdsNumber):
		l := only(r.lines, holdsNumber)[0]
		return List{}, badinput.Errorf("line %d, %s, holds no angle, nor does any other: "+
			"give one to a line, such as 95.8", l.number, badinput.Quote(l.text))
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

// read applies the rules in their order.
func (r *reader) read() error {
	if len(r.lines) == 0 {
		return nil
	}
	r.Entries = make([]Entry, 0, len(r.lines))
	r.unpackBrackets()
	t := r.findTable()
	for _, l := range t.above {
		switch {
		case l == t.header && (t.names != nil || r.score(whole(l)) >= exact): // it is taken for the name
		case t.names != nil && every(t.fields(l), isNumber) && !isHeading(l):
			r.reject(l, "stands above the header in line %d: move it below", t.header.number)
		default:
			r.headings = append(r.headings, l)
		}
	}
	if err := r.settleCommas(&t); err != nil {
		return err
	}
	if r.isList(t) {
		return r.readList(t)
	}
	return r.readTable(t)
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

// noteComments names the comments that hold numbers, which may be rows.
func (r *reader) noteComments() {
	r.noteLines(only(r.comments, holdsNumber), "a comment, or ends in one")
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
