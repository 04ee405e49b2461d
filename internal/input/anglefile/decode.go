package anglefile

import (
	"bytes"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

const saveSheet = "save the sheet as CSV (File > Save As), and give that file"

// otherFormats are known by their first bytes.
var otherFormats = []struct{ start, what, mend string }{
	{"PK\x03\x04", "a workbook (.xlsx, .ods, .numbers) or a zip archive", saveSheet},
	{"\xd0\xcf\x11\xe0", "a workbook (.xls)", saveSheet},
	{"\x1f\x8b", "compressed with gzip", "unpack it first, as with gunzip"},
	{"\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"},
	{"PAR1", "a Parquet table", "write it as CSV"},
	{"MATLAB 5", "a MATLAB file", "write it with writematrix"},
	{"%PDF-", "a PDF document", "copy the angles into a plain text file"},
	{`{\rtf`, "rich text", "save it as plain text"},
}

var (
	markup = pattern(`(?i)^\s*<(\?xml|!doctype|html|table)`)
	colour = pattern(`\x1b\[[\d;]*m`) // as in the output of PARI/GP
)

// decode returns the file as UTF-8, with "\n" for every line end.
func decode(file io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(file, limits.AngleFileBytes+1))
	if err != nil {
		return "", badinput.Errorf("cannot read the angles: %w", err)
	}
	for _, format := range otherFormats {
		if bytes.HasPrefix(data, []byte(format.start)) {
			return "", badinput.Errorf("the list of angles is %s: %s", format.what, format.mend)
		}
	}
	if len(data) > limits.AngleFileBytes {
		return "", badinput.Errorf("the list of angles is larger than %d MiB: split it",
			limits.AngleFileBytes>>20)
	}
	data, err = encodingOf(data).NewDecoder().Bytes(data)
	if err != nil || bytes.IndexByte(data, 0) >= 0 {
		return "", badinput.Errorf("the list of angles is not text: save it as plain text or CSV")
	}
	text := colour().ReplaceAllString(strings.TrimPrefix(string(data), "\ufeff"), "")
	for _, end := range []string{"\r\r\n", "\r\n", "\r", "\u0085", "\u2028", "\x1a"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	if markup().MatchString(text) {
		return "", badinput.Errorf("the list of angles is HTML or XML: %s", saveSheet)
	}
	if strings.Count(strings.TrimSpace(text), "\n") >= limits.AngleFileLines {
		return "", badinput.Errorf("the list of angles has more than %d lines: split it",
			limits.AngleFileLines)
	}
	return text, nil
}

// encodingOf goes by a byte-order mark, then by where the zero bytes of UTF-16
// lie. What is then not UTF-8 is taken for Windows-1252. A wrong code page can
// hide a column's name or spoil a degree sign, but it changes no digit.
func encodingOf(data []byte) encoding.Encoding {
	startsWith := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch zero := bytes.IndexByte(data, 0); {
	case startsWith("\xff\xfe\x00\x00"), startsWith("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case startsWith("\xff\xfe"), startsWith("\xfe\xff"), zero%2 == 1:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case zero >= 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case !utf8.Valid(data):
		return charmap.Windows1252
	}
	return encoding.Nop
}
