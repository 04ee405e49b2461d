package descent

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
)

// A hull bounds a curve: every point of it is within slack of the convex hull
// of the corners. An infinite slack bounds nothing.
type hull struct {
	corners []complex128
	slack   float64
}

const (
	hullGrid   = 1 << 16 // corners are multiples of 1/hullGrid, so that their hull is found exactly
	hullSize   = 1 << 12 // and no larger than this, so that it is found in int64
	hullLevels = 256
)

// hulls bounds the curves of all levels up to some level. The bound of a level
// also holds the lower levels of its phase, whose vertices are among its own.
type hulls struct {
	byLevel []hull  // from level 0, as far as they are worth telling apart
	later   []hull  // for all levels after those, by phase
	radius  float64 // bounds |z| in all of them
}

func (h *hulls) of(level int) hull {
	if level < len(h.byLevel) {
		return h.byLevel[level]
	}
	return h.later[(level-len(h.byLevel)+1)%len(h.later)]
}

var unbounded = hull{[]complex128{0, 1}, math.Inf(1)}

func (f *Frame) hulls(level int) *hulls {
	h := &hulls{byLevel: []hull{{corners: unbounded.corners}}}
	if f.growth < 1.0/64 {
		h.later = []hull{unbounded}
	} else {
		newHullMaker(f).fill(h, level)
	}
	for _, bound := range slices.Concat(h.byLevel, h.later) {
		h.radius = max(h.radius, bound.radius())
	}
	return h
}

// A hullMaker takes a bound from each level to the next.
//
// |λ| ≤ 64, so λ is off by less than 2^-38, and a corner's image by less than
// 2^-25. With the rounding to the grid that is below 1/hullGrid.
type hullMaker struct {
	*Frame
	lambda          complex128
	q               float64 // at least |λ|
	points, scratch []gridPoint
}

func newHullMaker(f *Frame) *hullMaker {
	lambda := 1 / (1 - f.omega)
	return &hullMaker{Frame: f, lambda: lambda, q: cmplx.Abs(lambda) + 0x1p-32}
}

func (m *hullMaker) fill(h *hulls, level int) {
	tail := math.Inf(1) // how far a later level of the same phase strays from the last: Σ q^n
	if m.q < 1 {
		tail = m.q / (1 - m.q) * (1 + 0x1p-20)
	}
	last, n := h.byLevel[0], 0
	for ; n < level && tail >= 0x1p-10 && n < hullLevels && m.fits(last); n++ {
		last = m.next(last, n)
		h.byLevel = append(h.byLevel, last)
		tail *= m.q
	}
	if n == level {
		return
	}
	last.slack += tail
	h.later = []hull{last}
	for ; len(h.later) < m.phases && n < level; n++ {
		last = m.next(last, n)
		h.later = append(h.later, last)
	}
}

func (m *hullMaker) fits(h hull) bool { return h.radius()*m.q+1 <= hullSize }

// next returns a bound for the level after the one that h bounds.
func (m *hullMaker) next(h hull, level int) hull {
	if !m.fits(h) {
		return unbounded
	}
	m.points = m.points[:0]
	for _, letter := range m.folds.Letters(level) {
		lambda := mirrored(m.lambda, letter)
		for _, z := range h.corners {
			m.points = append(m.points, toGrid(lambda*z), toGrid(1-cmplx.Conj(lambda)*z))
		}
	}
	return hull{convexHull(m.points, &m.scratch), m.q*h.slack + 1.0/hullGrid}
}

// radius bounds |z| on the curve.
func (h hull) radius() float64 {
	var square float64
	for _, z := range h.corners {
		square = max(square, real(z)*real(z)+imag(z)*imag(z))
	}
	return math.Sqrt(square) + h.slack + 0x1p-30
}

// An octagon bounds x, y, x+y and x-y.
type octagon struct{ lo, hi [4]float64 }

func slabs(z complex128) [4]float64 {
	return [4]float64{real(z), imag(z), real(z) + imag(z), real(z) - imag(z)}
}

func (o *octagon) holds(z complex128) bool {
	for d, s := range slabs(z) {
		if s < o.lo[d] || s > o.hi[d] {
			return false
		}
	}
	return true
}

// extent returns the octagon about the corners, each multiplied by turn.
func (h hull) extent(turn complex128) octagon {
	first := slabs(turn * h.corners[0])
	o := octagon{first, first}
	for _, z := range h.corners[1:] {
		for d, s := range slabs(turn * z) {
			if s < o.lo[d] {
				o.lo[d] = s
			} else if s > o.hi[d] {
				o.hi[d] = s
			}
		}
	}
	return o
}

// reach returns an octagon that holds every number within err of a b for which
// the curve meets its image under z ↦ turn·z + b. Such a b is z - turn·z' for
// two points of the curve.
func (h hull) reach(turn complex128, err float64) octagon {
	fixed, turned := h.extent(1), h.extent(turn)
	// A slab stretches by at most √2. The last term covers the rounding here.
	margin := 1.5*(2*h.slack+err) + 0x1p-30
	var o octagon
	for d := range o.lo {
		o.lo[d] = fixed.lo[d] - turned.hi[d] - margin
		o.hi[d] = fixed.hi[d] - turned.lo[d] + margin
	}
	return o
}

type gridPoint struct{ x, y int64 }

func toGrid(z complex128) gridPoint {
	return gridPoint{int64(math.Round(real(z) * hullGrid)), int64(math.Round(imag(z) * hullGrid))}
}

// convexHull is Andrew's monotone chain. It reorders points.
func convexHull(points []gridPoint, scratch *[]gridPoint) []complex128 {
	slices.SortFunc(points, func(a, b gridPoint) int {
		return cmp.Or(cmp.Compare(a.x, b.x), cmp.Compare(a.y, b.y))
	})
	chain := (*scratch)[:0]
	for range 2 { // the lower side, then the upper
		start := len(chain)
		for _, c := range points {
			for n := len(chain); n >= start+2; n-- {
				a, b := chain[n-2], chain[n-1]
				if (b.x-a.x)*(c.y-a.y) > (b.y-a.y)*(c.x-a.x) {
					break
				}
				chain = chain[:n-1]
			}
			chain = append(chain, c)
		}
		chain = chain[:len(chain)-1]
		slices.Reverse(points)
	}
	*scratch = chain
	corners := make([]complex128, len(chain))
	for n, p := range chain {
		corners[n] = complex(float64(p.x)/hullGrid, float64(p.y)/hullGrid)
	}
	return corners
}
