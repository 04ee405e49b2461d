package figure

import (
	"fmt"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// bounds draws Figure 2, the earlier bounds on a number line, and Figure 3, which
// adds the range of the theorem.
func bounds(theorem *angle.Range) *Figure {
	title, height, shown := "The earlier bounds", 156.0, earlierBounds()
	if theorem != nil {
		title, height = "The bounds with Theorem 1", 188
		shown = append(shown, bound{*theorem, contact.Intersects, "Theorem 1"})
	}
	f := newFigure(height, title)
	box := plane.Box{Min: complex(36, 78), Max: complex(f.Width-36, 112)}
	x := angleAxis(degrees("90", "101.5"), box)
	f.Fill(verdictColour(contact.Undecided), box.Outline())
	flag := func(at complex128, height, side float64, text string) {
		f.Line(thinLine, at, at+complex(0, height))
		f.Label(body, at+complex(0, height-5), complex(5*side, 0), text)
	}
	for n, b := range shown {
		at, _ := band(x, b.Range, box)
		f.Fill(verdictColour(b.verdict), at.Outline())
		switch n {
		case 0:
			style := body
			style.Colour = canvas.White()
			f.Label(style, at.Centre(), 0, "$Q$_{10} meets itself: "+b.credit)
			flag(at.Max, 26, -1, b.To.String()+"°")
		case 1:
			f.Label(body, at.Centre(), 0, "no level meets itself")
			f.Fill(verdictColour(b.verdict), []complex128{at.Max - 0.5, at.At(1, 0.5) + 14, at.At(1, 0) - 0.5})
			flag(at.At(0, 1), 26, 1, b.From.String()+"°")
		default:
			flag(at.At(0.5, 1), 58, 1, fmt.Sprintf("%s° to %s°: $Q$_{18} meets itself (%s)",
				inward(b.From, 1), inward(b.To, -1), b.credit))
		}
	}
	f.drawAngleAxis(x, imag(box.Min))
	f.footerWith(title, "The earlier bounds are as Albers, Guo and Guo report them.",
		f.verdictKey(contact.Intersects),
		f.swatchKey("open", verdictColour(contact.Undecided)),
		f.verdictKey(contact.Simple))
	return f
}

// inward rounds an end of a range to three places, up for sign 1 and down for -1,
// so that a claim about the range stays true.
func inward(a angle.Angle, sign int64) string {
	x := a.Degrees()
	x.Mul(x, big.NewRat(-1000*sign, 1))
	thousandths := new(big.Int).Div(x.Num(), x.Denom())
	return x.SetFrac(thousandths, big.NewInt(-1000*sign)).FloatString(3)
}
