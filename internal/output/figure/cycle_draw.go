package figure

import (
	"context"
	"fmt"
	"math"
	"math/cmplx"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

const (
	sidesHeight   = 114 // of the two strips of verdicts, with their axis
	captionHeight = 34  // of two lines under a picture
	spiralPowers  = 15  // of ten, from the rim of the spiral to its middle
)

// Draw shows the point at which the limit curve touches itself, and under it the verdicts on
// both sides of the cycle's angle.
func (c *Cycle) Draw(ctx context.Context, l Layout) (*Figure, error) {
	return composeCycle(l, c.title(), func(f *Figure) {
		pictures := f.inner()
		pictures.Min += complex(0, sidesHeight)
		c.drawPictures(ctx, f, pictures)
		c.drawSides(f)
	})
}

// CheckCycle refuses a layout that is too small for any cycle. It saves a long proof whose
// figure would be refused.
func CheckCycle(l Layout) error {
	_, err := composeCycle(l, "A cycle at $α$_{0} = 90.0000000000…°", func(*Figure) {})
	return err
}

func composeCycle(l Layout, title string, draw func(*Figure)) (*Figure, error) {
	height := func(width, footer float64) float64 {
		spiral := 0.32 * width
		if width < wideEnough {
			spiral = 0.52 * width
		}
		return footer + sidesHeight + captionHeight + spiral + margin
	}
	return compose(l, proportions{narrowest, sidesHeight + 94, height}, func(f *Figure) {
		draw(f)
		f.footer.smallPrint = "Each verdict is proved for every angle that it covers."
		f.caption(title, f.verdictKey(contact.Intersects), f.verdictKey(contact.Simple), f.verdictKey(contact.Undecided))
	})
}

func (c *Cycle) title() string {
	title := "A cycle"
	switch {
	case c.found.Windows:
		title = "Windows without end"
	case c.found.Threshold:
		title = "The threshold"
	}
	digits := c.curve.Angle.Degrees().FloatString(2 * nearPower)
	title += fmt.Sprintf(" at $α$_{0} = %s…°", digits[:strings.Index(digits, ".")+11])
	if !c.curve.Word().IsDragon() {
		title += ", " + folded(c.curve.Folds)
	}
	return title
}

// drawPictures draws the whole curve, a close-up and the spiral. The first two stand side
// by side if the box is wide, and otherwise one above the other.
func (c *Cycle) drawPictures(ctx context.Context, f *Figure, box plane.Box) {
	const gap, closeExtent = 14, -4.5
	remark := fmt.Sprintf("log radius, %d powers of ten", spiralPowers)
	side := min(box.Height()-captionHeight, 0.55*box.Width())
	column := max(side, small.Width(remark)) // the width of the spiral with its caption
	box = plane.Around(box.Centre(), complex(box.Width(), min(box.Height(), 1.5*side+captionHeight)))
	rest := plane.Box{Min: box.Min, Max: box.Max - complex(column+gap, 0)}
	disc := plane.Around(complex(real(box.Max)-column/2, imag(box.Centre())+captionHeight/2), complex(side, side))
	var whole, near plane.Box
	if rest.Width() > 1.5*side {
		whole = plane.Box{Min: complex(real(rest.Min), imag(disc.Min)), Max: rest.At(0.5, 1)}
		near = plane.Box{Min: whole.At(1, 0) + gap, Max: rest.Max}
		f.TryLabel(legend, f.Box(), whole.At(0.5, 0), "the limit curve", -7i)
	} else {
		whole = plane.Box{Min: rest.At(0, 0.5) + 8i, Max: rest.Max - 12i}
		near = plane.Box{Min: rest.Min + captionHeight/2*1i, Max: rest.At(1, 0.5)}
		f.Label(legend, whole.At(0.5, 1), 3i, "the limit curve")
	}
	f.TryLabel(legend, f.Box(), near.At(0.5, 0), "its halves touch", -7i)
	f.TryLabel(legend, f.Box(), disc.At(0.5, 0), "closing in on that point", -7i)
	f.TryLabel(small, f.Box(), disc.At(0.5, 0), remark, -21i)

	overview := c.drawLimit(ctx, f, whole, c.curve.Whole(f.screen(whole)))
	closeUp := c.drawLimit(ctx, f, near, c.point.WithExtent(closeExtent))
	f.Line(guide, near.Outline()...)
	overview.pointTo(closeUp)
	closeUp.drawInset(closeUp.magnification(overview))
	f.mark(contact.Touch, 7, plane.Segment{From: near.Centre(), To: near.Centre()})
	c.drawSpiral(ctx, f, disc)
}

// drawLimit draws the level whose edges are just too short to see one by one.
func (c *Cycle) drawLimit(ctx context.Context, f *Figure, box plane.Box, view scene.View) panel {
	side := min(box.Width(), box.Height())
	shortest := max(0.8, side/190) // units
	edge := view.Extent() + math.Log2(shortest/side)
	level := int(edge / c.curve.LogEdge() * float64(c.curve.Level))
	p := f.look(ctx, box, c.curve.AtLevel(level), view)
	p.drawCurve(Options{Layout: Layout{LineWidth: f.Measure(0.7*p.edgeLength(), canvas.Pixels)}}, 0)
	return p
}

// drawSpiral draws the curve round the shared point, with each direction as it is, and with
// the logarithm of the distance for the radius. Each halving of the distance is one ring,
// which is taken from a small scene of its own.
func (c *Cycle) drawSpiral(ctx context.Context, f *Figure, box plane.Box) {
	const side = 36 // pixels of each scene
	rings := math.Round(spiralPowers / math.Log10(2))
	var halves [2][][]complex128
	for ring := 0.0; ring < rings; ring++ {
		s, err := c.curve.Look(ctx, c.point.WithExtent(-ring), scene.Screen{Width: side, Height: side, Edges: limits.DrawnEdges})
		if !f.ok(err) {
			return
		}
		for _, line := range s.Lines() {
			half := &halves[int(2*line.Along)]
			for _, part := range withinRing(line.Points, side/4, side/2) {
				placed := make([]complex128, len(part))
				for n, z := range part {
					depth := (ring - math.Log2(cmplx.Abs(z)/(side/2))) / rings
					placed[n] = box.Centre() + cmplx.Rect((1-depth)*(box.Width()/2-1), cmplx.Phase(z))
				}
				*half = append(*half, placed)
			}
		}
	}
	width := max(box.Width()/300, f.Units(canvas.Points.Of(0.3)))
	for n, lines := range halves {
		f.Stroke(pen(ByHalf.at(float64(n)), width), lines...)
	}
}

// withinRing returns the parts of a line whose steps have their middles between two radii.
func withinRing(points []complex128, inner, outer float64) (parts [][]complex128) {
	start := 0
	for end := 1; end <= len(points); end++ {
		if end < len(points) {
			if radius := cmplx.Abs(points[end-1]+points[end]) / 2; inner < radius && radius <= outer {
				continue
			}
		}
		if end-start > 1 {
			parts = append(parts, points[start:end])
		}
		start = end
	}
	return parts
}

// drawSides draws a strip of verdicts for each side, over one axis.
func (c *Cycle) drawSides(f *Figure) {
	const stripHeight, gap = 24, 3
	bottom := f.floor + 48
	box := plane.Box{Min: complex(62, bottom), Max: complex(f.Width-margin-16, bottom+2*(stripHeight+gap))}
	at := func(power float64) float64 { return real(box.At((power-farPower)/(nearPower-farPower), 0)) }
	for side, name := range []string{"$α$ > $α$_{0}", "$α$ < $α$_{0}"} {
		top := imag(box.Max) - float64(side)*(stripHeight+gap)
		between := func(far, near float64) plane.Box {
			return plane.Box{Min: complex(at(far), top-stripHeight), Max: complex(at(near), top)}
		}
		strip := between(farPower, nearPower)
		f.Fill(verdictColours[contact.Undecided], strip.Outline())
		for _, verdict := range []contact.Verdict{contact.Intersects, contact.Simple} {
			var outlines [][]complex128
			for _, s := range c.sides[side] {
				if s.verdict == verdict {
					outlines = append(outlines, between(s.far, s.near).Outline())
				}
			}
			f.Fill(verdictColours[verdict], outlines...)
		}
		f.Label(heading, strip.At(0, 0.5), -8, name)
		f.Label(heading, strip.At(1, 0.5), 3, "…")
	}

	f.Line(thinLine, box.Min, box.At(1, 0))
	every := 5
	if box.Width() < 340 {
		every = 10
	}
	for power := farPower; power <= nearPower; power++ {
		tick := complex(at(float64(power)), imag(box.Min))
		if power%every != 0 {
			f.Line(pen(black, 0.6), tick, tick-2.5i)
			continue
		}
		f.Line(thinLine, tick, tick-5i)
		f.TryLabel(heading, f.Box(), tick, scientific(1, -power), -11i)
	}
	f.Label(heading, box.At(0.5, 0), -30i, "distance from $α$_{0}, in degrees")
}
