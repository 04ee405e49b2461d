package descent

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/fold"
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
	// trusted is, by k, the greatest trimmed depth at which float64 is certain to do.
	trusted [len(turnTable{})]uint8

	points points
	rows   [sweepBatch]Row
	i, j   big.Int
}

func (s *Sweep) placer(ctx context.Context) *rowPlacer {
	p := &rowPlacer{Sweep: s, ctx: ctx, locator: s.tree.Locator(s.tree.level, s.places)}
	if s.tree.growth >= leastFloatGrowth {
		p.findTrusted()
	}
	return p
}

// findTrusted follows the error bound of [Locator.locateFloat] with the greatest value
// that each term can have. It takes 1.5 for √2 and 0.48 for 0.49, which covers its own
// rounding, and the errors of the points while that of along is below mostAlong.
func (p *rowPlacer) findTrusted() {
	const eps, mostAlong = 0x1p-52, 0x1p-7
	level, growth := p.tree.level, p.tree.growth
	q := 1 / (growth - 0x1p-47)
	radii := []float64{1} // of the curve, by level
	for n := range level {
		radii = append(radii, min(1+q*radii[n], p.tree.hulls.of(n+1).radius()))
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
				p.trusted[slot(k)] = uint8(n + 1)
			}
		}
	}
}

func (p *rowPlacer) trusts(m *meeting) bool { return bits.Len64(m.i^m.j) <= int(p.trusted[slot(m.k)]) }

// place returns the rows of at most sweepBatch meetings. The next call overwrites them.
func (p *rowPlacer) place(meetings []meeting) ([]Row, error) {
	rows := p.rows[:len(meetings)]
	for done := 0; done < len(meetings); {
		// The zeros that a word starts with go into its scale, so words of one length go together.
		digits, end := bits.Len64(meetings[done].i), len(meetings)
		for bits.Len64(meetings[end-1].i) != digits {
			end--
		}
		if err := p.placeAlike(meetings[done:end], rows[done:end], digits); err != nil {
			return nil, err
		}
		done = end
	}
	return rows, nil
}

func (p *rowPlacer) placeAlike(meetings []meeting, rows []Row, digits int) error {
	// Each meeting has a point of its own, and after all those come the ends of overlaps.
	points, count := &p.points, len(meetings)
	for n := range meetings {
		m := &meetings[n]
		points.set(n, m.along[0], fold.Gray64(m.i))
		if m.kind == Overlap {
			points.set(count, m.along[1], fold.Gray64(m.i))
			count++
		}
	}
	for digit := range digits {
		carry(points, count, digit, mirrored(p.locator.lambda, p.tree.folds.Letter(digit)))
	}
	scale := p.locator.scale(p.tree.level - digits)
	count = len(meetings)
	for n := range meetings {
		m, row := &meetings[n], &rows[n]
		row.I, row.J, row.Kind = m.i, m.j, m.kind
		row.At, row.To = roundUnits(times(points.at(n), scale)), Units{}
		if m.kind == Overlap {
			row.To = roundUnits(times(points.at(count), scale))
			count++
		}
		if !p.trusts(m) {
			if err := p.confirm(row); err != nil {
				return err
			}
		}
	}
	return nil
}

// roundUnits rounds each part as math.Round does.
func roundUnits(z complex128) Units {
	const belowHalf = 0.5 - 0x1p-54
	return Units{
		int64(real(z) + math.Copysign(belowHalf, real(z))),
		int64(imag(z) + math.Copysign(belowHalf, imag(z))),
	}
}

// confirm mends a row whose float64 position the Locator might not accept. It would
// then give the nearest units to the truth, but for near ties.
func (p *rowPlacer) confirm(row *Row) error {
	if p.double == nil {
		p.double = newDoubleLocator(p.locator)
	}
	at, to, isNearest := p.double.locate(row.I, row.J, row.Kind)
	if isNearest && at == row.At && to == row.To {
		return nil
	}
	p.i.SetUint64(row.I)
	p.j.SetUint64(row.J)
	if isNearest && !p.locator.floatDoes(&p.i, &p.j) {
		row.At, row.To = at, to
		return nil
	}
	ends, err := p.locator.Locate(p.ctx, &p.i, &p.j)
	if err != nil {
		return err
	}
	row.At = ends[0].units()
	if row.Kind == Overlap {
		row.To = ends[1].units()
	}
	return nil
}
