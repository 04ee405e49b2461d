package figure

import (
	"context"
	"image/color"
	"math/big"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// drawCloseUp draws the pair in bold among its faded surroundings.
func (p panel) drawCloseUp(ctx context.Context, pair contact.Contact, magnification inset, opts Options) {
	edges := [2]plane.Segment{p.edge(ctx, pair.I), p.edge(ctx, pair.J)}
	if p.err != nil {
		return
	}
	p.caption(curveTitle(p.scene.Curve)+": the two edges "+report.Verb(pair.Kind), p.colourKeys(opts.Colouring)...)
	alone := p.scene.Crowded
	if alone {
		p.note("The surroundings are too dense to draw.")
	} else {
		p.drawCurve(opts, 0.3)
	}
	for n, colour := range pairColours(pair, opts.Colouring) {
		if shown, ok := p.box.Clip(edges[n]); ok {
			// The first is wider, so that both show where they overlap.
			p.Line(pen(colour, max(2, p.Units(opts.LineWidth))+2.2-float64(n)), shown.Points()...)
		}
	}
	if !alone {
		p.annotate(ctx, opts)
	}
	p.drawMarks(p.scene.MarksOf(pair)) // even where the others are too many
	p.drawInset(magnification)
	names, labels := p.edgeNames(pair), p.labeller(edges[:]...)
	if opts.Labels && !alone {
		labels.numberVertices()
	}
	for n, s := range edges {
		if shown, ok := p.box.Clip(s); ok {
			labels.callOut(shown, edges[1-n], "edge "+names[n])
		}
	}
}

// edgeNames returns the two indices. If they are too long for a label it returns i and j,
// and writes as many of their digits as fit into the upper left corner.
func (p panel) edgeNames(pair contact.Contact) [2]string {
	const longestLabel = 14
	digits := report.EdgeNames(pair.I, pair.J)
	if len(digits[1]) <= longestLabel && body.Width("edge "+digits[1]) <= p.box.Width()/2 {
		return digits
	}
	corner := p.box.At(0, 1) + complex(8, -8)
	if !p.Fits(legend, plane.Bounds(corner, p.box.Max-complex(8, 30)), p.box) {
		corner -= 24i // the magnification is in the way
	}
	most := int((p.box.Width() - 16 - legend.Width("$j$ = …")) / legend.Width("0"))
	texts := [2]string{"$i$ = " + abridge(digits[0], most), "$j$ = " + abridge(digits[1], most)}
	p.clear(plane.Bounds(corner, corner+complex(legend.Width(texts[1]), -24)))
	p.Text(legend, corner-8i, 0, texts[0])
	p.Text(legend, corner-23i, 0, texts[1])
	return [2]string{"$i$", "$j$"}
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
