package canvas

import (
	"context"
	"io"
	"path/filepath"
	"strings"

	"github.com/dragoncross/dragoncross/internal/guard"
)

// A Format is a kind of file, named by its extension.
type Format string

const (
	SVG Format = "svg"
	PNG Format = "png"
	PDF Format = "pdf"
)

// FormatOf returns the format that a file's name asks for.
func FormatOf(path string) (Format, error) {
	switch format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))); format {
	case SVG, PNG, PDF:
		return format, nil
	}
	return "", guard.Errorf("cannot tell the format of %s: end the name with .svg, .png or .pdf", guard.Quote(filepath.Base(path)))
}

// Encode writes the page. The same page always gives the same bytes.
func (p *Page) Encode(ctx context.Context, w io.Writer, format Format) error {
	switch format {
	case PNG:
		return p.writePNG(ctx, w)
	case PDF:
		return p.writePDF(ctx, w)
	}
	return p.writeSVG(ctx, w)
}
