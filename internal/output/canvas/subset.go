package canvas

import (
	"encoding/binary"
	"maps"
	"math"
	"math/bits"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// A subset is the letters that a page uses of one face. SVG and PDF embed it as a
// TrueType font of a few kilobytes. (The libraries that do this slow the start
// of every command, and know nothing of the plain zero.)
type subset struct {
	*face
	letters []rune // rising; letter n has the glyph n+1, after the empty glyph 0
}

// subsets returns what the page uses of each face, leaving out an unused face.
func (p *Page) subsets() []subset {
	used := map[*face][]rune{}
	for _, s := range p.Shapes {
		if s.Text != nil {
			for _, r := range runsOf(s.Text.Markup) {
				used[r.face()] = append(used[r.face()], []rune(r.letters)...)
			}
		}
	}
	var subsets []subset
	for _, f := range []*face{uprightFace(), italicFace()} {
		if letters := used[f]; letters != nil {
			slices.Sort(letters)
			subsets = append(subsets, subset{f, slices.Compact(letters)})
		}
	}
	return subsets
}

// trueType returns the font file. Names of tables, and offsets in them, are those
// of the OpenType specification.
func (s subset) trueType() []byte {
	var glyf []byte
	loca := make([]byte, 8) // where the empty glyph starts and ends
	hmtx := appendWords(nil, unitsPerEm/2, 0)
	for _, letter := range s.letters {
		segments := s.segments(letter)
		glyf = padded(appendGlyph(glyf, segments))
		loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
		hmtx = appendWords(hmtx, int(s.advance(letter)*unitsPerEm), int(segments.Bounds().Min.X))
	}
	glyphs := len(s.letters) + 1
	return joinTables(map[string][]byte{
		"OS/2": s.table("OS/2"),
		"cmap": s.characterMap(),
		"glyf": glyf,
		"head": withWords(withWords(s.table("head"), 8, 0, 0), 50, 1), // no checksum yet; long offsets
		"hhea": withWords(s.table("hhea"), 34, glyphs),
		"hmtx": hmtx,
		"loca": loca,
		"maxp": withWords(s.table("maxp"), 4, glyphs, math.MaxUint8), // the second bounds the points of a glyph
		"name": s.table("name"),                                      // it holds the font's licence
		"post": withWords(s.table("post")[:32], 0, 3),                // version 3 has no names of glyphs
	})
}

// table returns a table of the whole font.
func (f *face) table(tag string) []byte {
	entry := f.file[12:]
	for string(entry[:4]) != tag {
		entry = entry[16:]
	}
	offset, length := binary.BigEndian.Uint32(entry[8:]), binary.BigEndian.Uint32(entry[12:])
	return f.file[offset:][:length]
}

// appendGlyph writes an outline as a simple glyph without hints.
func appendGlyph(glyf []byte, segments sfnt.Segments) []byte {
	if len(segments) == 0 {
		return glyf
	}
	const offCurve, onCurve = 0, 1
	var flags, xs, ys []byte
	var contourEnds []int
	var last fixed.Point26_6
	add := func(flag byte, p fixed.Point26_6) {
		flags = append(flags, flag)
		xs = appendWords(xs, int(p.X-last.X))
		ys = appendWords(ys, int(last.Y-p.Y))
		last = p
	}
	for n, s := range segments {
		end := s.Args[0]
		if s.Op == sfnt.SegmentOpQuadTo {
			add(offCurve, s.Args[0])
			end = s.Args[1]
		}
		// The last segment of a contour ends at its start, which a glyph does not repeat.
		if n+1 == len(segments) || segments[n+1].Op == sfnt.SegmentOpMoveTo {
			contourEnds = append(contourEnds, len(flags)-1)
		} else {
			add(onCurve, end)
		}
	}

	box := segments.Bounds()
	glyf = appendWords(glyf, len(contourEnds), int(box.Min.X), int(-box.Max.Y), int(box.Max.X), int(-box.Min.Y))
	glyf = appendWords(glyf, contourEnds...)
	glyf = appendWords(glyf, 0) // the length of the hints
	return slices.Concat(glyf, flags, xs, ys)
}

// characterMap returns a cmap table of format 4, with a segment for each letter.
func (s subset) characterMap() []byte {
	const closing = 0xffff
	var codes, deltas []int
	for n, letter := range s.letters {
		codes = append(codes, int(letter))
		deltas = append(deltas, n+1-int(letter))
	}
	codes = append(codes, closing)
	deltas = append(deltas, 1)

	cmap := appendWords(nil, 0, 1, 3, 1, 0, 12) // one map, for Unicode on Windows, at offset 12
	cmap = appendWords(cmap, 4, 16+8*len(codes), 0, 2*len(codes))
	cmap = appendSearchHints(cmap, len(codes), 2)
	cmap = appendWords(cmap, codes...) // where the segments end
	cmap = appendWords(cmap, 0)
	cmap = appendWords(cmap, codes...) // and where they start
	cmap = appendWords(cmap, deltas...)
	return append(cmap, make([]byte, 2*len(codes))...)
}

// joinTables puts the tables behind their directory.
func joinTables(tables map[string][]byte) []byte {
	directory := appendWords(nil, 1, 0, len(tables))
	directory = appendSearchHints(directory, len(tables), 16)
	start := len(directory) + 16*len(tables)
	var body []byte
	head := 0
	for _, tag := range slices.Sorted(maps.Keys(tables)) {
		offset, table := start+len(body), padded(tables[tag])
		if tag == "head" {
			head = offset
		}
		directory = append(directory, tag...)
		directory = binary.BigEndian.AppendUint32(directory, checksum(table))
		directory = binary.BigEndian.AppendUint32(directory, uint32(offset))
		directory = binary.BigEndian.AppendUint32(directory, uint32(len(tables[tag])))
		body = append(body, table...)
	}
	file := append(directory, body...)
	binary.BigEndian.PutUint32(file[head+8:], fileChecksum-checksum(file))
	return file
}

// fileChecksum is what the words of every TrueType file add up to.
const fileChecksum = 0xb1b0afba

func checksum(data []byte) uint32 {
	var sum uint32
	for word := range slices.Chunk(data, 4) {
		sum += binary.BigEndian.Uint32(word)
	}
	return sum
}

// appendSearchHints adds the three numbers that start a binary search among so
// many entries of a size.
func appendSearchHints(data []byte, entries, size int) []byte {
	steps := bits.Len(uint(entries)) - 1
	return appendWords(data, size<<steps, steps, size*entries-size<<steps)
}

// appendWords adds numbers of 16 bits, signed or not.
func appendWords(data []byte, words ...int) []byte {
	for _, word := range words {
		data = binary.BigEndian.AppendUint16(data, uint16(word))
	}
	return data
}

// withWords returns a copy of a table with other words at an offset.
func withWords(table []byte, offset int, words ...int) []byte {
	table = slices.Clone(table)
	copy(table[offset:], appendWords(nil, words...))
	return table
}

// padded returns a copy of data, filled up to a multiple of four bytes.
func padded(data []byte) []byte { return slices.Concat(data, make([]byte, -len(data)&3)) }
