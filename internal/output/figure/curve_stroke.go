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
	width := p.lineWidth(opts, lines)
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

// lineWidth returns the width that was asked for, or else one that suits the lines. They
// get thinner with their edges, down to what prints well, and further only where they pile up.
func (p panel) lineWidth(opts Options, lines []scene.Line) float64 {
	if opts.LineWidth.Value > 0 {
		return p.Units(opts.LineWidth)
	}
	const widest = 2 // units
	printable := p.Units(canvas.Points.Of(0.6))
	edges := 0
	for _, line := range lines {
		edges += len(line.Points) - 1
	}
	length := min(p.edgeLength(), p.box.Width())
	// The lines would have so much room between them if they were spread evenly.
	room := p.box.Width() * p.box.Height() / (2 * float64(edges) * length)
	width := max(min(0.44*math.Sqrt(length), widest), min(printable, 1))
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

// bend returns the line that takes the place of a corner between edges of the given length.
func bend(from, corner, to complex128, edgeLength float64) []complex128 {
	const share = 0.35 // of an edge, that a bend takes at each end
	towards := func(point complex128) complex128 {
		// An edge that is clipped may be shorter than the others.
		return corner + plane.Scale(plane.Unit(point-corner), min(share*edgeLength, cmplx.Abs(point-corner)))
	}
	return canvas.Bend(towards(from), corner, towards(to))
}

// roundCorners replaces each corner by a bend. Two lines that share a corner get
// half of its bend each.
func roundCorners(lines []scene.Line, edgeLength float64) []scene.Line {
	rounded := make([]scene.Line, len(lines))
	var start []complex128 // the half of a bend that the line before has left over
	for n, line := range lines {
		old, last := line.Points, len(line.Points)-1
		points := start
		if !line.Continues {
			points = []complex128{old[0]}
		}
		for i := 1; i < last; i++ {
			points = append(points, bend(old[i-1], old[i], old[i+1], edgeLength)...)
		}
		if n+1 < len(lines) && lines[n+1].Continues {
			shared := bend(old[last-1], old[last], lines[n+1].Points[1], edgeLength)
			points = append(points, shared[:len(shared)/2+1]...)
			start = shared[len(shared)/2:]
		} else {
			points = append(points, old[last])
		}
		rounded[n] = scene.Line{Along: line.Along, Points: points, Continues: line.Continues}
	}
	return rounded
}
