package figure

import (
	"context"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/table"
)

// A row gives s and t at one angle. Both are NaN where the edges are parallel.
type row struct {
	alpha angle.Angle
	s, t  float64
}

// Table plots s and t against α, and marks the ranges in which the edges meet.
func Table(ctx context.Context, t *table.Table, l Layout) (*Figure, error) {
	rows, err := spreadRows(ctx, t)
	if err != nil {
		return nil, err
	}
	// The ends of the ranges are rounded to well within a pixel.
	shown := angleAxis(angle.Range{From: rows[0].alpha, To: rows[len(rows)-1].alpha}, plane.Box{})
	ranges, err := t.PrintedRanges(ctx, max(int(math.Ceil(3.5-shown.logExtent())), 3))
	if err != nil {
		return nil, err
	}
	title := fmt.Sprintf("$Q$_{%d}, edges %s and %s",
		t.Level, abridge(t.I.String(), 16), abridge(t.J.String(), 16))
	return compose(l, chartProportions(390.0/pageWidth, 250, 150), func(f *Figure) { f.plotRows(title, rows, ranges) })
}

// spreadRows returns evenly spread rows, about as many as a page has pixels.
func spreadRows(ctx context.Context, t *table.Table) ([]row, error) {
	const mostRows, places = 2000, 8
	number := func(decimal string) float64 {
		if decimal == "" {
			return math.NaN()
		}
		value, _ := strconv.ParseFloat(decimal, 64) // too large a value becomes infinite
		return value
	}
	rows := make([]row, min(t.Len, mostRows))
	for n := range rows {
		a := t.Angle(n * (t.Len - 1) / max(len(rows)-1, 1))
		solution, err := t.At(ctx, a, places)
		if err != nil {
			return nil, err
		}
		rows[n] = row{a, number(solution.S), number(solution.T)}
	}
	return rows, nil
}

// plotRows needs at least one row, and the rows in rising order of angle.
func (f *Figure) plotRows(title string, rows []row, ranges []report.PairRange) {
	low, high, all := valueRange(rows)
	if !all {
		f.note("Values far outside 0 to 1 run off the plot.")
	}
	box := plane.Box{Min: complex(0, f.floor+36), Max: complex(f.Width-32, f.Height-34)}
	y := valueAxis(low, high, box)
	ticks, widest := y.ticks(min(36, box.Height()/5)), 0.0
	for _, t := range ticks {
		widest = max(widest, legend.Width(t.text))
	}
	box.Min += complex(margin+widest+6, 0)
	x := angleAxis(angle.Range{From: rows[0].alpha, To: rows[len(rows)-1].alpha}, box)

	inside := tint(teal, 0.9)
	f.caption(title, f.lineKey("$s$", blue), f.lineKey("$t$", amber), f.swatchKey("from 0 to 1", inside))
	unit := plane.Box{Min: complex(x.from, y.atFloat(0)), Max: complex(x.to, y.atFloat(1))}
	f.Fill(inside, unit.Outline())
	f.drawGrid(box, ticks)
	f.drawRanges(box, x, ranges)
	f.drawAngleAxis(x, imag(box.Min))
	f.Text(body, box.At(0.5, 0)-33i, 0.5, "unfolding angle $α$")
	var sPoints, tPoints []complex128
	height := func(v float64) float64 { return y.from + (v-low)/(high-low)*(y.to-y.from) } // also outside the box
	for _, r := range rows {
		at := x.at(r.alpha.Degrees())
		sPoints, tPoints = append(sPoints, complex(at, height(r.s))), append(tPoints, complex(at, height(r.t)))
	}
	f.plot(box, sPoints, blue, "$s$", 1)
	f.plot(box, tPoints, amber, "$t$", -1)
}

// valueRange returns the values to show, which include 0 and 1, and whether no
// row lies outside. Near a pole values run off, and would flatten the band that
// matters, so far ones are shown only if there are no others.
func valueRange(rows []row) (low, high float64, all bool) {
	const near, far = 4, 1e100
	var values []float64
	for _, r := range rows {
		values = append(values, r.s, r.t)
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

// plot joins the points that are in the box, but not across a jump, which may hide a pole. The
// name stands at the right end, or if the points run off, by their longest line: above it for
// side 1, and below it for side -1, where there is room.
func (f *Figure) plot(box plane.Box, points []complex128, colour color.RGBA, name string, side float64) {
	const dotPitch = 7
	var lines [][]complex128
	joined := false
	for n, p := range points {
		if !box.Grow(1e-6).Holds(p) {
			joined = false
			continue
		}
		if dotPitch*float64(len(points)) <= box.Width() {
			f.Dot(colour, p, 2.2)
		}
		if !joined || len(points) > 8 && math.Abs(imag(p-points[n-1])) > box.Height()/2 {
			lines = append(lines, []complex128{p})
		}
		lines[len(lines)-1], joined = append(lines[len(lines)-1], p), true
	}
	f.Stroke(pen(colour, 1.6), lines...)
	away := complex(0, side)
	if joined {
		f.TryLabel(heading, f.Box(), points[len(points)-1], name, 8+5*away, 8, 8-5*away, 8+12*away)
	} else if lines != nil {
		longest := slices.MaxFunc(lines, func(a, b []complex128) int { return len(a) - len(b) })
		f.TryLabel(haloed(heading), box, longest[len(longest)/2], name, 9*away, -9*away, 9, -9)
	}
}
