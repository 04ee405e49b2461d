package proof

import (
	"fmt"
	"math"
	"strings"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

type disc struct {
	centre complex128
	radius float64
}

// A bound is discs that are proposed to hold the curve of every level (Lemmas 4
// and 10): one for each phase, or one for all.
type bound struct {
	discs  []disc
	digits int // the length of the words that map them into each other
}

const (
	discDigits    = 8
	discDigitsAny = 6   // each of these digits has four choices, not two
	discGrid      = 1e4 // the numbers of a disc have four places
	mostDiscs     = 64  // a longer word takes the one disc that holds every folding
)

func (b *bound) at(phase int) disc { return b.discs[phase%len(b.discs)] }

func (b *bound) line() string {
	var line strings.Builder
	line.WriteString("disc")
	for _, d := range b.discs {
		fmt.Fprintf(&line, " %.4f %.4f %.4f", real(d.centre), imag(d.centre), d.radius)
	}
	fmt.Fprint(&line, " ", b.digits)
	return line.String()
}

// improvesOn reports whether b is worth a line where old is at hand. Both may be nil.
func (b *bound) improvesOn(old *bound) bool {
	size := func(b *bound) (sum float64) {
		for _, d := range b.discs {
			sum += d.radius
		}
		return sum
	}
	return b != nil && (old == nil || size(b) < 0.995*size(old))
}

// proposeBound returns small discs for all angles of a cell, or nil if the cell is
// too wide or too near 60°.
func (s scope) proposeBound(f *forecaster) *bound {
	word, b := s.word, &bound{make([]disc, s.period), discDigits}
	if word == fold.Any || s.period > mostDiscs {
		word, b = fold.Any, &bound{make([]disc, 1), discDigitsAny}
	}
	growth := f.Factor(fold.L.Step(0))
	lambda := growth.inverse()
	shrink := math.Pow(length(lambda.z)+lambda.radius(), float64(b.digits))
	if length(growth.z) < 3*growth.radius() || !(shrink < s.mostShrink()) {
		return nil
	}
	// The words that start from the disc of a phase end in the disc target(phase).
	target := func(phase int) *disc { return &b.discs[(phase+b.digits)%len(b.discs)] }
	for phase := range b.discs {
		target(phase).centre = middleOf(images(0.5, lambda, word, phase, b.digits))
	}
	reach := make([]float64, len(b.discs)) // of the images of a centre, from the target's centre
	for phase, d := range b.discs {
		for _, image := range images(d.centre, lambda, word, phase, b.digits) {
			reach[phase] = max(reach[phase], length(image.z-target(phase).centre)+image.radius())
		}
	}
	for range 100 { // each round shrinks what the radii lack
		for phase := range b.discs {
			d := target(phase)
			d.radius = max(length(d.centre), length(1-d.centre), reach[phase]+shrink*b.discs[phase].radius)
		}
	}
	for phase, d := range b.discs {
		b.discs[phase].radius = toGrid(d.radius) + 2/discGrid
	}
	return b
}

// mostShrink bounds the ratio of a word that is to map a disc into itself. Near the
// bound discs are large: of no use to a tree, but still to a winding number.
func (s scope) mostShrink() float64 {
	if s.limit {
		return 0.64
	}
	return 0.5
}

// toGrid rounds to the places of a disc. Adding 0 turns -0 into 0.
func toGrid(x float64) float64 { return math.Round(x*discGrid)/discGrid + 0 }

// images returns f_w(z) for all words w of so many digits that start from a phase.
func images(z complex128, lambda forecast, word fold.Word, phase, digits int) []forecast {
	apex := [2]forecast{fold.L: lambda, fold.R: lambda.conj()}
	points := []forecast{{z: z}}
	for digit := range digits {
		letters := word.Letters(phase + digit)
		next := make([]forecast, 0, 2*len(letters)*len(points))
		for _, letter := range letters {
			for _, p := range points {
				next = append(next, p.Mul(apex[letter]), one.Sub(p.Mul(apex[letter].conj())))
			}
		}
		points = next
	}
	return points
}

// middleOf approaches the centre of the least disc about the points, by ever
// shorter steps towards the farthest.
func middleOf(points []forecast) complex128 {
	centre := complex(0.5, 0)
	for step := range 200 {
		var way complex128
		var longest float64
		for n := range points {
			if to := points[n].z - centre; square(to) > longest {
				way, longest = to, square(to)
			}
		}
		centre += way / complex(float64(step+10), 0)
	}
	return complex(toGrid(real(centre)), toGrid(imag(centre)))
}

// gap returns the distance between the discs of a node's two pieces at the middle
// of the cell, and how much of that the cell's width may take away.
func (f *forecaster) gap(h motion, b *bound, phase int) (gap, blur float64) {
	if b == nil {
		return math.Inf(-1), h.B.radius()
	}
	d := b.at(phase)
	centre := forecast{z: d.centre}
	move := f.power(h.K).Mul(centre).Add(h.B).Sub(centre)
	return length(move.z) - 2*d.radius - 0x1p-30, move.radius()
}

// piecesApart forecasts the test of the symbol ".".
func (f *forecaster) piecesApart(h motion, b *bound, phase int) bool {
	gap, blur := f.gap(h, b, phase)
	return gap > blur
}
