package canvas

import (
	"context"
	"encoding/base64"
	"fmt"
	"html"
	"image/color"
	"strconv"
)

func (p *Page) svg(ctx context.Context) ([]byte, error) {
	out := []byte(`<svg xmlns="http://www.w3.org/2000/svg"`)
	if p.TrueSize {
		out = fmt.Appendf(out, ` width="%.6gmm" height="%.6gmm"`,
			p.Measure(p.Width, Millimetres).Value, p.Measure(p.Height, Millimetres).Value)
	} else {
		width, height := p.pixels()
		out = fmt.Appendf(out, ` width="%d" height="%d"`, width, height)
	}
	out = fmt.Appendf(out, ` viewBox="0 0 %.6g %.6g" role="img">`+"\n", p.Width, p.Height)
	out = fmt.Appendf(out, "<title>%s</title>\n", html.EscapeString(p.Title))
	if !p.Transparent {
		out = append(out, `<rect width="100%" height="100%" fill="#fff"/>`+"\n"...)
	}
	out = append(out, `<g fill="none" stroke-linecap="round" stroke-linejoin="round"`...)
	out = append(out, ` font-family="Go, Helvetica, Arial, sans-serif">`+"\n"...)
	for _, s := range p.Shapes {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s.Text != nil {
			out = p.appendSVGText(out, s.Text, s.Colour)
		} else {
			out = p.appendSVGPath(out, s)
		}
	}
	out = append(out, "</g>\n"...)
	for _, font := range p.subsets() {
		out = appendSVGFont(out, font)
	}
	return append(out, "</svg>\n"...), nil
}

func hex(c color.RGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }

func (p *Page) appendSVGPath(out []byte, s Shape) []byte {
	grid := p.grid(s)
	out = fmt.Appendf(out, `<path transform="scale(%.8g)" `, grid)
	if s.Width > 0 {
		out = fmt.Appendf(out, `fill="none" stroke="#%s" stroke-width="%.5g" d="`, hex(s.Colour), s.Width/grid)
	} else {
		out = fmt.Appendf(out, `fill="#%s" d="`, hex(s.Colour))
	}
	for _, line := range s.Lines {
		out = p.appendSVGLine(out, line, grid)
	}
	return append(out, "\"/>\n"...)
}

// appendSVGLine writes steps between rounded points, so errors do not add up.
func (p *Page) appendSVGLine(out []byte, line []complex128, grid float64) []byte {
	x, y := snap(p.fromTop(line[0]), grid)
	out = fmt.Appendf(out, "M%d %dl", x, y)
	for _, point := range line[1:] {
		nextX, nextY := snap(p.fromTop(point), grid)
		for _, step := range [2]int64{nextX - x, nextY - y} {
			if step >= 0 && out[len(out)-1] != 'l' {
				out = append(out, ' ')
			}
			out = strconv.AppendInt(out, step, 10)
		}
		x, y = nextX, nextY
	}
	return out
}

func (p *Page) appendSVGText(out []byte, t *Text, colour color.RGBA) []byte {
	at := p.fromTop(t.At)
	side := map[float64]string{0: "start", 0.5: "middle", 1: "end"}[t.Align]
	out = fmt.Appendf(out, `<text x="%.2f" y="%.2f" font-size="%.4g"`, real(at), imag(at), t.Size)
	out = fmt.Appendf(out, ` text-anchor="%s" fill="#%s" xml:space="preserve">`, side, hex(colour))
	rise := 0.0
	for _, r := range runsOf(t.Markup) {
		attributes := ""
		if r.italic {
			attributes += ` font-style="italic"`
		}
		if r.rise != 0 {
			attributes += fmt.Sprintf(` font-size="%.4g"`, t.Size*r.scale())
		}
		if r.rise != rise {
			attributes += fmt.Sprintf(` dy="%.2f"`, (rise-r.rise)*t.Size)
		}
		if attributes == "" {
			out = append(out, html.EscapeString(r.letters)...)
		} else {
			out = fmt.Appendf(out, "<tspan%s>%s</tspan>", attributes, html.EscapeString(r.letters))
		}
		rise = r.rise
	}
	return append(out, "</text>\n"...)
}

// appendSVGFont embeds a font. A program that ignores it takes the next family.
func appendSVGFont(out []byte, font subset) []byte {
	style := "normal"
	if font.italic {
		style = "italic"
	}
	const rule = "<style>@font-face{font-family:Go;font-style:%s;src:url(data:font/ttf;base64,%s)}</style>\n"
	return fmt.Appendf(out, rule, style, base64.StdEncoding.EncodeToString(font.trueType()))
}
