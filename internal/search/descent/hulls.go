package descent

import (
	"math"
	"math/cmplx"
	"sync"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// hulls bounds the curves of all levels up to some level. The bound of a level
// also holds the lower levels of its phase, whose vertices are among its own.
type hulls struct {
	byLevel []hull  // from level 0, until they hardly grow any more
	later   []hull  // for all levels after those, by phase
	radius  float64 // bounds |z| in all of them
}

func (h *hulls) of(level int) *hull {
	if level < len(h.byLevel) {
		return &h.byLevel[level]
	}
	return &h.later[(level-len(h.byLevel)+1)%len(h.later)]
}

var (
	segment   = newHull([]complex128{0, 1}, 0) // Q_0
	unbounded = newHull(segment.corners, math.Inf(1))
)

// A hullKey names the hulls that serve all angles whose Im λ rounds to one number.
// Re λ is always 1/2.
type hullKey struct {
	height float64
	folds  fold.Word
	level  int
}

// heightGrid is the unit of that rounding.
const heightGrid = 0x1p-15

// recentHulls caches the hulls, which nearby angles share. They are most of the set-up of a check.
var recentHulls struct {
	sync.Mutex
	byKey map[hullKey]*hulls
	held  int // polygons
}

func (f *Frame) hulls(level int) *hulls {
	if f.Growth < 1.0/64 {
		return &hulls{[]hull{segment}, []hull{unbounded}, math.Inf(1)}
	}
	// |λ| ≤ 64, so its float is off by less than 2^-38.
	key := hullKey{math.Round(imag(1/(1-f.omega))/heightGrid) * heightGrid, f.Folds, level}
	recent := &recentHulls
	recent.Lock()
	defer recent.Unlock()
	if recent.byKey == nil || recent.held > 1<<13 {
		recent.byKey, recent.held = map[hullKey]*hulls{}, 0
	}
	h := recent.byKey[key]
	if h == nil {
		h = newHulls(key)
		recent.byKey[key] = h
		recent.held += len(h.byLevel) + len(h.later)
	}
	return h
}

func newHulls(key hullKey) *hulls {
	lambda := complex(0.5, key.height)
	maker := hullMaker{folds: key.folds, lambda: lambda, q: cmplx.Abs(lambda) + heightGrid}
	h := &hulls{byLevel: []hull{segment}}
	maker.fill(h, key.level)
	for level := range len(h.byLevel) + len(h.later) {
		h.radius = max(h.radius, h.of(level).radius())
	}
	return h
}

// A hullMaker takes a bound from each level to the next.
type hullMaker struct {
	folds           fold.Word
	lambda          complex128 // within heightGrid of the true λ
	q               float64    // at least |λ|
	points, scratch []gridPoint
}

func (m *hullMaker) fill(h *hulls, level int) {
	const mostLevels = 256
	tail := math.Inf(1) // how far a later level of the same phase strays from the last: Σ q^n
	if m.q < 1 {
		tail = m.q / (1 - m.q) * (1 + 0x1p-20)
	}
	last, n := h.byLevel[0], 0
	for ; n < level && tail >= 0x1p-10 && n < mostLevels && m.fits(last); n++ {
		last = m.next(last, n)
		h.byLevel = append(h.byLevel, last)
		tail *= m.q
	}
	if n == level {
		return
	}
	last.slack += tail
	h.later = []hull{last}
	for phases := m.folds.Period(); len(h.later) < phases && n < level; n++ {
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
		lambda := Mirrored(m.lambda, letter)
		for _, z := range h.corners {
			m.points = append(m.points, toGrid(lambda*z), toGrid(1-cmplx.Conj(lambda)*z))
		}
	}
	// The error of λ moves a corner's image by less than heightGrid times its size.
	// Rounding, to float64 and to the grid, adds less than 1/hullGrid.
	slack := m.q*h.slack + heightGrid*h.size + 1.0/hullGrid
	return newHull(convexHull(m.points, &m.scratch), slack)
}
