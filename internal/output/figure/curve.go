package figure

import (
	"context"
	"fmt"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// Options adjust [Curve], [Pair] and [OnScreen]. The zero value suits most uses.
type Options struct {
	Layout
	Folds     curve.Folds // not curve.AnyFolds
	Colouring Colouring
	Rounded   bool // round the corners, which parts edges that only touch there
	Labels    bool // number the vertices
	Previous  bool // add the polygon before the last fold, dashed
	Unmarked  bool // mark no contact but that of a chosen pair
	// Window, if set, chooses the view in place of the whole curve or the
	// surroundings of the pair.
	Window func(scene.Screen) scene.View
	// Overlay is for [OnScreen] alone.
	Overlay Overlay
}

// curveHeight is two thirds of the width, unless the footer leaves too little of that.
func curveHeight(width, footer float64) float64 {
	return max(width*pageHeight/pageWidth, footer+0.54*width)
}

// Curve draws one level, with its contacts marked by kind.
func Curve(ctx context.Context, a angle.Angle, level int, opts Options) (*Figure, error) {
	c, err := newCurve(a, level, opts.Folds)
	if err != nil {
		return nil, err
	}
	p, err := drawLevel(ctx, c, opts)
	if err != nil {
		return nil, err
	}
	return p.Figure, p.tellLengths(ctx, opts, false)
}

// drawLevel returns the one panel of a finished figure.
func drawLevel(ctx context.Context, c scene.Curve, opts Options) (p panel, err error) {
	s := proportions{leastWidth: 130, leastHeight: 70, height: curveHeight}
	if opts.Bare {
		s.leastWidth, s.leastHeight = 3*margin, 2*margin
	}
	window := opts.Window
	if window == nil {
		window = c.Whole
	}
	_, err = compose(opts.Layout, s, func(f *Figure) {
		p = f.look(ctx, f.inner(), c, window(f.screen(f.inner())))
		p.drawPlain(ctx, opts.Window == nil, opts)
		if opts.Window != nil && !opts.Bare {
			f.Line(hairline, p.box.Outline()...)
		}
	})
	return p, err
}

// drawPlain draws a view in which no pair stands out. whole says that it is of the whole curve.
func (p panel) drawPlain(ctx context.Context, whole bool, opts Options) {
	if !p.scene.Faithful() {
		p.ok(refuseDense(ctx, p, whole))
		return
	}
	p.caption(curveTitle(p.scene.Curve), p.colourKeys(opts.Colouring)...)
	p.drawCurve(opts, 0)
	p.annotate(ctx, opts)
	if opts.Labels {
		p.labeller().numberVertices()
	}
}

func newCurve(a angle.Angle, level int, folds curve.Folds) (scene.Curve, error) {
	if err := limits.CheckLevel(level); err != nil {
		return scene.Curve{}, err
	}
	if folds == curve.AnyFolds {
		return scene.Curve{}, badinput.Errorf("a picture shows one folding: give a word such as LLR")
	}
	return scene.New(a, level).WithFolds(folds), nil
}

func curveTitle(c scene.Curve) string {
	title := fmt.Sprintf("$Q$_{%d} at $α$ = %s°", c.Level, abridge(c.Angle.String(), 28))
	if !c.Word().IsDragon() {
		title += ", " + folded(c.Folds)
	}
	return title
}

// folded names a folding.
func folded(folds curve.Folds) string { return "folded " + abridge(string(folds), 20) }

// polygonName names the polygon after so many folds on the way to c. Only where
// all folds go one way is that a level of the same folding.
func polygonName(c scene.Curve, level int) string {
	if c.Word().Period() == 1 {
		return fmt.Sprint("level ", level)
	}
	return fmt.Sprintf("the strip after %d folds", level)
}

func refuseDense(ctx context.Context, p panel, whole bool) error {
	c, mend := p.scene.Curve, "lower the level"
	if whole {
		highest, err := c.HighestFaithful(ctx, p.scene.Screen)
		if err != nil {
			return err
		}
		mend = fmt.Sprint("give a level up to ", highest)
	}
	return badinput.Errorf("at %s°, level %d has too many edges in view to draw: %s",
		badinput.Clip(c.Angle.String()), c.Level, mend)
}

// annotate adds to a drawn curve the level before, the contacts and the scale. It notes what
// it must leave out.
func (p panel) annotate(ctx context.Context, opts Options) {
	c := p.scene.Curve
	switch drawn := polygonName(c, p.scene.Drawn); {
	case p.err != nil:
		return
	case p.scene.Crowded:
		p.note("Too many edges are in view: %s is drawn in their place.", drawn)
	case p.bare && p.scene.Drawn < c.Level: // it looks the same, but a plotter would draw another curve
		p.note("The edges are shorter than a pixel: %s is drawn in their place. A larger size shows more.", drawn)
	}
	if opts.Previous {
		p.addPrevious(ctx)
	}
	if !opts.Unmarked {
		marks, complete, err := p.scene.Marks(ctx, limits.Marks)
		if p.ok(err) && !complete {
			p.note("Contacts are not marked at this scale.")
		}
		p.drawMarks(marks)
	}
	p.drawInset(p.scale())
}

func (p panel) addPrevious(ctx context.Context) {
	c := p.scene.Curve
	if c.Level == 0 {
		p.note("No level comes before level 0.")
		return
	}
	before, name := c.AtLevel(c.Level-1), fmt.Sprintf("$Q$_{%d}", c.Level-1)
	if c.Word().Period() > 1 {
		name = "before the last fold"
	}
	if p.scene.View.Extent() >= before.FinestExtent() {
		if dashed := p.look(ctx, p.box, before, p.scene.View); dashed.hasRoom(8, 4096) {
			dashed.drawDashed()
			p.explain(p.dashKey(name, guide))
			return
		}
	}
	p.note("At this scale, %s cannot be dashed.", polygonName(c, before.Level))
}

// hasRoom reports whether the curve's own edges are drawn, and are at least so long, and so few.
func (p panel) hasRoom(length float64, most int) bool {
	for range p.scene.Edges() {
		most--
		if most < 0 {
			return false
		}
	}
	return p.scene.Drawn == p.scene.Curve.Level && p.edgeLength() >= length
}
