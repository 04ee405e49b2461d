package proof

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A motion forecasts the map of a node.
type motion = fold.Map[forecast]

// A forecaster predicts the maps that the checker will compute for one cell. It
// works in float64, and turns to wide balls where noise would hide the answer.
// It is for one goroutine.
type forecaster struct {
	*fold.Stepper[forecast]
	lo, hi  *big.Rat
	half    *big.Float // half the width, in degrees
	powers  []forecast // of ω
	motions map[*fold.Node]motion

	anchor        *anchor
	offset, scale float64 // the cell's middle and half width, where the anchor's cell is [-1, 1]

	wide *wideMaps // made on first use
}

const (
	// widening keeps forecast radii a little above the checker's.
	widening = 1 + 0x1p-12
	// A map with more noise than mostNoise is computed afresh in wide balls. Long
	// before that, from anchorNoise on, a cell leaves a new anchor to its halves.
	mostNoise   = 0x1p-10
	anchorNoise = 0x1p-20

	degree = math.Pi / 180
)

// newForecaster returns the forecaster of a cell. The anchor may be nil.
func newForecaster(lo, hi *big.Rat, from *anchor) *forecaster {
	f := &forecaster{lo: lo, hi: hi, half: difference(hi, lo), anchor: from, motions: map[*fold.Node]motion{}}
	f.half.SetMantExp(f.half, -1)
	start, _ := lo.Float64()
	half, _ := f.half.Float64()
	sin, cos := math.Sincos((start + half) * degree)
	f.powers = []forecast{one, {complex(cos, -sin), half * degree * widening, roundoff}}
	f.Stepper = fold.NewStepper(f.power)
	if from != nil {
		f.scale = quotient(f.half, from.half)
		f.offset = quotient(difference(lo, from.middle), from.half) + f.scale
	}
	return f
}

func (f *forecaster) power(k int) forecast {
	if k < 0 {
		return f.power(-k).conj()
	}
	for len(f.powers) <= k {
		f.powers = append(f.powers, f.powers[len(f.powers)-1].Mul(f.powers[1]))
	}
	return f.powers[k]
}

// motion forecasts the map of any node.
func (f *forecaster) motion(n *fold.Node) motion { return f.denoised(n, f.floatMotion(n)) }

// floatMotion steps down to a node from the anchor, or else from the empty words.
func (f *forecaster) floatMotion(n *fold.Node) motion {
	if n == nil {
		return f.Identity()
	}
	h, known := f.motions[n]
	if known {
		return h
	}
	if h, known = f.anchor.motion(n, f.offset, f.scale); !known {
		h = f.Child(f.floatMotion(n.Parent), n.Step)
	}
	f.motions[n] = h
	return h
}

// denoised returns h, the map of n, or a fresh forecast if h is too noisy.
func (f *forecaster) denoised(n *fold.Node, h motion) motion {
	if h.B.noise <= mostNoise*min(max(h.B.blur, 1), 0x1p10) {
		return h
	}
	return motion{K: h.K, B: forecastOf(f.wideMaps().of(n).B)}
}

func (f *forecaster) wideMaps() *wideMaps {
	if f.wide == nil {
		middle := part(f.lo, f.hi, 1, 2)
		reach, _ := new(big.Float).Mul(f.half, big.NewFloat(widening)).Rat(nil)
		f.wide = newWideMaps(middle, reach, f.precision())
	}
	return f.wide
}

// precision is a little below the checker's, so that its balls are no wider.
func (f *forecaster) precision() uint {
	return uint(96 + max(f.lo.Denom().BitLen(), f.hi.Denom().BitLen()))
}

// wideMaps computes maps in balls of many digits, and remembers them.
type wideMaps struct {
	*fold.Stepper[ball.Complex]
	known map[*fold.Node]fold.Map[ball.Complex]
}

// newWideMaps is for all angles within reach of the middle.
func newWideMaps(middle, reach *big.Rat, prec uint) *wideMaps {
	omega := ball.Cis(middle, prec).Conj().Widen(ball.Radians(reach, prec))
	stepper := fold.NewStepper(ball.Powers(omega))
	return &wideMaps{stepper, map[*fold.Node]fold.Map[ball.Complex]{nil: stepper.Identity()}}
}

func (w *wideMaps) of(n *fold.Node) fold.Map[ball.Complex] {
	h, known := w.known[n]
	if !known {
		h = w.Child(w.of(n.Parent), n.Step)
		w.known[n] = h
	}
	return h
}

// An anchor spares narrow cells the long way down to their open nodes. Across
// such a cell b moves along a straight line, and its blur is in proportion to the
// width. So one pass in wide balls serves all cells inside, for several digits.
type anchor struct {
	middle *big.Rat
	half   *big.Float
	tracks map[*fold.Node]track
}

// A track is the map of a node in the anchor's cell, and what b gains from the
// middle to the upper end.
type track struct {
	motion
	slope complex128
}

// motion forecasts the map of a node that the anchor has, for a cell nearby.
func (a *anchor) motion(n *fold.Node, offset, scale float64) (motion, bool) {
	if a == nil {
		return motion{}, false
	}
	t, known := a.tracks[n]
	far := max(math.Abs(offset)+scale, 1)
	b := forecast{t.B.z + t.slope*complex(offset, 0), t.B.blur * scale, t.B.noise * far * far}
	return motion{K: t.K, B: b}, known
}

// anchorFor returns the anchor that the cells inside this one should use.
func (f *forecaster) anchorFor(open []node) *anchor {
	noisy := false
	for _, n := range open {
		noisy = noisy || !(f.floatMotion(n.Node).B.noise < anchorNoise)
	}
	if !noisy || f.half.Sign() == 0 {
		return f.anchor
	}
	a := &anchor{part(f.lo, f.hi, 1, 2), f.half, map[*fold.Node]track{}}
	atEnd := newWideMaps(f.hi, new(big.Rat), f.precision())
	half, _ := f.half.Float64()
	for _, n := range open {
		h := f.wideMaps().of(n.Node)
		b := forecastOf(h.B)
		// Each step turns b a little further, which bends the line.
		b.noise += 4 * float64(n.Depth) * half * degree * b.blur
		a.tracks[n.Node] = track{motion{K: h.K, B: b}, atEnd.of(n.Node).B.Sub(h.B).Float()}
	}
	return a
}
