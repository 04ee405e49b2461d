package contact

import (
	"context"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/descent"
)

// A placer gives the contacts of one level their positions.
type placer struct {
	level, places int
	locator       *descent.Locator
}

// newPlacer works to so many places. With 0 it takes 12, or more where that
// would not resolve a millionth of an edge, or fewer where edges are long.
func newPlacer(frame *descent.Frame, level, places int) *placer {
	// The offset keeps clear of the whole numbers that 60° and 90° would give.
	size := int(math.Floor(frame.EdgeDigits(level) + 0x1p-20))
	if places == 0 {
		places = max(12-max(size, 0), 6-size)
	}
	return &placer{level, places, frame.Locator(level, places)}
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
