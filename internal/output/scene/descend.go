package scene

import (
	"context"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
)

const (
	// Within 2^floatBits pixels of the screen, float64 moves a point by about 10^-5 pixels at
	// most: the largest error is that of a deep level's logarithm, about 10^-12.
	floatBits = 24
	// Where the curve is sparse, about ten wide edges survive at each level.
	mostWideEdges = 1024
	mostWideFolds = 30 * limits.Level
	// An edge of so many pixels takes twice as long to draw as a short one.
	longEdge = 64
)

// Look returns what the screen shows of the curve.
func (c Curve) Look(ctx context.Context, view View, screen Screen) (*Scene, error) {
	const rounding = 1e-9 // lets a window of exactly the least width pass
	if width := view.extent - screen.logSide() + math.Log2(screen.Width); width+rounding < c.FinestExtent() {
		return nil, badinput.Errorf("the window shows less than 1/%d of an edge: widen it or raise the level",
			limits.EdgeZoom)
	}
	s := &Scene{Curve: c, View: view, Screen: screen, pixel: view.extent - screen.logSide()}
	s.stems = []*big.Int{new(big.Int)}
	last := c.Level
	if c.logQ < 0 {
		last = int(max(min(s.pixel/c.logQ, float64(last)), 0))
	}
	err := s.descendWide(ctx, last)
	if err == nil && !s.Crowded {
		err = s.descend(ctx, last)
	}
	return s, err
}

// FinestExtent returns the least width of a view, and so an extent that [Curve.Look]
// accepts on any screen. It leaves the position of a contact, a millionth of an
// edge wide, within a pixel or so.
func (c Curve) FinestExtent() float64 { return c.logEdge(c.Level) - math.Log2(limits.EdgeZoom) }

// descendWide folds in wide arithmetic until float64 can take over.
func (s *Scene) descendWide(ctx context.Context, last int) error {
	type numbered struct {
		wideEdge
		index
	}
	c := s.Curve.AtLevel(last)
	bits := c.bits(0, s.pixel)
	root := baseEdge()
	root.from = root.from.minus(s.View.centre, bits)
	edges, height, folds := []numbered{{wideEdge: root}}, c.height(bits), 0
	for ; s.Drawn < last && c.logReach(s.Drawn, last) > s.pixel+floatBits; s.Drawn++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		folds += len(edges)
		if len(edges) > mostWideEdges || folds > mostWideFolds {
			s.Crowded = true
			return nil
		}
		s.makeRoom(len(edges), func(i int) *index { return &edges[i].index })
		bits, reach := c.bits(s.Drawn, s.pixel), c.logReach(s.Drawn+1, last)
		size := plane.Scale(complex(s.Screen.Width, s.Screen.Height), math.Exp2(s.pixel-reach))
		near := plane.Around(0, size).Grow(1.001)
		var next []numbered
		for _, e := range edges {
			for bit, leg := range e.fold(c.letter(s.Drawn).OnRight(e.odd()), height, bits, bits) {
				if near.Holds(leg.from.over(reach) + leg.along.over(reach+1)) {
					next = append(next, numbered{leg, e.child(uint32(bit))})
				}
			}
		}
		edges = next
		s.digits++
	}
	for _, e := range edges {
		s.edges = append(s.edges, edge{e.from.over(s.pixel), e.along.over(c.logEdge(s.Drawn)), e.index})
	}
	return nil
}

// descend folds in float64, down to level last or until the screen is full.
func (s *Scene) descend(ctx context.Context, last int) error {
	for ; s.Drawn < last; s.Drawn++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		s.makeRoom(len(s.edges), func(i int) *index { return &s.edges[i].index })
		length := s.pixels(s.Curve.logEdge(s.Drawn + 1))
		near := s.Screen.Box().Grow(s.pixels(s.Curve.logReach(s.Drawn+1, last)) + 1)
		room, turns := s.Screen.room(length), s.Curve.turns(s.Drawn)
		next := make([]edge, 0, min(2*len(s.edges), room))
		for _, e := range s.edges {
			for _, leg := range e.fold(&turns, length) {
				if !near.Holds(leg.from + plane.Scale(leg.heading, length/2)) {
					continue
				}
				if len(next) == room {
					s.Crowded = true
					return nil
				}
				next = append(next, leg)
			}
		}
		s.edges = next
		s.digits++
	}
	return nil
}

// Fullest returns the whole curve if that can be drawn faithfully, and otherwise
// the whole of the folding's highest level that fits the screen edge by edge.
func (c Curve) Fullest(ctx context.Context, screen Screen) (*Scene, error) {
	s, err := c.Look(ctx, c.Whole(screen), screen)
	if err != nil || s.Faithful() {
		return s, err
	}
	for c.Level = min(c.Level, int(math.Log2(float64(screen.Edges)))); ; c.Level-- {
		view := c.Whole(screen)
		length := math.Exp2(c.logEdge(c.Level) - view.extent + screen.logSide())
		if c.Level == 0 || 1<<c.Level <= screen.room(length) {
			return c.Look(ctx, view, screen)
		}
	}
}

// HighestFaithful returns the highest level below that of c whose whole can be drawn
// faithfully. Above a level that cannot, none can, so bisection finds it.
func (c Curve) HighestFaithful(ctx context.Context, screen Screen) (int, error) {
	works, fails := 0, c.Level
	for fails-works > 1 {
		// The answer is mostly low, and low levels are quick to try.
		c.Level = min((works+fails)/2, 2*works+16)
		s, err := c.Look(ctx, c.Whole(screen), screen)
		if err != nil {
			return 0, err
		}
		if s.Faithful() {
			works = c.Level
		} else {
			fails = c.Level
		}
	}
	return works, nil
}

// room returns how many edges of the given length the screen takes.
func (s Screen) room(length float64) int {
	return int(float64(s.Edges) / (1 + min(length, s.Width)/longEdge))
}
