package contact

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
	"github.com/dragoncross/dragoncross/internal/search/rowtext"
)

// place gives one contact of a level its position.
func place(ctx context.Context, frame *descent.Frame, level int, c descent.Contact) (Contact, error) {
	places := position.Places(frame, level)
	row, err := position.NewLocator(ctx, frame, level, places).Locate(c)
	if err != nil {
		return Contact{}, err
	}
	placed := Contact{Level: level, I: c.I, J: c.J, Kind: Kind(c.Kind), At: newPoint(row.Ends[0], places)}
	if placed.Kind == Overlap {
		placed.To = newPoint(row.Ends[1], places)
	}
	return placed, nil
}

func newPoint(s position.Spot, places int) Point {
	var room [64]byte
	x := rowtext.AppendUnits(room[:0], s.X, places)
	both := string(rowtext.AppendUnits(x, s.Y, places))
	return Point{both[:len(x)], both[len(x):]}
}
