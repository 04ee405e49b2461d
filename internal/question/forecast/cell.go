package forecast

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Map is the forecast of the map of a node.
type Map = fold.Map[Ball]

// A Cell forecasts the maps of nodes for the angles from Lo to Hi. It works in float64,
// and turns to wide balls where noise would hide the answer. It is for one goroutine.
type Cell struct {
	*fold.Stepper[Ball]
	Lo, Hi *big.Rat

	half   *big.Float // half the width, in degrees
	powers []Ball     // of ω
	maps   map[*fold.Node]Map
	wide   *wideMaps // made on first use

	Anchors       *Anchors // of a cell around it, or nil
	offset, scale float64  // the cell's middle and half width, where that of the anchors is [-1, 1]
}

const (
	// widening keeps forecast radii a little above the checker's.
	widening = 1 + 0x1p-12
	// A map with more noise than mostNoise is computed afresh in wide balls.
	mostNoise = 0x1p-10

	degree = math.Pi / 180
)

// NewCell returns the forecasts for a cell. The anchors are nil, or those of a cell around it.
func NewCell(lo, hi *big.Rat, anchors *Anchors) *Cell {
	c := &Cell{Lo: lo, Hi: hi, half: rational.Width(lo, hi), Anchors: anchors, maps: map[*fold.Node]Map{}}
	c.half.SetMantExp(c.half, -1)
	start, _ := lo.Float64()
	half, _ := c.half.Float64()
	sin, cos := math.Sincos((start + half) * degree)
	c.powers = []Ball{{Centre: 1}, {complex(cos, -sin), half * degree * widening, roundoff}}
	c.Stepper = fold.NewStepper(c.power)
	if anchors != nil {
		c.scale = rational.Ratio(c.half, anchors.half)
		c.offset = rational.Ratio(rational.Width(anchors.middle, lo), anchors.half) + c.scale
	}
	return c
}

// IsPoint reports whether the cell is one angle.
func (c *Cell) IsPoint() bool { return c.half.Sign() == 0 }

func (c *Cell) power(k int) Ball {
	if k < 0 {
		return c.power(-k).Conj()
	}
	for len(c.powers) <= k {
		c.powers = append(c.powers, c.powers[len(c.powers)-1].Mul(c.powers[1]))
	}
	return c.powers[k]
}

// growth is 1/|λ|, by which each step enlarges the picture.
func (c *Cell) growth() float64 { return Length(c.Factor(fold.Step{}).Centre) }

// Lambda returns λ, unless the cell is too wide for that.
func (c *Cell) Lambda() (lambda Ball, ok bool) {
	factor := c.Factor(fold.Step{})
	return factor.inverse(), c.growth() > 3*factor.Radius()
}

// DepthOfBlur estimates the depth from which all maps have more than some blur. It is
// infinite if there is none.
func (c *Cell) DepthOfBlur(blur float64) float64 {
	return (math.Log10(blur/degree) + rational.Places(c.half)) / math.Log10(max(c.growth(), 1))
}

// Assume gives a node without a parent the map z ↦ ω^k·z + b, for every b of a ball.
// The radius must be well above the rounding of float64: 10⁻⁹ will do.
func (c *Cell) Assume(n *fold.Node, k int, centre complex128, radius float64) {
	c.maps[n] = Map{K: k, B: Ball{centre, radius * widening, roundoff * (Length(centre) + 1)}}
}

// Map forecasts the map of any node.
func (c *Cell) Map(n *fold.Node) Map { return c.Denoise(n, c.floatMap(n)) }

// floatMap steps down to a node from an anchor, or else from the empty words.
func (c *Cell) floatMap(n *fold.Node) Map {
	if n == nil {
		return c.Identity()
	}
	h, known := c.maps[n]
	if known {
		return h
	}
	if h, known = c.Anchors.mapOf(n, c.offset, c.scale); !known {
		h = c.Child(c.floatMap(n.Parent), n.Step)
	}
	c.maps[n] = h
	return h
}

// Denoise returns h, the map of n, or a fresh forecast if h is too noisy.
func (c *Cell) Denoise(n *fold.Node, h Map) Map {
	if h.B.noise <= mostNoise*min(max(h.B.Blur, 1), 0x1p10) {
		return h
	}
	return c.Sharp(n)
}

// Sharp forecasts the map of a node with the least noise, at the cost of wide balls.
func (c *Cell) Sharp(n *fold.Node) Map {
	h := c.wideMaps().of(n)
	return Map{K: h.K, B: fromWide(h.B)}
}

func (c *Cell) wideMaps() *wideMaps {
	if c.wide == nil {
		reach, _ := new(big.Float).Mul(c.half, big.NewFloat(widening)).Rat(nil)
		c.wide = c.newWideMaps(rational.Part(c.Lo, c.Hi, 1, 2), reach)
	}
	return c.wide
}

// Precision is a little below the checker's, so that its balls are no wider.
func (c *Cell) Precision() uint {
	return uint(96 + max(c.Lo.Denom().BitLen(), c.Hi.Denom().BitLen()))
}
