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

// twoLevels looks at a level and at an earlier one through the same view.
func (f *Figure) twoLevels(
	ctx context.Context, c scene.Curve, earlier int, view scene.View,
) (fine, coarse panel, err error) {
	box := f.inner()
	fine, err = f.look(ctx, box, c, view)
	if err == nil {
		coarse, err = f.look(ctx, box, c.AtLevel(earlier), view)
	}
	return fine, coarse, err
}

// construction draws Figure 5.
func construction(ctx context.Context, f *Figure) error {
	c := scene.New(angle.MustParse("110"), 4)
	view := c.Whole(f.screen(f.inner()))
	roomForLabels := math.Log2(1 + 18/f.inner().Height())
	fine, coarse, err := f.twoLevels(ctx, c, 3, view.WithExtent(view.Extent()+roomForLabels))
	if err != nil {
		return err
	}
	var legs []complex128
	for k, s := range fine.scene.Edges() {
		s = fine.placeSegment(s)
		if k.Bit(0) == 0 {
			legs = s.Points()
		} else {
			f.Fill(tint(blue, 0.9), append(legs, s.To))
		}
	}
	coarse.drawDashed()
	for _, line := range fine.lines() {
		f.Line(pen(blue, 2.2), line.Points...)
	}
	keys := []key{f.dashKey("$Q$_{3}", guide), f.lineKey("$Q$_{4}", blue)}
	if fine.edgeLength() > 64 {
		fine.labelVertices(heading, func(k *big.Int) string { return fmt.Sprintf("$P$_{4,%d}", k) })
	} else {
		fine.labelVertices(legend, (*big.Int).String)
		keys = append(keys, key{text: "$k$ marks $P_{4,k}$"})
	}
	f.caption(curveTitle(c), keys...)
	return nil
}

// vectorSum draws Figure 8.
func vectorSum(ctx context.Context, f *Figure) error {
	const coarseLevel, fineLevel, chosen = 4, 7, 4
	const parts = 1 << (fineLevel - coarseLevel)
	c := scene.New(angle.MustParse("100"), fineLevel)
	title := "One edge of $Q$_{4} is the sum of eight of $Q$_{7}"
	view, err := c.Around(ctx, big.NewInt(chosen*parts), big.NewInt(chosen*parts+parts-1))
	if err != nil {
		return err
	}
	// The sum leaves room for a label beyond each end.
	const labelRoom = 84
	box := f.inner()
	share := (box.Width() - 2*labelRoom) / min(box.Width(), box.Height())
	extent := max(view.Extent()-0.45, c.AtLevel(coarseLevel).LogEdge()-math.Log2(share))
	fine, coarse, err := f.twoLevels(ctx, c, coarseLevel, view.WithExtent(extent))
	if err != nil {
		return err
	}
	coarse.drawDashed()
	for _, line := range fine.lines() {
		f.Line(pen(tint(blue, 0.6), 1.3), line.Points...)
	}
	for k, s := range fine.scene.Edges() {
		if k.Int64()/parts == chosen {
			f.Arrow(pen(blue, 2.2), fine.placeSegment(s).Points()...)
		}
	}
	sum, err := coarse.scene.Edge(ctx, big.NewInt(chosen))
	sum = coarse.placeSegment(sum)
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
	f.caption(title, f.dashKey("$Q$_{4}", guide), f.lineKey("$Q$_{7}", blue), f.lineKey("the sum", ochre))
	return err
}
