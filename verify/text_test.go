package verify

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
)

func asUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestHarmlessWaysOfSavingAreAccepted(t *testing.T) {
	text := sample(t, "mixed")
	for name, saved := range map[string]string{
		"mark":              "\uFEFF" + text,
		"two marks":         "\uFEFF\uFEFF" + text,
		"CRLF":              strings.ReplaceAll(text, "\n", " \r\n\r\n"),
		"CR":                strings.ReplaceAll(text, "\n", "\r"),
		"indented":          "  " + strings.ReplaceAll(text, "\n", "\n\t"),
		"no last line end":  strings.TrimSpace(text),
		"blank first line":  "\n \n" + text,
		"Ctrl-Z":            text + "\x1a",
		"no-break spaces":   strings.ReplaceAll(text, " ", "\u00a0") + "\u00a0\n",
		"UTF-16":            asUTF16("\uFEFF"+text, binary.LittleEndian),
		"UTF-16 big-endian": asUTF16("\uFEFF"+text, binary.BigEndian),
	} {
		if s, err := checkText(t, saved); err != nil || s.String() != version1["mixed"] {
			t.Errorf("%s: got %q, %v", name, s, err)
		}
	}
}

func TestRejectionsNameTheCause(t *testing.T) {
	text := sample(t, "simple-angle")
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	if _, err := packer.Write([]byte(text)); errors.Join(err, packer.Close()) != nil {
		t.Fatal("gzip fails")
	}
	wide := asUTF16("\uFEFF"+text, binary.LittleEndian)
	for _, c := range []struct{ name, saved, reason string }{
		{"empty", "", "empty"},
		{"blank", "\uFEFF\r\n \r\n", "empty"},
		{"gzip", packed.String(), "gzip"},
		{"zip", "PK\x03\x04" + text, "archive"},
		{"UTF-16 without a mark", asUTF16(text, binary.LittleEndian), "byte-order mark"},
		{"UTF-16 cut off", wide[:len(wide)-21], "cut off"},
		{"UTF-32", "\xff\xfe\x00\x00d\x00\x00\x00", "UTF-32"},
		{"another file", "angle,verdict\n96,simple\n", "not a certificate"},
		{"text before", "Dear Ada,\n\n" + text, `line 1: "Dear" stands before`},
		{"text after", text + "\nYours, Bo\n", `line 10: text follows "end"`},
		{"two in one file", text + text, `line 9: text follows "end"`},
		{"quoted", "> " + strings.ReplaceAll(text, "\n", "\n> "), "quoted"},
		{"tree wrapped", strings.Replace(text, "a03J", "a03J\n", 1), "line 7: .* wrapped"},
		{"tree wrapped with a sign", strings.Replace(text, "a03J", "a03J=\n", 1), "line 7: .* wrapped"},
		{"wrapped after its keyword", strings.Replace(text, "grow ", "grow\n", 1), "line 7: .* wrapped"},
		{"claim wrapped", strings.Replace(text, "95.88 ", "95.88\n", 1), "line 4: .* wrapped"},
		{"cut off in a tree", text[:strings.Index(text, "a03J")+4], "line 6: .* cut off"},
		{"cut off in a keyword", text[:strings.Index(text, "grow")+2], "line 6: .* cut off"},
		{"line lost", strings.Replace(text, "\nsimple\n", "\n", 1), "a line is missing"},
		{"keyword mistyped", strings.Replace(text, "grow", "Grow", 1), `line 6: no line .* "Grow"`},
	} {
		for part := range strings.SplitSeq(c.reason, ".*") {
			wantRejection(t, c.name, c.saved, part)
		}
	}
}

func TestTheErrorOfTheReaderIsKept(t *testing.T) {
	failure := errors.New("the disk is gone")
	if _, err := Check(t.Context(), iotest.ErrReader(failure)); !errors.Is(err, failure) || errors.Is(err, ErrRejected) {
		t.Errorf("got %v", err)
	}
}
