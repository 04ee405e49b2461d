package figure

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// construction draws Figure 5.
func construction(ctx context.Context, f *Figure) {
	c := scene.New(angle.MustParse("110"), 4)
	view := c.Whole(f.screen(f.inner()))
	view = view.WithExtent(view.Extent() + math.Log2(1+18/f.inner().Height())) // room for the labels
	fine := f.look(ctx, f.inner(), c, view)
	var legs []complex128
	for k, s := range fine.scene.Edges() {
		s = fine.placeSegment(s)
		if k.Bit(0) == 0 {
			legs = s.Points()
		} else {
			f.Fill(tint(blue, 0.9), append(legs, s.To))
		}
	}
	f.look(ctx, f.inner(), c.AtLevel(3), view).drawDashed()
	for _, line := range fine.lines() {
		f.Line(pen(blue, 2.2), line.Points...)
	}
	f.caption(curveTitle(c), f.dashKey("$Q$_{3}", guide), f.lineKey("$Q$_{4}", blue))
	if fine.edgeLength() > 64 {
		fine.labeller().labelVertices(heading, func(k *big.Int) string { return fmt.Sprintf("$P$_{4,%d}", k) })
	} else {
		fine.labeller().labelVertices(legend, (*big.Int).String)
		f.explain(key{text: "$k$ marks $P_{4,k}$"})
	}
}

// vectorSum draws Figure 8.
func vectorSum(ctx context.Context, f *Figure) {
	const coarseLevel, fineLevel, chosen = 4, 7, 4
	const parts = 1 << (fineLevel - coarseLevel)
	c := scene.New(angle.MustParse("100"), fineLevel)
	f.caption("One edge of $Q$_{4} is the sum of eight of $Q$_{7}",
		f.dashKey("$Q$_{4}", guide), f.lineKey("$Q$_{7}", blue), f.lineKey("the sum", ochre))
	view, err := c.Around(ctx, big.NewInt(chosen*parts), big.NewInt(chosen*parts+parts-1))
	if !f.ok(err) {
		return
	}
	// The sum leaves room for a label beyond each end.
	const labelRoom = 84
	box := f.inner()
	share := (box.Width() - 2*labelRoom) / min(box.Width(), box.Height())
	view = view.WithExtent(max(view.Extent()-0.45, c.AtLevel(coarseLevel).LogEdge()-math.Log2(share)))
	fine, coarse := f.look(ctx, box, c, view), f.look(ctx, box, c.AtLevel(coarseLevel), view)
	coarse.drawDashed()
	for _, line := range fine.lines() {
		f.Line(pen(tint(blue, 0.6), 1.3), line.Points...)
	}
	for k, s := range fine.scene.Edges() {
		if k.Int64()/parts == chosen {
			f.Arrow(pen(blue, 2.2), fine.placeSegment(s).Points()...)
		}
	}
	sum := coarse.edge(ctx, big.NewInt(chosen))
	along := plane.Unit(sum.To - sum.From)
	f.Arrow(pen(ochre, 2.8), sum.From, sum.To-3*along)
	for n, at := range sum.Points() {
		k := chosen + n
		f.Dot(black, at, 3)
		away := [2]complex128{-10, 10}[n] * along
		f.Label(haloed(heading), at+20i, away, fmt.Sprintf("$P$_{4,%d}", k))
		f.Label(haloed(heading), at, away, fmt.Sprintf("= $P$_{7,%d}", k*parts))
	}
	f.Line(hairline, fine.box.Outline()...)
}
