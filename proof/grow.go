package proof

import (
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/ball"
	"github.com/dragoncross/dragoncross/internal/descent"
	"github.com/dragoncross/dragoncross/internal/guard"
)

// A node is a pair of words: its parent's, with the digits x and y added. The
// spine is (0,1), (01,11) and (010,110), whose edges are neighbours.
type node struct {
	parent      *node
	x, y, depth int
	spine       bool
}

func (n *node) child(lane int) node {
	return node{n, lane / 2, lane % 2, n.depth + 1, n.spine && lane == 3*(2-n.depth)}
}

const hexDigits = "0123456789abcdef"

// A motion forecasts a node's relative map z ↦ ω^k·z + b.
type motion struct {
	k int
	b rough
}

// A grower forecasts the checker's descent over one cell. The nodes that it
// inherits are deep, so their maps come from wide arithmetic. Below them the
// width of the cell soon outweighs all rounding, and float64 is enough.
type grower struct {
	level  int
	bound  *disc
	wheel  *descent.Wheel
	wide   map[*node]descent.Map
	powers []rough
	factor [2]rough // ω^(-x)·(1-ω)

	// The state of one call of grow.
	text    []byte
	left    []*node
	blurred float64
}

func newGrower(lo, hi *big.Rat, level int) *grower {
	prec := uint(96 + max(lo.Denom().BitLen(), hi.Denom().BitLen()))
	mid := part(lo, hi, 1, 2)
	wheel := descent.NewWheel(ball.Cis(mid, prec).Conj().Widen(ball.Radians(new(big.Rat).Sub(hi, mid), prec)))
	g := &grower{level: level, wheel: wheel, wide: map[*node]descent.Map{nil: wheel.Identity()}}
	g.factor = [2]rough{one.minus(g.power(1)), g.power(-1).minus(one)}
	return g
}

func (g *grower) power(k int) rough {
	if k < 0 {
		return g.power(-k).conj()
	}
	for len(g.powers) <= k {
		g.powers = append(g.powers, forecast(g.wheel.Power(len(g.powers))))
	}
	return g.powers[k]
}

func (g *grower) wideMap(n *node) descent.Map {
	h, ok := g.wide[n]
	if !ok {
		h = g.wheel.Step(g.wideMap(n.parent), n.x, n.y)
		g.wide[n] = h
	}
	return h
}

func (g *grower) step(h motion, x, y int) motion {
	if y == 1 {
		h.b = h.b.plus(g.power(h.k))
	}
	h.b.z -= complex(float64(x), 0)
	return motion{h.k + y - x, h.b.times(g.factor[x])}
}

// gap returns the distance between the discs of a node's two pieces at the
// middle of the cell, and how much of that the cell's width may take away.
func (g *grower) gap(h motion) (gap, blur float64) {
	if g.bound == nil {
		return math.Inf(-1), h.b.r
	}
	centre := rough{z: g.bound.centre}
	move := g.power(h.k).times(centre).plus(h.b).minus(centre)
	return length(move.z) - 2*g.bound.radius - 0x1p-30, move.r
}

func (g *grower) edgesApart(h motion) bool {
	clear := func(a, b rough) bool {
		return imag(a.z) > a.r && imag(b.z) > b.r || -imag(a.z) > a.r && -imag(b.z) > b.r
	}
	b, end, turned := h.b, h.b.plus(g.power(h.k)), h.b.times(g.power(-h.k))
	return clear(b, end) || clear(turned, turned.minus(g.power(-h.k))) ||
		min(real(b.z)-b.r, real(end.z)-end.r) > 1 || max(real(b.z)+b.r, real(end.z)+end.r) < 0
}

// mostText bounds the trees of one step, where the pieces overlap widely.
const mostText = 1 << 15

// grow writes a tree for each open node and returns the nodes that stay open.
// If final, it tries hard to leave none, and gives up at the first. Otherwise
// it does only what every narrower cell would have to do too.
func (g *grower) grow(open []*node, final bool) (trees string, left []*node) {
	g.text, g.left, g.blurred = g.text[:0], nil, 0.1
	if final {
		g.blurred = 1
	}
	for _, n := range open {
		h := g.wideMap(n)
		if g.visit(n, motion{h.K, forecast(h.B)}, final); final && g.left != nil {
			break
		}
	}
	return string(g.text), g.left
}

func (g *grower) visit(n *node, h motion, final bool) {
	gap, blur := g.gap(h)
	last := n.depth == g.level
	switch {
	case gap > blur:
		g.text = append(g.text, '.')
		return
	case n.spine && n.depth == 3:
		g.text = append(g.text, 'J')
		return
	case !n.spine && !g.edgesApart(h),
		!last && (blur > g.blurred || !final && gap > blur/4 || len(g.text) > mostText || n.depth == guard.Level):
		g.text, g.left = append(g.text, '?'), append(g.left, n)
		return
	}
	at, mask := len(g.text), 0
	g.text = append(g.text, 0)
	for lane := 0; lane < 4 && !last && !(final && g.left != nil); lane++ {
		kid := g.step(h, lane/2, lane%2)
		if gap, blur := g.gap(kid); !(gap > blur) {
			mask |= 1 << lane
			g.visit(new(n.child(lane)), kid, final)
		}
	}
	g.text[at] = hexDigits[mask]
}
