package canvas

import (
	"context"
	"fmt"
	"html"
	"io"
	"strconv"
)

func (p *Page) writeSVG(ctx context.Context, w io.Writer) error {
	width, height := p.pixels()
	out := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %.6g %.6g" role="img">
<title>%s</title>
<rect width="100%%" height="100%%" fill="#fff"/>
<g transform="matrix(1 0 0 -1 0 %.6[4]g)" fill="none" stroke-linecap="round" stroke-linejoin="round">
`, width, height, p.Width, p.Height, html.EscapeString(p.Title))
	for _, s := range p.Shapes {
		if err := ctx.Err(); err != nil {
			return err
		}
		grid := p.grid(s)
		out = fmt.Appendf(out, `<path transform="scale(%.8g)" `, grid)
		colour := fmt.Sprintf("#%02x%02x%02x", s.Colour.R, s.Colour.G, s.Colour.B)
		switch {
		case s.Width > 0:
			out = fmt.Appendf(out, `stroke="%s" stroke-width="%.4g"`, colour, s.Width/grid)
		case s.Text != "":
			out = fmt.Appendf(out, `fill="%s" aria-label="%s"`, colour, html.EscapeString(s.Text))
		default:
			out = fmt.Appendf(out, `fill="%s"`, colour)
		}
		out = append(out, ` d="`...)
		for _, line := range s.Lines {
			out = appendSVGLine(out, line, grid)
		}
		out = append(out, "\"/>\n"...)
	}
	_, err := w.Write(append(out, "</g>\n</svg>\n"...))
	return err
}

// appendSVGLine writes steps between rounded points, so errors do not add up.
func appendSVGLine(out []byte, line []complex128, grid float64) []byte {
	x, y := snap(line[0], grid)
	out = fmt.Appendf(out, "M%d %dl", x, y)
	for _, point := range line[1:] {
		nextX, nextY := snap(point, grid)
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
