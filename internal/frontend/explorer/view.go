package explorer

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/big"
	"time"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A picture is what the page draws. Places are in pixels from the middle of the
// screen, with y upward.
type picture struct {
	Angle   string  `json:"angle"`
	Degrees float64 `json:"degrees"` // for placing the slider
	Level   int     `json:"level"`
	View    pinned  `json:"view"`
	// Room is how many times the view may be doubled and halved in size.
	Room  [2]float64 `json:"room"`
	Scale float64    `json:"scale"` // log10 of the magnification
	Edge  float64    `json:"edge"`  // the length of a drawn edge
	Lines []line     `json:"lines"`
	Marks []mark     `json:"marks"`
	Pair  *shownPair `json:"pair,omitempty"`
	Notes []string   `json:"notes"`

	Previous []line   `json:"previous,omitempty"` // the level before
	Vertices []vertex `json:"vertices,omitempty"`
	Chain    []link   `json:"chain,omitempty"`
	Discs    []disc   `json:"discs,omitempty"`
	// Problems says, by parameter, why an addition is left out.
	Problems map[string]string `json:"problems,omitempty"`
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
	// Continues means that it starts where the line before ends, on the same stretch of the strip.
	Continues bool `json:"continues,omitempty"`
}

type mark struct {
	Edges [2]string    `json:"edges"`
	Kind  contact.Kind `json:"kind"`
	Place [4]float64   `json:"place"`
}

func exportMark(m scene.Mark) mark {
	return mark{report.EdgeNames(m.Contact.I, m.Contact.J), m.Contact.Kind, exportSegment(m.Segment)}
}

func exportSegment(s plane.Segment) [4]float64 {
	return [4]float64{real(s.From), imag(s.From), real(s.To), imag(s.To)}
}

func answerView(ctx context.Context, q *query) (any, error) {
	d, screen, draft := q.drawing(), q.screen(), q.flag("draft")
	if q.err != nil {
		return nil, q.err
	}
	p, _, err := d.picture(ctx, screen, draft)
	if err != nil {
		return nil, err
	}
	maps.Copy(p.Problems, q.problems)
	return p, nil
}

// picture returns what a screen shows of the drawing, and the scene behind it.
func (d drawing) picture(ctx context.Context, screen scene.Screen, draft bool) (*picture, *scene.Scene, error) {
	c := d.curve
	whole := c.Whole(screen)
	s, err := d.look(ctx, whole, screen)
	if err != nil {
		return nil, nil, err
	}
	p := &picture{
		Angle: c.Angle.String(), Degrees: rounded(c.Angle), Level: c.Level,
		Lines: []line{}, Marks: []mark{}, Notes: []string{}, Problems: map[string]string{},
	}
	p.addLines(s)
	if s.Curve.Level < c.Level {
		p.note("Level %d has too many edges to draw at this angle: this is level %d.", c.Level, s.Curve.Level)
		if d.i != nil {
			p.Pair, err = hiddenPair(ctx, c, d.i, d.j)
		}
	} else {
		extent := s.View.Extent()
		p.Room = [2]float64{whole.Extent() + widest - extent, extent - c.FinestExtent()}
		p.Scale = (whole.Extent() - extent) * math.Log10(2)
		err = p.annotate(ctx, s, d, draft)
	}
	if err != nil {
		return nil, nil, err
	}
	p.View, err = pin(ctx, s, d.view, p.Pair)
	return p, s, err
}

// annotate adds all but the lines of the curve.
func (p *picture) annotate(ctx context.Context, s *scene.Scene, d drawing, draft bool) (err error) {
	if err := p.addMarks(ctx, s, draft); err != nil {
		return err
	}
	if d.i != nil {
		if err := p.addPair(ctx, s, d.i, d.j); err != nil {
			return err
		}
	}
	if d.previous {
		if p.Previous, err = previousLevel(ctx, s); err != nil {
			return err
		}
	}
	if d.numbers {
		p.addVertices(s)
	}
	if p.Chain, err = d.chain(ctx, s); err != nil {
		return err
	}
	p.Discs, err = d.discs(ctx, s)
	if badinput.Is(err) {
		p.Problems["depth"] = err.Error()
		return nil
	}
	return err
}

func (p *picture) note(format string, args ...any) {
	p.Notes = append(p.Notes, fmt.Sprintf(format, args...))
}

// pin gives the view in the best frame at hand: that of the chosen pair if it is
// in sight, or else that of a nearby edge.
func pin(ctx context.Context, s *scene.Scene, asked *scene.Pinned, pair *shownPair) (pinned, error) {
	if pair != nil && pair.Places[0] != nil {
		if start := pair.Start; math.Abs(start.Zoom) < 8 && math.Hypot(start.X, start.Y) < 1 {
			return start, nil
		}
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
		p.note("Too many edges are in view to draw: lower the level or zoom out.")
		return
	}
	p.Edge, p.Lines = s.EdgeLength(), exportLines(s)
	if s.Crowded && p.Edge > coarse {
		p.note("Too many edges are in view: level %d is drawn in their place.", s.Drawn)
	}
}

func exportLines(s *scene.Scene) []line {
	lines := []line{}
	for _, l := range s.Lines() {
		steps := make([]int32, 0, 2*len(l.Points))
		var x, y int32
		for _, point := range l.Points {
			nextX, nextY := int32(math.Floor(8*real(point)+0.5)), int32(math.Floor(8*imag(point)+0.5))
			steps = append(steps, nextX-x, nextY-y)
			x, y = nextX, nextY
		}
		lines = append(lines, line{l.Along, steps, l.Continues})
	}
	return lines
}

func (p *picture) addMarks(ctx context.Context, s *scene.Scene, draft bool) error {
	// Marks mostly take milliseconds. A draft is one frame of a movement, so it waits
	// no longer than that.
	timeout := searchTime(ctx)
	if draft {
		timeout = 20*time.Millisecond + time.Duration(s.Curve.Level)*time.Millisecond/64
	}
	var marks []scene.Mark
	complete := false
	_, err := within(ctx, timeout, func(ctx context.Context) (err error) {
		most := min(limits.ViewMarks, 100*limits.ViewMarks/max(s.Curve.Level, 1))
		marks, complete, err = s.Marks(ctx, most)
		return err
	})
	if !complete {
		p.note("Contacts are not marked at this scale.")
	}
	for _, m := range scene.Distinct(marks) {
		p.Marks = append(p.Marks, exportMark(m))
	}
	return err
}
