package contact

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"strconv"
	"strings"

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
	ends, err := p.locator.Locate(ctx, descent.EdgePair(p.level, c.I, c.J))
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
	return Point{spellUnits(s.X, p.places), spellUnits(s.Y, p.places)}
}

// spellUnits writes n·10^-places, with an exponent where that saves a long row
// of zeros.
func spellUnits(n *big.Int, places int) string {
	const mostZeros = 20
	var digits string
	if n.IsInt64() {
		digits = strconv.FormatInt(n.Int64(), 10)
	} else {
		digits = n.String()
	}
	sign := digits[:len(digits)-len(strings.TrimPrefix(digits, "-"))]
	digits = digits[len(sign):]
	switch whole := len(digits) - places; {
	case places == 0:
		return sign + digits
	case places < 0 || whole < -mostZeros:
		return sign + strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + "e" + strconv.Itoa(whole-1)
	case whole > 0:
		return sign + digits[:whole] + "." + digits[whole:]
	default:
		return sign + "0." + "00000000000000000000"[:-whole] + digits
	}
}
