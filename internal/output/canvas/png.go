package canvas

import (
	"bytes"
	"context"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"slices"

	"golang.org/x/image/vector"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

func (p *Page) png(ctx context.Context) ([]byte, error) {
	const afterHeader = 33 // the signature, and the chunk that must come first
	var file bytes.Buffer
	picture, err := p.paint(ctx)
	if err == nil {
		err = png.Encode(cancellable{ctx, &file}, picture)
	}
	if err != nil || !p.TrueSize {
		return file.Bytes(), err
	}
	return slices.Insert(file.Bytes(), afterHeader, p.resolutionChunk()...), nil
}

// resolutionChunk returns the part of a PNG file that gives its pixels to the metre.
func (p *Page) resolutionChunk() []byte {
	const inMetres = 1
	perMetre := uint32(math.Round(Millimetres.Of(1000).In(Pixels, p.Resolution)))
	chunk := []byte("\x00\x00\x00\x09pHYs") // the length of the data, and the name
	chunk = binary.BigEndian.AppendUint32(chunk, perMetre)
	chunk = binary.BigEndian.AppendUint32(chunk, perMetre)
	chunk = append(chunk, inMetres)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
}

// cancellable stops an encoder at its next write.
type cancellable struct {
	ctx context.Context
	io.Writer
}

func (c cancellable) Write(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.Writer.Write(data)
}

// paint returns the page in pixels.
func (p *Page) paint(ctx context.Context) (*image.RGBA, error) {
	width, height := p.pixels()
	bounds := image.Rect(0, 0, width, height)
	r := raster{page: p, picture: image.NewRGBA(bounds), cover: make([]uint8, width*height)}
	if !p.Transparent {
		for i := range r.picture.Pix {
			r.picture.Pix[i] = 255
		}
	}
	for _, s := range p.Shapes {
		if s.Text != nil {
			s.Lines = s.Text.outlines()
		}
		if s.Width == 0 {
			r.fill(s)
		} else if err := r.stroke(ctx, s); err != nil {
			return nil, err
		}
	}
	return r.picture, ctx.Err()
}

type raster struct {
	page    *Page
	picture *image.RGBA
	cover   []uint8 // how much of each pixel the current stroke inks; else zero
	inked   []int32 // the pixels where cover is not zero
	filler  vector.Rasterizer
}

// place turns units into pixels, with y downward.
func (r *raster) place(z complex128) complex128 {
	return plane.Scale(r.page.fromTop(z), r.page.Scale)
}

// pixelsOf returns the part of the picture that a box of pixels reaches.
func (r *raster) pixelsOf(b plane.Box) image.Rectangle {
	reached := image.Rect(int(real(b.Min)), int(imag(b.Min)), int(real(b.Max))+1, int(imag(b.Max))+1)
	return reached.Intersect(r.picture.Rect)
}

func (r *raster) fill(s Shape) {
	points := slices.Concat(s.Lines...)
	if len(points) == 0 {
		return
	}
	box := plane.Bounds(points[0], points...)
	area := r.pixelsOf(plane.Bounds(r.place(box.Min), r.place(box.Max)))
	if area.Empty() {
		return
	}
	r.filler.Reset(area.Dx(), area.Dy())
	for _, line := range s.Lines {
		move := r.filler.MoveTo
		for _, point := range line {
			z := r.place(point)
			move(float32(real(z)-float64(area.Min.X)), float32(imag(z)-float64(area.Min.Y)))
			move = r.filler.LineTo
		}
		r.filler.ClosePath()
	}
	r.filler.Draw(r.picture, area, image.NewUniform(s.Colour), image.Point{})
}

// stroke inks each pixel once, by its distance from the nearest segment. That
// makes joins round and leaves no seam where segments overlap.
func (r *raster) stroke(ctx context.Context, s Shape) error {
	for _, line := range s.Lines {
		for i := 1; i < len(line); i++ {
			if i%256 == 1 && ctx.Err() != nil {
				return ctx.Err()
			}
			r.coverSegment(plane.Segment{From: r.place(line[i-1]), To: r.place(line[i])}, s.Width*r.page.Scale)
		}
	}
	for _, i := range r.inked {
		pixel := r.picture.Pix[4*i:]
		c := Blend(color.RGBA{pixel[0], pixel[1], pixel[2], pixel[3]}, s.Colour, float64(r.cover[i])/255)
		pixel[0], pixel[1], pixel[2], pixel[3] = c.R, c.G, c.B, c.A
		r.cover[i] = 0
	}
	r.inked = r.inked[:0]
	return nil
}

func (r *raster) coverSegment(s plane.Segment, width float64) {
	// A line thinner than a pixel is drawn a pixel wide, and paler.
	reach, strength := max(width, 1)/2+0.5, 255*min(width, 1)
	area := r.pixelsOf(plane.Bounds(s.From, s.To).Grow(reach))
	along := s.To - s.From
	slope := real(along) / imag(along)
	spread := reach * math.Sqrt(1+slope*slope) // half the width of the line, along a row
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row, left, right := float64(y)+0.5, area.Min.X, area.Max.X
		if spread < float64(area.Dx()) {
			middle := real(s.From) + slope*(row-imag(s.From))
			left, right = max(left, int(middle-spread)), min(right, int(middle+spread)+1)
		}
		for x := left; x < right; x++ {
			i := y*r.picture.Rect.Dx() + x
			if r.cover[i] == 255 {
				continue
			}
			depth := min(reach-s.Distance(complex(float64(x)+0.5, row)), 1)
			if cover := int(strength * depth); cover > int(r.cover[i]) {
				if r.cover[i] == 0 {
					r.inked = append(r.inked, int32(i))
				}
				r.cover[i] = uint8(cover)
			}
		}
	}
}
