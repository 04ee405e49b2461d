package tree

import (
	"math"

	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

const (
	discDigits    = 8
	discDigitsAny = 6  // each of these digits has four choices, not two
	mostDiscs     = 16 // a longer word takes the one disc that holds every folding
)

// discGrid is the number of units of a disc's last place in 1.
var discGrid = math.Pow10(certificate.DiscPlaces)

// ProposeDiscs returns small discs for all angles of a cell, or nil if the cell is too
// wide or too near 60°.
func ProposeDiscs(s certificate.Scope, c *forecast.Cell) *certificate.Discs {
	// Near these ratios the discs are large: of no use to a tree, but still to a winding number.
	if s.IsLimit() {
		return FitDiscs(s, c, 0.64)
	}
	return FitDiscs(s, c, 0.5)
}

// FitDiscs returns discs that words of several digits map into each other. It returns nil
// unless such a word shrinks the curve to less than a ratio, which is at most 1.
func FitDiscs(s certificate.Scope, c *forecast.Cell, mostRatio float64) *certificate.Discs {
	word, phases, digits := s.Word, s.Period, discDigits
	if word == fold.Any || phases > mostDiscs {
		word, phases, digits = fold.Any, 1, discDigitsAny
	}
	lambda, ok := c.Lambda()
	ratio := math.Pow(forecast.Length(lambda.Centre)+lambda.Radius(), float64(digits))
	if !ok || ratio >= mostRatio {
		return nil
	}
	// The words that start from the disc of a phase end in the disc target(phase).
	discs := make([]certificate.Disc, phases)
	target := func(phase int) *certificate.Disc { return &discs[(phase+digits)%phases] }
	for phase := range discs {
		target(phase).Centre = 0.5 // about which all foldings together are symmetric
		if word != fold.Any {
			target(phase).Centre = middleOf(images(0.5, lambda, word, phase, digits))
		}
	}
	reach := make([]float64, phases) // of the images of a centre, from the target's centre
	ample := 2.0                     // a radius that is too large, but holds
	for phase, d := range discs {
		for _, image := range images(d.Centre, lambda, word, phase, digits) {
			reach[phase] = max(reach[phase], forecast.Length(image.Centre-target(phase).Centre)+image.Radius())
		}
		ample = max(ample, 2*reach[phase]/(1-ratio))
	}
	for phase := range discs {
		discs[phase].Radius = ample
	}
	for range 100 { // after each round the radii are smaller, and still hold
		for phase, from := range discs {
			d := target(phase)
			needed := max(forecast.Length(d.Centre), forecast.Length(1-d.Centre), reach[phase]+ratio*from.Radius)
			d.Radius = toGrid(needed) + 2/discGrid
		}
	}
	return &certificate.Discs{List: discs, Digits: digits}
}

// toGrid rounds to the places of a disc. Adding 0 turns -0 into 0.
func toGrid(x float64) float64 { return math.Round(x*discGrid)/discGrid + 0 }

// images returns f_w(z) for all words w of so many digits that start from a phase.
func images(z complex128, lambda forecast.Ball, word fold.Word, phase, digits int) []forecast.Ball {
	one, apex := forecast.Ball{Centre: 1}, [2]forecast.Ball{fold.L: lambda, fold.R: lambda.Conj()}
	points := []forecast.Ball{{Centre: z}}
	for digit := range digits {
		letters := word.Letters(phase + digit)
		next := make([]forecast.Ball, 0, 2*len(letters)*len(points))
		for _, letter := range letters {
			for _, p := range points {
				next = append(next, p.Mul(apex[letter]), one.Sub(p.Mul(apex[letter].Conj())))
			}
		}
		points = next
	}
	return points
}

// middleOf approaches the centre of the least disc about the points, by ever
// shorter steps towards the farthest.
func middleOf(points []forecast.Ball) complex128 {
	centre := complex(0.5, 0)
	for step := range 200 {
		var way complex128
		var longest float64
		for n := range points {
			to := points[n].Centre - centre
			if square := real(to)*real(to) + imag(to)*imag(to); square > longest {
				way, longest = to, square
			}
		}
		centre += way / complex(float64(step+10), 0)
	}
	return complex(toGrid(real(centre)), toGrid(imag(centre)))
}

// Gap returns the distance between the discs of a node's two pieces at the middle of a
// cell, and how much of that the cell's width may take away. If the gap is more than the
// blur, the node passes the test of the symbol ".". The discs may be nil.
func Gap(c *forecast.Cell, h forecast.Map, discs *certificate.Discs, phase int) (gap, blur float64) {
	if discs == nil {
		return math.Inf(-1), h.B.Radius()
	}
	d := discs.At(phase)
	centre := forecast.Ball{Centre: d.Centre}
	move := c.Power(h.K).Mul(centre).Add(h.B).Sub(centre)
	return forecast.Length(move.Centre) - 2*d.Radius - 0x1p-30, move.Radius()
}
