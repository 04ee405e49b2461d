package canvas

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A Format is a kind of file, named by its extension.
type Format string

const (
	SVG  Format = "svg"
	PNG  Format = "png"
	PDF  Format = "pdf"
	TikZ Format = "tex"
)

// Formats lists the name of every format.
var Formats = []string{string(SVG), string(PNG), string(PDF), string(TikZ)}

// FormatOf returns the format that a file's name asks for.
func FormatOf(path string) (Format, error) {
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if !slices.Contains(Formats, extension) {
		return "", badinput.Errorf("cannot tell the format of %s: end the name with .svg, .png, .pdf or .tex",
			badinput.Quote(filepath.Base(path)))
	}
	return Format(extension), nil
}

// MediaType returns the format's name on the web.
func (f Format) MediaType() string {
	return map[Format]string{SVG: "image/svg+xml", PNG: "image/png", PDF: "application/pdf", TikZ: "application/x-tex"}[f]
}

// Encode writes the page. The same page always gives the same bytes.
func (p *Page) Encode(ctx context.Context, w io.Writer, format Format) error {
	encoders := map[Format]func(context.Context) ([]byte, error){SVG: p.svg, PNG: p.png, PDF: p.pdf, TikZ: p.tikZ}
	file, err := encoders[format](ctx)
	if err == nil {
		_, err = w.Write(file)
	}
	return err
}
