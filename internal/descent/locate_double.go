package descent

import (
	"math"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/fold"
)

// A doubleLocator finds the positions of a [Sweep] to about 100 bits, so that it can
// nearly always tell how [Locator.locateWide] would round them. All its lengths are in
// units of the last place.
type doubleLocator struct {
	level      int
	signs      [maxSweepLevel]int32           // σ of the digit that has so many after it
	prefixes   [maxSweepLevel + 1]doublePoint // the edge of the word of so many zeros
	directions [slots]direction               // by k
	known      []placedEdge                   // the latest, by the low bits of the index
}

// A direction holds what depends on a power ω^k.
type direction struct {
	turn          doublePoint // ω^k
	edge, inverse doublePoint // the edge whose map turns by it, as a vector, and 1 over that

	// These serve two edges whose relative map turns by it.
	parallel bool
	cosecant double  // 1/Im ω^k, unless they are parallel
	margin   float64 // bounds the error of a position here, plus that of the Locator's
}

// A placedEdge has the map z ↦ start + directions[slot(k)].edge·z.
type placedEdge struct {
	start doublePoint
	after uint64 // the index plus 1, so that the zero value is no edge
	k     int32
}

func newDoubleLocator(l *Locator) *doubleLocator {
	const knownBits = 12
	d := &doubleLocator{level: l.level, known: make([]placedEdge, 1<<min(l.level, knownBits))}
	for n := range l.level {
		d.signs[n] = int32(l.frame.folds.Letter(n).Sign())
	}
	extent := 0.0 // bounds every sum of edges of different levels
	for zeros := range l.level + 1 {
		wide := l.scaledPoint(l.leading(zeros, l.fineLambda()))
		d.prefixes[zeros] = doublePointOf(wide)
		extent += norm(wide.Float())
		if !(wide.Radius() < 0x1p-108*norm(wide.Float())) {
			extent = math.Inf(1)
		}
	}
	powers := l.frame.stepper(floatPrec)
	for k := -l.level; k <= l.level; k++ {
		dir := &d.directions[slot(int32(k))]
		dir.turn = doublePointOf(powers.Power(k))
		dir.edge = d.prefixes[l.level].mul(dir.turn)
		dir.inverse = dir.edge.inverse()
		dir.parallel = l.frame.root.IsReal(k)
		if !dir.parallel {
			dir.cosecant = dir.turn.y.inverse()
		}
		dir.margin = 0x1p-88*extent*(1+norm(l.lambda)+math.Abs(dir.cosecant.hi)) + 0x1p-40
	}
	return d
}

func (d *doubleLocator) edge(index uint64) *placedEdge {
	e := &d.known[index&uint64(len(d.known)-1)]
	if e.after == index+1 {
		return e
	}
	*e = placedEdge{after: index + 1}
	// Each digit 1 adds the edge of the word before it, and turns what follows.
	for word := fold.Gray64(index); word != 0; {
		digit := bits.Len64(word) - 1
		word ^= 1 << digit
		e.start = e.start.add(d.prefixes[d.level-1-digit].mul(d.directions[slot(e.k)].turn))
		e.k += d.signs[digit]
	}
	return e
}

// locate returns the nearest units to where a contact starts and ends.
// It reports false if a near tie leaves them in doubt.
func (d *doubleLocator) locate(i, j uint64, kind Kind) (at, to units, ok bool) {
	first := *d.edge(i) // a copy, as the second may take its place
	second := d.edge(j)
	apart := doublePoint{second.start.x.add(first.start.x.neg()), second.start.y.add(first.start.y.neg())}
	own, relative := &d.directions[slot(first.k)], &d.directions[slot(second.k-first.k)]
	point := func(along double) (units, bool) {
		x, xIsClear := first.start.x.add(own.edge.x.mul(along)).round(relative.margin)
		y, yIsClear := first.start.y.add(own.edge.y.mul(along)).round(relative.margin)
		return units{x, y}, xIsClear && yIsClear
	}
	if !relative.parallel {
		side := apart.mulIm(d.directions[slot(second.k)].inverse)
		at, ok = point(side.mul(relative.cosecant).neg())
		return at, at, ok
	}

	// The second edge covers [low, low + 1] on the line of the first.
	low := apart.mulRe(own.inverse)
	if relative.turn.x.hi < 0 {
		low = low.add(double{hi: -1})
	}
	ends := [2]double{low, {hi: 1}}
	if low.hi < 0 {
		ends = [2]double{{}, low.add(double{hi: 1})}
	}
	// The word of an odd edge runs against the curve.
	at, ok = point(ends[i&1])
	if !ok || kind != Overlap {
		return at, at, ok
	}
	to, ok = point(ends[1-i&1])
	return at, to, ok
}
