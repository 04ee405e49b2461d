package figure

import (
	"context"
	"image/color"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// drawCloseUp draws the pair in bold among its faded surroundings.
func (p panel) drawCloseUp(ctx context.Context, pair contact.Contact, magnification inset, opts Options) error {
	var edges [2]plane.Segment
	for n, k := range [2]*big.Int{pair.I, pair.J} {
		edge, err := p.scene.Edge(ctx, k)
		if err != nil {
			return err
		}
		edges[n] = p.placeSegment(edge)
	}
	alone := p.scene.Crowded
	if alone {
		p.note("The surroundings are too dense to draw.")
	} else {
		p.drawCurve(opts, 0.3)
	}
	colours := pairColours(pair, opts.Colouring)
	for n, s := range edges {
		if shown, ok := p.box.Clip(s); ok {
			// The first is wider, so that both show where they overlap.
			p.Line(pen(colours[n], max(2, p.Units(opts.LineWidth))+2.2-float64(n)), shown.Points()...)
		}
	}
	keys := p.colourKeys(opts.Colouring)
	if !alone {
		more, err := p.annotate(ctx, opts)
		if err != nil {
			return err
		}
		keys = append(keys, more...)
	}
	// The pair's own contact is marked even where the others are too many.
	own, err := p.scene.AppendMark(nil, pair)
	for _, k := range p.drawMarks(own) {
		if !slices.ContainsFunc(keys, func(other key) bool { return other.text == k.text }) {
			keys = append(keys, k)
		}
	}
	p.drawInset(magnification)
	p.labelEdges(edges, pair)
	if opts.Labels && !alone {
		p.numberVertices()
	}
	p.caption(curveTitle(p.scene.Curve)+": the two edges "+report.Verb(pair.Kind), keys...)
	return err
}

// pairColours gives each edge a deeper shade of its place on the strip, unless
// the two would look alike.
func pairColours(pair contact.Contact, colouring Colouring) (colours [2]color.RGBA) {
	for n, k := range [2]*big.Int{pair.I, pair.J} {
		along := new(big.Float).SetInt(k)
		fraction, _ := along.SetMantExp(along.Add(along.SetPrec(53), big.NewFloat(0.5)), -pair.Level).Float64()
		colours[n] = canvas.Blend(colouring.at(fraction), black, 0.14)
	}
	if top := max(pair.Level-1, 0); pair.I.Bit(top) == pair.J.Bit(top) {
		colours[1] = black
	}
	return colours
}
