package position

import (
	"math"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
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
	crossings  [slots]lineOfPoints            // the latest, by the k of the second edge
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
	offset double // Im(z/edge) for each z on its line
	start  doublePoint
	after  uint64 // the index plus 1, so that the zero value is no edge
	k      int32
}

func newDoubleLocator(l *Locator) *doubleLocator {
	const knownBits = 12
	d := &doubleLocator{level: l.level, known: make([]placedEdge, 1<<min(l.level, knownBits))}
	for n := range l.level {
		d.signs[n] = int32(l.frame.Folds.Letter(n).Sign())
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
	powers := l.frame.Stepper(2 * descent.FloatPrec) // so that a small Im ω^k has 100 good bits too
	for k := -l.level; k <= l.level; k++ {
		dir := &d.directions[slot(int32(k))]
		dir.turn = doublePointOf(powers.Power(k))
		dir.edge = d.prefixes[l.level].mul(dir.turn)
		dir.inverse = dir.edge.inverse()
		dir.parallel = l.frame.Root.IsReal(k)
		if !dir.parallel {
			dir.cosecant = dir.turn.y.inverse()
		}
		dir.margin = 0x1p-88*extent*(1+norm(l.lambda)+math.Abs(dir.cosecant.hi)) + 0x1p-40
	}
	return d
}

// edge returns a place that the next call may use again.
func (d *doubleLocator) edge(index uint64) *placedEdge {
	e := &d.known[index&uint64(len(d.known)-1)]
	if e.after != index+1 {
		d.place(e, index)
	}
	return e
}

func (d *doubleLocator) place(e *placedEdge, index uint64) {
	*e = placedEdge{after: index + 1}
	// Each digit 1 adds the edge of the word before it, and turns what follows.
	for word := fold.Gray64(index); word != 0; {
		digit := bits.Len64(word) - 1
		word ^= 1 << digit
		e.start = e.start.add(d.prefixes[d.level-1-digit].mul(d.directions[slot(e.k)].turn))
		e.k += d.signs[digit]
	}
	e.offset = e.start.mulIm(d.directions[slot(e.k)].inverse)
}

// A lineOfPoints is the line of one edge, as the points base + slope·t.
type lineOfPoints struct {
	base, slope doublePoint
	margin      float64
	after       uint64 // as in a placedEdge
}

func (l *lineOfPoints) at(t double) (units, bool) {
	x, xIsClear := roundSum(l.base.x, l.slope.x, t, l.margin)
	y, yIsClear := roundSum(l.base.y, l.slope.y, t, l.margin)
	return units{x, y}, xIsClear && yIsClear
}

// locate returns the nearest units to where a contact starts and ends. It reports false if
// a near tie leaves them in doubt.
func (d *doubleLocator) locate(i, j uint64, kind descent.Kind) (at, to units, ok bool) {
	second := d.edge(j)
	k, offset := second.k, second.offset
	line := &d.crossings[slot(k)]
	if line.after != i+1 {
		first := d.edge(i)
		relative := &d.directions[slot(k-first.k)]
		if relative.parallel {
			return d.locateParallel(i, j, kind)
		}
		// With E and F the edges, and c and t their offsets, the lines meet at (cF - tE)/Im(F/E).
		*line = lineOfPoints{
			base:   d.directions[slot(k)].edge.scaled(first.offset.mul(relative.cosecant)),
			slope:  d.directions[slot(first.k)].edge.scaled(relative.cosecant.neg()),
			margin: relative.margin,
			after:  i + 1,
		}
	}
	at, ok = line.at(offset)
	return at, at, ok
}

func (d *doubleLocator) locateParallel(i, j uint64, kind descent.Kind) (at, to units, ok bool) {
	first := *d.edge(i)
	second := d.edge(j)
	own, relative := &d.directions[slot(first.k)], &d.directions[slot(second.k-first.k)]
	line := lineOfPoints{base: first.start, slope: own.edge, margin: relative.margin}

	// The second edge covers [low, low + 1] on the line of the first.
	low := second.start.mulRe(own.inverse).add(first.start.mulRe(own.inverse).neg())
	if relative.turn.x.hi < 0 {
		low = low.add(double{hi: -1})
	}
	ends := [2]double{low, {hi: 1}}
	if low.hi < 0 {
		ends = [2]double{{}, low.add(double{hi: 1})}
	}
	// The word of an odd edge runs against the curve.
	at, ok = line.at(ends[i&1])
	if !ok || kind != descent.Overlap {
		return at, at, ok
	}
	to, ok = line.at(ends[1-i&1])
	return at, to, ok
}
