package figure

import (
	"context"
	"fmt"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/scene"
)

// Options adjust [Curve] and [Pair]. The zero value suits most uses.
type Options struct {
	Size      Size
	Colouring Colouring
	Labels    bool // number the vertices
	Previous  bool // add the level before, dashed
	// Window, if set, chooses the view in place of the whole curve or the
	// surroundings of the pair.
	Window func(scene.Screen) scene.View
}

// Curve draws one level, with its contacts marked by kind.
func Curve(ctx context.Context, a angle.Angle, level int, opts Options) (*Figure, error) {
	f, c, err := begin(a, level, opts)
	if err != nil {
		return nil, err
	}
	box, window := f.above(footerHeight), opts.Window
	if window == nil {
		window = c.Whole
	}
	p, err := f.look(ctx, box, c, window(f.screen(box)))
	if err != nil {
		return nil, err
	}
	if !p.scene.Faithful() {
		return nil, refuseDense(ctx, p, opts.Window == nil)
	}
	p.drawCurve(opts.Colouring, 0)
	keys, err := p.annotate(ctx, opts)
	if opts.Window != nil {
		f.Line(hairline, box.Outline()...)
	}
	f.footer(curveTitle(c), append(f.colourKeys(opts.Colouring), keys...)...)
	return f, err
}

func begin(a angle.Angle, level int, opts Options) (*Figure, scene.Curve, error) {
	if err := guard.CheckLevel(level); err != nil {
		return nil, scene.Curve{}, err
	}
	c := scene.New(a, level)
	f := newFigure(pageHeight, curveTitle(c))
	return f, c, f.resize(opts.Size)
}

func curveTitle(c scene.Curve) string {
	return fmt.Sprintf("$Q$_{%d} at $α$ = %s°", c.Level, abridge(c.Angle.String(), 28))
}

func refuseDense(ctx context.Context, p panel, whole bool) error {
	c, mend := p.scene.Curve, "lower the level"
	if whole {
		s, err := c.Fullest(ctx, p.scene.Screen)
		if err != nil {
			return err
		}
		mend = fmt.Sprintf("give a level up to %d", s.Curve.Level)
	}
	return guard.Errorf("at %s°, level %d has too many edges in view to draw: %s", guard.Clip(c.Angle.String()), c.Level, mend)
}

// annotate adds to a drawn curve the level before, the contacts, the labels and
// the scale. It notes what it must leave out, and returns the legend.
func (p panel) annotate(ctx context.Context, opts Options) (keys []key, err error) {
	c := p.scene.Curve
	if p.scene.Crowded {
		p.note("Too many edges are in view: level %d is drawn in their place.", p.scene.Drawn)
	}
	if opts.Previous {
		if keys, err = p.addPrevious(ctx); err != nil {
			return nil, err
		}
	}
	marks, complete, err := p.scene.Marks(ctx, guard.Marks)
	if err != nil {
		return nil, err
	}
	if !complete {
		p.note("Contacts are not marked at this scale.")
	}
	keys = append(keys, p.drawMarks(marks)...)
	if opts.Labels {
		name := func(k *big.Int) string { return abridge(k.String(), 10) }
		if p.hasRoom(18, 600) && c.Level == p.scene.Drawn {
			p.labelVertices(haloed(legend), name)
		} else {
			p.note("Vertices are too close to label.")
		}
	}
	p.drawScale()
	return keys, nil
}

func (p panel) addPrevious(ctx context.Context) ([]key, error) {
	c := p.scene.Curve
	if c.Level == 0 {
		p.note("No level comes before level 0.")
		return nil, nil
	}
	before := c.AtLevel(c.Level - 1)
	if p.scene.View.Span() >= before.FinestSpan() {
		dashed, err := p.look(ctx, p.box, before, p.scene.View)
		if err != nil {
			return nil, err
		}
		if dashed.scene.Drawn == before.Level && dashed.hasRoom(8, 4096) {
			dashed.drawDashed()
			return []key{p.dashKey(fmt.Sprintf("$Q$_{%d}", before.Level), guide)}, nil
		}
	}
	p.note("Level %d cannot be dashed at this scale.", before.Level)
	return nil, nil
}

// hasRoom reports whether the edges in view are at least so long, and so few.
func (p panel) hasRoom(length float64, most int) bool {
	for range p.scene.Edges() {
		if most--; most < 0 {
			return false
		}
	}
	return p.edgeLength() >= length
}
