package figure

import (
	"fmt"
	"image/color"
	"math"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

// The diagrams hold for any angle, and are drawn at this one.
const (
	diagramAlpha = 100 * math.Pi / 180
	diagramBeta  = (math.Pi - diagramAlpha) / 2
)

// Sides and turns are signs: counterclockwise is positive.
const (
	left  = 1.0
	right = -1.0
)

var turnLetters = map[float64]string{left: "L", right: "R"}

// apex returns the tip of the triangle on one side of an edge.
func apex(from, to complex128, side float64) complex128 {
	return from + (to-from)*complex(0.5, side*math.Tan(diagramBeta)/2)
}

// vertex draws a dot with a label in the given direction.
func (f *Figure) vertex(at, direction complex128, text string) {
	f.Dot(black, at, 3)
	away := plane.Scale(plane.Unit(direction), 9)
	f.Label(heading, at, away+complex(0, max(imag(away), 0)/3), text) // above, the subscript needs room too
}

// sector shades and names an angle.
func (f *Figure) sector(colour color.RGBA, at complex128, radius, from, turn float64, name string) {
	arc := plane.Arc(at, radius, from, turn)
	f.Fill(tint(colour, 0.75), append([]complex128{at}, arc...))
	f.Line(pen(colour, 0.9), arc...)
	f.Label(heading, at+cmplx.Rect(0.64*radius, from+turn/2), 0, name)
}

// fitInto returns the map that makes points as large as a box allows, and centres them in it.
func fitInto(box plane.Box, points ...complex128) func(complex128) complex128 {
	bounds := plane.Bounds(points[0], points...)
	scale := min(box.Width()/bounds.Width(), box.Height()/bounds.Height())
	return func(z complex128) complex128 { return box.Centre() + plane.Scale(z-bounds.Centre(), scale) }
}

// triangle draws Figure 4.
func triangle(f *Figure) {
	box := f.inner()
	side := max(42, box.Width()/7)
	place := fitInto(plane.Box{Min: box.Min + complex(side, 26), Max: box.Max - complex(side+22, 24)},
		0, apex(0, 1, left), 1)
	from, top, to := place(0), place(apex(0, 1, left)), place(1)
	radius := max(0.18*real(to-from), 40)
	f.sector(teal, from, radius, 0, diagramBeta, "$β$")
	f.sector(teal, to, radius, math.Pi, -diagramBeta, "$β$")
	f.sector(amber, top, 0.68*radius, math.Pi+diagramBeta, diagramAlpha, "$α$")
	f.Dash(pen(grey, 1.4), []complex128{from, to})
	f.Line(pen(blue, 2.4), from, top, to)
	f.vertex(from, -1i, "$P_{n,k}$ = $P_{n+1,2k}$")
	f.vertex(to, -1i, "$P_{n,k+1}$ = $P_{n+1,2k+2}$")
	f.vertex(top, 1i, "$P_{n+1,2k+1}$")
	f.Label(heading, (from+to)/2, 9i, "$q^{n}$")
	f.Label(heading, (from+top)/2, -4+6i, "$q^{n+1}$")
	f.Label(heading, (to+top)/2, 6+8i, "$q^{n+1}$")
	f.caption("The triangle on an edge with odd $k$", key{text: "$β$ = 90° − $α$/2 and $q$ = 1/(2 cos $β$)"})
}

// preservedTurns draws Figure 6: a left and a right turn at a vertex with an odd
// number, and the same at one with an even number, each before and after a fold.
func preservedTurns(f *Figure) {
	const gutter = 44
	all := f.inner()
	all.Min += gutter
	for row, parity := range []string{"odd", "even"} {
		y := 0.5 - 0.5*float64(row)
		middle := complex(margin, imag(all.At(0, y+0.25)))
		f.Text(heading, middle+4i, 0, "$k$/2")
		f.Text(heading, middle-14i, 0, parity)
		// The edge into an odd vertex is even, so its triangle lies to the right.
		side := [2]float64{right, left}[row]
		for column, turn := range []float64{left, right} {
			x := 0.5 * float64(column)
			f.preservedTurn(plane.Box{Min: all.At(x, y), Max: all.At(x+0.5, y+0.5)}.Grow(-8), turn, side)
		}
	}
	f.caption("A fold keeps every turn", f.dashKey("$Q_{n−1}$", pen(grey, 1.4)), f.lineKey("$Q_{n}$", blue))
}

// preservedTurn draws one case. The triangle on the first edge lies on the given side.
func (f *Figure) preservedTurn(box plane.Box, turn, side float64) {
	to := cmplx.Rect(1, turn*diagramBeta)
	from := -cmplx.Conj(to)
	before, after := apex(from, 0, side), apex(0, to, -side)
	outward := -plane.Unit(before + after)
	place := fitInto(box, from, before, 0, after, to, 0.4*outward)
	radius := max(0.23*cmplx.Abs(place(to)-place(0)), 24)
	f.Dash(pen(grey, 1.4), []complex128{place(from), place(0), place(to)})
	f.sector(amber, place(0), radius, cmplx.Phase(after), turn*diagramAlpha, turnLetters[turn])
	f.Arrow(pen(blue, 2.2), place(from), place(before), place(0), place(after), place(to))
	f.Dot(black, place(from), 3)
	f.vertex(place(0), outward, "$P_{n,k}$")
}

// polarAngle draws Figure 7.
func polarAngle(f *Figure) {
	const phi, gap = 30 * math.Pi / 180, 0.04
	all := f.inner()
	ahead := cmplx.Rect(1, phi)
	for column, turn := range []float64{left, right} {
		x := (0.5 + gap/2) * float64(column)
		box := plane.Box{Min: all.At(x, 0), Max: all.At(x+0.5-gap/2, 1)}
		sign := [2]string{"+", "−"}[column]
		f.Label(heading, box.At(0.5, 0), 3i, fmt.Sprintf("%s:  $φ$ %s 2$β$", turnLetters[turn], sign))

		// Both columns have one scale, so each has room for either turn.
		end := func(turn float64) complex128 { return ahead + cmplx.Rect(0.8, phi+turn*2*diagramBeta) }
		place := fitInto(plane.Box{Min: box.Min + complex(10, 44), Max: box.Max - complex(4, 6)},
			0, 1.62*ahead, end(left), end(right))
		from, corner, to := place(0), place(ahead), place(end(turn))
		length := cmplx.Abs(corner - from)
		f.sector(teal, from, max(0.55*length, 50), 0, phi, "$φ$")
		f.sector(amber, corner, max(0.36*length, 38), phi, turn*2*diagramBeta, "2$β$")
		f.Dash(guide, []complex128{from, place(0.8)}, []complex128{corner, place(1.62 * ahead)})
		f.Arrow(pen(blue, 2.2), from, corner-3*ahead)
		f.Arrow(pen(blue, 2.2), corner, to-3*plane.Unit(to-corner))
		f.vertex(from, 0.1-1i, "$P_{n,k}$")
		f.vertex(corner, complex(turn, -0.6*turn), "$P_{n,k+1}$")
		f.vertex(to, -1, "$P_{n,k+2}$")
	}
	f.caption("A turn changes the polar angle $φ$ by 2$β$")
}
