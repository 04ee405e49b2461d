package verify

import (
	"context"
	"errors"
	"go/ast"
	"go/build"
	goparser "go/parser"
	"go/token"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The files in testdata/version1 must be accepted by every later release, as
// they are. Never make them again.
var version1 = map[string]string{
	"simple-angle": "At 95.88°, the dragon curve is simple at every level.",
	"simple-range": "At every angle from 95.9701° to 96°, the dragon curve is simple at every level.",
	"simple-level": "At every angle from 95.83° to 95.84°, the dragon curve of level 18 is simple.",
	"crossing":     "At every angle from 95.74° to 95.8°, the dragon curve of level 18 meets itself.",
	"touch":        "At every angle from 90° to 93°, the dragon curve of level 9 meets itself.",
	"fraction":     "At every angle from 540/7° to 80°, the dragon curve meets itself at some level.",
	"runs":         "At every angle from 5° to 6°, the dragon curve of level 5 meets itself.\nAt every angle from 7° to 8°, the dragon curve of level 5 meets itself.",
	"mixed":        "At 95.86°, the dragon curve meets itself at some level.\nAt 95.87°, the dragon curve is simple at every level.",
	"threshold":    "At 95.97005°, the dragon curve meets itself at some level.\nAt every angle from 95.97006° to 180°, the dragon curve is simple at every level.",
}

func sample(t testing.TB, name string) string {
	data, err := os.ReadFile(filepath.Join("testdata", "version1", name+".cert"))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func checkText(t *testing.T, text string) (Statement, error) {
	return Check(t.Context(), strings.NewReader(text))
}

func TestVersion1IsAccepted(t *testing.T) {
	for name, want := range version1 {
		text := sample(t, name)
		for _, saved := range []string{text, "\uFEFF" + strings.ReplaceAll(text, "\n", " \r\n\r\n"), strings.ReplaceAll(text, "\n", "\n\t"), strings.TrimSpace(text)} {
			if s, err := checkText(t, saved); err != nil || s.String() != want {
				t.Errorf("%s: got %q, %v", name, s, err)
			}
		}
	}
}

func TestDamageIsRejected(t *testing.T) {
	for _, c := range []struct{ damage, file, old, new, reason string }{
		{"claim widened down", "simple-range", "simple 95.9701", "simple 95.97", "hole"},
		{"claim widened up", "crossing", "95.74 95.8\nrange", "95.74 95.8000001\nrange", "hole"},
		{"claim and range widened", "simple-range", "95.9701 96", "95.97 96", "not shown to be apart"},
		{"range widened past the crossing", "crossing", "95.74 95.8", "95.73 95.8", "not shown to meet"},
		{"touch widened below 90°", "touch", "90 93", "89.999999999999 93", "not shown to meet"},
		{"touch widened past its end", "touch", "90 93", "90 93.0644743384130362", "not shown to meet"},
		{"angle moved to one that intersects", "simple-angle", "95.88", "95.9", "not shown to be apart"},
		{"verdict turned", "simple-angle", "claim simple", "claim intersects", "hole"},
		{"verdict turned back", "crossing", "claim intersects", "claim simple", "hole"},
		{"one level made all", "simple-level", "level 18", "level all", "not shown to be apart"},
		{"level raised", "simple-level", "level 18", "level 25", "not shown to be apart"},
		{"level lowered", "crossing", "level 18", "level 17", "too high"},
		{"cell skipped", "crossing", "meet 18 114167 179694 1", "skip", "hole"},
		{"split outside its cell", "crossing", "split 95.752", "split 95.78", "outside"},
		{"trees dropped", "simple-angle", "grow", "skip\nrange 1 2\ngrow", "not shown"},
		{"subtree pruned", "simple-angle", "a03Jf808510208108111f", "a03Jf808510208108110", "not shown to be apart"},
		{"subtree left open", "simple-angle", "grow a03J", "grow a?3J", "still open"},
		{"whole tree pruned", "simple-angle", "grow a", "grow .\ngrow a", "not shown to be apart"},
		{"tree added", "simple-angle", "\nsimple", "0\nsimple", "more trees"},
		{"unknown symbol", "simple-angle", "grow a0", "grow aA", "unknown symbol"},
		{"junction claimed elsewhere", "simple-angle", "grow a0", "grow aJ", "junction"},
		{"junction claimed at the root", "simple-angle", "grow a", "grow J\ngrow a", "junction"},
		{"junction claimed too early", "simple-angle", "a03J", "a0J", "junction"},
		{"junction claimed beside itself", "simple-angle", "a03Jf", "a03JJ", "junction"},
		{"disc shrunk", "simple-angle", "0.7166", "0.7", "hold the curve"},
		{"disc shrunk to nothing", "simple-angle", "0.7166", "-1", "hold the curve"},
		{"disc moved", "simple-angle", "0.4268", "0.45", "hold the curve"},
		{"disc with no word", "simple-angle", "0.7166 8", "0.7166 0", "from 1 to 12"},
		{"disc for too wide a cell", "simple-range", "range 95.9701", "range 1", "too wide"},
		{"wrong pair", "crossing", "114166 179695", "114166 179696", "not shown to meet"},
		{"neighbours", "touch", "224 351", "350 351", "neighbours"},
		{"neighbour at the end of a run", "touch", "224 351 1", "353 351 2", "neighbours"},
		{"one edge twice", "touch", "224 351", "351 351", "neighbours"},
		{"edge beyond the level", "touch", "224 351", "224 863", "not edges"},
		{"run beyond the level", "touch", "351 1", "511 2", "not edges"},
		{"negative edge", "touch", "224", "-224", "not a whole number"},
		{"fractional edge", "touch", "224", "224/3", "not a whole number"},
		{"edge with a point", "touch", "224", "224.0", "not a whole number"},
		{"level with a sign", "touch", "meet 9", "meet +9", "not a whole number"},
		{"contact at 180°", "touch", "90 93", "180 180", "180"},
		{"angle of 0", "touch", "90 93", "0 93", "angles must rise"},
		{"range backwards", "touch", "90 93", "93 90", "angles must rise"},
		{"exponent", "touch", "90 93", "9e1 93", "not a decimal"},
		{"octal", "fraction", "540/7", "0540/7", "not a decimal"},
		{"division by zero", "fraction", "540/7", "540/0", "not a decimal"},
		{"no claim", "touch", "claim intersects 90 93\n", "", "expected"},
		{"later version", "touch", "certificate 1", "certificate 3", "version is \"3\""},
		{"claim after the end", "touch", "end", "end\nclaim simple 1 180\nend", "text follows"},
		{"nested too deeply", "touch", "meet", strings.Repeat("split 90\n", maxSplits+1) + "meet", "nested"},
		{"number too long", "touch", "90 93", "90 93." + strings.Repeat("0", 4101), "too long"},
		{"level beyond the limit", "touch", "level 9", "level 10001", "up to 10000"},
		{"meeting too deep for a range", "fraction", "meet 4 ", "meet 2001 ", "too high"},
		{"oversized", "touch", "end", strings.Repeat("\n", maxBytes) + "end", "larger"},
	} {
		text := sample(t, c.file)
		if !strings.Contains(text, c.old) {
			t.Fatalf("%s: %s does not hold %q", c.damage, c.file, c.old)
		}
		if _, err := checkText(t, strings.ReplaceAll(text, c.old, c.new)); err == nil || !strings.Contains(err.Error(), c.reason) {
			t.Errorf("%s: got %v, want a rejection with %q", c.damage, err, c.reason)
		}
	}
}

func TestEveryCutIsRejected(t *testing.T) {
	text := strings.TrimSpace(sample(t, "mixed"))
	for n := range len(text) {
		if _, err := checkText(t, text[:n]); err == nil {
			t.Errorf("accepted the first %d bytes", n)
		}
	}
}

func TestEveryDroppedLineIsRejected(t *testing.T) {
	for _, name := range []string{"simple-range", "simple-level", "crossing"} {
		text, at := sample(t, name), 0
		for line := range strings.Lines(text) {
			if _, err := checkText(t, text[:at]+text[at+len(line):]); err == nil {
				t.Errorf("%s is accepted without %q", name, line)
			}
			at += len(line)
		}
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if s, err := Check(ctx, strings.NewReader(sample(t, "touch"))); !errors.Is(err, context.Canceled) || s.Claims != nil {
		t.Errorf("got %v, %v", s, err)
	}
}

func TestTheTrustedBaseStaysApartAndUsesNoFloats(t *testing.T) {
	pkg, err := build.ImportDir(".", 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range pkg.Imports {
		if first, _, _ := strings.Cut(path, "/"); strings.Contains(first, ".") || path == "math" || path == "math/cmplx" || path == "unsafe" {
			t.Errorf("imports %s", path)
		}
	}
	files := token.NewFileSet()
	for _, name := range pkg.GoFiles {
		file, err := goparser.ParseFile(files, name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for n := range ast.Preorder(file) {
			literal, _ := n.(*ast.BasicLit)
			word, _ := n.(*ast.Ident)
			if literal != nil && (literal.Kind == token.FLOAT || literal.Kind == token.IMAG) ||
				word != nil && strings.Contains(" float32 float64 complex complex64 complex128 Float Float32 Float64 NewFloat ", " "+word.Name+" ") {
				t.Errorf("%v: floating point", files.Position(n.Pos()))
			}
		}
	}
}

// Whatever is accepted must agree with what is known of these angles.
func FuzzCheck(f *testing.F) {
	for _, name := range []string{"simple-angle", "simple-level", "crossing", "touch", "fraction", "mixed"} {
		f.Add(sample(f, name))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if len(text) > 2000 {
			return
		}
		s, err := checkText(t, text)
		if err != nil {
			return
		}
		for _, c := range s.Claims {
			from, _ := c.From.Float64()
			to, _ := c.To.Float64()
			deep := s.Level == AllLevels || s.Level >= 64
			if c.Simple && (deep && from < 95.867 || s.Level >= 4 && from <= 90) || !c.Simple && to > 95.971 {
				t.Fatalf("accepted: %v", s)
			}
		}
	})
}
