package canvas

import (
	"bytes"
	"encoding/xml"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// symbols has every letter beyond ASCII that a figure uses, and those that a
// format has to escape.
const symbols = `α β φ ° × − … ≤ 0 < > & % # ~ | \ ( )`

func lettered() *Page {
	p := sample()
	p.Text(Style{Size: 4}, 2+30i, 0, "$Q$_{10} at $α$ = 90°")
	p.Text(Style{Size: 4}, 98+2i, 1, symbols)
	return p
}

// tool runs a program in a folder, and skips the test if it is not installed.
func tool(t *testing.T, dir, name string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		t.Skip(name, "is not installed")
	}
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
	return string(out)
}

func writeFile(t *testing.T, dir, name string, data []byte) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(dir, name), data, 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestSubsetsHaveTheOutlinesOfTheirLetters(t *testing.T) {
	letters := []rune(symbols)
	for letter := '!'; letter <= '~'; letter++ {
		letters = append(letters, letter)
	}
	slices.Sort(letters)
	letters = slices.Compact(letters)
	for _, f := range []*face{uprightFace(), italicFace()} {
		file := subset{f, letters}.trueType()
		if sum := checksum(file); sum != fileChecksum {
			t.Errorf("%s has the checksum %x", f.name, sum)
		}
		parsed := must(sfnt.Parse(file))
		for _, letter := range letters {
			glyph := must(parsed.GlyphIndex(nil, letter))
			if glyph == 0 || f.glyph(letter) == 0 {
				t.Fatalf("%s has no %c", f.name, letter)
			}
			if got := must(parsed.LoadGlyph(nil, glyph, unitsPerEm, nil)); !slices.Equal(got, f.segments(letter)) {
				t.Errorf("%s: %c has another outline in the subset", f.name, letter)
			}
			advance := must(parsed.GlyphAdvance(nil, glyph, unitsPerEm, font.HintingNone))
			if float64(advance) != f.advance(letter)*unitsPerEm {
				t.Errorf("%s: %c has another width in the subset", f.name, letter)
			}
		}
	}
}

func TestSubscriptsAreSmallerAndLower(t *testing.T) {
	style := Style{Size: 20}
	if got, want := style.Width("_{1}"), style.Width("1")*scriptSize; math.Abs(got-want) > 1e-9 {
		t.Errorf("width %g, want %g", got, want)
	}
	plain, script := (&Text{Markup: "1", Size: 20}).outlines(), (&Text{Markup: "_{1}", Size: 20}).outlines()
	if imag(script[0][0]) >= imag(plain[0][0]) {
		t.Errorf("the subscript starts at %v, not below %v", script[0][0], plain[0][0])
	}
}

func TestSVGTextIsText(t *testing.T) {
	var text strings.Builder
	decoder := xml.NewDecoder(bytes.NewReader(encode(t, lettered(), SVG)))
	for {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if letters, ok := token.(xml.CharData); ok {
			text.Write(letters)
		}
	}
	if want := "Q10 at α = 90°\n" + symbols; !strings.Contains(text.String(), want) {
		t.Errorf("the file does not say %q", want)
	}
}

func TestPDFTextCanBeSearched(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, dir, "a.pdf", encode(t, lettered(), PDF))
	got := strings.Join(strings.Fields(tool(t, dir, "pdftotext", "-raw", "a.pdf", "-")), "")
	if want := "Q10atα=90°" + strings.ReplaceAll(symbols, " ", ""); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if fonts := tool(t, dir, "pdffonts", "a.pdf"); strings.Count(fonts, "yes yes yes") != 2 {
		t.Errorf("want two embedded subsets that map to Unicode:\n%s", fonts)
	}
}

func TestOutputIsRepeatable(t *testing.T) {
	for _, format := range Formats {
		if !bytes.Equal(encode(t, lettered(), Format(format)), encode(t, lettered(), Format(format))) {
			t.Errorf("two %s files differ", format)
		}
	}
}

func TestLaTeX(t *testing.T) {
	for markup, want := range map[string]string{
		"$Q$_{10} at $α$ = 90°": `$Q_{\script{10}}$ at $\ensuremath{\alpha}$ = 90\ensuremath{^\circ}`,
		"$P_{n+1,2k}$":          `$P_{\script{n+1,2k}}$`,
		"2 × 10^{−5}":           `2 \ensuremath{\times} 10$^{\script{\ensuremath{-}5}}$`,
		"5% & #1":               `5\% \& \#1`,
	} {
		if got := latex(markup); got != want {
			t.Errorf("%s becomes %s, want %s", markup, got, want)
		}
	}
}

func TestTikZCompilesAloneAndInADocument(t *testing.T) {
	longtest.Only(t)
	dir := t.TempDir()
	if _, err := exec.Command("kpsewhich", "tikz.sty").Output(); err != nil {
		t.Skip("TikZ is not installed")
	}
	writeFile(t, dir, "figure.tex", encode(t, lettered(), TikZ))
	writeFile(t, dir, "article.tex", []byte(`\documentclass{article}\usepackage{tikz}
\begin{document}before \input{figure} after\end{document}`))
	for name, want := range map[string]string{"figure": "90", "article": "after"} {
		if log := tool(t, dir, "pdflatex", "-halt-on-error", name); !strings.Contains(log, "(1 page,") {
			t.Errorf("%s is not one page:\n%s", name, log)
		}
		if text := tool(t, dir, "pdftotext", name+".pdf", "-"); !strings.Contains(text, want) {
			t.Errorf("%s does not say %q:\n%s", name, want, text)
		}
	}
}

func TestShortPathsKeepEveryStep(t *testing.T) {
	steps := func(lines [][]complex128) (steps [][2]complex128) {
		for _, line := range lines {
			for i := 1; i < len(line); i++ {
				steps = append(steps, [2]complex128{line[i-1], line[i]})
			}
		}
		return steps
	}
	points := make([]complex128, 6000)
	for n := range points {
		points[n] = complex(float64(n), 0)
	}
	lines := [][]complex128{points[:5], points[5:5000], points[5000:]}
	if paths := shortPaths(lines); len(paths) != 3 || !slices.Equal(steps(slices.Concat(paths...)), steps(lines)) {
		t.Errorf("%d paths, which draw something else", len(paths))
	}
}

func TestTikZRefusesWhatTeXCannotHold(t *testing.T) {
	for points, refused := range map[int]bool{limits.TeXPoints: false, limits.TeXPoints + 1: true} {
		p := &Page{Width: 10, Height: 10, Scale: 1, Resolution: UsualResolution}
		p.Line(Pen{red, 1}, make([]complex128, points)...)
		if err := p.Encode(t.Context(), io.Discard, TikZ); badinput.Is(err) != refused {
			t.Errorf("%d points: got %v", points, err)
		}
	}
}
