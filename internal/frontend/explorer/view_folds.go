package explorer

import (
	"context"
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// previousLevel returns the strip as it was before its last fold, or nil if there
// is no such level or its edges are too short for dashes.
func previousLevel(ctx context.Context, s *scene.Scene) ([]line, error) {
	const shortest = 8 // pixels in an edge
	if s.Curve.Level == 0 || s.Drawn < s.Curve.Level {
		return nil, nil
	}
	before := s.Curve.AtLevel(s.Curve.Level - 1)
	if s.View.Extent() < before.FinestExtent() {
		return nil, nil
	}
	dashed, err := before.Look(ctx, s.View, s.Screen)
	if err != nil || dashed.Drawn < before.Level || dashed.EdgeLength() < shortest {
		return nil, err
	}
	return exportLines(dashed), nil
}

type vertex struct {
	Number string     `json:"number"`
	Place  [2]float64 `json:"place"`
}

// addVertices numbers the vertices on the screen, if they have room.
func (p *picture) addVertices(s *scene.Scene) {
	const shortest = 18 // pixels in an edge
	if s.Drawn == s.Curve.Level && s.EdgeLength() >= shortest {
		if vertices := verticesOf(s); len(vertices) <= limits.ViewNumbers {
			p.Vertices = vertices
			return
		}
	}
	p.note("Zoom in to see the numbers of the vertices.")
}

// verticesOf returns the vertices on the screen, but stops soon after there are too many.
func verticesOf(s *scene.Scene) (vertices []vertex) {
	add := func(k *big.Int, at complex128) {
		number := k.String()
		repeated := len(vertices) > 0 && vertices[len(vertices)-1].Number == number
		if !repeated && s.Screen.Box().Holds(at) {
			vertices = append(vertices, vertex{number, [2]float64{real(at), imag(at)}})
		}
	}
	for k, edge := range s.Edges() {
		add(k, edge.From)
		add(new(big.Int).Add(k, big.NewInt(1)), edge.To)
		if len(vertices) > limits.ViewNumbers {
			break
		}
	}
	return vertices
}

// A link is one vector of a chain: an edge of some level, walked either way.
type link struct {
	report.Link
	Place *[4]float64 `json:"place"` // null if it is off the screen
}

// chain returns the vectors that lead from the origin to the chosen vertex.
func (d drawing) chain(ctx context.Context, s *scene.Scene) ([]link, error) {
	const beyond = 40 // pixels, so that the head of a clipped arrow is off the screen
	if d.vertex == nil {
		return nil, nil
	}
	chain, err := curve.Chain(s.Curve.Level, d.vertex, d.algorithm)
	if err != nil {
		return nil, err
	}
	links := make([]link, len(chain))
	for n, l := range chain {
		links[n] = link{Link: report.NewLink(l)}
		var arrow plane.Segment
		if arrow.From, err = placeVertex(ctx, s, l.Level, l.From); err != nil {
			return nil, err
		}
		if arrow.To, err = placeVertex(ctx, s, l.Level, l.To); err != nil {
			return nil, err
		}
		shown, ok := s.Screen.Box().Grow(beyond).Clip(arrow)
		if sum := shown.From + shown.To; ok && !cmplx.IsNaN(sum) && !cmplx.IsInf(sum) {
			links[n].Place = new(exportSegment(shown))
		}
	}
	return links, nil
}

// placeVertex returns the place of vertex k of a level up to the scene's.
func placeVertex(ctx context.Context, s *scene.Scene, level int, k *big.Int) (complex128, error) {
	k, err := curve.Renumber(level, k, s.Curve.Level)
	if err != nil {
		return 0, err
	}
	if k.Sign() == 0 {
		first, err := s.Edge(ctx, k)
		return first.From, err
	}
	before, err := s.Edge(ctx, new(big.Int).Sub(k, big.NewInt(1)))
	return before.To, err
}
