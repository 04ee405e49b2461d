package figure

import (
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// An obstacle is a line that a label should keep off.
type obstacle struct {
	plane.Segment
	weight float64
}

// labelEdges names the two edges of a pair. Indices too long for a label are
// spelt out in the upper left corner.
func (p panel) labelEdges(edges [2]plane.Segment, pair contact.Contact) {
	const longestLabel, mostObstacles = 14, 1000
	obstacles := []obstacle{{edges[0], 20}, {edges[1], 20}}
	for _, s := range p.scene.Edges() {
		obstacles = append(obstacles, obstacle{p.placeSegment(s), 1})
		if len(obstacles) > mostObstacles {
			obstacles = obstacles[:2]
			break
		}
	}
	for _, s := range p.Shapes {
		if s.Text != nil && p.box.Meets(s.Text.Box()) {
			obstacles = append(obstacles, labelObstacles(s.Text.Box())...)
		}
	}
	names := [2]string{pair.I.String(), pair.J.String()}
	if len(names[1]) > longestLabel {
		for n, letter := range [2]string{"$i$", "$j$"} {
			text := letter + " = " + abridge(names[n], 62)
			style, at := fit(legend, text, p.box.Width()-16), p.box.At(0, 1)+complex(8, -16-15*float64(n))
			p.clear(plane.Bounds(at, at+complex(style.Width(text), 8)))
			p.Text(style, at, 0, text)
			names[n] = letter
		}
	}
	for n, s := range edges {
		if shown, ok := p.box.Clip(s); ok {
			obstacles = p.callOut(shown, edges[1-n], "edge "+names[n], obstacles)
		}
	}
}

// callOut labels s where that hides least, and returns the obstacles with the
// label among them. It points at a part of s that is clear of other.
func (p panel) callOut(s, other plane.Segment, text string, obstacles []obstacle) []obstacle {
	const directions = 16
	var best plane.Segment // from s to the label
	least, size := math.Inf(1), body.Box(0, 0, text)
	for _, t := range []float64{0.5, 0.25, 0.75} {
		for _, distance := range []float64{22, 38, 56, 80, 110} {
			for turn := range directions {
				at, offset := s.At(t), cmplx.Rect(distance, 2*math.Pi*float64(turn)/directions)
				box := canvas.Beside(size, at, offset).Grow(5)
				leader := plane.Segment{From: at + offset/8, To: at + offset}
				slant := math.Abs(real(plane.Unit(offset) / plane.Unit(s.To-s.From)))
				cost := distance/4 + 4*max(16-other.Distance(at), 0) + 30*slant
				for _, o := range obstacles {
					if hidden, ok := box.Clip(o.Segment); ok {
						cost += o.weight * (4 + cmplx.Abs(hidden.To-hidden.From))
					}
					if leader.Near(o.Segment, 1) {
						cost += o.weight * 6
					}
				}
				if cost < least && p.box.Encloses(box) {
					least, best = cost, plane.Segment{From: at, To: at + offset}
				}
			}
		}
	}
	if math.IsInf(least, 1) {
		return obstacles
	}
	offset := best.To - best.From
	p.Line(thinLine, best.From, best.To-3*plane.Unit(offset))
	p.Label(haloed(body), best.From, offset, text)
	obstacles = append(obstacles, obstacle{best, 20})
	return append(obstacles, labelObstacles(body.Box(best.From, offset, text))...)
}

// labelObstacles returns the diagonals of a label, which no other should cover.
func labelObstacles(label plane.Box) []obstacle {
	label = label.Grow(2)
	return []obstacle{
		{plane.Segment{From: label.Min, To: label.Max}, 100},
		{plane.Segment{From: label.At(0, 1), To: label.At(1, 0)}, 100},
	}
}
