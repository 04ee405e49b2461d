package descent

import (
	"math"
	"math/cmplx"
	"slices"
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
	const mostLevels = 256
	h := &hulls{byLevel: []hull{segment}}
	q, tail := key.q(), math.Inf(1) // how far a later level of the same phase strays from the last: Σ q^n
	if q < 1 {
		tail = q / (1 - q) * (1 + 0x1p-20)
	}
	last, n := segment, 0
	for ; n < key.level && tail >= 0x1p-10 && n < mostLevels && key.fits(last); n++ {
		last = key.next(last, n)
		h.byLevel = append(h.byLevel, last)
		tail *= q
	}
	if n < key.level {
		last.slack += tail
		h.later = []hull{last}
		for phases := key.folds.Period(); len(h.later) < phases && n < key.level; n++ {
			last = key.next(last, n)
			h.later = append(h.later, last)
		}
	}
	for _, one := range slices.Concat(h.byLevel, h.later) {
		h.radius = max(h.radius, one.radius())
	}
	return h
}

// q is at least |λ| for all the angles of the key.
func (k hullKey) q() float64 { return math.Hypot(0.5, k.height) + heightGrid }

// fits reports whether the hull after h is small enough for the grid.
func (k hullKey) fits(h hull) bool { return h.radius()*k.q()+1 <= hullSize }

// next returns a bound for the level after the one that h bounds.
func (k hullKey) next(h hull, level int) hull {
	if !k.fits(h) {
		return unbounded
	}
	points := make([]gridPoint, 0, 4*len(h.corners))
	for _, letter := range k.folds.Letters(level) {
		lambda := Mirrored(complex(0.5, k.height), letter)
		for _, z := range h.corners {
			points = append(points, toGrid(lambda*z), toGrid(1-cmplx.Conj(lambda)*z))
		}
	}
	// The error of λ moves a corner's image by less than heightGrid times its size.
	// Rounding, to float64 and to the grid, adds less than 1/hullGrid.
	return newHull(convexHull(points), k.q()*h.slack+heightGrid*h.size+1.0/hullGrid)
}
