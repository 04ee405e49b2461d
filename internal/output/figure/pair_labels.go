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
	margin float64 // that a label keeps from it
}

// labelEdges names the two edges of a pair. Indices too long for a label are
// spelt out in the upper left corner.
func (p panel) labelEdges(edges [2]plane.Segment, pair contact.Contact) {
	const longestLabel, mostObstacles = 14, 1000
	obstacles := []obstacle{{edges[0], 20, 7}, {edges[1], 20, 7}}
	for _, s := range p.scene.Edges() {
		obstacles = append(obstacles, obstacle{p.placeSegment(s), 1, 0})
		if len(obstacles) > mostObstacles {
			obstacles = obstacles[:2]
			break
		}
	}
	names := [2]string{pair.I.String(), pair.J.String()}
	if len(names[1]) > longestLabel || body.Width("edge "+names[1]) > p.box.Width()/2 {
		p.spellIndices(names)
		names = [2]string{"$i$", "$j$"}
	}
	for n, s := range edges {
		if shown, ok := p.box.Clip(s); ok {
			obstacles = p.callOut(shown, edges[1-n], "edge "+names[n], obstacles)
		}
	}
}

// spellIndices writes as many digits of i and j as fit into the upper left corner.
func (p panel) spellIndices(digits [2]string) {
	corner := p.box.At(0, 1) + complex(8, -8)
	if !p.Fits(legend, plane.Bounds(corner, p.box.Max-complex(8, 30)), p.box) {
		corner -= 24i // the magnification is in the way
	}
	most := int((p.box.Width() - 16 - legend.Width("$j$ = …")) / legend.Width("0"))
	texts := [2]string{"$i$ = " + abridge(digits[0], most), "$j$ = " + abridge(digits[1], most)}
	p.clear(plane.Bounds(corner, corner+complex(legend.Width(texts[1]), -24)))
	p.Text(legend, corner-8i, 0, texts[0])
	p.Text(legend, corner-23i, 0, texts[1])
}

// callOut labels s where that hides least, and returns the obstacles with its leader
// among them. It points at a part of s that is clear of other.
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
					if hidden, ok := box.Grow(o.margin).Clip(o.Segment); ok {
						cost += o.weight * (4 + cmplx.Abs(hidden.To-hidden.From))
					}
					if leader.Gap(o.Segment) <= 1 {
						cost += o.weight * 6
					}
				}
				if cost < least && p.Fits(body, box.Grow(-3), p.box) {
					least, best = cost, plane.Segment{From: at, To: at + offset}
				}
			}
		}
	}
	if math.IsInf(least, 1) {
		p.note("An edge has no room for its name.")
		return obstacles
	}
	offset := best.To - best.From
	p.Line(thinLine, best.From, best.To-3*plane.Unit(offset))
	p.Label(haloed(body), best.From, offset, text)
	return append(obstacles, obstacle{best, 20, 0})
}
