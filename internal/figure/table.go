package figure

import (
	"fmt"
	"image/color"
	"math"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/plane"
)

// A Row gives s and t at one angle. Both are NaN where the edges are parallel.
type Row struct {
	Alpha angle.Angle
	S, T  float64
}

// Table plots s and t of edges i and j against α. It needs at least one row, and
// the rows in rising order of angle.
func Table(level int, i, j *big.Int, rows []Row) *Figure {
	title := fmt.Sprintf("$Q$_{%d}, edges %s and %s", level, abridge(i.String(), 16), abridge(j.String(), 16))
	f := newFigure(420, title)
	box := plane.Box{Min: complex(56, footerHeight+34), Max: complex(f.Width-36, f.Height-18)}

	low, high, all := valueRange(rows)
	if !all {
		f.note("Values far outside 0 to 1 run off the plot.")
	}
	x, y := angleAxis(angle.Range{From: rows[0].Alpha, To: rows[len(rows)-1].Alpha}, box), valueAxis(low, high, box)

	inside := tint(teal, 0.92)
	f.Fill(inside, plane.Box{Min: complex(x.from, y.atFloat(0)), Max: complex(x.to, y.atFloat(1))}.Outline())
	f.drawGrid(box, y.ticks(36))
	f.drawAngleAxis(x, imag(box.Min))
	f.Text(body, box.At(0.5, 0)-33i, 0.5, "unfolding angle $α$")
	sPoints, tPoints := make([]complex128, len(rows)), make([]complex128, len(rows))
	for n, row := range rows {
		at := x.at(row.Alpha.Degrees())
		height := func(v float64) float64 { return y.from + (v-low)/(high-low)*(y.to-y.from) }
		sPoints[n], tPoints[n] = complex(at, height(row.S)), complex(at, height(row.T))
	}
	f.plot(box, sPoints, blue, "$s$", 8+6i)
	f.plot(box, tPoints, amber, "$t$", 8-6i)
	f.footer(title, f.lineKey("$s$", blue), f.lineKey("$t$", amber), f.swatchKey("the edges meet where both lie in this band", inside))
	return f
}

// valueRange returns the values to show, which include 0 and 1, and whether no
// row lies outside. Near a pole values run off, and would flatten the band that
// matters, so far ones are shown only if there are no others.
func valueRange(rows []Row) (low, high float64, all bool) {
	const near, far = 4, 1e100
	var values []float64
	for _, row := range rows {
		values = append(values, row.S, row.T)
	}
	reach := far
	if slices.ContainsFunc(values, func(v float64) bool { return math.Abs(v-0.5) < near }) {
		reach = near
	}
	low, high, all = 0, 1, true
	for _, v := range values {
		if math.Abs(v-0.5) < reach {
			low, high = min(low, v), max(high, v)
		} else if !math.IsNaN(v) {
			all = false
		}
	}
	pad := (high - low) / 16
	return low - pad, high + pad, all
}

// plot joins the points that are in the box, and names the longest line. It
// leaves a gap at a jump, which may hide a pole.
func (f *Figure) plot(box plane.Box, points []complex128, colour color.RGBA, name string, nameOffset complex128) {
	const mostDots = 100
	var lines [][]complex128
	joined := false
	for n, p := range points {
		if !box.Grow(1e-6).Holds(p) {
			joined = false
			continue
		}
		if len(points) <= mostDots {
			f.Dot(colour, p, 2.2)
		}
		if !joined || len(points) > 8 && math.Abs(imag(p-points[n-1])) > box.Height()/2 {
			lines = append(lines, []complex128{p})
		}
		lines[len(lines)-1], joined = append(lines[len(lines)-1], p), true
	}
	f.Stroke(pen(colour, 1.6), lines...)
	if lines != nil {
		longest := slices.MaxFunc(lines, func(a, b []complex128) int { return len(a) - len(b) })
		f.Label(haloed(heading), longest[len(longest)-1], nameOffset, name)
	}
}
