package canvas

import (
	"bytes"
	"compress/zlib"
	"context"
	"fmt"
	"slices"
	"strconv"
	"unicode/utf16"
)

// A pdfFile is a list of objects, numbered from 1. It holds no date or random
// name, so that it is repeatable.
type pdfFile struct{ objects []string }

// add appends an object, and returns a reference to it.
func (f *pdfFile) add(format string, args ...any) string {
	f.objects = append(f.objects, fmt.Sprintf(format, args...))
	return fmt.Sprintf("%d 0 R", len(f.objects))
}

// addStream appends compressed data, with further entries for its dictionary.
func (f *pdfFile) addStream(data []byte, entries string) string {
	// Only a bad level, or a writer that fails, would give an error.
	var packed bytes.Buffer
	packer, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	_, _ = packer.Write(data)
	_ = packer.Close()
	return f.add("<< /Length %d /Filter /FlateDecode %s>>\nstream\n%s\nendstream", packed.Len(), entries, &packed)
}

// bytes returns the objects with their index.
func (f *pdfFile) bytes(catalog, info string) []byte {
	out := []byte("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
	index := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(f.objects)+1)
	for n, object := range f.objects {
		index += fmt.Sprintf("%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", n+1, object)
	}
	return fmt.Appendf(out, "%strailer\n<< /Size %d /Root %s /Info %s >>\nstartxref\n%d\n%%%%EOF\n",
		index, len(f.objects)+1, catalog, info, len(out))
}

func (p *Page) pdf(ctx context.Context) ([]byte, error) {
	fonts := p.subsets()
	content, err := p.pdfContent(ctx, fonts)
	if err != nil {
		return nil, err
	}
	var file pdfFile
	pages := file.add("") // filled in below: it and its page refer to each other
	fontNames := ""
	for _, font := range fonts {
		fontNames += fmt.Sprintf("/%s %s ", font.name, file.addFont(font))
	}
	page := file.add("<< /Type /Page /Parent %s /MediaBox [0 0 %.2f %.2f]"+
		" /Resources << /Font << %s>> >> /Contents %s >>",
		pages, p.Width*p.pointsPerUnit(), p.Height*p.pointsPerUnit(), fontNames, file.addStream(content, ""))
	file.objects[0] = fmt.Sprintf("<< /Type /Pages /Kids [%s] /Count 1 >>", page)
	catalog := file.add("<< /Type /Catalog /Pages %s >>", pages)
	info := file.add("<< /Title <FEFF%s> /Producer (dragoncross) >>", hexUTF16(p.Title))
	return file.bytes(catalog, info), nil
}

func hexUTF16(text string) string {
	digits := ""
	for _, unit := range utf16.Encode([]rune(text)) {
		digits += fmt.Sprintf("%04X", unit)
	}
	return digits
}

// pdfContent returns the page's drawing operators.
func (p *Page) pdfContent(ctx context.Context, fonts []subset) ([]byte, error) {
	out := fmt.Appendf(nil, "%.9f 0 0 %.9[1]f 0 0 cm 1 J 1 j\n", p.pointsPerUnit())
	if !p.Transparent {
		out = fmt.Appendf(out, "1 g 0 0 %.2f %.2f re f\n", p.Width, p.Height)
	}
	for _, s := range p.Shapes {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c := s.Colour
		colour := fmt.Sprintf("%.3f %.3f %.3f", float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
		out = fmt.Appendf(out, "%s RG %[1]s rg\n", colour)
		if s.Text != nil {
			out = appendPDFText(out, s.Text, fonts)
		} else {
			out = appendPDFPath(out, s, p.grid(s))
		}
	}
	return out, nil
}

func appendPDFPath(out []byte, s Shape, grid float64) []byte {
	out = fmt.Appendf(out, "q %.9f 0 0 %.9[1]f 0 0 cm %.2f w\n", grid, s.Width/grid)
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
		return append(out, "S Q\n"...)
	}
	return append(out, "f Q\n"...)
}

func appendPDFText(out []byte, t *Text, fonts []subset) []byte {
	start := t.start()
	out = fmt.Appendf(out, "BT %.2f %.2f Td\n", real(start), imag(start))
	for _, r := range runsOf(t.Markup) {
		font := fonts[slices.IndexFunc(fonts, func(s subset) bool { return s.face == r.face() })]
		out = fmt.Appendf(out, "/%s %.4f Tf %.2f Ts <", font.name, t.Size*r.scale(), t.Size*r.rise)
		for _, letter := range r.letters {
			out = fmt.Appendf(out, "%04X", slices.Index(font.letters, letter)+1)
		}
		out = append(out, "> Tj\n"...)
	}
	return append(out, "ET\n"...)
}
