package figure

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// Pair draws edges i and j of a level close up, beside an overview that shows
// where they lie and a view half way between the two.
func Pair(ctx context.Context, a angle.Angle, level int, i, j *big.Int, opts Options) (*Figure, error) {
	c, err := newCurve(a, level, opts.Folds)
	if err != nil {
		return nil, err
	}
	pair, err := c.Between(ctx, i, j)
	if err != nil {
		return nil, err
	}
	view, err := c.Around(ctx, pair.I, pair.J)
	if err != nil {
		return nil, err
	}
	var closeUp panel
	f, err := compose(opts.Layout, proportions{narrowest, 150, pairHeight}, func(f *Figure) {
		panels := f.approach(ctx, c, view, pair.Kind, opts)
		closeUp = panels[len(panels)-1]
		for _, p := range panels[:len(panels)-1] {
			p.drawContext(opts)
			p.drawInset(p.magnification(panels[0]))
		}
		closeUp.drawCloseUp(ctx, pair, closeUp.magnification(panels[0]), opts)
		for n, p := range panels {
			f.Line(guide, p.box.Outline()...)
			if n > 0 {
				panels[n-1].pointTo(p)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return f, closeUp.tellLengths(ctx, opts, true)
}

// FirstPair is [Pair] for the witness that a check gives. If level is nil, it draws the
// lowest level that has a contact.
func FirstPair(ctx context.Context, a angle.Angle, level *int, opts Options) (*Figure, error) {
	c, err := newCurve(a, 0, opts.Folds)
	if err != nil {
		return nil, err
	}
	strip, subject := contact.Strip{Folds: c.Folds}, "the curve"
	var result contact.Result
	if level == nil {
		result, err = strip.Check(ctx, a)
	} else {
		subject = fmt.Sprint("level ", *level)
		result, err = strip.CheckLevel(ctx, a, *level)
	}
	if err != nil {
		return nil, err
	}
	w := result.Witness
	if w == nil {
		return nil, badinput.Errorf("there is no first contact to draw, since at %s° %s is %v: give two edges "+
			"of a level, or draw it whole", badinput.Clip(a.String()), subject, result.Verdict)
	}
	return Pair(ctx, a, *cmp.Or(level, &w.Level), w.I, w.J, opts)
}

// pairHeight makes a narrow page tall enough for the wider views to stand above the close-up.
func pairHeight(width, footer float64) float64 {
	if width < wideEnough {
		return footer + width
	}
	return curveHeight(width, footer)
}

// approach returns two or three panels, from the whole curve to the view of a pair.
func (f *Figure) approach(ctx context.Context, c scene.Curve, view scene.View, kind contact.Kind, opts Options) []panel {
	overviewBox, middleBox, closeBox := f.pairLayout()
	if opts.Window != nil {
		view = opts.Window(f.screen(closeBox))
	} else if kind != contact.None {
		// A small panel shows less around the pair, so that the marks do not hide it.
		edgesAcross := max(min(closeBox.Width(), closeBox.Height())/64, 2.5)
		view = view.WithExtent(min(view.Extent(), c.LogEdge()+math.Log2(edgesAcross)))
	}

	const worthAStep = 2.5 // log2 of a magnification
	whole, closeUp := c.Whole(f.screen(overviewBox)), f.look(ctx, closeBox, c, view)
	if whole.Extent()-view.Extent() < worthAStep {
		both := overviewBox.With(middleBox.Min).With(middleBox.Max)
		return []panel{f.look(ctx, both, c, c.Whole(f.screen(both))), closeUp}
	}
	halfWay := view.WithExtent((whole.Extent() + view.Extent()) / 2)
	return []panel{f.look(ctx, overviewBox, c, whole), f.look(ctx, middleBox, c, halfWay), closeUp}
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
		p.TryLabel(small, p.box, p.box.Centre(), "too dense to draw", 0)
		p.note("Dense views are left out.")
		return
	}
	if p.scene.Crowded {
		p.note("A wider view shows a lower level.")
	}
	opts.LineWidth = canvas.Length{} // it is meant for the close-up
	p.drawCurve(opts, 0)
	p.drawInset(p.scale())
}

// pointTo frames the part of p that inner shows, with an arrow from there to inner.
func (p panel) pointTo(inner panel) {
	const leastSide = 8
	frame := p.scene.Frame(inner.scene.View, inner.scene.Screen)
	centre, size := p.place(frame.Centre()), plane.Scale(frame.Max-frame.Min, 1/p.Scale)
	if p.err != nil || !p.scene.Faithful() || !p.box.Holds(centre) || real(size) > p.box.Width() {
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
