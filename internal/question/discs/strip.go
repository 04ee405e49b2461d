package discs

import (
	"math"
	"math/big"
	"math/cmplx"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A number is a complex128 that a [fold.Stepper] can use.
type number complex128

func (a number) Add(b number) number { return a + b }
func (a number) Sub(b number) number { return a - b }
func (a number) Mul(b number) number { return a * b }

// A piece is the image of the curve under z ↦ from + along·z.
type piece struct{ from, along complex128 }

func (p piece) at(z complex128) complex128 { return p.from + p.along*z }

// A strip is one folding at one angle, seen from the first fold of one level.
type strip struct {
	word    fold.Word
	period  int
	level   int
	q       float64
	stepper *fold.Stepper[number]
	bounds  map[int]Disc // by phase
}

func newStrip(a angle.Angle, word fold.Word, level int) (*strip, error) {
	degrees, _ := a.Degrees().Float64()
	if degrees <= 60 {
		return nil, badinput.Errorf("from 60° down the curve keeps growing, so no disc holds it: give a wider angle")
	}
	powers := map[int]number{}
	stepper := fold.NewStepper(func(k int) number {
		if _, known := powers[k]; !known {
			powers[k] = power(a, k)
		}
		return powers[k]
	})
	q := 1 / cmplx.Abs(complex128(stepper.Factor(fold.Step{})))
	return &strip{word, word.Period(), level, q, stepper, map[int]Disc{}}, nil
}

// power returns ω^k. Whole turns are taken off exactly, so it is good to a few ε.
func power(a angle.Angle, k int) number {
	turns := new(big.Rat).Mul(a.Degrees(), big.NewRat(int64(-k), 360))
	whole := new(big.Int).Quo(turns.Num(), turns.Denom())
	fraction, _ := turns.Sub(turns, new(big.Rat).SetInt(whole)).Float64()
	return number(cmplx.Rect(1, 2*math.Pi*fraction))
}

// letter returns the letter that the digit of a depth uses.
func (s *strip) letter(depth int) fold.Letter {
	return s.word.Letter(s.period + (s.level-depth)%s.period)
}

// half returns the half of a piece that a digit names.
func (s *strip) half(p piece, digit int, letter fold.Letter) piece {
	factor := s.stepper.Factor(fold.Step{X: digit, Letter: letter})
	return piece{p.at(complex(float64(digit), 0)), p.along / complex128(factor)}
}

// drift bounds the error of a map after one more step, given that before it and
// the largest shift. This is the bound of docs/method.md, for powers within 16ε.
func (s *strip) drift(before, shift float64) float64 {
	return before/s.q + 256*0x1p-52*(shift+2)
}

// bound returns a disc that holds every curve that a piece of this depth is a copy of.
func (s *strip) bound(depth int) Disc {
	const folds = 11
	phase := depth % s.period
	if bound, known := s.bounds[phase]; known {
		return bound
	}
	pieces := []piece{{along: 1}}
	for n := 1; n <= folds; n++ {
		halves, letter := make([]piece, 0, 2*len(pieces)), s.letter(depth+n)
		for _, p := range pieces {
			halves = append(halves, s.half(p, 0, letter), s.half(p, 1, letter))
		}
		pieces = halves
	}
	middles := make([]complex128, len(pieces))
	for n, p := range pieces {
		middles[n] = p.at(0.5)
	}
	centre := middleOf(middles)
	// Each later fold moves the middle of an edge by half a new edge.
	beyond := math.Pow(s.q, folds+1) / (2 * (1 - s.q))
	s.bounds[phase] = Disc{Centre: centre, Radius: cmplx.Abs(farthest(middles, centre)-centre) + beyond}
	return s.bounds[phase]
}

// middleOf returns a point from which none of the points is far.
func middleOf(points []complex128) complex128 {
	centre := plane.Bounds(points[0], points...).Centre()
	for step := range 60 {
		centre += plane.Scale(farthest(points, centre)-centre, 1/float64(step+10))
	}
	return centre
}

func farthest(points []complex128, from complex128) (found complex128) {
	most := -1.0
	for _, p := range points {
		x, y := real(p-from), imag(p-from)
		if square := x*x + y*y; square > most {
			found, most = p, square
		}
	}
	return found
}
