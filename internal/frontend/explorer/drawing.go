package explorer

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A drawing is what the page asks to see, on its screen or in a download.
type drawing struct {
	curve scene.Curve
	view  *scene.Pinned // nil for the whole curve
	i, j  *big.Int      // the chosen pair, or nil

	previous  bool     // the level before
	numbers   bool     // of the vertices
	vertex    *big.Int // the end of a chain of vectors, or nil
	algorithm curve.Algorithm
	depth     int // of the discs, or 0
}

// drawing reads a drawing, which is of no use if q.err is then set. With
// partial=true, it leaves out the additions that are wrong and keeps the rest.
func (q *query) drawing() drawing {
	if q.flag("partial") {
		q.optional = []string{"pair", "view", "vertex", "depth"}
	}
	a, level, folds := q.angle(), q.level(), q.folds()
	var d drawing
	d.i, d.j = q.pair(level)
	d.view = q.view()
	d.previous, d.numbers = q.flag("previous"), q.flag("numbers")
	d.vertex, d.depth = q.vertex(level), q.depth()
	if q.flag("binary") {
		d.algorithm = curve.Binary
	}
	if q.err == nil {
		d.curve = scene.New(a, level).WithFolds(folds)
	}
	return d
}

// widest is how many times larger than the whole curve a view may be, in log2.
const widest = 2

// look returns the scene of the view, brought within the sizes that make sense.
func (d drawing) look(ctx context.Context, whole scene.View, screen scene.Screen) (*scene.Scene, error) {
	if d.view == nil {
		return d.curve.Fullest(ctx, screen)
	}
	view, err := d.curve.Unpin(ctx, *d.view)
	if err != nil {
		return nil, err
	}
	extent := max(min(view.Extent(), whole.Extent()+widest), d.curve.FinestExtent())
	return d.curve.Look(ctx, view.WithExtent(extent), screen)
}
