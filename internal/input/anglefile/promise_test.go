package anglefile

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// A planted number occurs once in its file, and the writer knows where.
type planted struct {
	text         string
	line, column int // counted from 1; the column is 0 outside a row
	inComment    bool
}

// A messyFile is written by chance, with every habit in every mixture, sound or not.
type messyFile struct {
	*rand.Rand
	lines   []string
	numbers []planted
	isPlain bool // a list, of one number to a line, in brackets or after labels
}

func (f *messyFile) pick(choices ...string) string { return choices[f.IntN(len(choices))] }

func (f *messyFile) plant(column int, inComment bool) string {
	text := fmt.Sprintf("%d.%d7", 91+f.IntN(9), 100+len(f.numbers))
	f.numbers = append(f.numbers, planted{text, len(f.lines) + 1, column, inComment})
	return text
}

func (f *messyFile) words() {
	form := f.pick("# %s", "#%s,4", "// about %s", "Run %s of May", "level = %s", "Angles near %s", "(* %s *)")
	isComment := strings.ContainsAny(form[:1], "#/(")
	f.lines = append(f.lines, fmt.Sprintf(form, f.plant(0, isComment)))
}

func (f *messyFile) row(width int, separator, label, opening, closing string) {
	var fields []string
	if label != "" && opening == "" {
		fields = append(fields, label)
	} else if label != "" {
		opening = label + " = " + opening
	}
	for range width {
		form := f.pick("%s", "%s", "%s", "%s", "%s", "%s", "%s", `"%s"`, "%s°", "x%s", "NA", "b")
		if strings.Contains(form, "%s") {
			form = fmt.Sprintf(form, f.plant(len(fields)+1, false))
		}
		fields = append(fields, form)
	}
	text := opening + strings.Join(fields, separator) + closing
	if f.IntN(12) == 0 {
		text += " # " + f.plant(0, true)
	}
	f.lines = append(f.lines, text)
}

func writeMessyFile(random *rand.Rand) *messyFile {
	f := &messyFile{Rand: random}
	width, separator := 1+f.IntN(4), f.pick(",", ", ", ";", "\t", " ", "   ")
	opening, closing, _ := strings.Cut(f.pick("", "", "", "", "[ ]", "{ },", "c( )", "[ ]~"), " ")
	hasLabels, isUneven := f.IntN(5) == 0, f.IntN(4) == 0
	f.isPlain = opening != "" || width == 1 || hasLabels
	for range f.IntN(3) {
		f.words()
	}
	if f.IntN(2) == 0 {
		names := []string{f.pick("angle", "x", "α (deg)"), "level", f.pick("name", "theta"), "weight"}[:width]
		f.Shuffle(width, func(i, j int) { names[i], names[j] = names[j], names[i] })
		f.lines = append(f.lines, f.pick("", "", "# ")+strings.Join(names, separator))
	}
	for range 1 + f.IntN(9) {
		label, extra := "", 0
		if hasLabels {
			label = f.pick("angles", "levels", "first", "Mean")
		}
		if isUneven {
			extra = f.IntN(2)
		}
		f.row(width+extra, separator, label, opening, closing)
		if f.IntN(10) == 0 {
			f.words()
		}
	}
	return f
}

var firstWord = regexp.MustCompile(`^(\pL+|.)`)

func (p planted) isAccountedFor(list List, line string) bool {
	for _, e := range list.Entries {
		if a, err := e.Angle(); err == nil && a.String() == p.text || err != nil && strings.Contains(e.Text, p.text) {
			return true
		}
	}
	column := fmt.Sprintf(" column %d (", p.column)
	if p.column == 0 && !p.inComment { // words that were taken for a row have columns of their own
		column = " column "
	}
	return slices.ContainsFunc(list.Notes, func(note string) bool {
		_, columns, _ := strings.Cut(note, "not from")
		_, labels, _ := strings.Cut(note, "values named")
		_, lines, _ := strings.Cut(note+",", "so is line")
		return strings.HasPrefix(note, fmt.Sprintf("line %d is", p.line)) ||
			strings.Contains(lines, fmt.Sprintf(" %d,", p.line)) ||
			strings.Contains(columns, column) || strings.Contains(labels, `"`+firstWord.FindString(line))
	})
}

// TestThePromise holds the reader to this: every number in a file is answered, or is an error
// row, or stands in a line or column that a note names. A comment in a plain list needs no note.
func TestThePromise(t *testing.T) {
	random, files, read := rand.New(rand.NewPCG(21, 1)), longtest.Pick(400, 5_000), 0
	for range files {
		f := writeMessyFile(random)
		text := strings.Join(f.lines, "\n")
		list, err := Read(strings.NewReader(text), f.pick("", "", "", "1", "2", All))
		if err != nil {
			continue
		}
		read++
		for _, p := range f.numbers {
			if !(p.inComment && f.isPlain) && !p.isAccountedFor(list, f.lines[p.line-1]) {
				t.Errorf("%s is lost in %q, which gives %v", p.text, text, list)
				break
			}
		}
	}
	if read < files/2 {
		t.Errorf("only %d of %d files are read", read, files)
	}
}
