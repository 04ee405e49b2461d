package position

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Found is a contact in machine words, with the k of its map and the share of its edges.
type Found struct {
	I, J  uint64
	Share Share
	K     int8
	Kind  descent.Kind
}

// Rows are some contacts with their positions, in columns of machine words.
type Rows struct {
	I, J  []int64
	Kinds []descent.Kind
	X, Y  []int64  // in units: the first end of each row, and then the second ends of overlaps
	Ends  []uint16 // where in X and Y the last end of each row is
}

// The most rows that [Rows] hold, and the most places of their positions.
const (
	MostRows   = 256
	MostPlaces = 28
)

// A Sink takes rows in order. It must copy what it keeps of them.
type Sink interface {
	Add(Row)
	AddAll(*Rows)
}

// A Batch is a [Locator] for many contacts at a time, whose shares are known. It gives the
// same positions.
type Batch struct {
	*Locator
	radii []float64 // by level: |z| on the curve is at most this

	// What holds for the present length of the first index.
	digits      int
	fitsWords   bool        // the positions fit in Rows
	trustedUpTo [256]uint64 // by k as a byte: float64 is enough for edges i and j if i xor j is below this

	points  points
	i, j    [MostRows]int64
	kinds   [MostRows]descent.Kind
	last    [MostRows]uint16
	rows    Rows
	indices [2]big.Int // a buffer
}

// NewBatch returns a batch for the contacts of a tree, whose level is below 64. The locator's
// level may be higher.
func NewBatch(l *Locator, tree *descent.Tree) *Batch {
	b := &Batch{Locator: l, radii: []float64{1}, digits: -1}
	q := math.Pow(10, tree.EdgeDigits(1)) // every use of the radii allows for its error
	for level := range tree.Level {
		b.radii = append(b.radii, min(1+q*b.radii[level], tree.Radius(level+1)))
	}
	return b
}

// LocateAll hands over the rows of at most MostRows contacts, which must be in order.
func (b *Batch) LocateAll(found []Found, sink Sink) error {
	for len(found) > 0 {
		digits, end := bits.Len64(found[0].I), len(found)
		for bits.Len64(found[end-1].I) != digits {
			end--
		}
		if digits != b.digits {
			b.prepare(digits)
		}
		locate := b.oneByOne
		if b.fitsWords {
			locate = b.inColumns
		}
		if err := locate(found[:end], sink); err != nil {
			return err
		}
		found = found[end:]
	}
	return nil
}

// prepare turns to first indices of so many digits. It evaluates the error bound of the first
// stage with the greatest value that each term can have. It takes 1.5 for the √2 of a norm and
// 0.48 for 0.49, which covers its own rounding and the errors of the points.
func (b *Batch) prepare(digits int) {
	b.digits, b.trustedUpTo = digits, [256]uint64{}
	b.fitsWords = b.places <= MostPlaces && norm(b.scale(digits))*b.radii[digits] < 0x1p62
	r := b.routeOf(digits)
	if r == nil {
		return
	}
	// A point has the error gain·(that of its share) + added.
	gain, added := 1.0, 0.0
	for _, radius := range b.radii[:digits] {
		gain, added = r.q*gain, r.q*(added+1.5*radius)+(1+r.q*1.5*radius)/4
	}
	const mostShareError = 0x1p44 // 2^-7 of an edge, which keeps the points near the curve
	allowed := min((0.48*0x1p51/r.size-added-1.5*1.5*b.radii[digits])/gain, mostShareError)

	// Pieces that meet have |b| at most twice their radius. The step that has n more after it
	// multiplies a sum of at most q·|b|, and its error grows n more times.
	err, gain := 0.0, 1.0
	for n, radius := range b.radii[:len(b.radii)-1] {
		err += gain * stepError(b.frame.Growth, 0, 1.5*r.q*2*radius)
		gain *= b.frame.Growth
		for k := -n - 1; k <= n+1; k++ {
			if b.shareError(k, err, 1.5*2, 1.5) < allowed {
				b.trustedUpTo[uint8(k)] = 2 << n
			}
		}
	}
}

func (b *Batch) trusts(f *Found) bool { return f.I^f.J < b.trustedUpTo[uint8(f.K)] }

func (b *Batch) contact(f *Found) descent.Contact {
	return descent.Contact{I: b.indices[0].SetUint64(f.I), J: b.indices[1].SetUint64(f.J), Kind: f.Kind}
}

func (b *Batch) oneByOne(found []Found, sink Sink) error {
	for n := range found {
		row, err := b.Locate(b.contact(&found[n]))
		if err != nil {
			return err
		}
		sink.Add(row)
	}
	return nil
}

// inColumns takes all points through the first stage at once, and mends those that it cannot trust.
func (b *Batch) inColumns(found []Found, sink Sink) error {
	p, rows, allTrusted := &b.points, len(found), true
	for n := range found[:min(rows, MostRows)] {
		f := &found[n]
		b.i[n], b.j[n], b.kinds[n], b.last[n] = int64(f.I), int64(f.J), f.Kind, uint16(n)
		p.words[n], p.along[n] = fold.Gray64(f.I), f.Share[0]
		if !b.trusts(f) {
			allTrusted = false
		}
	}
	count := rows
	for n, kind := range b.kinds[:rows] {
		if kind == descent.Overlap {
			p.words[count], p.along[count], b.last[n] = p.words[n], found[n].Share[1], uint16(count)
			count++
		}
	}
	if r := b.routeOf(b.digits); r != nil {
		carryAll(p, count, r)
	}
	if !allTrusted {
		if err := b.mend(found); err != nil {
			return err
		}
	}
	b.rows = Rows{b.i[:rows], b.j[:rows], b.kinds[:rows], p.x[:count], p.y[:count], b.last[:rows]}
	sink.AddAll(&b.rows)
	return nil
}

// mend gives the contacts that are not trusted the positions that Locate would.
func (b *Batch) mend(found []Found) error {
	for n := range found {
		f, points := &found[n], [2]int{n, int(b.last[n])}
		if b.trusts(f) || b.settle(f, 0, n) && (f.Kind != descent.Overlap || b.settle(f, 1, points[1])) {
			continue
		}
		row, err := b.Locate(b.contact(f))
		if err != nil {
			return err
		}
		for end, spot := range row.Ends {
			b.points.x[points[end]], b.points.y[points[end]] = spot.X.Int64(), spot.Y.Int64()
		}
	}
	return nil
}

// settle tries the second stage for one end of a contact. If the first stage gave the same
// point, there is no need to find out whether it could prove that.
func (b *Batch) settle(f *Found, end, point int) bool {
	if b.lines == nil {
		return false
	}
	x, y, ok := b.lines.meetInWords(f, end)
	if !b.floatsServe {
		b.points.x[point], b.points.y[point] = x, y
	}
	return ok && x == b.points.x[point] && y == b.points.y[point]
}
