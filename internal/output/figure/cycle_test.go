package figure

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/scene"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/proof"
)

func cycleWithin(t *testing.T, folds curve.Folds, from, to string) *Cycle {
	list := must(proof.Cycles(t.Context(), degrees(from, to), proof.Options{Folds: folds, Resolution: big.NewRat(1, 1e9)}))
	return must(NewCycle(t.Context(), list.Cycles[0], folds))
}

func dragonCycle(t *testing.T) *Cycle { return cycleWithin(t, "", "95.899549469", "95.89954947") }

// Each colour is read off the page, and held against a check of the one angle at that place.
func TestCycleStripsShowWhatCheckSays(t *testing.T) {
	c := dragonCycle(t)
	if longtest.Pick(false, true) {
		if err := c.ProveSides(t.Context(), func(float64) {}); err != nil {
			t.Fatal(err)
		}
	} else {
		c.sides = [2][]logSpan{must(c.proveDecade(t.Context(), 8, 1)), must(c.proveDecade(t.Context(), 8, -1))}
	}
	f := must(c.Draw(t.Context(), Layout{Bare: true}))
	strips := linesOf(f, filled(mist))
	for verdict, outlines := range map[contact.Verdict][][]complex128{
		contact.Simple: linesOf(f, filled(sage)), contact.Intersects: linesOf(f, filled(crimson)),
	} {
		if len(outlines) == 0 {
			t.Errorf("no angle is shown as %v", verdict)
		}
		for _, outline := range outlines {
			at, above := boxOf(outline).Centre(), boxOf(strips[0])
			distance := math.Pow(10, -1-30*real(at-above.Min)/above.Width())
			if !above.Holds(at) {
				distance = -distance
			}
			a := must(angle.New(new(big.Rat).Add(c.curve.Angle.Degrees(), new(big.Rat).SetFloat64(distance))))
			if got := must(contact.Strip{}.Check(t.Context(), a)).Verdict; got != verdict {
				t.Errorf("%g degrees away the figure says %v, and a check says %v", distance, verdict, got)
			}
		}
	}
}

func TestBothHalvesReachTheMiddleOfTheSpiral(t *testing.T) {
	cycles := []*Cycle{dragonCycle(t)}
	if longtest.Pick(false, true) {
		cycles = append(cycles,
			cycleWithin(t, "LLR", "101.95285589", "101.952855891"), cycleWithin(t, "LLRR", "97.093552102", "97.093552103"))
	}
	for _, c := range cycles {
		screen := scene.Screen{Width: 40, Height: 40, Edges: 10_000}
		innermost := must(c.curve.Look(t.Context(), c.point.WithExtent(-spiralPowers*math.Log2(10)), screen))
		nearest := [2]float64{math.Inf(1), math.Inf(1)}
		for _, line := range innermost.Lines() {
			for _, z := range line.Points {
				nearest[int(2*line.Along)] = min(nearest[int(2*line.Along)], cmplx.Abs(z))
			}
		}
		if max(nearest[0], nearest[1]) > 2 {
			t.Errorf("folded %q, the halves stay %v pixels from the middle", c.curve.Folds, nearest)
		}
	}
}

func TestAStoppedCycleShowsNoVerdict(t *testing.T) {
	c := dragonCycle(t)
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if err := c.ProveSides(stopped, func(float64) {}); err != nil {
		t.Fatal(err)
	}
	f := must(c.Draw(t.Context(), Layout{}))
	for _, outline := range append(linesOf(f, filled(sage)), linesOf(f, filled(crimson))...) {
		if !(plane.Box{Max: complex(f.Width, f.floor)}).Encloses(boxOf(outline)) {
			t.Errorf("a verdict stands outside the legend, at %v", outline)
		}
	}
	if want := "Windows without end at α_0 = 95.8995494697…°"; !strings.Contains(textOf(f), want) {
		t.Errorf("the title is not %q:\n%s", want, textOf(f))
	}
}
