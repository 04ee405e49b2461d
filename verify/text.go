package verify

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// controlZ marks the end of a file for some old programs.
const controlZ = "\x1a"

// longestFile is the most bytes that maxBytes of text take as UTF-16.
const longestFile = len("\xff\xfe") + 2*maxBytes

// read returns the bytes of a file, or enough of them to show that it is too long.
func read(ctx context.Context, file io.Reader) ([]byte, error) {
	return io.ReadAll(io.LimitReader(interruptible{ctx, file}, int64(longestFile)+1))
}

// asText returns the bytes of a file as UTF-8, with lines that end in LF.
func asText(data []byte) (string, error) {
	text, err := decode(data)
	if err != nil {
		return "", err
	}
	text = strings.TrimLeft(text, "\uFEFF")
	if len(data) > longestFile || len(text) > maxBytes {
		return "", pastLimit("the file is larger than %d MiB: prove the range in parts", maxBytes>>20)
	}
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	return strings.TrimRight(text, controlZ+" \t\r\n"), nil
}

type interruptible struct {
	ctx  context.Context
	file io.Reader
}

func (r interruptible) Read(buffer []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	return r.file.Read(buffer)
}

func decode(data []byte) (string, error) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\x1f\x8b"):
		return "", errors.New("the file is compressed with gzip: unpack it first")
	case starts("PK\x03\x04"), starts("BZh"), starts("\xfd7zXZ"), starts("\x28\xb5\x2f\xfd"):
		return "", errors.New("the file is compressed, or an archive: unpack it first")
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return "", errors.New("the file is UTF-32: save it as UTF-8")
	case starts("\xff\xfe"):
		return decodeUTF16(data, binary.LittleEndian)
	case starts("\xfe\xff"):
		return decodeUTF16(data, binary.BigEndian)
	case bytes.Contains(data[:min(len(data), 4)], []byte{0}):
		return "", errors.New("the file is binary, or UTF-16 without a byte-order mark: save it as UTF-8")
	}
	return string(data), nil
}

// decodeUTF16 takes each unit for a character. Those that take two units have no
// place in a certificate, and are rejected all the same.
func decodeUTF16(data []byte, order binary.ByteOrder) (string, error) {
	text := make([]byte, 0, len(data)/2)
	for ; len(data) >= 2; data = data[2:] {
		text = utf8.AppendRune(text, rune(order.Uint16(data)))
	}
	if len(data) == 1 && string(data) != controlZ && len(text) <= maxBytes {
		return "", errors.New("the file is cut off within a character of UTF-16: copy or make it again")
	}
	return string(text), nil
}

// A textLine is a line that is not blank: a keyword and its values.
type textLine struct {
	number  int
	keyword string
	values  []string
}

var keywords = []string{
	"dragoncross", "folds", "level", "claim", "range",
	"disc", "grow", "split", "simple", "meet", "wind", "coincide",
	"alternate", "acute", "cycle", "round", "near", "windows", "below", "above", "clear", "cross", "skip", "end",
}

// splitLines returns lines that all start with a keyword, of which "end" is the
// last. What editors and mail do to a file shows here, and is named.
func splitLines(ctx context.Context, text string) ([]textLine, error) {
	var lines []textLine
	number := 0
	for content := range strings.Lines(text) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		number++
		words := strings.Fields(content)
		if len(words) == 0 {
			continue
		}
		isLast := !strings.HasSuffix(content, "\n")
		var err error
		switch {
		case len(lines) > 0 && lines[len(lines)-1].keyword == "end":
			err = errors.New(`text follows "end": remove it, and keep one certificate to a file`)
		case strings.HasPrefix(words[0], ">"):
			err = errors.New(`the line is quoted with ">", as in a reply to mail: remove the quoting`)
		case len(lines) == 0 && words[0] != "dragoncross":
			err = wrongStart(words[0], text)
		case !slices.Contains(keywords, words[0]):
			err = wrongKeyword(words[0], isLast)
		}
		if err != nil {
			return nil, atLine(number, err)
		}
		lines = append(lines, textLine{number, words[0], words[1:]})
	}
	if len(lines) == 0 {
		return nil, errors.New("the file is empty")
	}
	if last := lines[len(lines)-1]; last.keyword != "end" {
		return nil, atLine(last.number, errCutOff)
	}
	return lines, nil
}

var errCutOff = errors.New(`the file does not close with "end", so it is cut off: copy or make it again`)

func wrongStart(word, text string) error {
	const header = "dragoncross certificate"
	if strings.Contains(text, header) {
		return fmt.Errorf("%.40q stands before %q: save the certificate alone, as plain text", word, header)
	}
	return fmt.Errorf("this is not a certificate: it starts with %.40q, and not with %q", word, header)
}

func wrongKeyword(word string, isLast bool) error {
	const valueSymbols = "0123456789abcdef.?J/-LR="
	switch {
	case isLast && slices.ContainsFunc(keywords, func(k string) bool { return strings.HasPrefix(k, word) }):
		return errCutOff
	case consistsOf(word, valueSymbols):
		return fmt.Errorf("%.20q belongs to the line before, which was wrapped, as by mail: "+
			"join the lines, or send the file as an attachment", word)
	}
	return fmt.Errorf("no line of a certificate starts with %.40q", word)
}

// consistsOf reports whether a word is not empty, and has only the given symbols.
func consistsOf(word, symbols string) bool { return word != "" && strings.Trim(word, symbols) == "" }
