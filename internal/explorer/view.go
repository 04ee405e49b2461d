package explorer

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"time"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/plane"
	"github.com/dragoncross/dragoncross/internal/scene"
)

// A picture is what the page draws. Places are in pixels from the middle of the
// screen, with y upward.
type picture struct {
	Angle   string  `json:"angle"`
	Degrees float64 `json:"degrees"` // for placing the slider
	View    pinned  `json:"view"`
	// Room is how many times the view may be doubled and halved in size.
	Room  [2]float64 `json:"room"`
	Scale float64    `json:"scale"` // log10 of the magnification
	Edge  float64    `json:"edge"`  // the length of a drawn edge
	Lines []line     `json:"lines"`
	Marks []mark     `json:"marks"`
	Pair  *shownPair `json:"pair,omitempty"`
	Notes []string   `json:"notes"`
}

type pinned struct {
	Level int     `json:"level"`
	Edge  string  `json:"edge"`
	X     float64 `json:"x"`
	Y     float64 `json:"y"`
	Zoom  float64 `json:"zoom"`
}

func exportPinned(p scene.Pinned) pinned {
	return pinned{p.Level, p.Edge.String(), real(p.Offset), imag(p.Offset), p.Zoom}
}

type line struct {
	Along float64 `json:"along"`
	Steps []int32 `json:"steps"` // x and y from point to point, from the origin, in eighths
}

type mark struct {
	Edges [2]string    `json:"edges"`
	Kind  contact.Kind `json:"kind"`
	Place [4]float64   `json:"place"`
}

func exportMark(m scene.Mark) mark {
	return mark{edgeNames(m.Contact.I, m.Contact.J), m.Contact.Kind, exportSegment(m.Segment)}
}

func exportSegment(s plane.Segment) [4]float64 {
	return [4]float64{real(s.From), imag(s.From), real(s.To), imag(s.To)}
}

// widest is how many times larger than the whole curve a view may be, in log2.
const widest = 2

func answerView(ctx context.Context, q *query) (any, error) {
	a, level := q.angle(), q.level()
	screen := scene.Screen{
		Width:  float64(q.whole("width", 1, guard.ViewPixels)),
		Height: float64(q.whole("height", 1, guard.ViewPixels)),
		Edges:  guard.ViewEdges,
	}
	i, j := q.pair(level)
	asked := q.view()
	if q.err != nil {
		return nil, q.err
	}
	c := scene.New(a, level)
	whole := c.Whole(screen)
	s, err := look(ctx, c, asked, whole, screen)
	if err != nil {
		return nil, err
	}
	p := picture{Angle: a.String(), Degrees: rounded(a), Lines: []line{}, Marks: []mark{}, Notes: []string{}}
	p.addLines(s)
	if s.Curve.Level < level {
		p.Notes = append(p.Notes, fmt.Sprintf("Level %d has too many edges to draw at this angle: this is level %d.", level, s.Curve.Level))
		if i != nil {
			p.Pair, err = hiddenPair(ctx, c, i, j)
		}
	} else {
		span := s.View.Span()
		p.Room, p.Scale = [2]float64{whole.Span() + widest - span, span - c.FinestSpan()}, (whole.Span()-span)*math.Log10(2)
		if err = p.addMarks(ctx, s); err == nil && i != nil {
			err = p.addPair(ctx, s, i, j)
		}
	}
	if err == nil {
		p.View, err = pin(ctx, s, asked, p.Pair)
	}
	return p, err
}

// look returns the scene of a view, brought within the sizes that make sense.
func look(ctx context.Context, c scene.Curve, asked *scene.Pinned, whole scene.View, screen scene.Screen) (*scene.Scene, error) {
	if asked == nil {
		return c.Fullest(ctx, screen)
	}
	view, err := c.Unpin(ctx, *asked)
	if err != nil {
		return nil, err
	}
	return c.Look(ctx, view.WithSpan(max(min(view.Span(), whole.Span()+widest), c.FinestSpan())), screen)
}

// pin gives the view in the best frame at hand: that of the chosen pair if it is
// in sight, or else that of a nearby edge.
func pin(ctx context.Context, s *scene.Scene, asked *scene.Pinned, pair *shownPair) (pinned, error) {
	if pair != nil && pair.Places[0] != nil && math.Abs(pair.Start.Zoom) < 8 && cmplx.Abs(complex(pair.Start.X, pair.Start.Y)) < 1 {
		return pair.Start, nil
	}
	near, ok, err := s.Pin(ctx)
	if err == nil && !ok {
		if asked == nil {
			asked = &scene.Pinned{Edge: new(big.Int)}
		}
		near, err = s.Curve.AtLevel(asked.Level).Pin(ctx, s.View, asked.Edge)
	}
	return exportPinned(near), err
}

func (p *picture) addLines(s *scene.Scene) {
	const coarse = 4 // pixels in an edge, from which a lower level would mislead
	if !s.Faithful() {
		p.Notes = append(p.Notes, "Too many edges are in view to draw: lower the level or zoom out.")
		return
	}
	if p.Edge = s.EdgeLength(); s.Crowded && p.Edge > coarse {
		p.Notes = append(p.Notes, fmt.Sprintf("Too many edges are in view: level %d is drawn in their place.", s.Drawn))
	}
	for _, l := range s.Lines() {
		steps := make([]int32, 0, 2*len(l.Points))
		var x, y int32
		for _, point := range l.Points {
			nextX, nextY := int32(math.Round(8*real(point))), int32(math.Round(8*imag(point)))
			steps = append(steps, nextX-x, nextY-y)
			x, y = nextX, nextY
		}
		p.Lines = append(p.Lines, line{l.Along, steps})
	}
}

func (p *picture) addMarks(ctx context.Context, s *scene.Scene) error {
	// The picture should not wait long for its marks, but deep ones take longer.
	patience := 250*time.Millisecond + time.Duration(s.Curve.Level)*time.Millisecond/4
	var marks []scene.Mark
	complete := false
	_, err := within(ctx, patience, func(ctx context.Context) (err error) {
		marks, complete, err = s.Marks(ctx, min(guard.ViewMarks, 100*guard.ViewMarks/max(s.Curve.Level, 1)))
		return err
	})
	if !complete {
		p.Notes = append(p.Notes, "Contacts are not marked at this scale.")
	}
	for _, m := range scene.Distinct(marks) {
		p.Marks = append(p.Marks, exportMark(m))
	}
	return err
}

func edgeNames(i, j *big.Int) [2]string { return [2]string{i.String(), j.String()} }
