package explorer

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/scene"
	"github.com/dragoncross/dragoncross/internal/question/discs"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A discDepth counts the pairs of discs of one depth.
type discDepth struct {
	Apart int    `json:"apart"`
	Open  int    `json:"open"`
	View  pinned `json:"view"` // of where the halves come closest
}

type discDescent struct {
	Depths []discDepth `json:"depths"` // from depth 1
	// AllPart means that the discs of every level come apart, whatever its first letter.
	AllPart bool `json:"all_part"`
}

func answerDiscs(ctx context.Context, q *query) (any, error) {
	a, folds, level := q.angle(), q.folds(), q.level()
	if q.err != nil {
		return nil, q.err
	}
	depths, err := discs.Descend(ctx, a, fold.Word(folds), level, limits.DiscDepth)
	if err != nil {
		return nil, err
	}
	way := discs.Closest(depths)
	var answer discDescent
	for n, depth := range depths {
		view := viewOfDiscs(way[0].Box(), way[n].Box())
		answer.Depths = append(answer.Depths, discDepth{len(depth.Apart), len(depth.Open), view})
	}
	_, err = within(ctx, searchTime(ctx), func(ctx context.Context) (err error) {
		answer.AllPart, err = discs.AllPart(ctx, a, fold.Word(folds))
		return err
	})
	return answer, err
}

// viewOfDiscs returns a view of a pair and its surroundings, or of all if that is
// no larger. It is in the frame of Q_0, which is the plane's own.
func viewOfDiscs(all, pair plane.Box) pinned {
	const around, aspect = 3.5, 1.3 // a screen is at least so much wider than high, as a rule
	centre, span := pair.Centre(), around*max(pair.Width(), pair.Height())
	if whole := max(all.Width()/aspect, all.Height()); span > whole {
		centre, span = all.Centre(), whole
	}
	return exportPinned(scene.Pinned{Edge: new(big.Int), Offset: plane.Scale(centre, 1/span), Zoom: -math.Log2(span)})
}

type discState string

const (
	cleared  discState = "cleared"  // it is apart from all of the other half
	parted   discState = "parted"   // it is cleared at this very depth
	open     discState = "open"     // it overlaps a disc of the other half
	junction discState = "junction" // its pair is a smaller copy of an earlier one
)

type disc struct {
	Place  [2]float64 `json:"place"`
	Radius float64    `json:"radius"`
	Half   int        `json:"half"` // 0 or 1
	State  discState  `json:"state"`
}

// discs returns the discs that cover the curve at the chosen depth.
func (d drawing) discs(ctx context.Context, s *scene.Scene) ([]disc, error) {
	if d.depth == 0 {
		return nil, nil
	}
	depths, err := discs.Descend(ctx, d.curve.Angle, d.curve.Word(), d.curve.Level, d.depth)
	if err != nil {
		return nil, err
	}
	origin, err := placeVertex(ctx, s, 0, new(big.Int))
	if err != nil {
		return nil, err
	}
	pixels := min(s.Screen.Width, s.Screen.Height) * math.Exp2(-s.View.Extent()) // in a length of 1

	var shown []disc
	add := func(state discState, group []discs.Disc) {
		const smallest, largest = 0.5, 1e5 // radii that can be drawn
		for _, g := range group {
			centre, radius := origin+plane.Scale(g.Centre, pixels), g.Radius*pixels
			if radius < smallest || radius > largest || !s.Screen.Box().Grow(radius).Holds(centre) {
				continue
			}
			half := 0
			if g.InSecondHalf() {
				half = 1
			}
			shown = append(shown, disc{[2]float64{real(centre), imag(centre)}, radius, half, state})
		}
	}
	done, left := discs.Cover(depths)
	newest := slices.IndexFunc(done, func(g discs.Disc) bool { return g.Depth == len(depths) })
	if newest < 0 {
		newest = len(done)
	}
	add(cleared, done[:newest])
	add(parted, done[newest:])
	add(open, left)
	for _, depth := range depths {
		if depth.Repeats != nil {
			add(junction, depth.Repeats.Discs[:])
		}
	}
	return shown, nil
}
