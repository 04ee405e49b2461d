package figure

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// An Overlay is what a screen shows besides the curve, in that screen's pixels.
type Overlay struct {
	Discs  []Disc
	Arrows []Arrow
}

// A Disc surrounds a piece of the curve.
type Disc struct {
	Centre complex128
	Radius float64
	Second bool // it has the colour of the second half
	Filled bool
	Dashed bool
}

// An Arrow is a vector, with a label or none.
type Arrow struct {
	plane.Segment
	Label string // as for canvas.Style
}

// OnScreen draws just the part of the plane that a screen shows, in a frame of the
// same shape. Edges i and j stand out, unless they are nil. The curve, the view and
// the screen take the place of the options Folds, Window and those of the size.
func OnScreen(
	ctx context.Context, c scene.Curve, view scene.View, screen scene.Screen, i, j *big.Int, opts Options,
) (*Figure, error) {
	const tallest = 2 * pageHeight
	unitsToPixel := min((pageWidth-2*margin)/screen.Width, tallest/screen.Height)
	size := plane.Scale(complex(screen.Width, screen.Height), unitsToPixel)
	height := func(_, footer float64) float64 { return math.Ceil(imag(size)) + margin + footer }
	return compose(Layout{Bare: opts.Bare}, proportions{height: height}, func(f *Figure) {
		p := f.look(ctx, plane.Around(f.inner().Centre(), size), c, view)
		p.drawDiscs(opts.Overlay.Discs, unitsToPixel)
		if i == nil {
			p.drawPlain(ctx, false, opts)
		} else if pair, err := c.Between(ctx, i, j); f.ok(err) {
			p.drawCloseUp(ctx, pair, inset{}, opts)
		}
		p.drawArrows(opts.Overlay.Arrows, unitsToPixel)
		if !opts.Bare {
			f.Line(hairline, p.box.Outline()...)
		}
	})
}

// drawDiscs draws all the insides, and then all the rims.
func (p panel) drawDiscs(discs []Disc, unitsToPixel float64) {
	var rims []canvas.Shape
	for _, d := range discs {
		colour := blue
		if d.Second {
			colour = amber
		}
		outline := circle(p.box.Centre()+plane.Scale(d.Centre, unitsToPixel), d.Radius*unitsToPixel)
		var inside []complex128
		var rim [][]complex128
		for n := 1; n < len(outline); n++ {
			inside = append(inside, p.box.Nearest(outline[n]))
			shown, ok := p.box.Clip(plane.Segment{From: outline[n-1], To: outline[n]})
			switch last := len(rim) - 1; {
			case !ok || d.Dashed && n%2 == 0:
			case last >= 0 && rim[last][len(rim[last])-1] == shown.From:
				rim[last] = append(rim[last], shown.To)
			default:
				rim = append(rim, shown.Points())
			}
		}
		if d.Filled {
			p.Fill(tint(colour, 0.88), inside)
		}
		rims = append(rims, canvas.Shape{Pen: pen(colour, 0.7), Lines: rim})
	}
	for _, rim := range rims {
		p.Stroke(rim.Pen, rim.Lines...)
	}
}

// circle returns a closed line of an even number of sides, each about a dash long
// unless the circle is far larger than the page.
func circle(centre complex128, radius float64) []complex128 {
	sides := 2 * int(max(min(radius, 4000), 8))
	points := make([]complex128, sides+1)
	for n := range points {
		points[n] = centre + cmplx.Rect(radius, 2*math.Pi*float64(n)/float64(sides))
	}
	return points
}

func (p panel) drawArrows(arrows []Arrow, unitsToPixel float64) {
	const shortest = 10 // that has room for a head
	place := func(z complex128) complex128 { return p.box.Centre() + plane.Scale(z, unitsToPixel) }
	for _, a := range arrows {
		shown, ok := p.box.Clip(plane.Segment{From: place(a.From), To: place(a.To)})
		if !ok {
			continue
		}
		along := shown.To - shown.From
		if p.box.Holds(place(a.To)) && cmplx.Abs(along) > shortest {
			p.Arrow(pen(violet, 1.6), shown.Points()...)
		} else {
			p.Line(pen(violet, 1.6), shown.Points()...)
		}
		offset := 7i * plane.Unit(along)
		if a.Label != "" && cmplx.Abs(along) > 2*shortest {
			p.TryLabel(haloed(legend), p.box, shown.At(0.5), a.Label, offset, -offset)
		}
	}
}
