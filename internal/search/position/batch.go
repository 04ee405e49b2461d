package position

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Placer gives meetings the very positions that a [Locator] would.
//
// It does the Locator's float64 operations, on many points at once and without the
// running error bound. Where a bound for all pairs does not show that the Locator
// would accept the result, a [doubleLocator] is asked, and at last the Locator itself.
type Placer struct {
	tree    *descent.Tree
	ctx     context.Context
	locator *Locator
	double  *doubleLocator // made on demand
	// By slot: float64 is certain to do for edges i and j if i xor j is below this.
	trusted [slots]uint64

	route  route
	points points
	i, j   [MostRows]int64
	kinds  [MostRows]descent.Kind
	ends   [MostRows]uint16
	rows   Rows

	bigI, bigJ big.Int
}

// NewPlacer returns a placer for the level of a tree.
func NewPlacer(ctx context.Context, tree *descent.Tree, places int) *Placer {
	p := &Placer{tree: tree, ctx: ctx, locator: NewLocator(tree.Frame, tree.Level, places)}
	p.route.width = real(p.locator.lambda)
	for digit := range tree.Level {
		p.route.heights[digit] = imag(descent.Mirrored(p.locator.lambda, tree.Folds.Letter(digit)))
	}
	if tree.Growth >= LeastFloatGrowth {
		p.findTrusted()
	}
	return p
}

// findTrusted follows the error bound of [Locator.locateFloat] with the greatest value
// that each term can have. It takes 1.5 for √2 and 0.48 for 0.49, which covers its own
// rounding, and the errors of the points while that of along is below mostAlong.
func (p *Placer) findTrusted() {
	const eps, mostAlong = 0x1p-52, 0x1p-7
	level, growth := p.tree.Level, p.tree.Growth
	q := 1 / (growth - 0x1p-47)
	radii := []float64{1} // of the curve, by level
	for n := range level {
		radii = append(radii, min(1+q*radii[n], p.tree.Radius(n+1)))
	}

	// The error of a point is gain·(that of along) + added, after so many digits.
	allowed, gain, added := mostAlong, 1.0, 0.0
	for digits, radius := range radii {
		size, scale := 1.5*radius, norm(p.locator.scale(level-digits))
		allowed = min(allowed, (0.48/scale-added-3*eps*size)/gain)
		gain *= q
		added = q*(added+2*eps*size) + eps/2*(1+q*size)
	}

	// Pieces that meet have |b| at most twice their radius. The step that has n more
	// after it multiplies a sum of at most q·|b|, and its error grows n more times.
	err := 3 * eps * (1.5*2 + 1)
	gain = 1
	for n := range level {
		err += gain * eps * (1.5*growth + 1.5*q*2*radii[n]*(1+2.7*growth))
		gain *= growth
		for k := int32(-n - 1); k <= int32(n+1); k++ {
			along := err
			if !p.tree.Root.IsReal(int(k)) {
				along = (err+eps)/math.Abs(imag(p.locator.turns.At(int(k)))) + 1.5*eps
			}
			if along < allowed {
				p.trusted[slot(k)] = 2 << n
			}
		}
	}
}

func (p *Placer) trusts(m *Found) bool { return m.I^m.J < p.trusted[slot(m.K)] }

// place hands over the rows of at most MostRows meetings.
func (p *Placer) Place(meetings []Found, take func(*Rows) error) error {
	for len(meetings) > 0 {
		// The zeros that a word starts with go into its scale, so words of one length go together.
		digits, end := bits.Len64(meetings[0].I), len(meetings)
		for bits.Len64(meetings[end-1].I) != digits {
			end--
		}
		if err := p.placeAlike(meetings[:end], digits); err != nil {
			return err
		}
		if err := take(&p.rows); err != nil {
			return err
		}
		meetings = meetings[end:]
	}
	return nil
}

// placeAlike sets p.rows.
func (p *Placer) placeAlike(meetings []Found, digits int) error {
	points, rows, allTrusted := &p.points, len(meetings), true
	for n := range meetings[:min(rows, MostRows)] {
		m := &meetings[n]
		p.i[n], p.j[n], p.kinds[n], p.ends[n] = int64(m.I), int64(m.J), m.Kind, uint16(n)
		points.along[n], points.words[n] = m.Along[0], fold.Gray64(m.I)
		if !p.trusts(m) {
			allTrusted = false
		}
	}
	count := rows
	for n, kind := range p.kinds[:rows] {
		if kind == descent.Overlap {
			points.along[count], points.words[count] = meetings[n].Along[1], points.words[n]
			p.ends[n] = uint16(count)
			count++
		}
	}
	p.route.digits, p.route.scale = digits, p.locator.scale(p.tree.Level-digits)
	carry(points, count, &p.route)
	p.rows = Rows{p.i[:rows], p.j[:rows], p.kinds[:rows], points.x[:count], points.y[:count], p.ends[:rows]}
	if allTrusted {
		return nil
	}
	return p.confirmAll(meetings)
}

func (p *Placer) confirmAll(meetings []Found) error {
	x, y := p.rows.X, p.rows.Y
	for n := range meetings {
		m, end := &meetings[n], p.ends[n]
		if p.trusts(m) {
			continue
		}
		at, to, err := p.confirm(m, units{x[n], y[n]}, units{x[end], y[end]})
		if err != nil {
			return err
		}
		x[end], y[end] = to.x, to.y
		x[n], y[n] = at.x, at.y
	}
	return nil
}

// confirm takes the float64 position of a meeting, which the Locator might not accept, and
// returns the Locator's. That is otherwise the nearest to the truth, but for near ties.
func (p *Placer) confirm(m *Found, floatAt, floatTo units) (at, to units, err error) {
	if p.double == nil {
		p.double = newDoubleLocator(p.locator)
	}
	at, to, isNearest := p.double.locate(m.I, m.J, m.Kind)
	if isNearest && at == floatAt && to == floatTo {
		return at, to, nil
	}
	i, j := p.bigI.SetUint64(m.I), p.bigJ.SetUint64(m.J)
	if isNearest && !p.locator.floatDoes(i, j) {
		return at, to, nil
	}
	ends, err := p.locator.Locate(p.ctx, i, j)
	if err != nil {
		return at, to, err
	}
	return ends[0].units(), ends[1].units(), nil
}

// maxSweepLevel keeps every index, and the number of edges, within a word.
const maxSweepLevel = 63

// slots is the length of a table with an entry for each k that a sweep can meet.
const slots = 2*maxSweepLevel + 2

// slot returns where k stands in a table. That is never 0, where a zero may stand.
func slot(k int32) int { return int(k+slots/2) & (slots - 1) }

// A Found is a contact that has yet to be placed in the plane.
type Found struct {
	I, J  uint64
	Along [2]float64 // where it starts and ends, on [0, 1] as the image of which edge i is made
	K     int32
	Kind  descent.Kind
}

// Rows are some contacts with their positions, in columns of machine words.
type Rows struct {
	I, J  []int64
	Kinds []descent.Kind
	X, Y  []int64  // in units of the last place: where each row starts, and then where overlaps end
	Ends  []uint16 // where in X and Y each row ends
}

// MostRows bounds the number of rows in one [Rows].
const MostRows = 256

// units is a [Spot] in machine words.
type units struct{ x, y int64 }

func (s Spot) units() units { return units{s.X.Int64(), s.Y.Int64()} }
