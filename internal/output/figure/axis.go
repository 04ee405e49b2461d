package figure

import (
	"fmt"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
)

// An axis spreads a range of numbers over a stretch of the page. The numbers are
// exact, because a range of angles may be far narrower than float64 resolves.
type axis struct {
	low, high *big.Rat // low < high
	from, to  float64
}

// angleAxis spreads angles over the width of a box.
func angleAxis(r angle.Range, box plane.Box) axis {
	low, high := r.From.Degrees(), r.To.Degrees()
	if low.Cmp(high) == 0 {
		low.Sub(low, big.NewRat(1, 1000))
		high.Add(high, big.NewRat(1, 1000))
	}
	return axis{low, high, real(box.Min), real(box.Max)}
}

// valueAxis spreads numbers over the height of a box.
func valueAxis(low, high float64, box plane.Box) axis {
	return axis{new(big.Rat).SetFloat64(low), new(big.Rat).SetFloat64(high), imag(box.Min), imag(box.Max)}
}

func (a axis) extent() *big.Rat { return new(big.Rat).Sub(a.high, a.low) }

// logExtent returns log10 of the extent, which may lie beyond float64.
func (a axis) logExtent() float64 { return -rational.Places(new(big.Float).SetRat(a.extent())) }

func (a axis) holds(x *big.Rat) bool { return x.Cmp(a.low) >= 0 && x.Cmp(a.high) <= 0 }

// at returns the place of x, or the nearer end if x is outside.
func (a axis) at(x *big.Rat) float64 {
	share := new(big.Rat).Sub(x, a.low)
	t, _ := share.Quo(share, a.extent()).Float64()
	return a.from + max(min(t, 1), 0)*(a.to-a.from)
}

func (a axis) atFloat(x float64) float64 { return a.at(new(big.Rat).SetFloat64(x)) }

type tick struct {
	at   float64
	text string
}

// ticks returns round numbers that are at least gap apart on the page.
func (a axis) ticks(gap float64) (ticks []tick) {
	least := a.logExtent() + math.Log10(gap/(a.to-a.from))
	power, digit := int(math.Floor(least)), 1
	for _, digit = range []int{1, 2, 5, 10} {
		if math.Log10(float64(digit)) >= least-float64(power) {
			break
		}
	}
	step, _ := new(big.Rat).SetString(fmt.Sprintf("%de%d", digit, power))
	places, _ := step.FloatPrec()

	x := new(big.Rat).Quo(a.low, step)
	x.SetInt(new(big.Int).Div(x.Num(), x.Denom()))
	for x.Mul(x, step); x.Cmp(a.high) <= 0; x.Add(x, step) {
		if x.Cmp(a.low) >= 0 {
			ticks = append(ticks, tick{a.at(x), typeMinus(abridge(x.FloatString(places), 20))})
		}
	}
	return ticks
}

// drawAngleAxis draws the axis at height y, with its numbers below.
func (f *Figure) drawAngleAxis(a axis, y float64) {
	// Ticks are at most 2.5 gaps apart, so there are always two.
	gap := min(56, (a.to-a.from)/5)
	ticks := a.ticks(gap)
	ticks = a.ticks(min(max(gap, legend.Width(ticks[len(ticks)-1].text)+24), (a.to-a.from)/5))
	f.Line(thinLine, complex(a.from, y), complex(a.to, y))
	for _, t := range ticks {
		f.Line(thinLine, complex(t.at, y), complex(t.at, y-4))
		f.TryLabel(legend, f.Box(), complex(t.at+2, y), t.text+"°", -8.5i)
	}
}

// drawGrid rules a box at the ticks of its vertical axis, and numbers the rules.
func (f *Figure) drawGrid(box plane.Box, ticks []tick) {
	for _, t := range ticks {
		left := complex(real(box.Min), t.at)
		f.Line(pen(tint(silver, 0.4), 0.6), left, complex(real(box.Max), t.at))
		f.TryLabel(legend, f.Box(), left, t.text, -6)
	}
}

// band returns the part of a box that lies over a range of its angle axis, made
// at least wide enough to see.
func band(a axis, r angle.Range, box plane.Box) (plane.Box, bool) {
	const hair = 0.6
	from, to := r.From.Degrees(), r.To.Degrees()
	left, right := a.at(from), a.at(to)
	pad := max(hair-(right-left), 0) / 2
	return plane.Box{Min: complex(left-pad, imag(box.Min)), Max: complex(right+pad, imag(box.Max))},
		to.Cmp(a.low) >= 0 && from.Cmp(a.high) <= 0
}
