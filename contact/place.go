package contact

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/listing"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// place gives one contact of a level its position.
func place(ctx context.Context, frame *descent.Frame, level int, c descent.Contact) (Contact, error) {
	places := position.Places(frame, level)
	ends, err := position.NewLocator(frame, level, places).Locate(ctx, c.I, c.J)
	if err != nil {
		return Contact{}, err
	}
	return fromWideRow(listing.WideRow{Contact: c, At: ends[0], To: ends[1]}, level, places), nil
}

func fromWideRow(row listing.WideRow, level, places int) Contact {
	c := Contact{Level: level, I: row.I, J: row.J, Kind: Kind(row.Kind), At: newPoint(row.At, places)}
	if c.Kind == Overlap {
		c.To = newPoint(row.To, places)
	}
	return c
}

func newPoint(s position.Spot, places int) Point {
	var room [64]byte
	x := listing.AppendUnits(room[:0], s.X, places)
	both := string(listing.AppendUnits(x, s.Y, places))
	return Point{both[:len(x)], both[len(x):]}
}
