// Package certificate writes certificates, from typed lines and in the lowest version
// that holds them. docs/certificates.md has the format.
package certificate

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/verify"
)

// A Writer gathers the lines of a certificate that follow its claims.
type Writer struct {
	Scope
	text []byte
}

// Write adds lines.
func (w *Writer) Write(lines ...Line) {
	for _, line := range lines {
		words := line.words(w.Scope)
		for n, word := range words {
			if degrees, isAngle := word.(*big.Rat); isAngle {
				words[n] = Angle(degrees)
			}
		}
		w.text = fmt.Appendln(w.text, words...)
	}
}

// Append adds the lines of another writer with the same scope.
func (w *Writer) Append(other *Writer) { w.text = append(w.text, other.text...) }

// Len is the number of bytes that the lines take.
func (w *Writer) Len() int { return len(w.text) }

// Certificate returns the whole file, with the claims that the lines prove.
func (w *Writer) Certificate(claims ...Line) []byte {
	file := Writer{Scope: w.Scope}
	file.Write(claims...)
	file.Append(w)
	version := w.version()
	head := fmt.Sprintln("dragoncross certificate", version)
	if version > 1 {
		head += fmt.Sprintln("folds", w.Word)
	}
	head += fmt.Sprintln("level", w.levelText())
	return slices.Concat([]byte(head), file.text, []byte("end\n"))
}

// version returns the lowest that has the scope and all keywords of the lines.
func (w *Writer) version() int {
	has := func(keyword string) bool { return bytes.Contains(w.text, []byte("\n"+keyword)) }
	switch {
	case has("alternate"), has("acute"), has("cycle"), has("wind") && !w.IsLimit(), w.Word != fold.Dragon && w.IsLimit():
		return 3
	case w.Word != fold.Dragon || w.IsLimit():
		return 2
	}
	return 1
}

// Check returns [Writer.Certificate] if the checker accepts it.
func (w *Writer) Check(ctx context.Context, claims ...Line) ([]byte, error) {
	file := w.Certificate(claims...)
	if _, err := verify.Check(ctx, bytes.NewReader(file)); err != nil {
		return nil, fmt.Errorf("the checker rejects the proof that was found, so nothing is claimed: %w", err)
	}
	return file, nil
}

// Continue returns a writer that starts with all ranges of a UTF-8 certificate in the
// same scope, which the checker has accepted.
func Continue(s Scope, earlier []byte) *Writer {
	w := &Writer{Scope: s}
	text := string(earlier)
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	for line := range strings.Lines(text) {
		switch words := strings.Fields(line); {
		case len(words) == 0:
		case strings.HasPrefix(words[0], "end"): // Ctrl-Z may follow it
			return w
		case words[0] == "range" || w.Len() > 0:
			w.text = fmt.Appendln(w.text, strings.Join(words, " "))
		}
	}
	return w
}

// Angle is for degrees that lie between two angles, and so cannot be refused.
func Angle(degrees *big.Rat) angle.Angle {
	a, err := angle.New(degrees)
	if err != nil {
		panic(err)
	}
	return a
}
