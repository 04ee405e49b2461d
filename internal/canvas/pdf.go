package canvas

import (
	"bytes"
	"compress/zlib"
	"context"
	"fmt"
	"io"
	"strconv"
	"unicode/utf16"
)

// pointsPerPixel prints at 240 pixels to the inch, so that a figure of the
// usual size spans the six inches of a journal's page.
const pointsPerPixel = 72.0 / 240

func (p *Page) writePDF(ctx context.Context, w io.Writer) error {
	content, err := p.pdfContent(ctx)
	if err != nil {
		return err
	}
	title := "FEFF"
	for _, unit := range utf16.Encode([]rune(p.Title)) {
		title += fmt.Sprintf("%04X", unit)
	}
	points := p.Scale * pointsPerPixel
	objects := []string{
		"<< /Type /Catalog /Pages 2 0 R >>",
		"<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
		fmt.Sprintf("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 %.2f %.2f] /Resources << >> /Contents 4 0 R >>", p.Width*points, p.Height*points),
		fmt.Sprintf("<< /Length %d /Filter /FlateDecode >>\nstream\n%s\nendstream", len(content), content),
		fmt.Sprintf("<< /Title <%s> /Producer (dragoncross) >>", title),
	}
	out := []byte("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
	index := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index += fmt.Sprintf("%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	out = fmt.Appendf(out, "%strailer\n<< /Size %d /Root 1 0 R /Info 5 0 R >>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, len(out))
	_, err = w.Write(out)
	return err
}

// pdfContent returns the page's compressed drawing operators.
func (p *Page) pdfContent(ctx context.Context) ([]byte, error) {
	var packed bytes.Buffer
	packer, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed) // fails only for a bad level
	var out []byte
	for _, s := range p.Shapes {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		grid := p.grid(s)
		colour := fmt.Sprintf("%.3f %.3f %.3f", float64(s.Colour.R)/255, float64(s.Colour.G)/255, float64(s.Colour.B)/255)
		out = fmt.Appendf(out[:0], "q %.9f 0 0 %.9[1]f 0 0 cm 1 J 1 j %.2f w %s RG %[3]s rg\n", grid*p.Scale*pointsPerPixel, s.Width/grid, colour)
		for _, line := range s.Lines {
			operator := " m\n"
			for _, point := range line {
				x, y := snap(point, grid)
				out = append(strconv.AppendInt(out, x, 10), ' ')
				out = append(strconv.AppendInt(out, y, 10), operator...)
				operator = " l\n"
			}
		}
		if s.Width > 0 {
			out = append(out, "S Q\n"...)
		} else {
			out = append(out, "f Q\n"...)
		}
		if _, err := packer.Write(out); err != nil {
			return nil, err
		}
	}
	err := packer.Close()
	return packed.Bytes(), err
}
