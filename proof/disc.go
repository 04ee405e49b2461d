package proof

import (
	"fmt"
	"math"
)

// A disc is proposed to hold the curve of every level.
type disc struct {
	centre complex128
	radius float64
}

const (
	discWord = 8   // the length of the words that map it into itself
	discGrid = 1e4 // its numbers have four places
)

func (d *disc) line() string {
	return fmt.Sprintf("disc %.4f %.4f %.4f %d", real(d.centre), imag(d.centre), d.radius, discWord)
}

// images returns f_w(z) for all words w of discWord digits.
func images(z, lambda rough) []rough {
	all := append(make([]rough, 0, 1<<discWord), z)
	for range discWord {
		for n, z := range all {
			all[n] = z.times(lambda)
			all = append(all, one.minus(z.times(lambda.conj())))
		}
	}
	return all
}

// proposeDisc returns a small disc for all ω with 1 - ω in a ball, or nil.
func proposeDisc(shrink rough) *disc {
	lambda := shrink.inverse()
	ratio := math.Pow(length(lambda.z)+lambda.r, discWord)
	if length(shrink.z) < 3*shrink.r || !(ratio < 0.5) {
		return nil
	}
	// Ever shorter steps towards the farthest point approach the best centre.
	centre, points := complex(0.5, 0), images(rough{z: 0.5}, lambda)
	for step := range 200 {
		far := points[0].z
		for _, p := range points {
			if length(p.z-centre) > length(far-centre) {
				far = p.z
			}
		}
		centre += (far - centre) / complex(float64(step+10), 0)
	}
	round := func(x float64) float64 { return math.Round(x*discGrid)/discGrid + 0 }
	centre = complex(round(real(centre)), round(imag(centre)))

	radius := max(length(centre), length(1-centre))
	for _, p := range images(rough{z: centre}, lambda) {
		radius = max(radius, (length(p.z-centre)+p.r)/(1-ratio))
	}
	return &disc{centre, round(radius) + 2/discGrid}
}
