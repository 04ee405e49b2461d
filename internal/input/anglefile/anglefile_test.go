package anglefile

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// reading gives the angles of a file, with ! for an error row, or "refused". The messages are
// the refusal or the notes.
func reading(file, column string) (angles string, messages []string) {
	list, err := Read(strings.NewReader(file), column)
	if err != nil {
		return "refused", []string{err.Error()}
	}
	var got []string
	for _, e := range list.Entries {
		if a, err := e.Angle(); err != nil {
			got = append(got, "!")
		} else {
			got = append(got, a.String())
		}
	}
	return strings.Join(got, " "), list.Notes
}

// isRoutine reports whether a note only names a heading, or columns that are left out.
func isRoutine(note string) bool {
	return strings.Contains(note, "taken for a heading") || strings.Contains(note, "and not from")
}

func samples(t testing.TB, name string) []txtar.File {
	archive, err := txtar.ParseFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return archive.Files
}

func inUTF16(text string, bigEndian bool) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if bigEndian {
			out = append(out, byte(unit>>8), byte(unit))
		} else {
			out = append(out, byte(unit), byte(unit>>8))
		}
	}
	return string(out)
}

// savings are ways to save a file that must not change its reading.
var savings = map[string]func(string) string{
	"as it is":      func(s string) string { return s },
	"Windows":       func(s string) string { return "\ufeff" + strings.ReplaceAll(s, "\n", "\r\n") + "\x1a" },
	"old Mac":       func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
	"blank lines":   func(s string) string { return "\n" + s + "\n\n" },
	"no last end":   func(s string) string { return strings.TrimSuffix(s, "\n") },
	"UTF-16":        func(s string) string { return inUTF16("\ufeff"+s, false) },
	"UTF-16 BE":     func(s string) string { return inUTF16("\ufeff"+s, true) },
	"final comment": func(s string) string { return s + "# that is all, thanks\n" },
}

func TestFiles(t *testing.T) {
	for name, mayHaveNotes := range map[string]bool{"files.txtar": false, "more_files.txtar": true} {
		for _, file := range samples(t, name) {
			fields := strings.Split(file.Name+"||", "|")
			want, hint, column := trim(fields[1]), trim(fields[2]), trim(fields[3])
			for how, save := range savings {
				got, messages := reading(save(string(file.Data)), column)
				isQuiet := mayHaveNotes || hint != "" || every(messages, isRoutine)
				if got != want || !strings.Contains(strings.Join(messages, "\n"), hint) || !isQuiet {
					t.Errorf("%s(%s): got %s, %q; want %s, %q", fields[0], how, got, messages, want, hint)
					break
				}
			}
		}
	}
}

// TestRandomTables writes tables in many styles, and expects their angles back.
func TestRandomTables(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for range longtest.Pick(300, 3000) {
		sep, quote := pick(",", ", ", ";", "; ", "\t", " ", "    ", " | "), pick("", "", `"`)
		point := "."
		if quote != "" || !strings.Contains(sep, ",") {
			point = pick(".", ",")
		}
		names := []string{pick("angle", "ALPHA", "α", "Angle (deg)", "angle_deg", "Winkel [°]"), "level",
			"name", "n"}
		order := random.Perm(2 + random.IntN(3))
		file := pick("", "", "Dragon angles, run 3\n", "Results\n2026-12-01\n\n", "# made today\n")
		write := func(fields []string) {
			var line []string
			for _, column := range order {
				line = append(line, quote+fields[column]+quote)
			}
			file += strings.Join(line, sep) + "\n"
		}
		write(names)
		var want []string
		for n := range 1 + random.IntN(4) {
			value := pick("90", "95", "120", "95.8", "95.88")
			want = append(want, value)
			write([]string{strings.Replace(value, ".", point, 1), pick("4", "10", "18"), pick("a", "b"),
				fmt.Sprint(n)})
		}
		if got, notes := reading(file, ""); got != strings.Join(want, " ") || !every(notes, isRoutine) {
			t.Fatalf("got %s, %q for\n%s", got, notes, file)
		}
	}
}

func TestEncodingsAndLineNumbers(t *testing.T) {
	for file, want := range map[string]string{
		"\ufeff95.8\r\n\r\n90\r\n\x1a":     "1:95.8 3:90",
		inUTF16("95,8°\r\nπ/2", false):     "1:95.8 2:90",
		inUTF16("95,8°\r\nπ/2", true):      "1:95.8 2:90",
		"95,8\xb0\r\n\xa090\xa0\r\n":       "1:95.8 2:90",
		"n;\xe1ngulo\r\n7;95,8\xb0\r\n":    "2:95.8",
		"angle,note\n90,\"a\nb\"\n96,c\n":  "2:90 4:96",
		"{90,\n 95, 96}":                   "1:90 2:95 2:96",
		"\xff\xfe\x00\x009\x00\x00\x00":    "1:9",
		"angle,level\r\r\n90,4\r\r\n96,18": "2:90 3:96",
	} {
		list, err := Read(strings.NewReader(file), "")
		var got []string
		for _, e := range list.Entries {
			a, _ := e.Angle()
			got = append(got, fmt.Sprint(e.Line, ":", a))
		}
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("Read(%q) = %v, %v; want %s", file, got, err, want)
		}
	}
}

func TestReadRefuses(t *testing.T) {
	for file, hint := range map[string]string{
		"":                           "no angle",
		"angle\n":                    "no angle",
		"PK\x03\x04\x00\x00\x00\x00": "save the sheet as CSV",
		"\xd0\xcf\x11\xe0\xa1\xb1":   "workbook",
		"\x1f\x8b\x08":               "gunzip",
		"\x7fELF\x00\x00\x00\x00":    "not text",
		strings.Repeat("90\n", limits.AngleFileLines+1): "lines",
		strings.Repeat("90;", limits.AngleFileLines+1):  "split it",
		strings.Repeat(" ", limits.AngleFileBytes+1):    "MiB",
	} {
		if _, err := Read(strings.NewReader(file), ""); !badinput.Is(err) || !strings.Contains(err.Error(), hint) {
			t.Errorf("Read(%.20q): %v; want a refusal with %q", file, err, hint)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, file := range samples(f, "files.txtar") {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, file string) {
		for _, column := range []string{"", "2", "angle"} {
			list, err := Read(strings.NewReader(file), column)
			if err != nil && (!badinput.Is(err) || strings.Contains(err.Error(), "\n")) {
				t.Fatalf("not a one-line refusal: %v", err)
			}
			last := 1
			for _, e := range list.Entries {
				if e.Line < last || strings.ContainsAny(e.Text, "\r\n") {
					t.Fatalf("entry %+v after line %d", e, last)
				}
				last = e.Line
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for name, format := range map[string]string{"list": "%.4[2]f\n", "table": "%d,%.4f,a\n",
		"numpy": "%.18[2]e\n"} {
		var file strings.Builder
		for n := range 100_000 {
			fmt.Fprintf(&file, format, n, 90+float64(n)/1e4)
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Read(strings.NewReader(file.String()), ""); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
