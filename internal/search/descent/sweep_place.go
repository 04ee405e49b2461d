package descent

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A rowPlacer gives meetings the very positions that a [Locator] would.
//
// It does the Locator's float64 operations, on many points at once and without the
// running error bound. Where a bound for all pairs does not show that the Locator
// would accept the result, a [doubleLocator] is asked, and at last the Locator itself.
type rowPlacer struct {
	*Sweep
	ctx     context.Context
	locator *Locator
	double  *doubleLocator // made on demand
	// By slot: float64 is certain to do for edges i and j if i xor j is below this.
	trusted [slots]uint64

	route  route
	points points
	i, j   [sweepBatch]int64
	kinds  [sweepBatch]Kind
	ends   [sweepBatch]uint16
	rows   Rows

	bigI, bigJ big.Int
}

func (s *Sweep) placer(ctx context.Context) *rowPlacer {
	p := &rowPlacer{Sweep: s, ctx: ctx, locator: s.tree.Locator(s.tree.Level, s.places)}
	p.route.width = real(p.locator.lambda)
	for digit := range s.tree.Level {
		p.route.heights[digit] = imag(Mirrored(p.locator.lambda, s.tree.Folds.Letter(digit)))
	}
	if s.tree.Growth >= leastFloatGrowth {
		p.findTrusted()
	}
	return p
}

// findTrusted follows the error bound of [Locator.locateFloat] with the greatest value
// that each term can have. It takes 1.5 for √2 and 0.48 for 0.49, which covers its own
// rounding, and the errors of the points while that of along is below mostAlong.
func (p *rowPlacer) findTrusted() {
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
			if !p.parallel[slot(k)] {
				along = (err+eps)/math.Abs(imag(p.turns[slot(k)])) + 1.5*eps
			}
			if along < allowed {
				p.trusted[slot(k)] = 2 << n
			}
		}
	}
}

func (p *rowPlacer) trusts(m *meeting) bool { return m.i^m.j < p.trusted[slot(m.k)] }

// place hands over the rows of at most sweepBatch meetings.
func (p *rowPlacer) place(meetings []meeting, take func(*Rows) error) error {
	for len(meetings) > 0 {
		// The zeros that a word starts with go into its scale, so words of one length go together.
		digits, end := bits.Len64(meetings[0].i), len(meetings)
		for bits.Len64(meetings[end-1].i) != digits {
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
func (p *rowPlacer) placeAlike(meetings []meeting, digits int) error {
	points, rows, allTrusted := &p.points, len(meetings), true
	for n := range meetings[:min(rows, sweepBatch)] {
		m := &meetings[n]
		p.i[n], p.j[n], p.kinds[n], p.ends[n] = int64(m.i), int64(m.j), m.kind, uint16(n)
		points.along[n], points.words[n] = m.along[0], fold.Gray64(m.i)
		if !p.trusts(m) {
			allTrusted = false
		}
	}
	count := rows
	for n, kind := range p.kinds[:rows] {
		if kind == Overlap {
			points.along[count], points.words[count] = meetings[n].along[1], points.words[n]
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

func (p *rowPlacer) confirmAll(meetings []meeting) error {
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
func (p *rowPlacer) confirm(m *meeting, floatAt, floatTo units) (at, to units, err error) {
	if p.double == nil {
		p.double = newDoubleLocator(p.locator)
	}
	at, to, isNearest := p.double.locate(m.i, m.j, m.kind)
	if isNearest && at == floatAt && to == floatTo {
		return at, to, nil
	}
	i, j := p.bigI.SetUint64(m.i), p.bigJ.SetUint64(m.j)
	if isNearest && !p.locator.floatDoes(i, j) {
		return at, to, nil
	}
	ends, err := p.locator.Locate(p.ctx, i, j)
	if err != nil {
		return at, to, err
	}
	return ends[0].units(), ends[1].units(), nil
}
