package canvas

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// tikzOpening lets the file be compiled alone, or read into a document: once that
// has begun, LaTeX gives \documentclass and \usepackage the same meaning.
const tikzOpening = `%% Drawn by dragoncross. Compile this file as it is, or \input it into a
%% document that has \usepackage{tikz}.
\ifx\documentclass\usepackage
  \def\dragoncrossend{}
\else
  \documentclass{article}
  \usepackage[paperwidth=%.2fbp, paperheight=%.2fbp, margin=0bp]{geometry}
  \usepackage{tikz}
  \def\dragoncrossend{\egroup\end{document}}
  \begin{document}\hoffset=-1in\voffset=-1in\shipout\hbox\bgroup
\fi
\begin{tikzpicture}[x=1bp, y=1bp, line cap=round, line join=round,
  every node/.style={inner sep=0bp, outer sep=0bp, font=\fontsize{10}{12}\selectfont}]
\def\script#1{\mbox{\fontsize{8}{8}\selectfont$\thinmuskip=0mu\medmuskip=0mu #1$}}
`

func (p *Page) tikZ(ctx context.Context) ([]byte, error) {
	if err := p.fitsTeX(); err != nil {
		return nil, err
	}
	unit := p.pointsPerUnit()
	width, height := p.Width*unit, p.Height*unit
	out := fmt.Appendf(nil, tikzOpening, width, height)
	var colours []color.RGBA
	for _, s := range p.Shapes {
		if !slices.Contains(colours, s.Colour) {
			colours = append(colours, s.Colour)
			out = fmt.Appendf(out, `\definecolor{ink%d}{HTML}{%s}`+"\n", len(colours), hex(s.Colour))
		}
	}
	out = fmt.Appendf(out, `\useasboundingbox (0,0) rectangle (%.3f,%.3f);`+"\n", width, height)
	if !p.Transparent {
		out = fmt.Appendf(out, `\fill[white] (0,0) rectangle (%.3f,%.3f);`+"\n", width, height)
	}
	for _, s := range p.Shapes {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		ink := fmt.Sprint("ink", slices.Index(colours, s.Colour)+1)
		switch {
		case s.Text != nil:
			out = appendTikZText(out, s.Text, ink, unit)
		case s.Width > 0:
			for _, lines := range shortPaths(s.Lines) {
				command := fmt.Sprintf(`\draw[%s, line width=%.3fbp]`, ink, s.Width*unit)
				out = appendTikZPath(out, command, lines, unit)
			}
		default:
			out = appendTikZPath(out, fmt.Sprintf(`\fill[%s]`, ink), s.Lines, unit)
		}
	}
	return append(out, `\end{tikzpicture}\dragoncrossend`+"\n"...), nil
}

// ErrTooManyPoints is in the chain of the error for a page that TikZ cannot take.
var ErrTooManyPoints = errors.New("TeX's memory is too small for the figure")

// fitsTeX refuses a page that would exhaust the fixed memory of pdflatex.
func (p *Page) fitsTeX() error {
	points := 0
	for _, s := range p.Shapes {
		for _, line := range s.Lines {
			points += len(line)
		}
	}
	if points > limits.TeXPoints {
		return badinput.Errorf(`%w: it has %d points, and %d are safe;`+
			` draw a lower level or a smaller size, or write a .pdf file for \includegraphics`,
			ErrTooManyPoints, points, limits.TeXPoints)
	}
	return nil
}

// shortPaths divides lines among several paths, if they are long: the time that
// TikZ takes for one path grows with the square of its points.
func shortPaths(lines [][]complex128) [][][]complex128 {
	const mostSteps = 2048
	var paths [][][]complex128
	room := 0
	for _, line := range lines {
		for len(line) > 1 {
			if room == 0 {
				paths, room = append(paths, nil), mostSteps
			}
			steps := min(len(line)-1, room)
			paths[len(paths)-1] = append(paths[len(paths)-1], line[:steps+1])
			line, room = line[steps:], room-steps
		}
	}
	return paths
}

func appendTikZPath(out []byte, command string, lines [][]complex128, unit float64) []byte {
	const pointsToARow = 6
	out = append(out, command...)
	for _, line := range lines {
		out = append(out, "\n  plot coordinates {"...)
		for n, point := range line {
			if n > 0 && n%pointsToARow == 0 {
				out = append(out, "\n   "...)
			}
			out = fmt.Appendf(out, " (%.2f,%.2f)", real(point)*unit, imag(point)*unit)
		}
		out = append(out, " }"...)
	}
	return append(out, ";\n"...)
}

// appendTikZText scales text of ten points, which every font has.
func appendTikZText(out []byte, t *Text, ink string, unit float64) []byte {
	const tenPoints = 10 * 72 / 72.27 // TeX's point is a little smaller than that of PDF
	side := map[float64]string{0: "base west", 0.5: "base", 1: "base east"}[t.Align]
	return fmt.Appendf(out, `\node[%s, anchor=%s, scale=%.4f] at (%.2f,%.2f) {%s};`+"\n",
		ink, side, t.Size*unit/tenPoints, real(t.At)*unit, imag(t.At)*unit, latex(t.Markup))
}

// latex writes text in ASCII, for LaTeX without packages. Scripts are set in 8 points,
// since the usual 7 would be smaller than in the other formats.
func latex(markup string) string {
	escapes := strings.NewReplacer(
		`\`, `\textbackslash{}`, "#", `\#`, "%", `\%`, "&", `\&`, "~", `\textasciitilde{}`,
		"<", `\ensuremath{<}`, ">", `\ensuremath{>}`, "|", `\ensuremath{|}`,
		"α", `\ensuremath{\alpha}`, "β", `\ensuremath{\beta}`, "φ", `\ensuremath{\varphi}`,
		"°", `\ensuremath{^\circ}`, "×", `\ensuremath{\times}`, "−", `\ensuremath{-}`, "…", `\dots{}`,
		"≤", `\ensuremath{\le}`,
	)
	text := ""
	for _, r := range runsOf(markup) {
		letters := escapes.Replace(r.letters)
		switch {
		case r.rise < 0:
			text += `$_{\script{` + letters + "}}$"
		case r.rise > 0:
			text += `$^{\script{` + letters + "}}$"
		case r.italic:
			text += "$" + letters + "$"
		default:
			text += letters
		}
	}
	// Formulas that adjoin become one, and so do the runs of one script.
	return strings.NewReplacer(`}}$$_{\script{`, "", `}}$$^{\script{`, "", "$$", "").Replace(text)
}
