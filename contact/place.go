package contact

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/dragoncross/dragoncross/internal/descent"
)

// A placer gives the contacts of one level their positions.
type placer struct {
	level, places int
	locator       *descent.Locator
}

// placesFor returns the places that were asked for. With 0 it takes 12, or more
// where that would not resolve a millionth of an edge, or fewer where edges are long.
func placesFor(frame *descent.Frame, level, asked int) int {
	if asked != 0 {
		return asked
	}
	// The offset keeps clear of the whole number that 60° would give.
	size := int(math.Floor(frame.EdgeDigits(level) + 0x1p-20))
	return max(12-max(size, 0), 6-size)
}

func newPlacer(frame *descent.Frame, level, asked int) *placer {
	places := placesFor(frame, level, asked)
	return &placer{level, places, frame.Locator(level, places)}
}

// placeAll shares out contacts among placers, each on a goroutine of its own.
func placeAll(ctx context.Context, placers []*placer, contacts []descent.Contact, placed []Contact) error {
	share := func(n int) (err error) {
		for k := n * len(contacts) / len(placers); k < (n+1)*len(contacts)/len(placers) && err == nil; k++ {
			placed[k], err = placers[n].place(ctx, contacts[k])
		}
		return err
	}
	var others errgroup.Group
	for n := 1; n < len(placers); n++ {
		others.Go(func() error { return share(n) })
	}
	return cmp.Or(share(0), others.Wait())
}

func (p *placer) place(ctx context.Context, c descent.Contact) (Contact, error) {
	ends, err := p.locator.Locate(ctx, c.I, c.J)
	if err != nil {
		return Contact{}, err
	}
	if c.I.Bit(0) == 1 { // the word of an odd edge runs against the curve
		ends[0], ends[1] = ends[1], ends[0]
	}
	placed := Contact{Level: p.level, I: c.I, J: c.J, Kind: Kind(c.Kind), At: p.point(ends[0])}
	if placed.Kind == Overlap {
		placed.To = p.point(ends[1])
	}
	return placed, nil
}

func (p *placer) point(s descent.Spot) Point {
	var room [64]byte
	x := appendUnits(room[:0], s.X, p.places)
	both := string(appendUnits(x, s.Y, p.places))
	return Point{both[:len(x)], both[len(x):]}
}

// appendUnits writes n·10^-places, with an exponent where that saves a long row
// of zeros.
func appendUnits(text []byte, n *big.Int, places int) []byte {
	const mostZeros = 20
	var room [20]byte
	var digits []byte
	if n.IsInt64() {
		digits = strconv.AppendInt(room[:0], n.Int64(), 10)
	} else {
		digits = n.Append(nil, 10)
	}
	if n.Sign() < 0 {
		text, digits = append(text, '-'), digits[1:]
	}
	pointAfter := func(whole int) []byte {
		if text = append(text, digits[:whole]...); whole == len(digits) {
			return text
		}
		return append(append(text, '.'), digits[whole:]...)
	}
	switch whole := len(digits) - places; {
	case places < 0 || whole < -mostZeros:
		return strconv.AppendInt(append(pointAfter(1), 'e'), int64(whole-1), 10)
	case whole > 0:
		return pointAfter(whole)
	default:
		return append(append(text, "0.00000000000000000000"[:2-whole]...), digits...)
	}
}
