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

func turnLetter(turn float64) string {
	if turn == left {
		return "L"
	}
	return "R"
}

// apex returns the tip of the triangle on one side of an edge.
func apex(from, to complex128, side float64) complex128 {
	return from + (to-from)*complex(0.5, side*math.Tan(diagramBeta)/2)
}

// vertex draws a dot with a label in the given direction.
func (f *Figure) vertex(at, direction complex128, text string) {
	f.Dot(black, at, 3)
	f.Label(heading, at, 9*plane.Unit(direction), text)
}

// sector shades and names an angle.
func (f *Figure) sector(colour color.RGBA, at complex128, radius, from, sweep float64, name string) {
	arc := plane.Arc(at, radius, from, sweep)
	f.Fill(tint(colour, 0.75), append([]complex128{at}, arc...))
	f.Line(pen(colour, 0.9), arc...)
	f.Label(heading, at+cmplx.Rect(0.64*radius, from+sweep/2), 0, name)
}

// triangle draws Figure 4.
func triangle() *Figure {
	const title = "The triangle on an edge with odd $k$"
	f := newFigure(300, title)
	from, to := 160+78i, 560+78i
	top := apex(from, to, left)
	f.sector(teal, from, 72, 0, diagramBeta, "$β$")
	f.sector(teal, to, 72, math.Pi, -diagramBeta, "$β$")
	f.sector(amber, top, 46, math.Pi+diagramBeta, diagramAlpha, "$α$")
	f.Dash(pen(grey, 1.4), []complex128{from, to})
	f.Line(pen(blue, 2.4), from, top, to)
	f.vertex(from, -1, "$P_{n,k}$ = $P_{n+1,2k}$")
	f.vertex(to, 1, "$P_{n,k+1}$ = $P_{n+1,2k+2}$")
	f.vertex(top, 1i, "$P_{n+1,2k+1}$")
	f.Label(heading, (from+to)/2, 9i, "$q^{n}$")
	f.Label(heading, (from+top)/2, -6+8i, "$q^{n+1}$")
	f.Label(heading, (to+top)/2, 6+8i, "$q^{n+1}$")
	f.Text(heading, complex(f.Width-margin, 20), 1, "$β$ = 90° − $α$/2,   $q$ = 1/(2 cos $β$)")
	f.footer(title)
	return f
}

// preservedTurns draws Figure 6: a left and a right turn at a vertex with an odd
// number, and the same at one with an even number, each before and after a fold.
func preservedTurns() *Figure {
	const title = "A fold keeps every turn"
	f := newFigure(450, title)
	for row, parity := range []string{"odd", "even"} {
		y := 342 - 196*float64(row)
		f.Label(heading, complex(margin, y), 1, "$k$/2 "+parity)
		// The edge into an odd vertex is even, so its triangle lies to the right.
		side := [2]float64{right, left}[row]
		for column, turn := range []float64{left, right} {
			half := cmplx.Rect(140, turn*diagramBeta)
			corner := complex(246+300*float64(column), y-imag(half)/2)
			from, to := corner-cmplx.Conj(half), corner+half
			before, after := apex(from, corner, side), apex(corner, to, -side)
			f.Dash(pen(grey, 1.4), []complex128{from, corner, to})
			f.sector(amber, corner, 32, cmplx.Phase(after-corner), turn*diagramAlpha, turnLetter(turn))
			f.Arrow(pen(blue, 2.2), from, before, corner, after, to)
			f.Dot(black, from, 3)
			f.vertex(corner, 2*corner-before-after, "$P_{n,k}$")
		}
	}
	f.footer(title, f.dashKey("$Q_{n−1}$", pen(grey, 1.4)), f.lineKey("$Q_{n}$", blue))
	return f
}

// polarAngle draws Figure 7.
func polarAngle() *Figure {
	const title = "A turn changes the polar angle $φ$ by 2$β$"
	const length, phi = 140, 24 * math.Pi / 180
	f := newFigure(300, title)
	for column, turn := range []float64{left, right} {
		from := complex(62+340*float64(column), 110-34*turn)
		if turn == right {
			from += 14i
		}
		corner := from + cmplx.Rect(length, phi)
		to := corner + cmplx.Rect(length, phi+turn*2*diagramBeta)
		f.sector(teal, from, 76, 0, phi, "$φ$")
		f.sector(amber, corner, 50, phi, turn*2*diagramBeta, "2$β$")
		f.Dash(guide, []complex128{from, from + 110}, []complex128{corner, corner + cmplx.Rect(90, phi)})
		f.Arrow(pen(blue, 2.2), from, corner-cmplx.Rect(3, phi))
		f.Arrow(pen(blue, 2.2), corner, to-3*plane.Unit(to-corner))
		f.vertex(from, -1, "$P_{n,k}$")
		f.vertex(corner, complex(0.5*turn, -turn), "$P_{n,k+1}$")
		f.vertex(to, -1, "$P_{n,k+2}$")
		sign := [2]string{"+", "−"}[column]
		f.Label(heading, (corner+3*to)/4, 14, fmt.Sprintf("%s:  $φ$ %s 2$β$", turnLetter(turn), sign))
	}
	f.footer(title)
	return f
}
