package contact

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A Gap is the place where a curve comes closest to itself. Its width is the
// clearance: the least distance between two edges that are not neighbours, in edge
// lengths. That is at most 1, and never grows with the level.
//
// Only the Result is set if the verdict is Undecided, and at the levels 0 and 1,
// where all edges are neighbours.
type Gap struct {
	// The verdict is Intersects if the clearance is 0, and Simple if it is more.
	Result

	Width string // a decimal, rounded to the nearest
	Exact bool   // whether nothing was rounded off

	// The edges I < J are that far apart at FirstLevel and at every later level. They
	// are the smallest such pair of the lowest level that has one.
	I, J       *big.Int
	FirstLevel int

	// Level is the one asked about or, if all were, FirstLevel. Unless the clearance is
	// 0, Nearest holds a point of edge I and one of edge J of that level which are
	// nearest to each other. Along says at what fractions of the two edges they lie,
	// from their starts, and holds at every level.
	Level   int
	Nearest [2]Point
	Along   [2]float64
}

// Float64 returns the width, or NaN if there is none.
func (g Gap) Float64() float64 { return toFloat(g.Width) }

// Clearance finds the least clearance of all levels, to so many places, up to 1,000.
// With 0 it gives 12, or more where those would show less than 6 digits that count.
// The verdict is Undecided for the reasons given at [Check].
func Clearance(ctx context.Context, a angle.Angle, digits int) (Gap, error) {
	return Strip{}.Clearance(ctx, a, digits)
}

// Clearance is [Clearance] for another folding.
func (s Strip) Clearance(ctx context.Context, a angle.Angle, digits int) (Gap, error) {
	return s.clearance(ctx, a, allLevels, digits)
}

// ClearanceLevel is [Clearance] for one level.
func ClearanceLevel(ctx context.Context, a angle.Angle, level, digits int) (Gap, error) {
	return Strip{}.ClearanceLevel(ctx, a, level, digits)
}

// ClearanceLevel is [ClearanceLevel] for another folding.
func (s Strip) ClearanceLevel(ctx context.Context, a angle.Angle, level, digits int) (Gap, error) {
	if err := limits.CheckLevel(level); err != nil {
		return Gap{}, err
	}
	return s.clearance(ctx, a, oneLevel(level), digits)
}

func (s Strip) clearance(ctx context.Context, a angle.Angle, asked levelRange, digits int) (Gap, error) {
	if err := limits.Check("digits", digits, 0, limits.ClearanceDigits); err != nil {
		return Gap{}, err
	}
	frame, err := s.frame(a)
	if err != nil {
		return Gap{}, err
	}
	result, err := check(ctx, frame, asked)
	switch w := result.Witness; {
	case w != nil:
		gap := Gap{Result: result, Width: "0", Exact: true, I: w.I, J: w.J, FirstLevel: w.Level}
		gap.Level = asked.or(w.Level)
		return gap, nil
	case result.Verdict != Simple || asked.last < 2:
		return Gap{Result: result}, err
	}

	levels := asked.tree(frame).Levels(ctx)
	way, err := levels.Closest(asked.last)
	if err != nil {
		result, err := undecided(err, levels.Level)
		return Gap{Result: result}, err
	}
	gap := Gap{Result: result, I: way.I, J: way.J, FirstLevel: way.Level, Level: asked.or(way.Level)}
	if gap.Width, gap.Exact, err = width(ctx, frame, way, digits); err != nil {
		return Gap{}, err
	}
	if err := gap.locate(ctx, frame, way); err != nil {
		return Gap{}, err
	}
	return gap, nil
}

// width rounds the length of a way to so many places, or to those that suit it. That ends,
// since the only rational lengths are 1/2 and 1, and neither is a tie at one place or more.
func width(ctx context.Context, frame *descent.Frame, way *descent.Approach, digits int) (string, bool, error) {
	const usualPlaces, leastUnits = 12, 100_000
	places := digits
	if digits == 0 {
		places = usualPlaces
	}
	for prec := frame.Precision(way.Level) + 4*uint(places); ; prec *= 2 {
		square, _, err := way.Enclose(ctx, prec)
		if err != nil {
			return "", false, err
		}
		length := square.Sqrt()
		units, ok := length.MulInt(poly.Pow10(places)).Nearest()
		for digits == 0 && ok && units.Cmp(big.NewInt(leastUnits)) < 0 {
			places++
			units, ok = length.MulInt(poly.Pow10(places)).Nearest()
		}
		if ok {
			exact, err := way.IsRational(ctx, length)
			return poly.Decimal(units, places), exact, err
		}
	}
}

// locate sets the nearest points.
func (g *Gap) locate(ctx context.Context, frame *descent.Frame, way *descent.Approach) error {
	places := position.Places(frame, g.Level)
	locator := position.NewLocator(ctx, frame, g.Level, places)
	// The error of a map and the smallness of an edge both grow by 1/q with each level.
	for prec := frame.Precision(g.Level); ; prec *= 2 {
		_, along, err := way.Enclose(ctx, prec)
		if err != nil {
			return err
		}
		sharp := true
		for n, edge := range [2]*big.Int{g.I, g.J} {
			spot, ok, err := locator.OnEdge(edge, along[n])
			if err != nil {
				return err
			}
			sharp = sharp && ok && along[n].Within(53)
			g.Nearest[n] = newPoint(spot, places)
			if edge.Bit(0) == 1 { // the word of an odd edge runs against the curve
				along[n] = ball.Int64(1, prec).Sub(along[n])
			}
			g.Along[n] = along[n].Float()
		}
		if sharp {
			return nil
		}
	}
}
