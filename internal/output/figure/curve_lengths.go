package figure

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A ruler tells how large a drawn curve is on paper. Edges may be far shorter than a
// float64 can hold, so its lengths are logarithms to base 2.
type ruler struct {
	panel
	opts Options
	unit canvas.Unit
	gap  gap // that of the level last asked about
}

// tellLengths gives the length of an edge and the clearance, if the figure has a true size,
// and says what to do if the line is too wide. A lower level is no help to a close-up.
func (p panel) tellLengths(ctx context.Context, opts Options, isCloseUp bool) error {
	unit, isReal := opts.realUnit()
	if !isReal {
		return nil
	}
	r := ruler{panel: p, opts: opts, unit: unit}
	if err := r.measureGap(ctx, p.scene.Curve); err != nil {
		return err
	}
	edge := p.logEdge(p.scene.Curve)
	p.tell("An edge is %s long, and %s.", r.spell(edge, math.Round), r.describeGap(edge))
	width := p.lineWidth(opts, p.lines())
	if r.gap.unknown != "" || math.Log2(width) < edge+r.gap.log || isCloseUp && r.gap.isClosed() {
		return nil
	}

	lineUnit := cmp.Or(opts.LineWidth.Unit, unit)
	var mends []string
	// The advice must be a width that can be asked for, also when it is rounded down.
	widest := min(r.widestLine(p), p.Units(canvas.Millimetres.Of(limits.RealLineWidth)))
	if !r.gap.isBound && 0.99*widest >= p.Units(canvas.Millimetres.Of(limits.LeastRealLineWidth)) {
		mends = append(mends, "the widest line that stays apart is "+spell(p.Measure(widest, lineUnit), math.Floor))
	}
	if !isCloseUp {
		mend, err := r.levelApart(ctx)
		if err != nil {
			return err
		}
		mends = append(mends, mend)
	}
	if len(mends) == 0 {
		mends = append(mends, "no line is thin enough at this size")
	}
	p.tell("The line of %s is wider than the clearance: %s.",
		spell(p.Measure(width, lineUnit), math.Round), strings.Join(mends, ", and "))
	return nil
}

// measureGap finds the gap of a curve. Calls go down in level, and a gap often holds for many.
func (r *ruler) measureGap(ctx context.Context, c scene.Curve) (err error) {
	if 0 < r.gap.firstLevel && r.gap.firstLevel <= c.Level {
		return nil
	}
	if r.opts.Rounded {
		r.gap, err = roundedGap(ctx, c)
	} else {
		r.gap, err = clearance(ctx, c)
	}
	return err
}

func (r *ruler) describeGap(edge float64) string {
	length := func() string { return r.spell(edge+r.gap.log, math.Round) }
	switch {
	case r.gap.unknown != "":
		return "the clearance is " + r.gap.unknown
	case math.IsInf(r.gap.log, 1):
		return "there is no clearance, since all edges are neighbours"
	case r.gap.isClosed() && r.opts.Rounded:
		return "even with rounded corners the clearance is about 0"
	case r.gap.isClosed():
		return "the clearance is 0, since the curve meets itself"
	case r.gap.isBound:
		return "with rounded corners the clearance is at most " + r.spell(edge+r.gap.log, math.Ceil)
	case r.opts.Rounded:
		return "with rounded corners the clearance is about " + length()
	}
	return "the clearance is " + length()
}

// widestLine returns the greatest width, in units, that leaves the gap open in every
// format. It is negative if there is none.
func (r *ruler) widestLine(p panel) float64 {
	widest := math.Exp2(p.logEdge(p.scene.Curve)+r.gap.log) - canvas.GapError/p.Scale
	if r.opts.Rounded {
		widest -= 2 * canvas.BendError
	}
	return widest
}

// levelApart names the highest level at which the same options leave every gap open.
// The scale and the legend vary with the level, so each level that may do is really drawn.
func (r *ruler) levelApart(ctx context.Context) (string, error) {
	thinnest := math.Log2(cmp.Or(r.Units(r.opts.LineWidth), 1/r.Scale))
	c, which := r.scene.Curve, "the highest level that stays apart is "
	for c.Level--; c.Level > 1; c.Level-- {
		// Most levels are ruled out without drawing, by a bound on their edges: the ends of a whole
		// curve, which are 1 apart, lie on the page, and a window can at most fill the page.
		longest := c.LogEdge() + math.Log2(r.Width)
		if r.opts.Window != nil {
			longest = r.logEdge(c) + math.Log2(r.Height/r.box.Height())
		}
		if longest < thinnest {
			continue
		}
		if err := r.measureGap(ctx, c); err != nil {
			return "", err
		}
		if r.gap.unknown == "" && longest+r.gap.log < thinnest {
			continue
		}
		if r.gap.unknown != "" || r.gap.isBound {
			which = "the highest level that is known to stay apart is "
			continue
		}
		p, err := drawLevel(ctx, c, r.opts)
		if badinput.Is(err) {
			continue // the window is too narrow for this level
		} else if err != nil {
			return "", err
		}
		if p.scene.Drawn == c.Level && p.lineWidth(r.opts, p.lines()) <= r.widestLine(p) {
			break
		}
	}
	return fmt.Sprint(which, c.Level), nil
}

// logEdge returns log2 of the units that an edge of c would have in the panel.
func (p panel) logEdge(c scene.Curve) float64 { return c.LogEdge() - p.logUnit()/math.Log10(2) }

// spell writes a length of 2^log units.
func (r *ruler) spell(log float64, round func(float64) float64) string {
	power := log*math.Log10(2) + math.Log10(r.Measure(1, r.unit).Value)
	if power > -4 {
		return spell(r.unit.Of(math.Pow(10, power)), round)
	}
	exponent := math.Floor(power)
	return fmt.Sprintf("%.2fe%.0f %s", round(100*math.Pow(10, power-exponent))/100, exponent, r.unit)
}
