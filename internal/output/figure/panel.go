package figure

import (
	"context"
	"math/big"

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

// look returns an empty panel once drawing has failed.
func (f *Figure) look(ctx context.Context, box plane.Box, c scene.Curve, view scene.View) panel {
	s, err := c.Look(ctx, view, f.screen(box))
	if !f.ok(err) {
		s = &scene.Scene{Curve: c, View: view}
	}
	return panel{f, box, s}
}

// place turns the scene's pixels into the page's units.
func (p panel) place(z complex128) complex128 { return p.box.Centre() + plane.Scale(z, 1/p.Scale) }

func (p panel) placeSegment(s plane.Segment) plane.Segment {
	return plane.Segment{From: p.place(s.From), To: p.place(s.To)}
}

// edge returns the place of edge k, which may be far outside the panel.
func (p panel) edge(ctx context.Context, k *big.Int) plane.Segment {
	s, err := p.scene.Edge(ctx, k)
	p.ok(err)
	return p.placeSegment(s)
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
