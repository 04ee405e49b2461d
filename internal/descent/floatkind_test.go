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
		gaps, stepper, zeros := gaps{opening: frame.opening}, frame.stepper(floatPrec), 0
		for range 300 {
			level := 1 + random.IntN(8)
			pair := frame.EdgePair(level, big.NewInt(random.Int64N(1<<level)), big.NewInt(random.Int64N(1<<level)))
			wide, _ := follow(t.Context(), stepper, stepper.Identity(), pair, level)
			exact, _ := newBigMap(t.Context(), pair)
			f := form{tip: random.IntN(2), shift: random.IntN(2), turned: random.IntN(2) == 0, real: random.IntN(2) == 0}
			isZero := exact.vanishes(frame.root, f)
			if value := wideValue(stepper, wide, f).Float(); (math.Abs(value) < gaps.at(level)*(1-0x1p-50)) != isZero {
				t.Fatalf("%d°: form %v of %v is %g, and the gap %g", degrees, f, pair, value, gaps.at(level))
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

func TestFloatKindIsRightOrUntold(t *testing.T) {
	const tol = 0x1p-40
	for _, c := range []struct {
		b, turn          complex128
		withGap, without Kind
	}{
		{0.5 - 0.5i, 1i, Cross, Cross},
		{1.5 - 0.5i, 1i, None, None},
		{0.5 + 0.5i, 1i, None, None},
		{0.5, 1i, Touch, untold},
		{1 - 0.5i, 1i, Touch, untold},
		{0.5, 1, Overlap, untold},
		{1, -1, Overlap, untold},
		{2, -1, Touch, untold},
		{-1.5, 1, None, untold},
	} {
		if got := floatKind(c.b, c.turn, tol, 0.25); got != c.withGap {
			t.Errorf("%v with a gap: got %d", c, got)
		}
		if got := floatKind(c.b, c.turn, tol, -tol); got != c.without {
			t.Errorf("%v without a gap: got %d", c, got)
		}
	}
}
