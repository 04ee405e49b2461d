package firstlevel

import (
	"context"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/proof"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// within returns the angle so many thousandths of the way through a step.
func within(s Step, thousandths int64) angle.Angle {
	offset := new(big.Rat).Mul(s.width(), big.NewRat(thousandths, 1000))
	return must(angle.New(offset.Add(offset, s.From.Degrees())))
}

// The oracle is the exact search at one angle, which shares no proof with ranges.
func TestStepsAgreeWithSingleAngles(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	cases := []struct {
		angles string
		opts   proof.Options
	}{
		{"50..100", proof.Options{Resolution: big.NewRat(1, 100)}},
		{"95.6..95.85", proof.Options{Resolution: big.NewRat(1, 2000)}},
		{"92..96", proof.Options{Resolution: big.NewRat(1, 1000), Level: new(13)}},
		{"94..99", proof.Options{Resolution: big.NewRat(1, 200), Folds: "LLR"}},
		{"95..101", proof.Options{Resolution: big.NewRat(1, 100), Folds: curve.AnyFolds}},
	}
	for _, c := range longtest.Pick(cases[2:4], cases) {
		atlas := must(proof.Atlas(t.Context(), must(angle.ParseRange(c.angles)), c.opts))
		proved, all := new(big.Rat), new(big.Rat)
		for _, step := range must(Find(t.Context(), atlas.Steps, c.opts)) {
			all.Add(all, step.width())
			if step.Proved {
				proved.Add(proved, step.width())
			}
			for _, part := range []int64{0, random.Int64N(1000), 1000} {
				a := within(step, part)
				first := must(contact.Strip{Folds: c.opts.Folds}.Check(t.Context(), a)).Witness.Level
				if first > step.Level || step.Proved && first != step.Level {
					t.Errorf("%v first meets itself at level %d, but lies in %+v", a, first, step)
				}
			}
		}
		for _, span := range atlas.Spans {
			if span.Verdict == contact.Intersects {
				all.Sub(all, Step{Range: span.Range}.width())
			}
		}
		if all.Sign() != 0 {
			t.Errorf("%s: the steps are %v° wider than the intersecting spans", c.angles, all)
		}
		whole := Step{Range: must(angle.ParseRange(c.angles))}.width()
		if share, _ := proved.Quo(proved, whole).Float64(); share < 0.8 {
			t.Errorf("%s: the first level is proved on only %.2f of the range", c.angles, share)
		}
	}
}

func TestALateWitnessGivesWayToTheFirstLevel(t *testing.T) {
	late := []proof.Span{{Range: must(angle.ParseRange("93.1..93.5")), Verdict: contact.Intersects, Level: 13}}
	steps := must(Find(t.Context(), late, proof.Options{}))
	if len(steps) != 1 || steps[0].Level != 10 || !steps[0].Proved {
		t.Errorf("got %+v, want level 10 throughout", steps)
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	steps = must(Find(ctx, late, proof.Options{}))
	if len(steps) != 1 || steps[0].Level != 13 || steps[0].Proved {
		t.Errorf("with no time: got %+v, want at most level 13", steps)
	}
}
