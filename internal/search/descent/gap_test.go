package descent

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestNoFormLiesInTheGap(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, degrees := range []int64{20, 30, 36, 40, 45, 60, 72, 75, 80, 90, 108, 120} {
		frame := NewFrame(big.NewRat(degrees, 1)).Folded("LLR")
		gaps, stepper, zeros := frame.gaps(), frame.Stepper(FloatPrec), 0
		for range 300 {
			level := 1 + random.IntN(8)
			pair := frame.EdgeWords(level, big.NewInt(random.Int64N(1<<level)), big.NewInt(random.Int64N(1<<level)))
			wide, _ := follow(t.Context(), stepper, stepper.Identity(), pair, level)
			f := form{tip: random.IntN(2), shift: random.IntN(2)}
			f.turned, f.real = random.IntN(2) == 0, random.IntN(2) == 0
			isZero := frame.signFinder(t.Context(), pair).vanishes(f)
			value := wideValue(stepper, wide, f).Float()
			if (math.Abs(value) < gaps[level]*(1-0x1p-50)) != isZero {
				t.Fatalf("%d°: form %v of %v is %g, and the gap %g", degrees, f, pair, value, gaps[level])
			}
			if isZero {
				zeros++
			}
		}
		if zeros == 0 {
			t.Errorf("%d°: no form was zero", degrees)
		}
	}
}

func TestKindWithGapAgreesWithExactSigns(t *testing.T) {
	for _, text := range []string{"30", "45 LR", "60", "72", "75 RRL", "90"} {
		var kinds [Overlap + 1]int
		w, nodes := frameAt(text).Tree(8).Walker(t.Context()), []Node{Halves()}
		for depth := range 8 {
			s := w.layer(depth, w.Tree.lettersAt(depth)[0])
			kids, _ := w.Expand(depth, nodes, nil, nil)
			marked := make([]Marks, len(nodes))
			sift(s, nodes, marked)
			for n, m := range marked {
				for lane := range 4 {
					if (m.Meet&^m.Cross)>>lane&1 == 0 || !w.Tree.holdsEdges(depth+1) {
						continue
					}
					kid := s.oneChild(nodes, n, lane)
					got := KindWithGap(kid.B, w.turns.At(int(kid.K)), w.Tree.Root.IsReal(int(kid.K)), s.Tol)
					want := w.ResolveExactly(s, &kid)
					if got != want || !w.HasGap(depth+1, s.Tol) {
						t.Fatalf("%s: %+v has the kind %d, want %d, by a gap", text, kid, got, want)
					}
					kinds[got]++
				}
			}
			nodes = kids
		}
		if kinds[Touch] == 0 {
			t.Errorf("%s: the kinds were %v", text, kinds)
		}
	}
}
