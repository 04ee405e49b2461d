package canvas

import (
	"fmt"
	"hash/crc32"

	"golang.org/x/image/font"
)

// addFont embeds a subset, with the glyphs as its codes, and returns a reference
// to it. PDF measures a font in thousandths of its size.
func (f *pdfFile) addFont(s subset) string {
	file := s.trueType()
	name := subsetTag(file) + "+" + s.name
	widths := ""
	for _, letter := range s.letters {
		widths += fmt.Sprintf("%.2f ", 1000*s.advance(letter))
	}
	const symbolic = 4 // a flag: the font has letters beyond the Latin ones
	box := must(s.font.Bounds(nil, 1000, font.HintingNone))
	descriptor := f.add("<< /Type /FontDescriptor /FontName /%s /Flags %d /FontBBox [%d %d %d %d] /ItalicAngle %g"+
		" /Ascent 780 /Descent -220 /CapHeight %g /StemV 80 /FontFile2 %s >>",
		name, symbolic, box.Min.X, -box.Max.Y, box.Max.X, -box.Min.Y, s.font.PostTable().ItalicAngle,
		1000*capHeight, f.addStream(file, fmt.Sprintf("/Length1 %d ", len(file))))
	glyphs := f.add("<< /Type /Font /Subtype /CIDFontType2 /BaseFont /%s /FontDescriptor %s /W [1 [%s]]"+
		" /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /CIDToGIDMap /Identity >>",
		name, descriptor, widths)
	return f.add("<< /Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H"+
		" /DescendantFonts [%s] /ToUnicode %s >>",
		name, glyphs, f.addStream(s.toUnicode(), ""))
}

// subsetTag returns the six capitals that tell one subset of a font from another,
// when several figures are put into one document.
func subsetTag(file []byte) string {
	var tag [6]byte
	hash := crc32.ChecksumIEEE(file)
	for n := range tag {
		tag[n] = 'A' + byte(hash%26)
		hash /= 26
	}
	return string(tag[:])
}

// toUnicode returns the map from glyphs to letters, by which text is searched and copied.
func (s subset) toUnicode() []byte {
	out := []byte(`/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
`)
	for n, letter := range s.letters {
		out = fmt.Appendf(out, "1 beginbfchar <%04X> <%s> endbfchar\n", n+1, hexUTF16(string(letter)))
	}
	return append(out, "endcmap CMapName currentdict /CMap defineresource pop end end\n"...)
}
