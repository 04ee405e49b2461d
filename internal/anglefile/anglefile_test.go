package anglefile

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/dragoncross/dragoncross/internal/guard"
)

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

// files gives each file with its lines, as number:angle, or number:! if bad.
var files = map[string]string{
	"95.8\n90":                           "1:95.8 2:90",
	"\ufeff95.8\r\n\r\n90\r\n\x1a":       "1:95.8 3:90",
	"95.8\r90\r":                         "1:95.8 2:90",
	inUTF16("\ufeff95,8°\r\nπ/2", false): "1:95.8 2:90",
	inUTF16("\ufeff95,8°\r\nπ/2", true):  "1:95.8 2:90",
	inUTF16("95,8°\r\nπ/2", false):       "1:95.8 2:90",
	inUTF16("95,8°\r\nπ/2", true):        "1:95.8 2:90",
	"95,8\xb0\r\n\xa090\xa0\r\n":         "1:95.8 2:90",
	"\"95,8\",,\n'90\n=\"91\"\n“92”\n\"95°48'45\"\"\";\"\"\n;;\n": "1:95.8 2:90 3:91 4:92 5:95.8125",
	"sep=;\nAngles for Monday\n\nα (deg)\n95,8\n":                 "5:95.8",
	"# folds\nangle\n95.8\nninety\n200\n#N/A\n90":                 "3:95.8 4:! 5:! 6:! 7:90",
	"9x\n90":                    "1:! 2:90",
	"NaN\n90":                   "1:! 2:90",
	"#VALUE!\n90":               "1:! 2:90",
	"angle,level\n95,18\n95.8,": "2:! 3:95.8",
	"95.8\t18\n95.8;18":         "1:! 2:!",
}

func TestRead(t *testing.T) {
	for file, want := range files {
		_, lines, err := Read(strings.NewReader(file))
		var got []string
		for _, line := range lines {
			if line.Err != nil {
				got = append(got, fmt.Sprint(line.Number, ":!"))
			} else {
				got = append(got, fmt.Sprint(line.Number, ":", line.Angle))
			}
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
		"PK\x03\x04\x00\x00\x00\x00": "not text",
		strings.Repeat("90\n", guard.AngleFileLines+1): "lines",
		strings.Repeat(" ", guard.AngleFileBytes+1):    "MiB",
	} {
		if _, _, err := Read(strings.NewReader(file)); !guard.Is(err) || !strings.Contains(err.Error(), hint) {
			t.Errorf("Read(%.20q): %v; want a refusal with %q", file, err, hint)
		}
	}
}

func FuzzRead(f *testing.F) {
	for file := range files {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file string) {
		headings, lines, err := Read(strings.NewReader(file))
		if err != nil && !guard.Is(err) {
			t.Fatalf("not a refusal: %v", err)
		}
		last := 0
		for _, line := range append(headings, lines...) {
			if line.Number <= last || line.Text == "" || strings.ContainsAny(line.Text, "\r\n") {
				t.Fatalf("line %+v after line %d", line, last)
			}
			last = line.Number
		}
	})
}
