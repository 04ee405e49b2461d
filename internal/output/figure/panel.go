package figure

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A panel is a box on a page that shows one scene.
type panel struct {
	*Figure
	box   plane.Box
	scene *scene.Scene
}

// screen returns the pixels of a box. It gets its share of the page's edges.
func (f *Figure) screen(box plane.Box) scene.Screen {
	all := f.inner()
	share := min(box.Width()*box.Height()/(all.Width()*all.Height()), 1)
	return scene.Screen{
		Width:  box.Width() * f.Scale,
		Height: box.Height() * f.Scale,
		Edges:  int(share * limits.DrawnEdges),
	}
}

func (f *Figure) look(ctx context.Context, box plane.Box, c scene.Curve, view scene.View) (panel, error) {
	s, err := c.Look(ctx, view, f.screen(box))
	return panel{f, box, s}, err
}

// place turns the scene's pixels into the page's units.
func (p panel) place(z complex128) complex128 { return p.box.Centre() + plane.Scale(z, 1/p.Scale) }

func (p panel) placeSegment(s plane.Segment) plane.Segment {
	return plane.Segment{From: p.place(s.From), To: p.place(s.To)}
}

func (p panel) edgeLength() float64 { return p.scene.EdgeLength() / p.Scale }

// lines returns the scene's lines in the page's units.
func (p panel) lines() []scene.Line {
	lines := p.scene.Lines()
	for _, line := range lines {
		for i, point := range line.Points {
			line.Points[i] = p.place(point)
		}
	}
	return lines
}

// drawDashed draws the edges in dashes.
func (p panel) drawDashed() {
	for _, line := range p.lines() {
		p.Dash(guide, line.Points)
	}
}
