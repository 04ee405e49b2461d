package figure

import (
	"context"
	"fmt"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/question/firstlevel"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/proof"
)

// An Atlas is the verdicts on one curve along a range of angles.
type Atlas struct {
	// Options are those that the steps were proved with.
	proof.Options
	// Steps are those of a proof.Map: at least one, in rising order.
	Steps []proof.Span
	// First is what [Atlas.FindFirstLevels] finds.
	First []firstlevel.Step
}

// FindFirstLevels proves the first level of contact, as finely as the figure
// shows it. When the context ends, the rest is left unproved.
func (a *Atlas) FindFirstLevels(ctx context.Context) error {
	const parts = 8000 // of a row, about six to a pixel, since a sliver that stays open takes several
	a.First = nil
	rows := a.rows()
	for n, row := range rows {
		opts := a.Options
		opts.Resolution = angleAxis(row, plane.Box{}).extent()
		opts.Resolution.Quo(opts.Resolution, big.NewRat(parts, 1))
		// What the next row enlarges is left to that row.
		own := []angle.Range{row}
		if n+1 < len(rows) {
			own = []angle.Range{{From: row.From, To: rows[n+1].From}, {From: rows[n+1].To, To: row.To}}
		}
		for _, r := range own {
			steps, err := firstlevel.Find(ctx, within(a.Steps, r), opts)
			if err != nil {
				return err
			}
			a.First = append(a.First, steps...)
		}
	}
	a.First = firstlevel.Join(a.First)
	return nil
}

func (a *Atlas) title() string {
	subject, when := "the curve", " at some level"
	switch {
	case a.Limit:
		subject, when = "the limit curve", ""
	case a.Level != nil:
		subject, when = fmt.Sprintf("$Q$_{%d}", *a.Level), ""
	}
	switch {
	case a.Folds == curve.AnyFolds && a.Level == nil:
		subject = "some folding"
	case a.Folds == curve.AnyFolds:
		subject += " of some folding"
	case !fold.Word(a.Folds).IsDragon():
		subject += " " + folded(a.Folds)
	}
	return "Does " + subject + " meet itself" + when + "?"
}

// hasPublished reports whether the published bounds speak of this curve.
func (a *Atlas) hasPublished() bool { return fold.Word(a.Folds).IsDragon() && !a.Limit }

// CheckAtlas refuses a layout that is too small for any atlas with these options. It saves a
// long proof whose figure would be refused.
func CheckAtlas(l Layout, opts proof.Options) error {
	least := Atlas{Options: opts, Steps: []proof.Span{{Range: degrees("90", "91"), Verdict: contact.Intersects}}}
	_, err := least.Draw(l)
	return err
}
