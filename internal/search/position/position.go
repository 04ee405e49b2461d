// Package position finds where in the plane a contact lies, to a number of decimal places.
// docs/lists.md has the method.
//
// A position comes from the first of three stages that can prove it: float64 with a running
// bound on its error, the lines of the two edges in fixed point, and balls, which always can.
package position

import (
	"context"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A Spot is a point in units of 10^-places, each part off by less than one.
type Spot struct{ X, Y *big.Int }

// A Row is a contact with its position.
type Row struct {
	descent.Contact
	// Ends holds the shared point or, for an overlap, its two ends in their order along
	// the first edge.
	Ends []Spot
}

// Places returns the decimal places that suit a level: 12, or more where that would
// not resolve a millionth of an edge, or fewer where edges are long.
func Places(f *descent.Frame, level int) int {
	// The offset keeps clear of the whole number that 60° would give.
	size := int(math.Floor(f.EdgeDigits(level) + 0x1p-20))
	return max(12-max(size, 0), 6-size)
}

// A Locator finds where the contacts of one level lie. It is for one goroutine.
type Locator struct {
	ctx           context.Context
	frame         *descent.Frame
	level, places int
	power         *big.Int // 10^|places|

	floats
	lines   *lines                  // made once enough contacts have needed more than float64
	needed  int                     // the number of those
	leading map[[2]int]ball.Complex // see leadingAt
	words   descent.Words           // a buffer
	ends    [2]Spot                 // a buffer for the result
}

// NewLocator returns a locator that works to so many decimal places, which may be
// fewer than none. It stops when ctx is done.
func NewLocator(ctx context.Context, f *descent.Frame, level, places int) *Locator {
	l := &Locator{ctx: ctx, frame: f, level: level, places: places, power: poly.Pow10(max(places, -places))}
	l.floats = newFloats(f, level, places)
	l.leading = map[[2]int]ball.Complex{}
	l.words = f.EdgeWords(level, new(big.Int), new(big.Int))
	for n := range l.ends {
		l.ends[n] = Spot{new(big.Int), new(big.Int)}
	}
	return l
}

// Locate gives a contact its position. The next call overwrites the ends.
func (l *Locator) Locate(c descent.Contact) (Row, error) {
	row := Row{c, l.ends[:1]}
	if c.Kind == descent.Overlap {
		row.Ends = l.ends[:]
	}
	if l.inFloats(row) || l.onLines(row) {
		return row, nil
	}
	return row, l.inBalls(row)
}

// wordsOf returns the words of a contact's edges, in a buffer that the next call overwrites.
func (l *Locator) wordsOf(c descent.Contact) descent.Words {
	fold.Gray(l.words.V, c.I)
	fold.Gray(l.words.W, c.J)
	return l.words
}
