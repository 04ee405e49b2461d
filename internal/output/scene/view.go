package scene

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// A Screen is what a curve is drawn on. Its pixels are counted from its middle,
// with y upward.
type Screen struct {
	Width, Height float64
	Edges         int // the most to draw; a long one counts as several
}

// Box returns the pixels of the screen.
func (s Screen) Box() plane.Box { return plane.Around(0, complex(s.Width, s.Height)) }

// logSide returns the shorter side, which a view's extent is measured along.
func (s Screen) logSide() float64 { return math.Log2(min(s.Width, s.Height)) }

// A View is a part of the plane. The zero value is not usable.
type View struct {
	centre point
	extent float64 // the length that the screen's shorter side shows
}

// Extent returns log2 of the length that the shorter side of a screen shows.
func (v View) Extent() float64 { return v.extent }

// WithExtent returns a view with the same centre.
func (v View) WithExtent(extent float64) View { return View{v.centre, extent} }

// Window returns the view about (x, y) in which the screen is width wide.
func Window(x, y, width *big.Float, screen Screen) View {
	return View{point{x, y}, point{width, new(big.Float)}.logAbs() + screen.logSide() - math.Log2(screen.Width)}
}

// Whole returns the view that fits the curve to the screen.
func (c Curve) Whole(screen Screen) View {
	const (
		finestLevel = 20 // later ones change the outline little, or are not drawn
		margin      = 1.08
	)
	last := min(c.Level, finestLevel)
	unit := max(c.logEdge(last), 0)
	var length, reach [finestLevel + 1]float64
	for level := range last + 1 {
		length[level], reach[level] = math.Exp2(c.logEdge(level)-unit), math.Exp2(c.logReach(level, last)-unit)
	}
	var turns [finestLevel][2]complex128
	for level := range last {
		turns[level] = c.turns(level)
	}
	box := plane.Bounds(0, complex(length[0], 0))
	var grow func(e edge, level int)
	grow = func(e edge, level int) {
		if level < last && !box.Grow(-reach[level]).Holds(e.segment(length[level]).At(0.5)) {
			legs := e.fold(&turns[level], length[level+1])
			box = box.With(legs[1].from)
			grow(legs[0], level+1)
			grow(legs[1], level+1)
		}
	}
	grow(edge{heading: 1}, 0)
	pixel := margin * max(box.Width()/screen.Width, box.Height()/screen.Height)
	if c.logQ > 0 {
		unit = c.logEdge(c.Level) // below 60° the curve grows with its edges
	}
	return View{wide(box.Centre(), unit), unit + math.Log2(pixel) + screen.logSide()}
}

// Around returns a view of edges i and j and their surroundings.
func (c Curve) Around(ctx context.Context, i, j *big.Int) (View, error) {
	edgesAcross := min(1.5+float64(c.Level)/3, 6) // a low level has little around it
	length := c.logEdge(c.Level)
	bits := c.bits(0, length)
	var middles [2]point
	for n, k := range [2]*big.Int{i, j} {
		e, err := c.edge(ctx, k, length)
		if err != nil {
			return View{}, err
		}
		middles[n] = e.from.plus(e.along.half(), bits)
	}
	apart := middles[0].minus(middles[1], bits).logAbs()
	return View{middles[0].plus(middles[1], bits).half(), max(length+math.Log2(edgesAcross), apart+1)}, nil
}

// A Pinned view is given in the frame of a nearby edge. Its numbers are small at
// any depth, and when the angle changes it moves with that edge.
type Pinned struct {
	Level  int
	Edge   *big.Int
	Offset complex128 // from the edge's start to the centre, in extents
	Zoom   float64    // log2 of the edge's length over the extent
}

// Farthest bounds the offset of a pinned view. One that is farther is moved in.
const Farthest = 1e300

// Unpin returns the view that p stands for. The caller has checked p.Edge.
func (c Curve) Unpin(ctx context.Context, p Pinned) (View, error) {
	extent := c.logEdge(p.Level) - p.Zoom
	e, err := c.AtLevel(p.Level).edge(ctx, p.Edge, extent)
	return View{e.from.plus(wide(p.Offset, extent), c.AtLevel(p.Level).bits(0, extent)), extent}, err
}

// Pin gives v in the frame of edge k of the curve.
func (c Curve) Pin(ctx context.Context, v View, k *big.Int) (Pinned, error) {
	finest := min(v.extent, c.logEdge(c.Level))
	e, err := c.edge(ctx, k, finest)
	offset := v.centre.minus(e.from, guardBits).over(v.extent)
	if cmplx.Abs(offset) > Farthest {
		offset = cmplx.Rect(Farthest, cmplx.Phase(offset))
	}
	return Pinned{c.Level, k, offset, c.logEdge(c.Level) - v.extent}, err
}
