package figure

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// Pair draws edges i and j of a level close up, beside an overview that shows
// where they lie and a view half way between the two.
func Pair(ctx context.Context, a angle.Angle, level int, i, j *big.Int, opts Options) (*Figure, error) {
	f, c, err := begin(a, level, opts)
	if err != nil {
		return nil, err
	}
	pair, err := c.Between(ctx, i, j)
	if err != nil {
		return nil, err
	}
	overviewBox, middleBox, closeBox := f.pairLayout()
	view, err := c.Around(ctx, pair.I, pair.J)
	if err != nil {
		return nil, err
	}
	if opts.Window != nil {
		view = opts.Window(f.screen(closeBox))
	}

	const worthAStep = 2.5 // log2 of a magnification
	whole := c.Whole(f.screen(overviewBox))
	boxes := []plane.Box{overviewBox, middleBox, closeBox}
	views := []scene.View{whole, view.WithSpan((whole.Span() + view.Span()) / 2), view}
	if whole.Span()-view.Span() < worthAStep {
		both := overviewBox.With(middleBox.Min).With(middleBox.Max)
		boxes, views = []plane.Box{both, closeBox}, []scene.View{c.Whole(f.screen(both)), view}
	}
	panels := make([]panel, len(boxes))
	for n, box := range boxes {
		panels[n], err = f.look(ctx, box, c, views[n])
		if err != nil {
			return nil, err
		}
	}
	closeUp := panels[len(panels)-1]
	for _, p := range panels[:len(panels)-1] {
		p.drawContext(opts)
	}
	keys, err := closeUp.drawCloseUp(ctx, pair, opts)
	if err != nil {
		return nil, err
	}
	for n, p := range panels {
		f.Line(guide, p.box.Outline()...)
		if n > 0 {
			panels[n-1].pointTo(p)
			p.drawMagnification(panels[0])
		}
	}
	f.footer(pairTitle(c, pair), append(f.colourKeys(opts.Colouring), keys...)...)
	return f, nil
}

func pairTitle(c scene.Curve, pair contact.Contact) string {
	return curveTitle(c) + ": the two edges " + report.Verb(pair.Kind)
}

// pairLayout puts the two wider views beside the close-up, or above it on a tall
// page.
func (f *Figure) pairLayout() (overview, middle, closeUp plane.Box) {
	const gap, share = 12, 0.4
	all := f.inner()
	part := func(x0, y0, x1, y1 float64) plane.Box {
		inner := all.Grow(gap / 2)
		return plane.Box{Min: inner.At(x0, y0), Max: inner.At(x1, y1)}.Grow(-gap / 2)
	}
	if all.Width() > 1.15*all.Height() {
		return part(0, 0.5, share, 1), part(0, 0, share, 0.5), part(share, 0, 1, 1)
	}
	return part(0, 1-share, 0.5, 1), part(0.5, 1-share, 1, 1), part(0, 0, 1, 1-share)
}

// drawContext draws one of the wider views.
func (p panel) drawContext(opts Options) {
	if !p.scene.Faithful() {
		p.Label(small, p.box.Centre(), 0, "too dense to draw")
		p.note("Dense views are left out.")
		return
	}
	if p.scene.Crowded {
		p.note("A wider view shows a lower level.")
	}
	opts.LineWidth = 0 // it is meant for the close-up
	p.drawCurve(opts, 0)
	p.drawScale()
}

// pointTo frames the part of p that inner shows, with an arrow from there to inner.
func (p panel) pointTo(inner panel) {
	const leastSide = 8
	frame := p.scene.Frame(inner.scene.View, inner.scene.Screen)
	centre, size := p.place(frame.Centre()), plane.Scale(frame.Max-frame.Min, 1/p.Scale)
	if !p.scene.Faithful() || !p.box.Holds(centre) || real(size) > p.box.Width() {
		return
	}
	frame = plane.Around(centre, complex(max(real(size), leastSide), max(imag(size), leastSide)))
	frame = plane.Bounds(p.box.Nearest(frame.Min), p.box.Nearest(frame.Max))
	tip := inner.box.Nearest(frame.Centre())
	tail := frame.Nearest(tip)
	p.rim(3, frame.Outline(), []complex128{tail, p.box.Grow(-2).Nearest(tip)})
	p.Line(pen(black, 1.2), frame.Outline()...)
	p.Arrow(thinLine, tail, tip)
}
