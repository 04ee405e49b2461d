package figure

import (
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// drawCurve draws the edges, faded towards white by a fraction.
func (p panel) drawCurve(opts Options, fade float64) {
	lines := p.lines()
	width := opts.LineWidth / p.Scale
	if width == 0 {
		width = p.lineWidth(lines)
	}
	if opts.Rounded {
		lines = roundCorners(lines, p.edgeLength())
	}
	if opts.Colouring == Plain {
		p.Stroke(pen(tint(black, fade), width), joinLines(lines)...)
		return
	}
	for _, line := range lines {
		p.Line(pen(tint(opts.Colouring.at(line.Along), fade), width), line.Points...)
	}
}

// lineWidth returns a width that suits the lines. They get thinner with their
// edges, down to what prints well, and further only where they pile up.
func (p panel) lineWidth(lines []scene.Line) float64 {
	const (
		widest          = 2 // units
		printablePixels = 2 // 0.6 points
	)
	edges := 0
	for _, line := range lines {
		edges += len(line.Points) - 1
	}
	length := min(p.edgeLength(), p.box.Width())
	room := p.box.Width() * p.box.Height() / (2 * float64(edges) * length) // between lines, were they spread evenly
	width := max(min(0.44*math.Sqrt(length), widest), min(printablePixels/p.Scale, 1))
	if p.scene.Drawn == p.scene.Curve.Level { // otherwise a line stands for finer edges too
		width = min(width, room/2)
	}
	return max(width, 1/p.Scale) // a line thinner than a pixel would only be paler
}

// joinLines makes one line of each unbroken stretch, so that a plotter's pen stays down.
func joinLines(lines []scene.Line) [][]complex128 {
	var joined [][]complex128
	for _, line := range lines {
		if line.Continues {
			last := len(joined) - 1
			joined[last] = append(joined[last], line.Points[1:]...)
		} else {
			joined = append(joined, line.Points)
		}
	}
	return joined
}

// roundCorners replaces each corner by a bend. Two lines that share a corner get
// half of its bend each.
func roundCorners(lines []scene.Line, edgeLength float64) []scene.Line {
	const share = 0.35 // of an edge, that a bend takes at each end
	towards := func(corner, point complex128) complex128 {
		// An edge that is clipped may be shorter than the others.
		return corner + plane.Scale(plane.Unit(point-corner), min(share*edgeLength, cmplx.Abs(point-corner)))
	}
	bend := func(from, corner, to complex128) []complex128 {
		return canvas.Bend(towards(corner, from), corner, towards(corner, to))
	}
	rounded := make([]scene.Line, len(lines))
	var start []complex128 // the half of a bend that the line before has left over
	for n, line := range lines {
		old, last := line.Points, len(line.Points)-1
		points := start
		if !line.Continues {
			points = []complex128{old[0]}
		}
		for i := 1; i < last; i++ {
			points = append(points, bend(old[i-1], old[i], old[i+1])...)
		}
		if n+1 < len(lines) && lines[n+1].Continues {
			shared := bend(old[last-1], old[last], lines[n+1].Points[1])
			points = append(points, shared[:len(shared)/2+1]...)
			start = shared[len(shared)/2:]
		} else {
			points = append(points, old[last])
		}
		rounded[n] = scene.Line{Along: line.Along, Points: points, Continues: line.Continues}
	}
	return rounded
}
