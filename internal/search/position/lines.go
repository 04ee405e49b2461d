package position

import (
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/numeric/fixed"
)

// The second stage intersects the lines of the two edges, in fixed point. If those have the
// directions d and d', at the angle θ, and the offsets c and c', they meet at (c·d' - c'·d)/sin θ.

// lines holds what the second stage keeps between contacts.
type lines struct {
	*tables
	firsts, seconds *edgeCache
	pencils         []pencil // the latest, by digits + the k of the second edge
	zero, term      point
	ends            [2]point // a buffer
}

// A pencil says where the lines of one direction meet that of a first edge: at base + slope·offset.
type pencil struct {
	key         uint64 // that of the edge
	base, slope point
}

func newLines(t *tables) *lines {
	// The first edge seldom changes, and the second is one of those nearby.
	size := 1 << min(t.digits, 12)
	for size > 1 && size*t.length > 1<<15 {
		size /= 2
	}
	l := &lines{tables: t, firsts: newEdgeCache(t, 1), seconds: newEdgeCache(t, size)}
	l.zero, l.term, l.ends = t.newPoint(), t.newPoint(), [2]point{t.newPoint(), t.newPoint()}
	for range t.directions {
		l.pencils = append(l.pencils, pencil{base: t.newPoint(), slope: t.newPoint()})
	}
	return l
}

// onLines sets the ends of a row. It reports false if they are so near to a tie that balls might
// round them otherwise, or if it is not worth while to make the tables.
func (l *Locator) onLines(row Row) bool {
	if l.lines == nil || row.J.BitLen() > l.lines.digits {
		// To make the tables is as much work as to locate a few contacts in balls.
		const few, mostBits = 8, 1 << 22
		digits := min(max(2*row.J.BitLen(), 32), l.level)
		if l.needed++; l.needed < few || digits*int(l.firstPrecision()) > mostBits {
			return false
		}
		l.lines, l.needed = newLines(l.newTables(digits)), 0
	}
	first, second, margin := l.lines.firsts.atAny(row.I), l.lines.seconds.atAny(row.J), l.lines.margin
	for n, end := range row.Ends {
		a, b := l.lines.terms(first, second, n)
		if !fixed.RoundSum(end.X, a.x(), b.x(), margin) || !fixed.RoundSum(end.Y, a.y(), b.y(), margin) {
			return false
		}
	}
	return true
}

// meetInWords is onLines for one end of a contact, if that fits in machine words.
func (l *lines) meetInWords(f *Found, end int) (x, y int64, ok bool) {
	if bits.Len64(f.J) > l.digits {
		return 0, 0, false
	}
	a, b := l.terms(l.firsts.at(f.I), l.seconds.at(f.J), end)
	x, xIsClear := fixed.RoundSum64(a, b, l.margin)
	y, yIsClear := fixed.RoundSum64(a[l.length:], b[l.length:], l.margin)
	return x, y, xIsClear && yIsClear
}

// terms returns two points whose sum is an end of a contact, 0 or 1.
func (l *lines) terms(first, second *edge, end int) (a, b point) {
	p := &l.pencils[l.digits+second.k]
	if p.key != first.key || p.key == 0 {
		turn := second.k - first.k
		if l.cosecants[l.digits+turn] == nil {
			// The map of an odd edge runs against the curve.
			l.term.scale(l.sharedPart(first, second)[end^first.odd], l.vertexToResult)
			return l.term, l.zero
		}
		distance := l.term.x()
		distance.Mul(first.offset, l.cosecants[l.digits+turn])
		p.key = first.key
		p.base.scale(l.direction(second.k), distance)
		p.slope.scale(l.direction(first.k), l.cosecants[l.digits-turn])
	}
	l.term.scale(p.slope, second.offset)
	return p.base, l.term
}

// sharedPart serves two edges on one line. They share what lies between the middle two of their
// four vertices. If errors put two of those in the wrong order, they are equal but for the errors.
func (l *lines) sharedPart(first, second *edge) [2]point {
	direction, axis := l.direction(first.k), point.x
	if direction.y().Exceeds(direction.x()) {
		axis = point.y
	}
	before := func(a, b point) bool { return axis(a).Less(axis(b)) != axis(direction).IsNegative() }

	l.setEnd(l.ends[0], first.piece, 0)
	l.setEnd(l.ends[1], second.piece, 0)
	shared, from, to := [2]point{first.start, l.ends[0]}, second.start, l.ends[1]
	if before(to, from) {
		from, to = to, from
	}
	if before(shared[0], from) {
		shared[0] = from
	}
	if before(to, shared[1]) {
		shared[1] = to
	}
	return shared
}
